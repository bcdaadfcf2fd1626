import type { SpecmockError } from '../diagnostics/error.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import type { ComposedResponse } from '../response/compose.ts'
import type { DataConfig } from '../response/data-config.ts'
import { RecentCache } from '../runtime/cache.ts'
import { Emitter } from '../runtime/emitter.ts'
import type { Operation, OperationNode } from '../spec/operation.ts'
import { checkScenario } from '../state/scenarios.ts'
import type { OpenStore } from '../store/lazy.ts'
import { StoreState } from '../store/state.ts'
import type { CallRecord } from './control/call-record.ts'
import { createCallRecord } from './control/call-record.ts'
import type { Controls } from './control/controls.ts'
import { withControls } from './control/controls.ts'
import { CoverageMeter } from './control/coverage.ts'
import type { MockConfig } from './setup/config.ts'
import type { MockState } from './state.ts'
import { createState } from './state.ts'

export type MockEvent =
  | { type: 'call'; call: CallRecord }
  | { type: 'drift'; error: SpecmockError }
  | { type: 'reset' }
  | { type: 'scenario' }

/** Work that only reads may run twice, and needs no lock while nobody else has written. */
export type StateUse = 'read' | 'write'

/** What the option `persist` does. Its code loads on first use. */
export interface StateKeeper {
  run<T>(state: MockState, store: OpenStore | undefined, use: StateUse, work: () => T): Promise<T>
}

/** The parts of one mock API. Only core sees this; the other packages use `MockAdapter`. */
export interface Mock {
  readonly config: MockConfig
  readonly events: Emitter<MockEvent>
  readonly coverage: CoverageMeter
  /** URLs whose path and query parameters have passed validation. */
  readonly validUrls: RecentCache<OperationNode>
  state: MockState
  controls: Controls
  /** The configured one, with the controls applied. */
  dataConfig: DataConfig
  /** Responses that were made under `dataConfig`. */
  responseCache: RecentCache<ComposedResponse>
  lastCallId: number
  /** Counts down, so that it never meets an id of the journal. */
  lastUnmatchedId: number
  persistence?: StateKeeper
}

/** A fork shares its parent's coverage, and is not persisted. */
export function createMock(config: MockConfig, parent?: Mock): Mock {
  return {
    config,
    events: new Emitter(),
    coverage: parent?.coverage ?? new CoverageMeter(),
    validUrls: new RecentCache(),
    state: createState(config, config.options.persist && !parent ? new Set() : undefined),
    controls: {},
    dataConfig: config.dataConfig,
    responseCache: new RecentCache(),
    lastCallId: 0,
    lastUnmatchedId: 0,
  }
}

/** With `isClosing`, what is persisted stays, and requests that are under way still add to it. */
export function resetMock(mock: Mock, isClosing = false): void {
  const { state } = mock
  state.holds.releaseAll()
  mock.state = createState(mock.config)
  if (state.unsaved && !isClosing) {
    state.unsaved = undefined
    mock.state.unsaved = new Set(['scenario', 'sequences', 'store'])
  }
  mock.events.emit({ type: 'reset' })
}

export function setScenario(mock: Mock, state: MockState, name: string | null | undefined): void {
  state.scenario = checkScenario(name, mock.config.catalog.scenarios)
  state.unsaved?.add('scenario')
  mock.events.emit({ type: 'scenario' })
}

export function clearStore(state: MockState): void {
  state.store = new StoreState()
  state.unsaved?.add('store')
}

/** With `keepsStore`, the items stay although they were generated with another seed or size. */
export function setControls(mock: Mock, controls: Controls, keepsStore = false): void {
  const keys = ['seed', 'size', 'totalItems'] as const
  if (keys.some((key) => controls[key] !== mock.controls[key])) {
    mock.dataConfig = withControls(mock.config.dataConfig, controls)
    // Both hold data that was generated with the old seed and size.
    mock.responseCache = new RecentCache()
    if (!keepsStore) clearStore(mock.state)
  }
  mock.controls = controls
}

/** Whether an operation is left to the real server. */
export const isReal = ({ controls, config }: Mock, operation: Operation): boolean =>
  controls.real?.get(operation) ?? config.realOperations.has(operation)

/** Adds a request to the journal. */
export function openCall(mock: Mock, state: MockState, request: DecodedRequest): CallRecord {
  const call = createCallRecord(++mock.lastCallId, request)
  state.journal.add(call)
  return call
}
