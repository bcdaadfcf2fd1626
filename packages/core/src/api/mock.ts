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
import type { CallRecord } from './call-record.ts'
import { createCallRecord } from './call-record.ts'
import type { MockConfig } from './config.ts'
import type { Controls } from './controls.ts'
import { withControls } from './controls.ts'
import { CoverageMeter } from './coverage.ts'
import type { MockState } from './state.ts'
import { createState } from './state.ts'

export type MockEvent =
  | { type: 'call'; call: CallRecord }
  | { type: 'drift'; error: SpecmockError }
  | { type: 'reset' }
  | { type: 'scenario' }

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

  /** Whether the option `persist` applies. It does not to a fork, or once the mock is closed. */
  persists: boolean
  persistence?: {
    load(store: OpenStore | undefined): void
    save(store: OpenStore | undefined): void
  }
  wasReset: boolean
}

/** A fork shares its parent's coverage. */
export function createMock(config: MockConfig, parent?: Mock): Mock {
  return {
    config,
    events: new Emitter(),
    coverage: parent?.coverage ?? new CoverageMeter(),
    validUrls: new RecentCache(),
    state: createState(config),
    controls: {},
    dataConfig: config.dataConfig,
    responseCache: new RecentCache(),
    lastCallId: 0,
    lastUnmatchedId: 0,

    persists: !parent && Boolean(config.options.persist),
    wasReset: false,
  }
}

export function resetMock(mock: Mock): void {
  mock.state.holds.releaseAll()
  mock.state = createState(mock.config)
  mock.wasReset = true
  mock.events.emit({ type: 'reset' })
}

export function setScenario(mock: Mock, state: MockState, name: string | null | undefined): void {
  state.scenario = checkScenario(name, mock.config.catalog.scenarios)
  mock.events.emit({ type: 'scenario' })
}

/** With `keepsStore`, the items stay although they were generated with another seed or size. */
export function setControls(mock: Mock, controls: Controls, keepsStore = false): void {
  const keys = ['seed', 'size', 'totalItems'] as const
  if (keys.some((key) => controls[key] !== mock.controls[key])) {
    mock.dataConfig = withControls(mock.config.dataConfig, controls)
    // Both hold data that was generated with the old seed and size.
    mock.responseCache = new RecentCache()
    if (!keepsStore) mock.state.store = new StoreState()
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
