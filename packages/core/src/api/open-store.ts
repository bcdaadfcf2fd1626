import { patternTexts, wholeFaker } from '../data/extras.ts'
import { messageOf } from '../diagnostics/error.ts'
import { remember } from '../json/values.ts'
import type { Model } from '../model/types.ts'
import { generatorFor } from '../response/data-config.ts'
import { lazy } from '../runtime/lazy.ts'
import type { OpenStore } from '../store/lazy.ts'
import { storeEngine } from '../store/lazy.ts'
import type { MockConfig } from './config.ts'
import type { Mock } from './mock.ts'
import type { MockState } from './state.ts'

export const snapshots = lazy(() => import('./snapshots.ts'))
const persistence = lazy(() => import('./persistence.ts'))

const models = new WeakMap<MockConfig, Model>()

async function loadStore({ config, dataConfig }: Mock): Promise<OpenStore> {
  // `Prefer: seed=…` must not decide what a collection holds, so this is the mock's own config.
  const [engine, generator] = await Promise.all([
    storeEngine.load(),
    generatorFor(dataConfig),
    // The store changes as it generates, so it cannot start again when it finds these missing.
    wholeFaker.load(),
    patternTexts.load(),
  ])
  const { logger } = config
  const model = remember(models, config, () => engine.modelOf(config.catalog.specs))
  return {
    engine,
    model,
    contextFor: (state, baseUrl = '') => ({ model, state, dataConfig, generator, baseUrl, logger }),
  }
}

/**
 * Brings a state up to date with what is persisted and what was seeded. Gives the store, where the
 * option `stateful` is set.
 */
export async function openState(mock: Mock, state: MockState): Promise<OpenStore | undefined> {
  const [store, module] = await Promise.all([
    mock.config.options.stateful ? loadStore(mock) : undefined,
    mock.persists ? persistence.load() : undefined,
  ])
  if (module && mock.persists && state === mock.state) {
    mock.persistence ??= new module.Persistence(mock)
    mock.persistence.load(store)
  }
  if (store && state.store.seeds.length > 0) store.engine.applySeeds(store.contextFor(state.store))
  return store
}

/** Writes the state where the option `persist` says, if it has changed. */
export function saveState(mock: Mock, store: OpenStore | undefined): void {
  if (mock.persists) mock.persistence?.save(store)
}

/** As `saveState`, after a change that its caller does not wait for. It never rejects. */
export async function saveStateSoon(mock: Mock): Promise<void> {
  if (!mock.persists) return
  try {
    saveState(mock, await openState(mock, mock.state))
  } catch (error) {
    mock.config.logger.warn(`The state was not saved: ${messageOf(error)}`)
  }
}
