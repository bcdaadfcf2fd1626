import { describeViolation } from '../../contract/violation.ts'
import { SpecmockError } from '../../diagnostics/error.ts'
import { PREFLIGHT, preflightMethod, withCors } from '../../http/cors.ts'
import type { RawResponse } from '../../http/response.ts'
import { headerOf, isRawResponse, toResponse } from '../../http/response.ts'
import { preview } from '../../json/text.ts'
import { DecodedRequest } from '../../request/decoded.ts'
import { lazy } from '../../runtime/lazy.ts'
import { listKeyNames } from '../../spec/key-names.ts'
import type { CallRecord } from '../control/call-record.ts'
import { describeAnswerer, toCall } from '../control/call-record.ts'
import type { Mock } from '../mock.ts'
import { isReal, resetMock, setControls } from '../mock.ts'
import { looksLikeAsset } from '../pipeline/assets.ts'
import { hasHookFor, noteUnhandled } from '../pipeline/near-misses.ts'
import { answering, respond } from '../pipeline/respond.ts'
import { openState, saveStateSoon } from '../stateful/open-store.ts'
import type { MockApi } from '../types.ts'
import type { CallSummary, MockAdapter, RoutedRequest, RouteOptions } from './adapter-types.ts'
import { RouteInfo } from './route-info.ts'

const passthrough = lazy(async () => {
  const [module] = await Promise.all([import('../pipeline/passthrough.ts'), answering.load()])
  return module
})

/** From the global registry, so that the ESM and the CJS build recognise each other's mocks. */
const ADAPTER = Symbol.for('specmock.adapter')

/** Under this key, an MSW handler has the mock APIs that it serves. */
export const HANDLED_MOCKS = Symbol.for('specmock.handledMocks')

/** Undefined for anything but a mock API, and for a test's mock that is still loading. */
export const findAdapter = (api: object): MockAdapter | undefined =>
  (api as Record<symbol, MockAdapter | undefined> | undefined)?.[ADAPTER]

/** The adapter of a mock API. Throws for anything else. */
export function getAdapter(api: object): MockAdapter {
  const adapter = findAdapter(api)
  if (adapter) return adapter
  const remedy = 'Make one with createMockApi(await loadSpec(source)).'
  throw new SpecmockError('INVALID_OPTION', `Expected a mock API; found ${preview(api)}. ${remedy}`)
}

function mapCookies(response: RawResponse, convert: (cookie: string) => string): RawResponse {
  const headers = response.headers.map(([name, value]): [string, string] => [
    name,
    name === 'set-cookie' ? convert(value) : value,
  ])
  return { ...response, headers }
}

const withoutCookies = (response: RawResponse): RawResponse => ({
  ...response,
  headers: response.headers.filter(([name]) => name !== 'set-cookie'),
})

function routeRequest(mock: Mock, request: Request, options: RouteOptions = {}): RoutedRequest {
  const { anyOrigin = false, cors } = options
  const { router } = mock.config.catalog
  const url = new URL(request.url)
  // A preflight is routed as the request that it asks about.
  const askedMethod = cors && !options.keepsOwnCors ? preflightMethod(request) : undefined
  const method = (askedMethod ?? request.method).toUpperCase()
  const match = anyOrigin
    ? router.matchAnywhere(method, url, request.headers)
    : router.match(method, url, request.headers)
  const isPassed = match ? isReal(mock, match.node.operation) : options.passesUnmatched === true
  return {
    url,
    isReal: isPassed,
    operation: match?.node.operation,
    isUnderCatchAllServer: match?.isAnyOrigin === true && !match.basePath,
    looksLikeAsset: () => looksLikeAsset(request, url),
    hasHook: () => hasHookFor(mock.config, request.method.toUpperCase(), url),
    noteUnhandled: () => noteUnhandled(mock, request, url),
    withCors: (headers) =>
      cors ? withCors({ ...PREFLIGHT, headers }, request, cors).headers : headers,
    async respond({ cookies, onSetCookie } = {}) {
      const decoded = new DecodedRequest(request, url, match, cookies)
      const { state } = mock
      // Both reject only for an abort, which the client already knows about.
      const answer = () =>
        isPassed
          ? passthrough.load().then(({ passThrough }) => passThrough(mock, request, decoded))
          : respond(mock, request, decoded, anyOrigin)
      let response = askedMethod ? PREFLIGHT : await answer().catch(() => undefined)
      if (!response || !isRawResponse(response)) return response
      // A cookie that is set after a reset would outlive it.
      if (state !== mock.state) response = withoutCookies(response)
      if (onSetCookie) response = mapCookies(response, onSetCookie)
      const isOwnKept = options.keepsOwnCors && headerOf(response, 'access-control-allow-origin')
      if (cors && !isOwnKept) response = withCors(response, request, cors)
      return toResponse(response, request.method)
    },
  }
}

function summarise(call: CallRecord): CallSummary {
  const { id, request, response, state, answeredBy, violations, startedAt, duration } = call
  return {
    id,
    method: request.method,
    url: request.url,
    operation: request.node?.operation,
    state,
    startedAt,
    duration,
    statusCode: response?.statusCode,
    response: call.isDecided ? response : undefined,
    answeredBy,
    answerer: describeAnswerer(answeredBy),
    violations: violations.map(describeViolation),
    toCall: () => toCall(call),
  }
}

/** Puts an adapter on a mock API, where only `getAdapter` finds it. */
export function attachAdapter(api: MockApi, mock: Mock, fork: () => MockApi): MockApi {
  const { options, logger, catalog } = mock.config
  const { router, specs } = catalog
  let keyNames: string[] | undefined
  const adapter: MockAdapter = {
    api,
    options,
    logger,
    limits: mock.dataConfig.limits,
    route: (request, routeOptions) => routeRequest(mock, request, routeOptions),
    subscribe: (listener) =>
      mock.events.subscribe((event) =>
        listener(event.type === 'call' ? { type: 'call', call: summarise(event.call) } : event),
      ),
    fork,
    holdAll: () => void mock.state.holds.hold(router.nodes),
    setControls(controls, keepsStore) {
      setControls(mock, controls, keepsStore)
      void saveStateSoon(mock)
    },
    open: async () => void (await openState(mock, mock.state)),
    async close() {
      await saveStateSoon(mock)
      resetMock(mock, true)
    },
    async describeStore() {
      const store = await openState(mock, mock.state)
      return store?.engine.summariseModel(store.model)
    },
    async inspect() {
      const [{ Inspector }] = await Promise.all([import('./inspector.ts'), answering.load()])
      return new Inspector(mock)
    },
    listCalls: () =>
      [...mock.state.journal.list(), ...mock.state.unmatched.list()]
        .sort((a, b) => a.startedAt - b.startedAt)
        .map(summarise),
    listRoutes: () => router.nodes.map((node) => new RouteInfo(mock, node)),
    listSpecNames: () => specs.map((spec) => spec.name),
    listKeyNames: () => (keyNames ??= listKeyNames(specs, router.nodes)),
    // Where the specs clash even with their origins, createMockApi has already warned.
    listOriginClashes: () =>
      specs.length > 1 && router.clashes().length === 0 ? router.clashes(true) : [],
  }
  return Object.defineProperty(api, ADAPTER, { value: adapter })
}
