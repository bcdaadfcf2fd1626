import { valueAt } from '../json/pointer.ts'
import type { JsonObject } from '../json/values.ts'
import { isEqual } from '../json/values.ts'
import type { Reference } from '../model/types.ts'
import {
  DROP,
  orUnchanged,
  pointerTo,
  rewriteAt,
  textOfPointer,
  textOfTarget,
} from './references.ts'
import type { StoreContext } from './state.ts'
import type { Row, Table } from './table.ts'
import { noteWrite, referringTables, tablesOf, takeTablesBelow } from './tables.ts'

// Changes to a row that reach the rows which refer to it.

/** The rows that point at a row, with their tables. */
function referrersOf(context: StoreContext, table: Table, row: Row, references: Reference[]) {
  return references.flatMap((reference) => {
    const text = textOfTarget(row, reference)
    // Another row with the same name still answers to it.
    if (text === undefined || table.find(reference.by, text).length > 1) return []
    return referringTables(context, table, reference).flatMap((own) =>
      own
        .find(reference.keys, text, reference.by)
        .map((each) => ({ reference, text, table: own, row: each })),
    )
  })
}

/** An item without its pointers to one target. DROP where it cannot do without them. */
export function withoutPointer(
  item: JsonObject,
  reference: Reference,
  text: string,
): JsonObject | typeof DROP {
  return rewriteAt(item, reference.source.fields, reference.keys, (value) =>
    textOfPointer(value, reference) === text ? DROP : value,
  )
}

/** Deletes a row. Others lose their reference to it, or go too where they cannot do without it. */
export function removeRow(context: StoreContext, first: Table, firstRow: Row): void {
  // A list, as a long chain of parents would overflow the stack.
  const toDelete: [Table, Row][] = [[first, firstRow]]
  for (const [table, row] of toDelete) {
    if (table.rows.get(row.key) !== row) continue
    const referrers = referrersOf(context, table, row, table.entity.referrers)
    table.delete(row)
    takeTablesBelow(context, table, row.key)
    noteWrite(context, table)
    for (const { reference, text, table: own, row: referrer } of referrers) {
      if (own.rows.get(referrer.key) !== referrer) continue
      const item = reference.isToParent ? DROP : withoutPointer(referrer.item, reference, text)
      if (item === DROP) toDelete.push([own, referrer])
      else own.update(referrer, item)
      noteWrite(context, own)
    }
  }
}

/** Gives a row new content. Whatever named it by a value that has changed follows. */
export function replaceContent(
  context: StoreContext,
  table: Table,
  row: Row,
  item: JsonObject,
): void {
  const { entity } = table
  const affected = entity.referrers.filter(
    ({ by }) => !isEqual(valueAt(item, by), valueAt(row.item, by)),
  )
  const referrers = referrersOf(context, table, row, affected)
  const oldKey = row.key
  table.update(row, item)
  for (const { reference, text, table: own, row: referrer } of referrers) {
    const changed = rewriteAt(referrer.item, own.entity.fields, reference.keys, (value, shape) =>
      textOfPointer(value, reference) === text
        ? (pointerTo(row, reference, shape, value) ?? DROP)
        : value,
    )
    own.update(referrer, orUnchanged(changed, referrer.item))
  }
  if (row.key === oldKey) return
  const { currentUsers } = context.state
  if (currentUsers.get(entity) === oldKey) currentUsers.set(entity, row.key)
  for (const below of takeTablesBelow(context, table, oldKey)) {
    below.scope = below.scope.with(table.scope.length, row.key)
    tablesOf(context, below.entity).set(JSON.stringify(below.scope), below)
  }
}
