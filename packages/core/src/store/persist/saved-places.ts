import { isEqual } from '../../json/values.ts'
import { genericPath } from '../../model/paths.ts'
import type { Collection, Entity, Model } from '../../model/types.ts'
import { parameterNames } from '../../spec/path-template.ts'
import { findEntities, type SavedTable } from './snapshot.ts'

// Where a saved table belongs, now that the spec may have gained or lost routes.

function findByPath({ entities }: Model, saved: SavedTable, path: string): Collection | undefined {
  const all = entities.flatMap(({ collections }) => collections)
  return all.filter((each) => genericPath(each.path) === path)[saved.occurrence ?? 0]
}

/** The collection that has the table's path, or else one of the paths that shared its items. */
export function findSavedCollection(model: Model, saved: SavedTable): Collection | undefined {
  const entity = findEntities(model, saved.collection)[saved.occurrence ?? 0]
  if (entity) return entity.home
  const paths = [saved.collection, ...(saved.otherPaths ?? [])]
  return paths.map((path) => findByPath(model, saved, path)).find(Boolean)
}

/** Snapshots of 0.2.0 have one table for paths that only look alike. Each gets its items. */
export function findLookalikes({ entities }: Model, saved: SavedTable): Entity[] {
  if (saved.otherPaths) return []
  return entities.filter(({ lookalikeId }) => lookalikeId === saved.collection)
}

/** Whether the items had a table for each parent, and a new route has put them into one. */
export const isFlattened = (saved: SavedTable, { entity, path }: Collection): boolean =>
  saved.scope.length > entity.scope.length && saved.scope.length === parameterNames(path).length

/** Why a saved table cannot be put into a collection, if it cannot. */
export function findMismatch(saved: SavedTable, found: Collection | undefined): string | undefined {
  const { collection, key, scope, fields } = saved
  if (!found) return `the spec has no collection ${collection}`
  const { entity } = found
  // A new route such as /notes/{slug} makes another of the same fields the key.
  if (!isEqual(key, entity.key) && !fields.includes(entity.key[0] ?? '')) {
    const [now, then] = [entity.key.join('.'), key.join('.')]
    return `the items of ${collection} are known by "${now}", not "${then}"`
  }
  const hasItsParents = scope.length === entity.scope.length || isFlattened(saved, found)
  return hasItsParents ? undefined : `${collection} has other parents`
}
