// What `answering` in respond.ts loads.
export { readBody } from '../request/body.ts'
export { mockResponse } from './mock-response.ts'
export { answerRequest } from './pipeline.ts'
export { validateRequest, validateResponse, validateResponseHeaders } from './validation.ts'
