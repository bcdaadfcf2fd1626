export { createHandlers } from './handlers.ts'
export { watchPassthrough } from './real-server/watch.ts'
