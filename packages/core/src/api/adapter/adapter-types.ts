import type { Limits } from '../../diagnostics/limits.ts'
import type { Logger } from '../../diagnostics/logger.ts'
import type { CorsOptions } from '../../http/cors.ts'
import type { RawResponse } from '../../http/response.ts'
import type { ModelSummary } from '../../model/describe.ts'
import type { Operation } from '../../spec/operation.ts'
import type { Controls } from '../control/controls.ts'
import type { MockEvent } from '../mock.ts'
import type { MockOptions } from '../setup/options.ts'
import type { Call, MockApi } from '../types.ts'
import type { Inspector } from './inspector.ts'
import type { RouteInfo } from './route-info.ts'

/** A request that an adapter has received, after routing and before it is answered. */
export interface RoutedRequest {
  readonly url: URL
  /** Undefined where no operation matches. */
  readonly operation: Operation | undefined
  /** Whether it goes to the real server, unless an override answers. */
  readonly isReal: boolean
  /** Whether the matching server has neither an origin nor a base path, and so fits any URL. */
  readonly isUnderCatchAllServer: boolean
  /** Whether the URL looks like one of the page's own files, or like its dev server's. */
  looksLikeAsset(): boolean
  /** For a request with no operation: whether one of the user's hooks wants to answer it. */
  hasHook(): boolean
  /** For a request that is left to the network: warns if it nearly matched an operation. */
  noteUnhandled(): void
  /** Undefined stands for a network error or an aborted request. */
  respond(options?: RespondOptions): Promise<Response | RealCall | undefined>
  /** Headers for a response that the mock did not make, with the CORS headers of its own. */
  withCors(headers: [string, string][]): readonly [string, string][]
}

/** A request that the adapter has to send to the real server, and whose outcome it reports. */
export interface RealCall {
  /** Reads a clone, in the background. The response itself is still the adapter's to send. */
  answered(response: Response): void
  failed(): void
}

export interface RouteOptions {
  /** For a server on a port: any origin matches, with or without the base path. */
  anyOrigin?: boolean
  /** Answers preflight requests, and adds CORS headers to every response. */
  cors?: CorsOptions
  /** Leaves a request that matches no operation to the real server. */
  passesUnmatched?: boolean
  /** Leaves preflights to the spec, and a response's own CORS headers as they are. */
  keepsOwnCors?: boolean
}

interface RespondOptions {
  /** Cookies that a browser would send, but hides from the Cookie header. */
  cookies?: string
  /** Called with the value of each Set-Cookie header. Returns the value to send. */
  onSetCookie?(cookie: string): string
}

/** A row of the panel's list. It is cheap to make; `toCall` copies the bodies. */
export interface CallSummary extends Pick<Call, 'id' | 'operation' | 'state' | 'answeredBy'> {
  method: string
  url: URL
  startedAt: number
  /** In milliseconds. Undefined while the call is pending. */
  duration: number | undefined
  statusCode: number | undefined
  /** Undefined until its body is known too. */
  response: RawResponse | undefined
  /** Such as `rule "sold out"`. */
  answerer: string
  /** A sentence for each violation of the spec. */
  violations: string[]
  toCall(): Call
}

type AdapterEvent = Exclude<MockEvent, { type: 'call' }> | { type: 'call'; call: CallSummary }

/** All that @specmock/msw and @specmock/node may do with a mock API beyond its public methods. */
export interface MockAdapter {
  readonly api: MockApi
  readonly options: Readonly<MockOptions>
  readonly logger: Logger
  readonly limits: Limits
  route(request: Request, options?: RouteOptions): RoutedRequest
  /** Returns a function that removes the listener again. */
  subscribe(listener: (event: AdapterEvent) => void): () => void
  /** A mock API with the same specs, options and coverage, and with state of its own. */
  fork(): MockApi
  /** As `api.hold`, for every operation, until `reset()`. */
  holdAll(): void
  /** With `keepsStore`, another seed or size does not empty the store. */
  setControls(controls: Controls, keepsStore?: boolean): void
  /** Loads the store and what is persisted. Rejects for a mistake in `x-resource`. */
  open(): Promise<void>
  /** Lets held requests go and forgets the state, but leaves what is persisted. */
  close(): Promise<void>
  /** The store's entities, and what each operation does to them. Undefined unless `stateful`. */
  describeStore(): Promise<ModelSummary | undefined>
  /** What only the panel needs. It loads now. */
  inspect(): Promise<Inspector>
  /** The journal, and the requests that matched nothing, oldest first. */
  listCalls(): CallSummary[]
  listRoutes(): RouteInfo[]
  listSpecNames(): string[]
  /** The names under which the specs' security schemes expect an API key. */
  listKeyNames(): string[]
  /** Warnings for operations that differ only in origin, which one port cannot tell apart. */
  listOriginClashes(): string[]
}
