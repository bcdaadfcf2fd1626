import { SpecmockError } from '../diagnostics/error.ts'
import { preview } from '../json/text.ts'
import { asList, tagOf } from '../json/values.ts'
import { readBody } from '../request/body.ts'
import { DecodedRequest } from '../request/decoded.ts'
import { toResponse } from '../response/answer.ts'
import { isSpec, type Spec } from '../spec/spec.ts'
import { createStore } from '../state/store.ts'
import { mockResponse } from './exchange.ts'

import { toCall } from './journal.ts'
import { Mock } from './mock.ts'
import type { MockOptions } from './options.ts'
import { canHaveBody, type Incoming, respond } from './pipeline.ts'
import type { AnyOperations } from './typed.ts'
import type { Call, MockApi } from './types.ts'
import { responseValidators, validateRequest } from './validation.ts'

/** Registered, so that it also works between the ESM and CJS builds. */
const MOCK = Symbol.for('specmock.mock')

export function mockOf(api: object): Mock {
  const mock = (api as Record<symbol, Mock | undefined> | undefined)?.[MOCK]
  if (mock) return mock
  throw new SpecmockError(
    'INVALID_OPTION',
    `Expected a mock API; found ${preview(api)}. Make one with createMockApi(await loadSpec(source)).`,
  )
}

/** A path alone is taken as below the spec's first server, with or without that server's base path. */
function route(
  { catalog: { router } }: Mock,
  input: RequestInfo | URL,
  init?: RequestInit,
): Incoming {
  const isRequest = tagOf(input) === 'Request'
  const text = isRequest ? (input as Request).url : String(input)
  const isRelative = !/^[a-z][a-z\d+.-]*:/i.test(text)
  const origin = /^https?:/.test(globalThis.location?.origin) ? location.origin : 'http://localhost'
  // Joined as text, since the URL parser would read a path that starts with // as a host.
  const url = new URL(isRelative ? `${origin}${text.startsWith('/') ? '' : '/'}${text}` : text)
  const request =
    isRequest && !init ? (input as Request) : new Request(isRequest ? input : url, init)
  const method = request.method.toUpperCase()
  const match = isRelative
    ? router.matchAnywhere(method, url, request.headers)
    : router.match(method, url, request.headers)
  return { request, url, match, anyOrigin: isRelative }
}

/** Leaves the caller's Request unread. */
async function decode(
  mock: Mock,
  input: RequestInfo | URL,
  init?: RequestInit,
): Promise<DecodedRequest> {
  const { request, url, match } = route(
    mock,
    tagOf(input) === 'Request' ? (input as Request).clone() : input,
    init,
  )
  const decoded = new DecodedRequest(request, url, match)
  if (canHaveBody(request)) decoded.body = await readBody(request, mock.source.limits)
  return decoded
}

async function fetchFrom(
  mock: Mock,
  input: RequestInfo | URL,
  init?: RequestInit,
): Promise<Response> {
  const incoming = route(mock, input, init)
  // The caller's own signal: the Request's stops following it once the Request is collected.
  const { signal: own, method } = incoming.request
  const signal = init?.signal ?? own
  signal.throwIfAborted()
  const answer = await new Promise<Awaited<ReturnType<typeof respond>>>((resolve, reject) => {
    // A handler or an upload may take for ever, and an abort does not wait for them.
    const onAbort = (): void => reject(signal.reason)
    signal.addEventListener('abort', onAbort)
    respond(mock, incoming)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', onAbort))
  })
  if (!answer) throw new TypeError('Failed to fetch')
  return toResponse(answer, method)
}

export function apiOf(mock: Mock): MockApi {
  const { catalog } = mock
  const resources = [...new Set(Array.from(mock.bindings.values(), (binding) => binding.resource))]
  const api: MockApi = {
    operations: catalog.router.nodes.map((node) => node.operation),
    fetch: (input, init) => fetchFrom(mock, input, init),
    match(input, init) {
      const { url, method, headers } =
        tagOf(input) === 'Request' ? (input as Request) : { url: input, method: 'GET', headers: {} }
      const { match } = route(mock, url, {
        method: init?.method ?? method,
        headers: init?.headers ?? headers,
      })
      return match && { operation: match.node.operation, params: match.params }
    },
    async explain(input, init) {
      const request = await decode(mock, input, init)
      return (await import('./explain.ts')).explain(mock, request)
    },
    override(name, reply, { times, when } = {}) {
      const nodes = catalog.findAll(name)
      if (times !== undefined && !(times >= 0 && Math.floor(times) === times))
        throw new SpecmockError(
          'INVALID_OPTION',
          `times is ${preview(times)}. Give a whole number.`,
        )
      mock.state.overrides.push({
        nodes,
        times,
        when: when as never,
        responder: mock.responderOf(nodes[0], reply, `The override for ${name}`),
      })
    },
    hold: (name) => mock.state.gates.hold(catalog.findAll(name)),
    calls: (name) =>
      mock.state.journal
        .list(name === undefined ? undefined : catalog.findAll(name))
        .map(toCall) as Call<never>[],
    waitFor: async (name, options = {}) =>
      (await mock.state.journal.waitFor(catalog.findAll(name), options as never)) as Call<never>,
    coverage: () => mock.coverage.report(catalog.router.nodes),
    scenarios: catalog.scenarios,
    get scenario() {
      return mock.state.scenario
    },
    setScenario: (name) => mock.setScenario(name),
    store: createStore(resources, () => ({
      collections: mock.state.collections,
      source: mock.source,
    })),
    reset: () => mock.reset(),
    validateRequest: async (input, init) => validateRequest(mock, await decode(mock, input, init)),
    ...responseValidators(mock),
    mockResponse: async (name, options) =>
      (await mockResponse(catalog.find(name), mock.source, options)) as never,
  }
  return Object.defineProperty(api, MOCK, { value: mock })
}

/**
 * A mock API for one spec or several. Two of them share no state.
 *
 * @example
 * const api = createMockApi(await loadSpec(text), { seed: 7 })
 * const response = await api.fetch('https://api.example.com/users/42')
 */
export function createMockApi<Operations = AnyOperations>(
  spec: Spec | readonly Spec[],
  options: MockOptions<NoInfer<Operations>> = {},
): MockApi<Operations> {
  const specs = asList<Spec>(spec)
  if (specs.length === 0 || !specs.every(isSpec)) {
    throw new SpecmockError(
      'INVALID_OPTION',
      `createMockApi takes what loadSpec gives; found ${preview(spec)}. Write createMockApi(await loadSpec(source)).`,
    )
  }
  return apiOf(new Mock(specs, options as MockOptions)) as MockApi<Operations>
}
