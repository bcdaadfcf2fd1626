import { withValueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { asNumber, isEqual } from '../../json/values.ts'
import { can } from '../../model/merge.ts'
import { genericPath } from '../../model/paths.ts'
import type { Collection } from '../../model/types.ts'
import { coerce } from '../../request/coerce.ts'
import { parameterNames } from '../../spec/path-template.ts'
import { refit } from '../fit/refit.ts'
import type { StoreContext } from '../state.ts'
import { withMatchingReferences } from '../write/unsent-references.ts'
import { itemsFromSpec } from './first-items.ts'
import { generateItem, initialLength, withUnusedKey } from './generate.ts'
import { textOfTarget, withPointerTo } from './pointers.ts'
import type { Row, Table } from './table.ts'
import { readTexts } from './table.ts'
import { findCurrentUser, findTable, getTables, linkToStored, openTable } from './tables.ts'

// From a concrete path to the rows that it shows.

/** A collection with values for its parameters. */
export interface OpenCollection {
  collection: Collection
  table: Table
  /** The item that its last parameter names, or the current user. */
  parent?: { table: Table; row: Row }
  /** The text by which its rows name that item, where the collection has a link. */
  parentText?: string
}

/** Where no route lists or creates parents, clients name ones that they know from elsewhere. */
function hasUnknownKeys({ collection, table }: OpenCollection): boolean {
  const { resource, entity } = collection
  const isCreated = entity.collections.some((each) => can(each.resource, 'create'))
  const isListed = !resource || can(resource, 'list') || collection !== entity.home
  return !isCreated && !isListed && table.initialRows[0]?.origin !== 'seeded'
}

/** The parent of a collection, where that is an entity. Undefined where it does not exist. */
function findParent(
  context: StoreContext,
  { parent }: Collection,
  values: string[],
): OpenCollection['parent'] {
  const opened = parent && openCollection(context, parent, values.slice(0, -1))
  const row = opened && findRow(context, opened, values.at(-1), hasUnknownKeys(opened))
  return opened && row && { table: opened.table, row }
}

/** The values that select the table for a path's values, and whether its parent exists. */
export function scopeOfValues(
  context: StoreContext,
  collection: Collection,
  values: string[],
): { scope: string[]; exists: boolean } {
  const { home } = collection.entity
  const own = collection === home ? values : values.slice(0, parameterNames(home.path).length)
  const parent = findParent(context, home, own)
  if (parent) return { scope: [...parent.table.scope, parent.row.key], exists: true }
  return { scope: own.slice(own.length - collection.entity.scope.length), exists: !home.parent }
}

/** The fields that put a new item into a collection. */
export function linkFields({ collection, parent, parentText }: OpenCollection): JsonObject {
  const { link, entity } = collection
  if (!link || link.isOnParent) return {}
  if (parent && link.reference)
    return { [link.field]: withPointerTo({}, parent.row, link.reference) }
  return { [link.field]: coerce(parentText, entity.fields.property(link.field)) }
}

export const nameVisit = ({ collection, parentText }: OpenCollection): string =>
  `${genericPath(collection.path)} ${parentText}`

/**
 * Any value names a parent that the store does not list, so each gets items when it is first seen.
 */
function fillForParent(context: StoreContext, opened: OpenCollection): void {
  const { table, collection } = opened
  if (table.visited.has(nameVisit(opened)) || collection.link?.isOnParent) return
  table.visited.add(nameVisit(opened))
  const length = listRows(opened).length > 0 ? 0 : initialLength(context, table)
  const fields = linkFields(opened)
  const rows = Array.from({ length }, () =>
    table.insert(withUnusedKey(context, table, generateItem(context, table)), 'requested'),
  )
  linkToStored(context, table, rows)
  for (const row of rows) {
    table.update(row, withMatchingReferences(context, table, { ...row.item, ...fields }, row.item))
  }
}

/** As `openCollection`, whether the parent exists or not. */
export function locateCollection(
  context: StoreContext,
  collection: Collection,
  values: string[],
  table: Table,
): OpenCollection {
  const { link } = collection
  if (!link) return { collection, table }
  let parent = findParent(context, collection, values)
  if (link.isToCurrentUser && link.reference) {
    const row = findCurrentUser(context, link.reference.target)
    parent = row && { table: openTable(context, link.reference.target, []), row }
  }
  const named =
    parent && link.reference && !link.isOnParent && textOfTarget(parent.row, link.reference)
  return { collection, table, parent, parentText: named || values.at(-1) }
}

/** `values` are those of the path's parameters. Undefined where the parent item does not exist. */
export function openCollection(
  context: StoreContext,
  collection: Collection,
  values: string[],
): OpenCollection | undefined {
  const { entity, link } = collection
  const { scope, exists } = scopeOfValues(context, collection, values)
  // `store.seed` may fill a collection whose parent is not there.
  if (!exists && !findTable(context, entity, scope)) return undefined
  const opened = locateCollection(context, collection, values, openTable(context, entity, scope))
  if (!link || link.isToCurrentUser) return opened
  if (!collection.parent || opened.parent?.row.origin === 'requested')
    fillForParent(context, opened)
  return opened.parent || opened.table.visited.has(nameVisit(opened)) ? opened : undefined
}

const hasLeft = ({ leftPaths }: Row, { path }: Collection): boolean =>
  leftPaths?.includes(genericPath(path)) === true

export const listRows = (opened: OpenCollection): Row[] =>
  findLinkedRows(opened).filter((row) => !hasLeft(row, opened.collection))

function findLinkedRows({
  collection: { link },
  table,
  parent,
  parentText,
}: OpenCollection): Row[] {
  if (!link) return table.all
  const by = link.reference?.by ?? []
  if (!link.isOnParent) return table.find([link.field], parentText ?? '', by)
  return readTexts(parent?.row.item, [link.field], by).flatMap((text) => table.find(by, text))
}

export function isInCollection(
  { collection, parent, parentText }: OpenCollection,
  row: Row,
): boolean {
  const { link } = collection
  if (hasLeft(row, collection)) return false
  if (!link) return true
  const by = link.reference?.by ?? []
  if (!link.isOnParent) return readTexts(row.item, [link.field], by).includes(parentText ?? '')
  return readTexts(parent?.row.item, [link.field], by).includes(readTexts(row.item, by)[0] ?? '')
}

/**
 * Where nothing lists an entity's items, any key has one: the answer that the spec gives for it.
 */
function generateRequestedRow(
  context: StoreContext,
  { collection, table }: OpenCollection,
  key: unknown,
): Row {
  const { seedFrom } = table.entity
  const [answer] = seedFrom ? itemsFromSpec(context, seedFrom, [...table.scope, toText(key)]) : []
  const item = withValueAt(
    answer ? refit(context, table, answer).item : generateItem(context, table),
    collection.key,
    key,
  )
  const row = table.insert(withUnusedKey(context, table, item), 'requested')
  linkToStored(context, table, [row])
  return row
}

const OTHER_KEYS = ['uuid', 'guid', 'slug', 'publicId', 'documentId']

/** The row of the whole table that a value from a path names. `007` names the integer id 7. */
export function findInTable(
  { collection, table }: OpenCollection,
  value: unknown,
): Row | undefined {
  const { key, entity } = collection
  const shape = isEqual(key, entity.key) ? entity.keyShape : entity.fields.at(key)
  const [row] = table.find(key, toText(coerce(value, shape)))
  if (row || typeof value !== 'string' || asNumber(value) !== undefined) return row
  // Many APIs take an item's slug or public id in the place of its id.
  const others = OTHER_KEYS.flatMap((name) => entity.fields.find(name) ?? [])
  const own = others.filter((name) => !entity.references.some(({ keys }) => keys[0] === name))
  return own.flatMap((name) => table.find([name], value))[0]
}

export function findRow(
  context: StoreContext,
  opened: OpenCollection,
  value: unknown,
  takesAnyKey = false,
): Row | undefined {
  const { entity, key } = opened.collection
  const row = findInTable(opened, value)
  if (row) return isInCollection(opened, row) ? row : undefined
  const isMissing =
    value === undefined ||
    !(entity.hasEveryKey || takesAnyKey) ||
    opened.table.removed.has(toText(value))
  return isMissing
    ? undefined
    : generateRequestedRow(context, opened, coerce(value, entity.fields.at(key)))
}

/** Whether a collection's operations are stateful now. */
export function isInUse(context: StoreContext, { entity }: Collection): boolean {
  return (
    entity.isActive || [...getTables(context, entity).values()].some(({ isWritten }) => isWritten)
  )
}
