import { squash } from '../../json/names.ts'
import { isEqual, remember } from '../../json/values.ts'
import { genericPath, nameHiddenLink, nounOfPath, scopeOfPath } from '../../model/paths.ts'
import type { Binding, Collection, Entity, Model } from '../../model/types.ts'
import { parameterNames } from '../../spec/path-template.ts'
import { readTexts } from '../tables/table.ts'
import { findEntities, type SavedRow, type SavedTable } from './snapshot.ts'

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
  const found = paths.map((path) => findByPath(model, saved, path)).find(Boolean)
  return found ?? findUsersShownAt(model, saved.collection)
}

function findUsersShownAt({ bindings }: Model, path: string): Collection | undefined {
  const isOfPath = ({ subject, route }: Binding): boolean =>
    subject === 'currentUser' && genericPath(route.path) === path
  return [...bindings.values()].find(isOfPath)?.collection
}

/** Whether a table was that of /me alone, whose users now have a collection. */
export function wasOfMe(model: Model, saved: SavedTable): boolean {
  const users = findUsersShownAt(model, saved.collection)
  return users !== undefined && users.entity.id !== saved.collection
}

/** The rows of one table for all parents, as a table for each of the parents that they name. */
function splitByParent(saved: SavedTable, { id }: Entity): SavedTable[] {
  const ownLink = nameHiddenLink(id)
  const parentId = `${nounOfPath(scopeOfPath(id))}id`
  const link = [ownLink, ...saved.fields].find(
    (name) => saved.fields.includes(name) && (name === ownLink || squash(name) === parentId),
  )
  const byParent = new Map<string, SavedRow[]>()
  for (const row of saved.rows) {
    for (const key of readTexts(row.item, [link ?? ''])) remember(byParent, key, () => []).push(row)
  }
  return [...byParent].map(([key, rows]) => ({
    ...saved,
    scope: [...saved.scope, key],
    rows,
    removed: [],
  }))
}

/** Snapshots of 0.2.0 have one table for paths that only look alike. Each gets its items. */
export function copyForLookalikes(
  { entities }: Model,
  saved: SavedTable,
): [SavedTable, Collection][] {
  const lookalikes = saved.otherPaths
    ? []
    : entities.filter(({ lookalikeId }) => lookalikeId === saved.collection)
  return lookalikes.flatMap((entity) => {
    const tables = entity.scope.length > saved.scope.length ? splitByParent(saved, entity) : [saved]
    return tables.map((table): [SavedTable, Collection] => [table, entity.home])
  })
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
