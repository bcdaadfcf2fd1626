// What the other specmock packages build on. It is not public, and changes with any release.
export { type Exchange, mockResponse } from './api/exchange.ts'
export { fitsPattern, toCall } from './api/journal.ts'
export { Mock } from './api/mock.ts'
export { apiOf, mockOf } from './api/mock-api.ts'
export { describeAnswerer, type Incoming, noteUnhandled, respond } from './api/pipeline.ts'
export { contractChecks } from './contract/lazy.ts'
export { describeViolation } from './contract/violation.ts'
export { DATA_SIZES } from './data/options.ts'
export { describeLocation, messageOf, problemAt } from './diagnostics/error.ts'
export { limitError, resolveLimits } from './diagnostics/limits.ts'
export { suggest } from './diagnostics/suggest.ts'
export { FIXTURE_ORIGIN } from './fixtures/parse.ts'
export { applyPatch } from './json/patch.ts'
export { decodePercent, joinPointer, splitPointer, valueAt } from './json/pointer.ts'
export { preview, stringifyJson, toText, tryParseJson } from './json/text.ts'
export {
  asArray,
  asList,
  asNumber,
  asObject,
  clone,
  getOwn,
  isEqual,
  isMatch,
  isObject,
  mapLeaves,
  mapValues,
  tagOf,
} from './json/values.ts'
export { kindOf } from './request/media-type.ts'
export { type Answer, problem, toResponse } from './response/answer.ts'
export { statusOfReply } from './response/compose.ts'
export { type CorsOptions, PREFLIGHT, preflightMethod, withCors } from './response/cors.ts'
export { contentOf, exampleNames, examplesOf } from './response/examples.ts'
export { declaredStatuses, reasonOf, responseFor } from './response/status.ts'
export { templatesOf } from './response/template.ts'
export { findNearMiss } from './routing/near-miss.ts'
export { templateOf } from './routing/router.ts'
export { parameterNames } from './routing/tree.ts'
export { compares } from './rules/compare.ts'
export { describeGroup, describeTest } from './rules/describe.ts'
export { splitField } from './rules/field-path.ts'
export { conditionsOf } from './rules/parse-logic.ts'
export type { Comparison, Condition, Rule } from './rules/types.ts'
export { nameOfRef, TYPES } from './schema/dialect.ts'
export { type Shape, shapeOf } from './schema/shape.ts'
export { buildSpec, isOpenApi } from './spec/load.ts'
export { listOperations, METHODS, type OperationNode, securitySchemes } from './spec/operation.ts'
export { type Content, isText, type Reader, readSource } from './spec/read.ts'
export { child, children, type Located } from './spec/refs.ts'
export { isSpec, locate } from './spec/spec.ts'
export { setRealTimeout } from './timers.ts'
