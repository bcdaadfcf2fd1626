import { SpecmockError } from '../diagnostics/error.ts'
import { preview } from '../json/text.ts'
import { asList, tagOf } from '../json/values.ts'
import type { Spec } from '../spec/spec.ts'
import { isSpec } from '../spec/spec.ts'
import { attachAdapter, getAdapter } from './adapter/adapter.ts'
import { decodeInput, fetchFromMock, routeInput } from './adapter/fetch.ts'
import { toCall } from './control/call-record.ts'
import { Uses } from './control/override-uses.ts'
import { waitForCall } from './control/wait-for.ts'
import type { Mock } from './mock.ts'
import { createMock, resetMock, setScenario } from './mock.ts'
import { answering } from './pipeline/respond.ts'
import { toReplyOrHandler } from './pipeline/user-code.ts'
import { createConfig, type OptionReaders } from './setup/config.ts'
import type { MockOptions } from './setup/options.ts'
import { saveStateSoon, snapshots, withState } from './stateful/open-store.ts'
import { createStore } from './stateful/store-api.ts'
import type { Call, MockApi, OverrideOptions } from './types.ts'

function addOverride(mock: Mock, name: string, reply: unknown, options: OverrideOptions): void {
  const { catalog } = mock.config
  const { times, when } = options
  const nodes = catalog.findAll(name)
  if (times !== undefined && !(times >= 0 && Math.floor(times) === times)) {
    throw new SpecmockError('INVALID_OPTION', `times is ${preview(times)}. Give a whole number.`)
  }
  const checked = toReplyOrHandler(catalog, nodes[0], reply, `The override for ${name}`)
  const uses = times === undefined ? undefined : new Uses(times)
  mock.state.overrides.push({ nodes, uses, when, reply: checked })
}

function toApi(mock: Mock): MockApi {
  const { catalog } = mock.config
  const api: MockApi = {
    operations: catalog.router.nodes.map((node) => node.operation),
    fetch: (input, init) => fetchFromMock(mock, input, init),
    match(input, init) {
      const request = tagOf(input) === 'Request' ? (input as Request) : undefined
      // Only these two are passed on, so that a body is left unread.
      const method = init?.method ?? request?.method
      const headers = init?.headers ?? request?.headers
      const { match } = routeInput(catalog.router, request?.url ?? input, {
        method,
        headers,
      }).decoded
      return match && { operation: match.node.operation, params: match.params }
    },
    async explain(input, init) {
      const request = await decodeInput(mock, input, init)
      return (await import('./control/explain.ts')).explain(mock, request)
    },
    override: (name, reply, options = {}) =>
      addOverride(mock, name, reply, options as OverrideOptions),
    hold: (name) => mock.state.holds.hold(catalog.findAll(name)),
    calls(name) {
      const nodes = name === undefined ? undefined : catalog.findAll(name)
      return mock.state.journal.list(nodes).map(toCall) as Call<never>[]
    },
    async waitFor(name, options = {}) {
      const call = await waitForCall(mock.state.journal, catalog.findAll(name), options as never)
      return call as Call<never>
    },
    coverage: () => mock.coverage.report(catalog.router.nodes),
    scenarios: catalog.scenarios,
    get scenario() {
      return mock.state.scenario
    },
    setScenario(name) {
      setScenario(mock, mock.state, name)
      void saveStateSoon(mock)
    },
    store: createStore(mock, () => mock.state),
    async snapshot() {
      const { state } = mock
      const { takeSnapshot } = await snapshots.load()
      return withState(mock, state, 'read', (store) => takeSnapshot(state, store))
    },
    async restore(snapshot) {
      const { state } = mock
      const { restoreSnapshot } = await snapshots.load()
      await withState(mock, state, 'write', (store) =>
        restoreSnapshot(mock, state, store, snapshot),
      )
    },
    reset() {
      resetMock(mock)
      void saveStateSoon(mock)
    },
    async validateRequest(input, init) {
      const request = await decodeInput(mock, input, init)
      return (await answering.load()).validateRequest(mock.config, request)
    },
    async validateResponse(name, response) {
      // The caller may read the body while the code loads.
      const copy = tagOf(response) === 'Response' ? (response as Response).clone() : response
      return (await answering.load()).validateResponse(mock.config, name, copy)
    },
    validateResponseHeaders: async (...given) =>
      (await answering.load()).validateResponseHeaders(mock.config, ...given),
    async mockResponse(name, options) {
      const { dataConfig } = mock
      const { mockResponse } = await answering.load()
      return (await mockResponse(catalog.find(name), dataConfig, options)) as never
    },
  }
  const fork = (): MockApi => toApi(createMock(mock.config, mock))
  return attachAdapter(api, mock, fork)
}

export function buildMockApi(
  spec: Spec | readonly Spec[],
  options: MockOptions,
  readers: OptionReaders | undefined,
): MockApi {
  const specs = asList<Spec>(spec)
  if (specs.length === 0 || !specs.every(isSpec)) {
    const cause = `createMockApi takes what loadSpec gives; found ${preview(spec)}.`
    const remedy = 'Write createMockApi(await loadSpec(source)).'
    throw new SpecmockError('INVALID_OPTION', `${cause} ${remedy}`)
  }
  const mock = createMock(createConfig(specs, options, readers))
  // This loads what is persisted, so that `api.scenario` is right before the first request.
  void saveStateSoon(mock)
  return toApi(mock)
}

/** `createMockApi` for a caller that can wait. A page then loads only what its options need. */
export async function openMockApi(specs: readonly Spec[], options: MockOptions): Promise<MockApi> {
  const needsReaders = options.stateful || options.fixtures !== undefined
  const readers = needsReaders ? await import('./setup/option-readers.ts') : undefined
  const api = buildMockApi(specs, options, readers)
  if (options.persist) await getAdapter(api).open()
  return api
}
