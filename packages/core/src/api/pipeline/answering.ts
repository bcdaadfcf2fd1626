// What `answering` in respond.ts loads.
export { readBody } from '../../request/body.ts'
export { mockResponse } from '../control/mock-response.ts'
export {
  validateRequest,
  validateResponse,
  validateResponseHeaders,
} from '../control/validation.ts'
export { answerRequest } from './pipeline.ts'
