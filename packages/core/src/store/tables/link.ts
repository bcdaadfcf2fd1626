import type { JsonObject } from '../../json/values.ts'
import { getOwn } from '../../json/values.ts'
import { chooseVariant } from '../../model/fields.ts'
import type { Reference } from '../../model/types.ts'
import { DROP, isFieldOf, orUnchanged, pointerTo, rewriteAt, withPointerTo } from './pointers.ts'
import type { Row, Table } from './table.ts'

// Points the references of generated items at stored ones.

type TableOf = (reference: Reference) => Table

/** Where a reference is to the item that the table is nested under: that item. */
export function findAncestor(table: Table, reference: Reference, target: Table): Row | undefined {
  const { source, noun } = reference
  const step = source.scope.indexOf(target.entity.id)
  const isAncestor = step >= 0 && target.entity.nouns.has(noun)
  return isAncestor ? target.rows.get(table.scope[step] ?? '') : undefined
}

/** A sender and a recipient differ, while `ownerId` and `owner` agree. */
function chooseOffset({ source, target, noun }: Reference, table: Table): number {
  const nouns = source.references.filter((each) => each.target === target).map((each) => each.noun)
  return [...new Set(nouns)].indexOf(noun) + (table.scope.length > 0 ? table.seed : 0)
}

/** The row that an item's reference gets. `index` is the position in the reference's list. */
function choose(
  table: Table,
  target: Table,
  reference: Reference,
  position: number,
  index: number,
) {
  const ancestor = findAncestor(table, reference, target)
  const candidates = ancestor ? [ancestor] : target.initialRows
  if (reference.isList && index >= candidates.length - Number(target === table)) return undefined
  if (target !== table) {
    return candidates[(position + index + chooseOffset(reference, table)) % candidates.length]
  }
  if (reference.isList) return candidates[(position + index + 1) % candidates.length]
  // Each points at an earlier one, so that they form a tree.
  return position === 0 ? undefined : candidates[Math.floor((position - 1) / 2) % candidates.length]
}

/** `item` with one reference pointing at stored items. `position` is its place among its kind. */
export function withReferenceLinked(
  item: JsonObject,
  position: number,
  reference: Reference,
  table: Table,
  target: Table,
): JsonObject {
  const { entity } = table
  const [name = ''] = reference.keys
  if (getOwn(item, name) === undefined) {
    const variant = chooseVariant(entity.shape, item)
    // The generator has not seen a field that only another view has.
    const isUnseen = !variant.declares(name) && isFieldOf(entity, variant, name)
    const row =
      isUnseen && reference.keys.length === 1 && choose(table, target, reference, position, 0)
    const value = row ? withPointerTo(item, row, reference) : undefined
    return value === undefined ? item : { ...item, [name]: value }
  }
  const point = (orElse?: Row) =>
    rewriteAt(item, entity.fields, reference.keys, (value, shape, index) => {
      const row = choose(table, target, reference, position, index) ?? orElse
      return row ? (pointerTo(row, reference, shape, value) ?? value) : DROP
    })
  const linked = point()
  return linked === DROP ? orUnchanged(point(target.initialRows[0]), item) : linked
}

/** `isGiven` tells the fields of a row that a user wrote, which stay as they are. */
export function linkRows(
  table: Table,
  rows: readonly Row[],
  tableOf: TableOf,
  isGiven?: (row: Row, reference: Reference) => boolean,
): void {
  for (const reference of table.entity.references) {
    let target: Table | undefined
    for (const row of rows) {
      if (isGiven?.(row, reference)) continue
      target ??= tableOf(reference)
      table.update(row, withReferenceLinked(row.item, row.order - 1, reference, table, target))
    }
  }
}
