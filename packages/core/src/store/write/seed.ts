import { findTotalRole } from '../../data/coherence/total-roles.ts'
import { hasTotals } from '../../data/coherence/totals.ts'
import { applyPatch } from '../../json/patch.ts'
import { valueAt, withValueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { getOwn, isEqual, withoutKeys } from '../../json/values.ts'
import { findClosestVariant, listVariants } from '../../model/fields.ts'
import type { Collection, Reference } from '../../model/types.ts'
import type { PendingSeed, StoreContext } from '../state.ts'
import type { OpenCollection } from '../tables/collections.ts'
import {
  linkFields,
  listRows,
  locateCollection,
  nameVisit,
  scopeOfValues,
} from '../tables/collections.ts'
import { generateItem, withUnusedKey } from '../tables/generate.ts'
import { withReferenceLinked } from '../tables/link.ts'
import type { Row, Table } from '../tables/table.ts'
import { isGenerated, isMissingKey, readTexts } from '../tables/table.ts'
import {
  findTable,
  getTables,
  linkToStored,
  newTable,
  noteWrite,
  openTable,
  takeTablesBelow,
} from '../tables/tables.ts'
import { writeChildren } from './children.ts'
import { withPointers } from './embedded.ts'
import { noteGivenFields } from './given.ts'
import { addToCollection, takeFromCollection } from './members.ts'
import { withMatchingReferences } from './unsent-references.ts'
import { createWriter } from './write.ts'
import { keepWriteOnly, withoutWriteOnly } from './write-only.ts'

// Applies the calls of `store.seed`. All items are stored before any reference is followed, so the
// order of the calls does not matter.

interface Seeded {
  opened: OpenCollection
  /** What the user wrote for each row. */
  given: Map<Row, JsonObject>
  /** The table whose place it took. */
  replaced?: Table
}

function findSeededCollection({ model }: StoreContext, { resource }: PendingSeed): Collection {
  const collections = model.entities.flatMap((entity) => entity.collections)
  return collections.find((each) => each.resource === resource) as Collection
}

/** An app seeds on every page load, which must not undo what `persist` has kept. */
function isOutdated(context: StoreContext, seed: PendingSeed): boolean {
  if (!seed.isAtStart || !context.state.isFromStorage) return false
  const collection = findSeededCollection(context, seed)
  const { scope } = scopeOfValues(context, collection, seed.values)
  return findTable(context, collection.entity, scope)?.isWritten === true
}

/** An item that takes another's key does not get its nested items. Those that were seeded stay. */
function removeNestedItems(context: StoreContext, replaced: Table): void {
  for (const below of replaced.all.flatMap(({ key }) => takeTablesBelow(context, replaced, key))) {
    const isSeeded = below.isWritten && below.all.every(({ origin }) => origin === 'seeded')
    if (isSeeded) getTables(context, below.entity).set(JSON.stringify(below.scope), below)
  }
}

function insertSeeds(context: StoreContext, seed: PendingSeed): Seeded {
  const { values, items } = seed
  const collection = findSeededCollection(context, seed)
  const { entity, link, isSelection } = collection
  const { scope } = scopeOfValues(context, collection, values)
  const isWhole = !link && !isSelection
  const replaced = isWhole ? findTable(context, entity, scope) : undefined
  if (replaced) removeNestedItems(context, replaced)
  const table = isWhole ? newTable(context, entity, scope) : openTable(context, entity, scope)
  const opened = locateCollection(context, collection, values, table)
  table.isLinked = true
  if (link) table.visited.add(nameVisit(opened))
  for (const row of listRows(opened)) {
    if (isSelection || link?.isOnParent) takeFromCollection(context, opened, row)
    else table.delete(row)
  }
  for (const item of items) table.noteId(valueAt(item, entity.key))
  const given = new Map<Row, JsonObject>()
  for (const item of items) {
    const key = valueAt(item, entity.key)
    const known = isSelection && !isMissingKey(key) ? table.rows.get(toText(key)) : undefined
    // A known item may have other parents, which it keeps.
    const fields = { ...withoutWriteOnly(entity, item), ...(!known && linkFields(opened)) }
    const isPlainSeed = Object.keys(item).length === 0 || listVariants(entity.shape).length === 1
    const shape = isPlainSeed ? entity.seedShape : findClosestVariant(entity.shape, item)
    const base = known?.item ?? generateItem(context, table, shape)
    let whole = applyPatch(base, fields) as JsonObject
    if (isMissingKey(key)) {
      whole = withUnusedKey(
        context,
        table,
        withValueAt(whole, entity.key, valueAt(base, entity.key)),
      )
    }
    const row = table.insert(whole, 'seeded')
    keepWriteOnly(entity, row, item)
    const totals = hasTotals(shape) ? Object.keys(item).filter(findTotalRole) : []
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
    for (const own of [...getTables(context, source).values()].filter(({ isLinked }) => isLinked)) {
      if (own === table || !isEqual(own.scope.slice(0, table.scope.length), table.scope)) continue
      for (const row of own.all.filter(({ item }) => readTexts(item, keys, by).some(isGone))) {
        if (reference.evidence === 'guessed' && !isGenerated(row)) continue
        own.update(row, withReferenceLinked(row.item, row.order - 1, reference, own, table))
      }
    }
  }
}

/** Turns the references and lists of children that a stored row was given into stored items. */
export function followGivenFields(
  context: StoreContext,
  table: Table,
  row: Row,
  fields: JsonObject,
): void {
  const { references, children } = table.entity
  const writer = createWriter(context)
  const names = [...new Set(references.map(({ keys }) => keys[0] ?? ''))]
  const sent = names.filter((name) => (getOwn(fields, name) ?? undefined) !== undefined)
  let item = row.item
  for (const name of sent) {
    const value = withPointers(context, table, { name, value: fields[name] }, writer)
    // An unknown item keeps the fields that were generated for it.
    if (!isEqual(value, fields[name])) item = { ...item, [name]: applyPatch(item[name], value) }
  }
  if (sent.length > 0) {
    table.update(row, withMatchingReferences(context, table, item, withoutKeys(item, sent)))
  }
  for (const each of children) {
    const members = getOwn(fields, each.field)
    if (!Array.isArray(members)) continue
    writeChildren(context, { table, row }, each, { members, mayRemove: true }, writer)
  }
  noteGivenFields(context, table, row, fields)
}

function followReferences(context: StoreContext, { opened, given }: Seeded): void {
  const { table, collection } = opened
  for (const [row, fields] of given) {
    if (table.rows.get(row.key) !== row) continue
    followGivenFields(context, table, row, fields)
    if (collection.isSelection || collection.link?.isOnParent) addToCollection(context, opened, row)
  }
}

export function applySeeds(context: StoreContext): void {
  const { state } = context
  // Parents come first, as a nested path is looked up in them, and selections come last.
  const rank = (seed: PendingSeed): number =>
    seed.values.length * 2 + Number(findSeededCollection(context, seed).isSelection ?? false)
  const pending = state.seeds
    .filter((seed) => !isOutdated(context, seed))
    .sort((a, b) => rank(a) - rank(b))
  state.seeds = []
  const all = pending.map((seed) => insertSeeds(context, seed))
  const isCurrent = ({ table }: OpenCollection): boolean =>
    findTable(context, table.entity, table.scope) === table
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
