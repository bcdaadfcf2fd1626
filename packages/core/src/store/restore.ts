import { joinPointer, splitPointer, valueAt } from '../json/pointer.ts'
import { preview } from '../json/text.ts'
import type { JsonObject } from '../json/values.ts'
import { clone, isEqual, setOwn } from '../json/values.ts'
import type { Entity, Reference } from '../model/types.ts'
import { refit } from './refit.ts'
import type { SavedRow, SavedStore, SavedTable } from './snapshot.ts'
import { entitiesAt, schemaHashOf } from './snapshot.ts'
import type { StoreContext } from './state.ts'
import type { Row, Table } from './table.ts'
import { linkToStored, newTable } from './tables.ts'

// Fills an empty store from a snapshot, which may be of an earlier version of the spec.

/** A part of a snapshot for which the spec has no place now. */
export interface Misfit {
  pointer: string
  text: string
  /** False where it holds only generated data, which can be made again. */
  isWritten: boolean
}

function itemOf({ item, bigIntegers = [] }: SavedRow): JsonObject {
  const copy = clone(item)
  for (const keys of bigIntegers.map(splitPointer)) {
    const digits = valueAt(copy, keys)
    if (typeof digits !== 'string' || !/^-?\d+$/.test(digits)) continue
    setOwn(valueAt(copy, keys.slice(0, -1)) as object, keys.at(-1) ?? '', BigInt(digits))
  }
  return copy
}

function insertRow(
  table: Table,
  { origin, order, isEdited, givenTotals }: SavedRow,
  item: JsonObject,
): Row {
  return Object.assign(table.insert(item, origin, order), {
    isEdited,
    givenTotals: clone(givenTotals),
  })
}

/** Why a saved table is not of an entity, if it is not. */
function mismatchOf(saved: SavedTable, entity: Entity | undefined): string | undefined {
  const { collection, key, scope } = saved
  if (!entity) return `the spec has no collection ${collection}`
  if (!isEqual(key, entity.key)) {
    const [now, then] = [entity.key.join('.'), key.join('.')]
    return `the items of ${collection} are known by "${now}", not "${then}"`
  }
  return scope.length === entity.scope.length ? undefined : `${collection} has other parents`
}

function restoreTable(
  context: StoreContext,
  saved: SavedTable,
  entity: Entity,
  pointer: string,
  misfits: Misfit[],
): Table {
  const { seed, made, madeInside, highestId, isLinked, isWritten, currentUser } = saved
  const table = newTable(context, entity, [...saved.scope], seed)
  Object.assign(table, { made, madeInside, highestId, isLinked, isWritten })
  const { fields, hiddenFields } = entity
  for (const name of saved.fields) {
    if (!fields.declares(name) && !hiddenFields.has(name)) table.retiredFields.add(name)
  }
  for (const visit of saved.visited) table.visited.add(visit)
  if (currentUser !== undefined) context.state.currentUsers.set(entity, currentUser)
  for (const row of saved.removed) table.delete(insertRow(table, row, itemOf(row)))
  const isSameSchema = saved.schemaHash === schemaHashOf(entity)
  for (const [index, row] of saved.rows.entries()) {
    const { origin, isEdited } = row
    const { item, lost } = isSameSchema
      ? { item: itemOf(row), lost: [] }
      : refit(context, table, itemOf(row))
    const inserted = insertRow(table, row, item)
    const isByUser = isEdited || origin === 'created' || origin === 'seeded'
    for (const name of isByUser ? lost : []) {
      const field = `"${name}" of ${saved.collection}/${inserted.key}`
      const text = `${field} cannot be ${preview(row.item[name])}`
      misfits.push({
        pointer: joinPointer(pointer, 'rows', index, 'item', name),
        text,
        isWritten: true,
      })
    }
  }
  return table
}

/** Puts all that fits into the context's store, and gives what does not. */
export function restoreStore(context: StoreContext, { clock, tables }: SavedStore): Misfit[] {
  const misfits: Misfit[] = []
  const restored = new Map<Table, SavedTable>()
  context.state.clock = clock
  for (const [index, saved] of tables.entries()) {
    const pointer = `/store/tables/${index}`
    const entity = entitiesAt(context.model, saved.collection)[saved.occurrence ?? 0]
    const text = mismatchOf(saved, entity)
    if (text) misfits.push({ pointer, text, isWritten: saved.isWritten })
    else restored.set(restoreTable(context, saved, entity as Entity, pointer, misfits), saved)
  }
  // A reference that the spec has gained since points at stored items too.
  for (const [table, { fields, isLinked }] of restored) {
    const isOld = (_row: Row, { keys }: Reference): boolean => fields.includes(keys[0] ?? '')
    if (isLinked) linkToStored(context, table, table.all, isOld)
  }
  return misfits
}
