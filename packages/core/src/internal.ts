// What @specmock/msw and @specmock/node build on. It is not public and may change in any release,
// which is why the three packages depend on each other's exact version.

export { findAdapter, getAdapter, HANDLED_MOCKS } from './api/adapter/adapter.ts'
export type {
  CallSummary,
  MockAdapter,
  RealCall,
  RoutedRequest,
} from './api/adapter/adapter-types.ts'
export { findMatch, type Match } from './api/adapter/find-match.ts'
export type { Inspector, Table } from './api/adapter/inspector.ts'
export type { RouteInfo } from './api/adapter/route-info.ts'
export type { Controls } from './api/control/controls.ts'
export { type RequestedPattern, toHaveBeenRequested } from './api/control/matcher.ts'
export { openMockApi } from './api/mock-api.ts'
export { createTestMock, type UnhandledPolicy } from './api/setup/test-mock.ts'
export type { AnyMockApi } from './api/types.ts'
export type { Finding } from './check/finding.ts'
export { checkSpec } from './check/lazy.ts'
export { mayNameLocale } from './data/faker/locale-use.ts'
export { DATA_SIZES } from './data/options.ts'
export { messageOf, problemAt } from './diagnostics/error.ts'
export { type Limits, limitError, resolveLimits } from './diagnostics/limits.ts'
export { createLogger } from './diagnostics/logger.ts'
export { FIXTURE_SOURCE } from './fixtures/entry.ts'
export { Redactor } from './fixtures/redact.ts'
export { readBytes } from './http/bytes.ts'
export { allowsOrigin, type CorsOptions } from './http/cors.ts'
export { valuesByName } from './http/headers.ts'
export { lazyCodings } from './http/lazy.ts'
export { decodeAs, kindOf } from './http/media-type.ts'
export { headerOf, isJson, problemResponse, type RawResponse } from './http/response.ts'
export { isBodiless } from './http/status.ts'
export { cancelStream } from './http/streams.ts'
export { joinPointer, nearestPointer, splitPointer } from './json/pointer.ts'
export { preview, stringifyJson, toText, tryParseJson } from './json/text.ts'
export {
  asArray,
  asList,
  asObject,
  isObject,
  isSet,
  type JsonObject,
  mapLeaves,
  mapValues,
  setOwn,
  tagOf,
} from './json/values.ts'
export { buildSpec, isOpenApi } from './load/load.ts'
export { readSchemaName } from './load/schema-name.ts'
export type { EntitySummary } from './model/describe.ts'
export { withFileLock, withFileLockSync, writeAtomically } from './runtime/files.ts'
export { LONGEST_TIMER, setRealTimeout } from './runtime/timers.ts'
export { hoistSchemas } from './schema/hoist.ts'
export { COPIES_KEY, contextBelow, FILES_KEY, type KeyContext } from './spec/key-context.ts'
export {
  isText,
  type Linked,
  type ParsedSource,
  type Reader,
  readerFor,
  readSource,
} from './spec/read.ts'
export {
  follow,
  isLinkedRef,
  isOnlyRef,
  literal,
  pointerOfRef,
  refOfPointer,
  resolveRef,
  showRef,
} from './spec/refs.ts'
export { isSpec, locate } from './spec/spec.ts'
export type { TablePage } from './store/read/table-page.ts'
