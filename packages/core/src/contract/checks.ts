export { requestViolations } from './request.ts'
export { bodyViolations, headerViolations } from './response.ts'
export { schemaViolations } from './schema.ts'
export { checkSecurity } from './security.ts'
