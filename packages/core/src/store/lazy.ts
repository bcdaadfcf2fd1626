import type { Model } from '../model/types.ts'
import { lazy } from '../runtime/lazy.ts'
import type { StoreContext, StoreState } from './state.ts'

export const storeEngine = lazy(() => import('./engine.ts'))
export type StoreEngine = typeof import('./engine.ts')

/** The store's code, loaded, and what it works with. */
export interface OpenStore {
  engine: StoreEngine
  model: Model
  /**
   * For the store as it is at this moment, since restoring a snapshot puts another in its place.
   */
  contextFor(store: StoreState, baseUrl?: string): StoreContext
}
