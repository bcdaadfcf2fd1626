import { roleOf } from '../data/total-roles.ts'
import { hasTotals } from '../data/totals.ts'
import { applyPatch } from '../json/patch.ts'
import { valueAt } from '../json/pointer.ts'
import type { JsonObject } from '../json/values.ts'
import { asNumber, getOwn, isEqual, withoutKeys } from '../json/values.ts'
import { variantFor, variantsOf } from '../model/fields.ts'
import type { Collection, Reference } from '../model/types.ts'
import { writeChildren } from './children.ts'
import type { OpenCollection } from './collections.ts'
import { linkFields, locateCollection, rowsOf, scopeOfValues, visitOf } from './collections.ts'
import { generateItem } from './generate.ts'
import { withReferenceLinked } from './link.ts'
import { addToCollection, takeFromCollection } from './members.ts'
import { withMatchingReferences, withPointers } from './resolve.ts'
import type { PendingSeed, StoreContext } from './state.ts'
import type { Row, Table } from './table.ts'
import { textsAt } from './table.ts'
import { existingTable, linkToStored, newTable, noteWrite, openTable, tablesOf } from './tables.ts'
import { writerFor } from './write.ts'

// Applies the calls of `store.seed`. All items are stored before any reference is followed, so the
// order of the calls does not matter.

interface Seeded {
  opened: OpenCollection
  /** What the user wrote for each row. */
  given: Map<Row, JsonObject>
  /** The table whose place it took. */
  replaced?: Table
}

function collectionOf({ model }: StoreContext, { resource }: PendingSeed): Collection {
  const collections = model.entities.flatMap((entity) => entity.collections)
  return collections.find((each) => each.resource === resource) as Collection
}

/** An app seeds on every page load, which must not undo what `persist` has kept. */
function isOutdated(context: StoreContext, seed: PendingSeed): boolean {
  if (!seed.isAtStart || !context.state.isFromStorage) return false
  const collection = collectionOf(context, seed)
  const { scope } = scopeOfValues(context, collection, seed.values)
  return existingTable(context, collection.entity, scope)?.isWritten === true
}

function insertSeeds(context: StoreContext, seed: PendingSeed): Seeded {
  const { values, items } = seed
  const collection = collectionOf(context, seed)
  const { entity, link } = collection
  const { scope } = scopeOfValues(context, collection, values)
  const replaced = link ? undefined : existingTable(context, entity, scope)
  const table = link ? openTable(context, entity, scope) : newTable(context, entity, scope)
  const opened = locateCollection(context, collection, values, table)
  table.isLinked = true
  if (link) table.visited.add(visitOf(opened))
  for (const row of link ? rowsOf(opened) : []) {
    if (link?.isOnParent) takeFromCollection(context, opened, row)
    else table.delete(row)
  }
  for (const item of items) {
    table.highestId = Math.max(table.highestId, asNumber(valueAt(item, entity.key)) ?? 0)
  }
  const given = new Map<Row, JsonObject>()
  for (const item of items) {
    const fields = { ...item, ...linkFields(opened) }
    const isPlainSeed = Object.keys(item).length === 0 || variantsOf(entity.shape).length === 1
    const shape = isPlainSeed ? entity.seedShape : variantFor(entity.shape, item)
    const row = table.insert(
      applyPatch(generateItem(context, table, shape), fields) as JsonObject,
      'seeded',
    )
    const totals = hasTotals(shape) ? Object.keys(item).filter(roleOf) : []
    if (totals.length > 0) row.givenTotals = totals
    given.set(row, fields)
  }
  noteWrite(context, table)
  return { opened, given, replaced }
}

/** Generated references to rows that are gone point at the new ones. */
function relinkReferrers(context: StoreContext, table: Table, replaced: Table): void {
  for (const reference of table.entity.referrers) {
    const { source, keys, by } = reference
    const isGone = (text: string): boolean =>
      replaced.find(by, text).length > 0 && table.find(by, text).length === 0
    for (const own of [...tablesOf(context, source).values()].filter(({ isLinked }) => isLinked)) {
      if (own === table || !isEqual(own.scope.slice(0, table.scope.length), table.scope)) continue
      for (const row of own.all.filter(({ item }) => textsAt(item, keys, by).some(isGone))) {
        own.update(row, withReferenceLinked(row.item, row.order - 1, reference, own, table))
      }
    }
  }
}

function followReferences(context: StoreContext, { opened, given }: Seeded): void {
  const { table } = opened
  const { references, children } = table.entity
  const writer = writerFor(context)
  const names = [...new Set(references.map(({ keys }) => keys[0] ?? ''))]
  for (const [row, fields] of given) {
    if (table.rows.get(row.key) !== row) continue
    const sent = names.filter((name) => (getOwn(fields, name) ?? undefined) !== undefined)
    let item = row.item
    for (const name of sent) {
      const value = withPointers(context, table, { name, value: fields[name] }, writer)
      // An unknown item keeps the fields that were generated for it.
      if (!isEqual(value, fields[name])) item = { ...item, [name]: applyPatch(item[name], value) }
    }
    if (sent.length > 0)
      table.update(row, withMatchingReferences(context, table, item, withoutKeys(item, sent)))
    for (const each of children) {
      const members = getOwn(fields, each.field)
      if (Array.isArray(members)) writeChildren(context, { table, row }, each, members, writer)
    }
    if (opened.collection.link?.isOnParent) addToCollection(context, opened, row)
  }
}

export function applySeeds(context: StoreContext): void {
  const { state } = context
  // Parents come first, as a nested path is looked up in them.
  const pending = state.seeds
    .filter((seed) => !isOutdated(context, seed))
    .sort((a, b) => a.values.length - b.values.length)
  state.seeds = []
  const all = pending.map((seed) => insertSeeds(context, seed))
  const isCurrent = ({ table }: OpenCollection): boolean =>
    existingTable(context, table.entity, table.scope) === table
  const current = all.filter(({ opened }) => isCurrent(opened))
  for (const { opened, given } of current) {
    const isGiven = (row: Row, { keys }: Reference): boolean =>
      valueAt(given.get(row), keys.slice(0, 1)) !== undefined
    linkToStored(
      context,
      opened.table,
      [...given.keys()].filter((row) => opened.table.rows.get(row.key) === row),
      isGiven,
    )
  }
  for (const { opened, replaced } of all) {
    const { entity, scope } = opened.table
    if (replaced) relinkReferrers(context, openTable(context, entity, scope), replaced)
  }
  for (const seeded of current) followReferences(context, seeded)
}
