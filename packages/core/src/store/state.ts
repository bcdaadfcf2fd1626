import type { Logger } from '../diagnostics/logger.ts'
import type { JsonObject } from '../json/values.ts'
import type { Resource } from '../model/resources.ts'
import type { Entity, Model } from '../model/types.ts'
import type { DataConfig, Generator } from '../response/data-config.ts'
import type { Table } from './tables/table.ts'

/** A call of `store.seed`, which is applied when the store is next used. */
export interface PendingSeed {
  resource: Resource
  /** The values of the path's parameters. */
  values: string[]
  items: JsonObject[]
  /** Whether the call came before the first request. */
  isAtStart: boolean
}

/** All that the store holds. */
export class StoreState {
  /** By entity, and by the values of its scope as JSON. */
  readonly tables = new Map<Entity, Map<string, Table>>()
  /** The key of the user who last logged in or registered. */
  readonly currentUsers = new Map<Entity, string>()
  seeds: PendingSeed[] = []
  /**
   * The time of the last write, in milliseconds. It moves only with writes, so that runs repeat.
   */
  clock = 0
  /** Rises with every write. */
  revision = 0
  /** Whether the option `persist` has loaded it. */
  isFromStorage = false
}

/** What the store's functions work with. */
export interface StoreContext {
  model: Model
  state: StoreState
  dataConfig: DataConfig
  generator: Generator
  /** The origin and base path for an item's link to itself. */
  baseUrl: string
  logger: Logger
}
