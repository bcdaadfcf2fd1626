import './testing/check-globals.ts'

export type { Config } from './cli/config.ts'
export type { NodeMockOptions } from './files/load-mock.ts'
export { loadSpecs } from './files/load-specs.ts'
export { type Recorder, type RecordOptions, recordHar } from './recording/record.ts'
export { type RunningServer, type ServeOptions, serve } from './serve/serve.ts'
export { setupMockServer } from './setup-mock-server.ts'
