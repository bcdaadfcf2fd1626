import type { SecurityOutcome } from '../../contract/security.ts'
import { toResult } from '../../contract/violation.ts'
import { toSeed } from '../../data/engine/random.ts'
import { clone } from '../../json/values.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import type { Preference } from '../../request/prefer.ts'
import { readPreference } from '../../request/prefer.ts'
import type { DataConfig } from '../../response/data-config.ts'
import type { OperationNode } from '../../spec/operation.ts'
import type { OpenStore } from '../../store/lazy.ts'
import type { CallRecord } from '../control/call-record.ts'
import { mockResponse } from '../control/mock-response.ts'
import type { Mock } from '../mock.ts'
import type { MockState } from '../state.ts'
import { createStore } from '../stateful/store-api.ts'
import type { HandlerContext } from '../types.ts'

/** Everything that is needed to answer one request that matched an operation. */
export interface RequestContext {
  readonly mock: Mock
  /** The state in which the request arrived. `mock.state` differs from it after a reset. */
  readonly state: MockState
  readonly node: OperationNode
  readonly request: DecodedRequest
  readonly preference: Preference | undefined
  /** The mock's own, changed as the `Prefer` header asks. */
  readonly dataConfig: DataConfig
  readonly call: CallRecord
  /** Set where only an override may answer, as the operation is left to the real server. */
  isReal?: boolean
  /** Set where the option `stateful` is. */
  store?: OpenStore
  /** Set by validation, where the options ask for credentials to be checked. */
  security?: SecurityOutcome
}

/** Returns the same object where nothing changes, which is how the cache knows that it applies. */
export function withPreference(config: DataConfig, preference: Preference | undefined): DataConfig {
  let changed = config
  if (preference?.seed !== undefined) changed = { ...changed, seed: toSeed(preference.seed) }
  if (preference?.dynamic !== undefined) {
    const examples = preference.dynamic !== 'true' && (config.options.examples || true)
    changed = { ...changed, options: { ...changed.options, examples } }
  }
  return changed
}

export function createContext(
  mock: Mock,
  state: MockState,
  node: OperationNode,
  call: CallRecord,
): RequestContext {
  const { request } = call
  const preference = readPreference(request.headers, request.url)
  const dataConfig = withPreference(mock.dataConfig, preference)
  return { mock, state, node, request, preference, dataConfig, call }
}

/** What a user's function is given. The request is a copy, so the function may change it. */
export function toHandlerContext(context: RequestContext): HandlerContext {
  const { node, call, dataConfig } = context
  const request = clone(context.request.parsed)
  const { params, query, headers, cookies, body } = request
  const violations = call.violations.filter(
    (violation) => violation.direction === 'request' && violation.in !== 'security',
  )
  return {
    params,
    query,
    headers,
    cookies,
    body,
    request,
    operation: node.operation,
    validation: toResult(clone(violations)),
    security: context.security?.result ?? { authorized: true },
    store: createStore(context.mock, () => context.state),
    mockResponse: (options) => mockResponse(node, dataConfig, options, context.request),
  }
}
