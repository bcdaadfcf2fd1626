import { joinPointer, splitPointer, valueAt } from '../../json/pointer.ts'
import { preview, toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { clone, isEqual, isPlain, remember, setOwn } from '../../json/values.ts'
import type { Collection, Reference } from '../../model/types.ts'
import { refit } from '../fit/refit.ts'
import type { StoreContext } from '../state.ts'
import { linkFields, locateCollection, nameVisit } from '../tables/collections.ts'
import { withUnusedKey } from '../tables/generate.ts'
import { readOwnFields, withOwnFields } from '../tables/own-fields.ts'
import { orUnchanged, pointerTo, rewriteAt, textOfPointer } from '../tables/pointers.ts'
import { isGenerated, type Row, type Table } from '../tables/table.ts'
import { findTable, getTables, linkToStored, newTable } from '../tables/tables.ts'
import { followGivenFields } from '../write/seed.ts'
import { withoutWriteOnly } from '../write/write-only.ts'
import {
  copyForLookalikes,
  findMismatch,
  findSavedCollection,
  isFlattened,
  wasOfMe,
} from './saved-places.ts'
import type { SavedRow, SavedStore, SavedTable } from './snapshot.ts'
import { copyRowNotes, hashSchema, listRelatedFields } from './snapshot.ts'

// Fills an empty store from a snapshot, which may be of an earlier version of the spec.

/** A part of a snapshot for which the spec has no place now. */
export interface Misfit {
  pointer: string
  text: string
  /** False where it holds only generated data, which can be made again. */
  isWritten: boolean
}

function decodeItem({ item, bigIntegers = [] }: SavedRow): JsonObject {
  const copy = clone(item)
  for (const keys of bigIntegers.map(splitPointer)) {
    const digits = valueAt(copy, keys)
    if (typeof digits !== 'string' || !/^-?\d+$/.test(digits)) continue
    setOwn(valueAt(copy, keys.slice(0, -1)) as object, keys.at(-1) ?? '', BigInt(digits))
  }
  return copy
}

/** A saved table, and the collection that it goes into. */
interface Placed {
  saved: SavedTable
  collection: Collection
  pointer: string
}

interface Restoring {
  context: StoreContext
  misfits: Misfit[]
  /** Keys that have changed, by the path that the item had: its table's, its scope and its key. */
  newKeys: Map<string, string>
  /** The fields that each row had a value for, or could have had. */
  knownFields: Map<Row, string[]>
}

const nameItem = (collection: string, values: string[]): string =>
  JSON.stringify([collection, ...values])

/** A saved scope with today's keys of its parents. */
function readScope({ newKeys }: Restoring, { collection, scope }: SavedTable): string[] {
  const parents = Array.from(collection.matchAll(/\/\{\}/g), ({ index }) =>
    collection.slice(0, index),
  )
  return scope.map((key, level) => {
    return newKeys.get(nameItem(parents[level] ?? '', scope.slice(0, level + 1))) ?? key
  })
}

/** The table for a saved one. Several go into one where a new route has joined their items. */
function openPlacedTable(restoring: Restoring, { saved, collection }: Placed): Table {
  const { context } = restoring
  const { entity } = collection
  const values = readScope(restoring, saved)
  const { length } = entity.scope
  // Below a parent that is now at the top, the table is known by the last values alone.
  const scope = collection.link ? values.slice(0, length) : values.slice(values.length - length)
  const table = findTable(context, entity, scope) ?? newTable(context, entity, scope, saved.seed)
  table.made = Math.max(table.made, saved.made)
  table.madeInside = Math.max(table.madeInside, saved.madeInside)
  table.noteId(saved.highestId)
  table.isLinked ||= saved.isLinked
  table.isWritten ||= saved.isWritten
  for (const name of saved.fields) {
    if (!entity.fields.declares(name) && !entity.hiddenFields.has(name))
      table.retiredFields.add(name)
  }
  for (const visit of saved.visited) table.visited.add(visit)
  return table
}

/** A saved row's item under today's schema. */
function readItem(restoring: Restoring, placed: Placed, table: Table, index: number): JsonObject {
  const { saved, pointer } = placed
  const row = saved.rows[index] as SavedRow
  const written = decodeItem(row)
  if (saved.schemaHash === hashSchema(table.entity)) {
    // 0.2.0 stored some of these.
    return isGenerated(row) ? written : withoutWriteOnly(table.entity, written)
  }
  const { item, lost } = refit(restoring.context, table, written, row.givenFields)
  for (const name of isGenerated(row) ? [] : lost) {
    const field = `"${name}" of ${saved.collection}/${toText(valueAt(written, saved.key))}`
    restoring.misfits.push({
      pointer: joinPointer(pointer, 'rows', index, 'item', name),
      text: `${field} cannot be ${preview(row.item[name])}`,
      isWritten: true,
    })
  }
  return item
}

function restoreRow(restoring: Restoring, placed: Placed, table: Table, index: number): void {
  const { context, misfits, newKeys, knownFields } = restoring
  const { saved, collection, pointer } = placed
  const row = saved.rows[index] as SavedRow
  const oldKey = toText(valueAt(row.item, saved.key))
  let link: JsonObject = {}
  if (isFlattened(saved, collection)) {
    const opened = locateCollection(context, collection, readScope(restoring, saved), table)
    link = linkFields(opened)
    if (collection.link) table.visited.add(nameVisit(opened))
  }
  const fitted = { ...readItem(restoring, placed, table, index), ...link }
  const isTaken = table.rows.has(table.readKey(fitted))
  const item = withUnusedKey(context, table, fitted)
  const inserted = Object.assign(table.insert(item, row.origin, row.order), copyRowNotes(row))
  knownFields.set(inserted, [...saved.fields, ...Object.keys(link), ...listGivenNames(row)])
  if (inserted.key !== oldKey)
    newKeys.set(nameItem(saved.collection, [...saved.scope, oldKey]), inserted.key)
  // Only a table that has moved can be that of /me, and the test reads every binding.
  const hasMoved = saved.collection !== table.entity.id
  const wasCurrent =
    saved.currentUser === undefined
      ? index === 0 && hasMoved && wasOfMe(context.model, saved)
      : saved.currentUser === oldKey
  if (wasCurrent) context.state.currentUsers.set(table.entity, inserted.key)
  if (isTaken && !isGenerated(row)) {
    const text = `${saved.collection}/${oldKey} now shares its key with another item, and becomes ${inserted.key}`
    misfits.push({ pointer: joinPointer(pointer, 'rows', index), text, isWritten: true })
  }
}

const listGivenNames = (row: SavedRow): string[] => (isGenerated(row) ? [] : Object.keys(row.item))

/** Fills one table. Users' rows come first, so that generated ones give up a key that both have. */
function restoreTable(restoring: Restoring, table: Table, sources: Placed[]): void {
  for (const { saved } of sources.filter((each) => isEqual(each.saved.key, table.entity.key))) {
    for (const row of saved.removed) {
      const item = withoutWriteOnly(table.entity, decodeItem(row))
      if (table.rows.has(table.readKey(item))) continue
      table.delete(Object.assign(table.insert(item, row.origin, row.order), copyRowNotes(row)))
    }
  }
  for (const wantsGenerated of [false, true]) {
    for (const placed of sources) {
      for (const [index, row] of placed.saved.rows.entries()) {
        if (isGenerated(row) === wantsGenerated) restoreRow(restoring, placed, table, index)
      }
    }
  }
  table.sortRows()
}

/** Embedded items are known by their key, so they follow where another field has become that. */
function followNewKey({ context }: Restoring, table: Table, oldKey: string[]): void {
  for (const reference of table.entity.referrers) {
    for (const own of getTables(context, reference.source).values()) {
      for (const row of own.all) {
        const changed = rewriteAt(row.item, own.entity.fields, reference.keys, (value, shape) => {
          if (!isPlain(value) || textOfPointer(value, reference) !== undefined) return value
          const [target] = table.find(oldKey, toText(valueAt(value, oldKey)))
          const pointer = target && pointerTo(target, reference, shape, value)
          return withOwnFields(pointer, readOwnFields(value)) ?? value
        })
        own.update(row, orUnchanged(changed, row.item))
      }
    }
  }
}

/** Fills tables level by level, as the key of a parent says which table its children have. */
function restoreTables(restoring: Restoring, all: Placed[]): Map<Table, Placed[]> {
  const restored = new Map<Table, Placed[]>()
  const countParents = ({ collection }: Placed): number => collection.entity.scope.length
  const hasLink = ({ saved, collection }: Placed): boolean => isFlattened(saved, collection)
  const rank = (placed: Placed): number => countParents(placed) * 2 + Number(hasLink(placed))
  for (const step of [...new Set(all.map(rank))].sort((a, b) => a - b)) {
    const sources = new Map<Table, Placed[]>()
    for (const placed of all.filter((each) => rank(each) === step)) {
      remember(sources, openPlacedTable(restoring, placed), () => []).push(placed)
    }
    for (const [table, own] of sources) {
      restoreTable(restoring, table, own)
      remember(restored, table, () => []).push(...own)
    }
  }
  return restored
}

/** A post's own `notes` become stored notes once the spec has a route for those. */
function followNewRelations(context: StoreContext, table: Table, sources: Placed[]): void {
  const gained = listRelatedFields(table.entity).filter((name) =>
    sources.every(
      ({ saved }) => saved.fields.includes(name) && saved.related?.includes(name) === false,
    ),
  )
  for (const row of gained.length > 0 ? table.all : []) {
    const given = gained.filter((name) => row.givenFields?.includes(name))
    const fields = Object.fromEntries(given.map((name) => [name, row.item[name]]))
    if (given.length > 0) followGivenFields(context, table, row, fields)
  }
}

/** Puts all that fits into the context's store, and gives what does not. */
export function restoreStore(context: StoreContext, { clock, tables }: SavedStore): Misfit[] {
  const restoring: Restoring = { context, misfits: [], newKeys: new Map(), knownFields: new Map() }
  const [all, copies]: [Placed[], Placed[]] = [[], []]
  context.state.clock = clock
  for (const [index, saved] of tables.entries()) {
    const pointer = `/store/tables/${index}`
    const collection = findSavedCollection(context.model, saved)
    const text = findMismatch(saved, collection)
    if (text) restoring.misfits.push({ pointer, text, isWritten: saved.isWritten })
    else all.push({ saved, collection: collection as Collection, pointer })
    for (const [copy, home] of copyForLookalikes(context.model, saved)) {
      if (!findMismatch(copy, home)) copies.push({ saved: copy, collection: home, pointer })
    }
  }
  // What does not fit into a copy is still in the original.
  const restored = [
    ...restoreTables(restoring, all),
    ...restoreTables({ ...restoring, misfits: [] }, copies),
  ]
  for (const [table, sources] of restored) {
    const rekeyed = sources.find(({ saved }) => !isEqual(saved.key, table.entity.key))
    if (rekeyed) followNewKey(restoring, table, rekeyed.saved.key)
  }
  // A reference that the spec has gained since points at stored items too.
  const isOld = (row: Row, { keys }: Reference): boolean =>
    restoring.knownFields.get(row)?.includes(keys[0] ?? '') ?? true
  for (const [table] of restored) {
    if (table.isLinked) linkToStored(context, table, table.all, isOld)
  }
  for (const [table, sources] of restored) followNewRelations(context, table, sources)
  return restoring.misfits
}
