export { createMockApi } from './api/create.ts'
export type { Hooks, MockOptions } from './api/setup/options.ts'
export type { AnyOperations, OperationName, OperationOf, ReplyFor } from './api/typed.ts'
export type {
  Call,
  Coverage,
  Explanation,
  Handler,
  HandlerContext,
  MockApi,
  RequestPattern,
} from './api/types.ts'
export type { SecurityContext } from './contract/security.ts'
export type { ValidationResult, Violation } from './contract/violation.ts'
export { type Problem, SpecmockError } from './diagnostics/error.ts'
export { defineRecordings, type Fixture, type Recording, recording } from './fixtures/types.ts'
export type { MockResponse } from './http/response.ts'
export { type LoadOptions, loadSpec } from './load/load.ts'
export type { Reply } from './response/reply.ts'
export type { ConditionResult, RuleResult } from './rules/types.ts'
export type { Operation } from './spec/operation.ts'
export type { Source } from './spec/read.ts'
export type { Spec } from './spec/spec.ts'
export type { Snapshot } from './state/snapshot.ts'
