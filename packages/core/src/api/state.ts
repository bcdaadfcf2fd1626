import type { Reply } from '../response/reply.ts'
import type { OperationNode } from '../spec/operation.ts'
import { Sequences } from '../state/sequences.ts'
import { StoreState } from '../store/state.ts'
import type { MockConfig } from './config.ts'
import { Holds } from './holds.ts'
import { Journal } from './journal.ts'
import type { Uses } from './override-uses.ts'
import type { Handler, OverrideOptions } from './types.ts'

interface Override extends Pick<OverrideOptions, 'when'> {
  uses: Uses | undefined
  nodes: readonly OperationNode[]
  reply: Reply | Handler
}

/**
 * Everything that `reset()` forgets. A request keeps the state in which it arrived, so a request
 * that finishes late cannot affect the next test.
 */
export interface MockState {
  scenario: string | undefined
  overrides: Override[]
  sequences: Sequences
  store: StoreState
  holds: Holds
  journal: Journal
  /** Requests under the spec's servers that matched nothing. Only the panel lists them. */
  unmatched: Journal
}

export function createState({ options, dataConfig }: MockConfig): MockState {
  return {
    scenario: options.scenario ?? undefined,
    overrides: [],
    sequences: new Sequences(),
    store: new StoreState(),
    holds: new Holds(),
    journal: new Journal(dataConfig.limits),
    unmatched: new Journal(dataConfig.limits),
  }
}
