import type { Reply } from '../response/reply.ts'
import type { OperationNode } from '../spec/operation.ts'
import { Sequences } from '../state/sequences.ts'
import type { OpenStore } from '../store/lazy.ts'
import { StoreState } from '../store/state.ts'
import { Holds } from './control/holds.ts'
import { Journal } from './control/journal.ts'
import type { Uses } from './control/override-uses.ts'
import type { MockConfig } from './setup/config.ts'
import type { Handler, OverrideOptions } from './types.ts'

interface Override extends Pick<OverrideOptions, 'when'> {
  uses: Uses | undefined
  nodes: readonly OperationNode[]
  reply: Reply | Handler
}

/** The parts of a state that a snapshot holds. */
export interface SavedParts {
  scenario: string | undefined
  sequences: Sequences
  store: StoreState
}

/**
 * Everything that `reset()` forgets. A request keeps the state in which it arrived, so a request
 * that finishes late cannot affect the next test.
 */
export interface MockState extends SavedParts {
  overrides: Override[]
  holds: Holds
  journal: Journal
  /** Requests under the spec's servers that matched nothing. Only the panel lists them. */
  unmatched: Journal
  /**
   * Set only on the state that `persist` keeps. It names the parts that a synchronous call, which
   * cannot wait for the lock, has replaced. They win over the stored ones, and the others do not.
   */
  unsaved: Set<keyof SavedParts> | undefined
}

export function createState(
  { options, dataConfig }: MockConfig,
  unsaved?: MockState['unsaved'],
): MockState {
  return {
    scenario: options.scenario ?? undefined,
    overrides: [],
    sequences: new Sequences(),
    store: new StoreState(),
    holds: new Holds(),
    journal: new Journal(dataConfig.limits),
    unmatched: new Journal(dataConfig.limits),
    unsaved,
  }
}

/** Whether a synchronous call has made a change that `persist` has yet to save. */
export const hasUnsaved = ({ unsaved, store }: MockState): boolean =>
  unsaved !== undefined && unsaved.size + store.seeds.length > 0

export function applySeeds(state: MockState, store: OpenStore | undefined): void {
  if (store && state.store.seeds.length > 0) store.engine.applySeeds(store.contextFor(state.store))
}
