import { patternTexts, wholeFaker } from '../../data/engine/extras.ts'
import { messageOf } from '../../diagnostics/error.ts'
import { remember } from '../../json/values.ts'
import type { Model } from '../../model/types.ts'
import { loadGenerator } from '../../response/data-config.ts'
import { lazy } from '../../runtime/lazy.ts'
import type { OpenStore } from '../../store/lazy.ts'
import { storeEngine } from '../../store/lazy.ts'
import type { Mock, StateUse } from '../mock.ts'
import type { MockConfig } from '../setup/config.ts'
import type { MockState } from '../state.ts'
import { applySeeds } from '../state.ts'

export const snapshots = lazy(() => import('./snapshots.ts'))
const persistence = lazy(() => import('./persistence.ts'))

const models = new WeakMap<MockConfig, Model>()

async function loadStore({ config, dataConfig }: Mock): Promise<OpenStore> {
  // `Prefer: seed=…` must not decide what a collection holds, so this is the mock's own config.
  const [engine, generator] = await Promise.all([
    storeEngine.load(),
    loadGenerator(dataConfig),
    // The store changes as it generates, so it cannot start again when it finds these missing.
    wholeFaker.load(),
    patternTexts.load(),
  ])
  const { logger } = config
  const model = remember(models, config, () => engine.getModel(config.catalog.specs))
  return {
    engine,
    model,
    contextFor: (state, baseUrl = '') => ({ model, state, dataConfig, generator, baseUrl, logger }),
  }
}

/**
 * Runs `work` on a state that is up to date with what is persisted and what was seeded, and saves
 * what it changes. `work` is synchronous and calls no user's function, as it may run under a lock.
 * It gets the store, where the option `stateful` is set.
 */
export async function withState<T>(
  mock: Mock,
  state: MockState,
  use: StateUse,
  work: (store: OpenStore | undefined) => T,
): Promise<T> {
  const [store, module] = await Promise.all([
    mock.config.options.stateful ? loadStore(mock) : undefined,
    state.unsaved && persistence.load(),
  ])
  function run(): T {
    applySeeds(state, store)
    return work(store)
  }
  if (!module) return run()
  mock.persistence ??= module.createPersistence(mock)
  return mock.persistence ? mock.persistence.run(state, store, use, run) : run()
}

/** Brings a state up to date, and gives its store. */
export const openState = (mock: Mock, state: MockState): Promise<OpenStore | undefined> =>
  withState(mock, state, 'read', (store) => store)

/** Loads what is persisted and saves what has changed, for a caller that must not fail. */
export async function saveStateSoon(mock: Mock, state = mock.state): Promise<void> {
  if (!state.unsaved) return
  try {
    await openState(mock, state)
  } catch (error) {
    mock.config.logger.warn(`The state was not saved: ${messageOf(error)}`)
  }
}
