import { SpecmockError } from '../../diagnostics/error.ts'
import { Sequences } from '../../state/sequences.ts'
import type { Snapshot } from '../../state/snapshot.ts'
import { readSnapshot, SNAPSHOT_VERSION, snapshotError } from '../../state/snapshot.ts'
import type { OpenStore } from '../../store/lazy.ts'
import type { Misfit } from '../../store/persist/restore.ts'
import { StoreState } from '../../store/state.ts'
import type { Mock } from '../mock.ts'
import type { MockState, SavedParts } from '../state.ts'

const NAMED_MISFITS = 3

export function takeSnapshot(state: MockState, store: OpenStore | undefined): Snapshot {
  return {
    version: SNAPSHOT_VERSION,
    scenario: state.scenario ?? null,
    sequences: state.sequences.save(),
    store: store?.engine.saveStore(store.contextFor(state.store)) ?? { clock: 0, tables: [] },
  }
}

/** All of a snapshot that fits the mock's specs, and what does not. Throws for a damaged one. */
export function openSnapshot(
  { config }: Mock,
  store: OpenStore | undefined,
  written: unknown,
): { restored: SavedParts; misfits: Misfit[] } {
  const snapshot = readSnapshot(written, config.dataConfig.limits.depth)
  const state = new StoreState()
  const misfits = store?.engine.restoreStore(store.contextFor(state), snapshot.store) ?? []
  if (!store && snapshot.store.tables.length > 0) {
    const text = 'it has stored items, and the option stateful is not set'
    misfits.push({ pointer: '/store', text, isWritten: true })
  }
  let scenario = snapshot.scenario ?? undefined
  if (scenario !== undefined && !config.catalog.scenarios.includes(scenario)) {
    misfits.push({
      pointer: '/scenario',
      text: `the spec has no scenario "${scenario}"`,
      isWritten: true,
    })
    scenario = config.options.scenario
  }
  return {
    restored: { scenario, sequences: new Sequences(snapshot.sequences), store: state },
    misfits,
  }
}

export function describeMisfits(misfits: Misfit[]): string {
  const texts = [...new Set(misfits.map(({ text }) => text))]
  const more = texts.length > NAMED_MISFITS ? `; and ${texts.length - NAMED_MISFITS} more` : ''
  return `The snapshot no longer fits the spec: ${texts.slice(0, NAMED_MISFITS).join('; ')}${more}.`
}

/** Restores all of a snapshot, or throws and changes nothing. */
export function restoreSnapshot(
  mock: Mock,
  state: MockState,
  store: OpenStore | undefined,
  written: unknown,
): void {
  let opened: ReturnType<typeof openSnapshot>
  try {
    opened = openSnapshot(mock, store, written)
  } catch (error) {
    if (error instanceof SpecmockError && error.code === 'INVALID_SNAPSHOT') {
      error.message += ' Nothing was restored. Pass what api.snapshot() gave, as an object.'
    }
    throw error
  }
  const { restored, misfits } = opened
  if (misfits.length > 0) {
    const remedy =
      'Nothing was restored. Use the spec and options that it was taken with, or take a new one.'
    throw snapshotError(`${describeMisfits(misfits)} ${remedy}`, misfits[0]?.pointer)
  }
  Object.assign(state, restored)
  mock.events.emit({ type: 'scenario' })
}
