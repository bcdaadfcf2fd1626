// What @specmock/msw and @specmock/node build on. It is not public and may change in any release,
// which is why the three packages depend on each other's exact version.

// A running mock API.
export { adapterOf } from './api/adapter.ts'
export type { CallSummary, MockAdapter, RealCall, RoutedRequest } from './api/adapter-types.ts'
export type { Controls } from './api/controls.ts'
// Text for people.
export { findMatch, type Match } from './api/find-match.ts'
export type { Inspector, Table } from './api/inspector.ts'
export { type RequestedPattern, toHaveBeenRequested } from './api/matcher.ts'
export { openMockApi } from './api/mock-api.ts'
export type { RouteInfo } from './api/route-info.ts'
export { createTestMock, type UnhandledPolicy } from './api/test-mock.ts'
export type { AnyMockApi } from './api/types.ts'
// Loading from files, and the command's work on specs.
export type { Finding } from './check/finding.ts'
export { checkSpec } from './check/lazy.ts'
export { mayNameLocale } from './data/locale-use.ts'
export { DATA_SIZES } from './data/options.ts'
export { messageOf } from './diagnostics/error.ts'
export { FIXTURE_SOURCE } from './fixtures/entry.ts'
export { createRedactor } from './fixtures/lazy.ts'
export type { Redactor } from './fixtures/redact.ts'
export type { CorsOptions } from './http/cors.ts'
export { decodeAs, kindOf } from './http/media-type.ts'
export type { RawResponse } from './http/response.ts'
export { problemResponse } from './http/response.ts'
export { isBodiless } from './http/status.ts'
// JSON values, with big integers and `__proto__` keys handled as core handles them.
export { preview, stringifyJson, tryParseJson } from './json/text.ts'
export { asList, asObject, isObject, mapLeaves, tagOf } from './json/values.ts'
export { buildSpec, isOpenApi } from './load/load.ts'
export type { EntitySummary } from './model/describe.ts'
export { hoistSchemas } from './schema/hoist.ts'
export { isText, type ParsedSource, type Reader, readerFor, readSource } from './spec/read.ts'
export { isSpec } from './spec/spec.ts'
export type { TablePage } from './store/table-page.ts'
