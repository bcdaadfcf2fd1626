import { type JsonObject, remember } from '../json/values.ts'
import type { Collection } from './collection.ts'
import type { Resource } from './resource.ts'

interface CollectionState {
  seeds?: JsonObject[]
  collection?: Collection
}

/** The collections in use, by resource and by the values of the path's parameters. */
export class Collections {
  private readonly entries = new Map<Resource, Map<string, CollectionState>>()
  /** Items that a request created. A collection nested under one starts empty. */
  readonly created = new WeakSet<JsonObject>()

  get(resource: Resource, parents: string[]): CollectionState | undefined {
    return this.entries.get(resource)?.get(JSON.stringify(parents))
  }

  set(resource: Resource, parents: string[], entry: CollectionState): void {
    remember(this.entries, resource, () => new Map<string, CollectionState>()).set(
      JSON.stringify(parents),
      entry,
    )
  }

  /** Forgets what is nested under an item. */
  dropBelow(resource: Resource, path: string[]): void {
    const isBelow = (each: Resource | undefined): boolean =>
      each !== undefined && (each.parent === resource || isBelow(each.parent))
    const prefix = JSON.stringify(path).slice(0, -1)
    for (const [each, byParents] of this.entries) {
      for (const key of isBelow(each) ? byParents.keys() : [])
        if (key.startsWith(prefix)) byParents.delete(key)
    }
  }
}
