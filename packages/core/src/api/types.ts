import type { SecurityResult } from '../contract/security.ts'
import type { SetMatchType, ValidationResult, Violation } from '../contract/violation.ts'
import type { Location } from '../diagnostics/error.ts'
import type { MockResponse } from '../http/response.ts'
import type { HeaderValue } from '../response/reply.ts'
import type { ConditionResult } from '../rules/types.ts'
import type { Operation } from '../spec/operation.ts'
import type { Snapshot } from '../state/snapshot.ts'
import type { Store } from './stateful/store-types.ts'
import type {
  AnyOperations,
  BodyFor,
  OperationName,
  OperationOf,
  ReplyFor,
  RequestFor,
  ResponseFor,
} from './typed.ts'

export interface MockResponseOptions<Status = number> {
  statusCode?: Status
  mediaType?: string
  example?: string
}

/** What a handler, a hook or a `when` is given. It repeats the request's parts, for short. */
export interface HandlerContext<Op = unknown>
  extends Pick<RequestFor<Op>, 'params' | 'query' | 'headers' | 'cookies' | 'body'> {
  request: RequestFor<Op>
  operation: Operation
  validation: ValidationResult
  /** Credentials are checked only where the option `validate.security` or `security` is set. */
  security: SecurityResult
  /** As `api.store`. */
  store: Store
  /** The answer that the spec gives to this request, to start from. */
  mockResponse<const Status extends number | undefined = undefined>(
    options?: MockResponseOptions<Status>,
  ): Promise<ResponseFor<Op, Status>>
}

// biome-ignore lint/suspicious/noConfusingVoidType: a handler may return nothing.
export type Outcome<Op = unknown> = ReplyFor<Op> | Response | undefined | void

/** A handler that returns nothing passes the request on, in the order of precedence. */
export type Handler<Op = unknown> = (
  context: HandlerContext<Op>,
) => Outcome<Op> | Promise<Outcome<Op>>

type DeepPartial<T> = T extends readonly (infer Item)[]
  ? readonly DeepPartial<Item>[]
  : T extends object
    ? { [Key in keyof T]?: DeepPartial<T[Key]> }
    : T

/** Parts that a request must have. It may have more. */
export type RequestPattern<Op = unknown> = {
  [Part in 'params' | 'query' | 'headers' | 'cookies' | 'body']?: DeepPartial<RequestFor<Op>[Part]>
}

export interface OverrideOptions<Op = unknown> {
  /** The override answers only this many requests. */
  times?: number
  when?: RequestPattern<Op> | ((context: HandlerContext<Op>) => boolean)
}

export interface AnsweredBy {
  source:
    | 'rejection'
    | 'override'
    | 'prefer'
    | 'rule'
    | 'handler'
    | 'fixture'
    | 'store'
    | 'hook'
    | 'example'
    | 'generated'
    | 'passthrough'
    | 'error'
    | 'none'
  /** The condition, fixture, hook or collection. */
  name?: string
  location?: Location
}

export interface Call<Op = unknown> {
  id: number
  /** Undefined where the request matched none. */
  operation: Operation | undefined
  request: RequestFor<Op>
  /** Undefined while a handler runs, and for a network error. */
  response: MockResponse<BodyFor<Op>> | undefined
  /** `pending` while it is held or delayed, or waits for the real server. */
  state: 'pending' | 'answered' | 'failed' | 'aborted'
  answeredBy: AnsweredBy
  /** The conditions that were tried, up to the one that held. */
  conditions: ConditionResult[]
  violations: Violation[]
}

export interface Explanation {
  operation: Operation | undefined
  /** What would answer. A function is not run, so it may yet pass the request on. */
  answeredBy: AnsweredBy
  /** Every condition, also those after the one that holds. */
  conditions: ConditionResult[]
  violations: Violation[]
  /** Where no operation matches: the routes that come closest. */
  nearest: string[]
  /** The explanation as text, to print. */
  text: string
}

export type Coverage = Record<
  'operations' | 'statuses' | 'conditions',
  { covered: string[]; missed: string[] }
>

export interface WaitOptions<Op = unknown> {
  /** In real milliseconds, even under fake timers. Default 2,000. */
  timeout?: number
  /** Waits for this many calls, and gives the last of them. Default 1. */
  count?: number
  when?: RequestPattern<Op> | ((call: Call<Op>) => boolean)
}

type HeadersInput = Headers | Record<string, HeaderValue | readonly HeaderValue[]>

/** A mock API. Pass openapi-typescript's `operations` type to type names, handlers and calls. */
export interface MockApi<Operations = AnyOperations> {
  readonly operations: readonly Operation[]
  /**
   * Has fetch's signature, always answers, and never touches the network. That holds for
   * operations under `passthrough` too.
   */
  fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response>
  /** The operation and path parameters for a request, without answering it. */
  match(
    input: RequestInfo | URL,
    init?: RequestInit,
  ): { operation: Operation; params: Record<string, string> } | undefined
  /** Says who would answer a request and why. It changes no state. */
  explain(input: RequestInfo | URL, init?: RequestInit): Promise<Explanation>

  /**
   * Answers an operation until `reset()`. The newest override wins.
   *
   * @example
   * api.override('getUser', { statusCode: 500 }, { times: 1 })
   */
  override<Name extends OperationName<Operations>>(
    operation: Name,
    reply: ReplyFor<OperationOf<Operations, Name>> | Handler<OperationOf<Operations, Name>>,
    options?: OverrideOptions<OperationOf<Operations, Name>>,
  ): void
  /**
   * Keeps an operation's responses back until `release()`.
   *
   * @example
   * const held = api.hold('listUsers')
   * expectSpinner()
   * held.release()
   */
  hold(operation: OperationName<Operations>): { release(): void }
  /** The journal, oldest first. */
  calls<Name extends OperationName<Operations> | undefined = undefined>(
    operation?: Name,
  ): Call<OperationOf<Operations, Name>>[]
  /**
   * Resolves with a call to the operation, be it past, held or yet to come.
   *
   * @example
   * const { request } = await api.waitFor('createUser')
   */
  waitFor<Name extends OperationName<Operations>>(
    operation: Name,
    options?: WaitOptions<OperationOf<Operations, Name>>,
  ): Promise<Call<OperationOf<Operations, Name>>>
  /**
   * What has been exercised. It outlasts `reset()`, so it can be read after a whole file of tests.
   */
  coverage(): Coverage

  readonly scenarios: readonly string[]
  /** The current one. */
  readonly scenario: string | undefined
  /** Moves to a scenario that the rules name, or with null to none. */
  setScenario(name: string | null | undefined): void
  readonly store: Store
  /**
   * The store, the scenario and the sequences as plain JSON.
   *
   * @example
   * const snapshot = await api.snapshot()
   * api.reset()
   * await api.restore(snapshot)
   */
  snapshot(): Promise<Snapshot>
  /**
   * Puts a snapshot back. For one that is damaged or does not fit, it throws and changes nothing.
   */
  restore(snapshot: Snapshot): Promise<void>
  /**
   * Resets overrides, holds, the journal, the scenario, sequences, the store and cookies. Requests
   * that are held or delayed go through.
   */
  reset(): void

  /** Checks the parameters and the body, and adds nothing to the journal. */
  validateRequest(input: RequestInfo | URL, init?: RequestInit): Promise<ValidationResult>
  /** Checks the status and the body. */
  validateResponse(
    operation: OperationName<Operations>,
    response: Response | { statusCode?: number; headers?: HeadersInput; body?: unknown },
  ): Promise<ValidationResult>
  /** Checks headers against those that a response declares. */
  validateResponseHeaders(
    operation: OperationName<Operations>,
    headers: HeadersInput,
    options?: { statusCode?: number; setMatchType?: SetMatchType },
  ): Promise<ValidationResult>
  /**
   * The answer that the spec gives, as data.
   *
   * @example
   * const { body } = await api.mockResponse('getUser', { statusCode: 404 })
   */
  mockResponse<
    Name extends OperationName<Operations>,
    const Status extends number | undefined = undefined,
  >(
    operation: Name,
    options?: MockResponseOptions<Status>,
  ): Promise<ResponseFor<OperationOf<Operations, Name>, Status>>
}

/** Any mock API, whatever the type of its operations. */
export type AnyMockApi = Pick<MockApi, 'fetch' | 'operations'>
