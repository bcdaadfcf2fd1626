import { valueAt } from '../../json/pointer.ts'
import type { JsonObject } from '../../json/values.ts'
import { isEqual, isPlain } from '../../json/values.ts'
import type { Reference } from '../../model/types.ts'
import { pathOfRow, toFieldUrl } from '../read/self-link.ts'
import { viewRow } from '../read/view.ts'
import type { StoreContext } from '../state.ts'
import { readOwnFields, withOwnFields } from '../tables/own-fields.ts'
import {
  DROP,
  embeds,
  orUnchanged,
  pointerTo,
  rewriteAt,
  textOfPointer,
  textOfTarget,
} from '../tables/pointers.ts'
import { isGenerated, type Row, readTexts, type Table } from '../tables/table.ts'
import { getTables, listReferringTables, noteWrite, takeTablesBelow } from '../tables/tables.ts'

// Changes to a row that reach the rows which refer to it.

/** The rows that point at a row, with their tables. */
function findReferrers(context: StoreContext, table: Table, row: Row, references: Reference[]) {
  return references.flatMap((reference) => {
    const text = textOfTarget(row, reference)
    // Another row with the same name still answers to it.
    if (text === undefined || table.find(reference.by, text).length > 1) return []
    return listReferringTables(context, table, reference).flatMap((own) =>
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
  const change = (value: unknown): unknown =>
    textOfPointer(value, reference) === text ? DROP : value
  // A post outlives its only tag, whatever `minItems` says.
  return rewriteAt(item, reference.source.fields, reference.keys, change, { ignoresMinItems: true })
}

/** Whether a row is deleted with the parent that a reference names. */
export function goesWithParent({ item, madeAt }: Row, reference: Reference): boolean {
  const { keys, by, isToParent, evidence } = reference
  const hasOtherParents = readTexts(item, keys, by).length > 1
  return isToParent && !hasOtherParents && (evidence !== 'guessed' || madeAt !== undefined)
}

type Referrer = ReturnType<typeof findReferrers>[number]

/** A referrer's item once its target is deleted. DROP where it is deleted too. */
function afterRemoval(context: StoreContext, table: Table, row: Row, referrer: Referrer) {
  const { reference, text } = referrer
  const { source, target, keys, evidence } = reference
  const { item } = referrer.row
  if (goesWithParent(referrer.row, reference)) return DROP
  const isTheStores = source.hiddenFields.has(keys[0] ?? '')
  if (evidence !== 'guessed' || isTheStores) {
    const cleared = withoutPointer(item, reference, text)
    // Items that all require one of their own kind would all go.
    const mayGo = source !== target || evidence === 'stated'
    if (cleared !== DROP || mayGo) return cleared
  }
  // The item reads as before, so it needs a copy of what it embedded.
  const copied = rewriteAt(item, source.fields, keys, (value, shape) => {
    if (textOfPointer(value, reference) !== text) return value
    if (reference.isUrl) return toFieldUrl(pathOfRow(table, row) ?? text, shape, context.baseUrl)
    if (!embeds(shape, value)) return value
    return withOwnFields(viewRow(context, table, row, shape, [source]), readOwnFields(value))
  })
  return orUnchanged(copied, item)
}

/**
 * Deletes a row. Along stated and declared references, others lose their reference to it, or go too
 * where they cannot do without it.
 */
export function removeRow(context: StoreContext, first: Table, firstRow: Row): void {
  // A list, as a long chain of parents would overflow the stack.
  const toDelete: [Table, Row][] = [[first, firstRow]]
  for (const [table, row] of toDelete) {
    if (table.rows.get(row.key) !== row) continue
    const referrers = findReferrers(context, table, row, table.entity.referrers)
    // Copies are taken first, while the item still has its children.
    referrers.sort((a, b) => Number(isGuessed(b)) - Number(isGuessed(a)))
    for (const referrer of referrers) {
      const item = afterRemoval(context, table, row, referrer)
      if (item === DROP) toDelete.push([referrer.table, referrer.row])
      else if (isEqual(item, referrer.row.item)) continue
      else referrer.table.update(referrer.row, item)
      noteWrite(context, referrer.table)
    }
    table.delete(row)
    takeTablesBelow(context, table, row.key)
    noteWrite(context, table)
  }
}

const isGuessed = ({ reference }: Referrer): boolean => reference.evidence === 'guessed'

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
  const referrers = findReferrers(context, table, row, affected)
  const oldKey = row.key
  table.update(row, item)
  for (const { reference, text, table: own, row: referrer } of referrers) {
    // Text that a user wrote may equal the old name by chance.
    const isByChance = reference.evidence === 'guessed' && !isGenerated(referrer)
    const changed = rewriteAt(referrer.item, own.entity.fields, reference.keys, (value, shape) => {
      const isText = !isPlain(value) && !reference.isUrl
      if (textOfPointer(value, reference) !== text || (isByChance && isText)) return value
      return withOwnFields(pointerTo(row, reference, shape, value), readOwnFields(value)) ?? DROP
    })
    own.update(referrer, orUnchanged(changed, referrer.item))
  }
  if (row.key === oldKey) return
  const { currentUsers } = context.state
  if (currentUsers.get(entity) === oldKey) currentUsers.set(entity, row.key)
  for (const below of takeTablesBelow(context, table, oldKey)) {
    below.scope = below.scope.with(table.scope.length, row.key)
    getTables(context, below.entity).set(JSON.stringify(below.scope), below)
  }
}
