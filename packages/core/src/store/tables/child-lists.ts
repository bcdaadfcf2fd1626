import { valueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import { asArray, getOwn } from '../../json/values.ts'
import type { Children } from '../../model/types.ts'
import type { Row, Table } from './table.ts'

// A list of children is worked out when it is read. Where a client wrote it, the parent also keeps
// a pointer for each member, for its place and its own fields.

/** The pointers that a row has kept of a list of children, by their keys. */
export function findChildPointers({ item }: Row, { field, entity }: Children) {
  const pointers = asArray(getOwn(item, field))
  return new Map(pointers.map((each) => [toText(valueAt(each, entity.key)), each]))
}

/** Those that a client wrote come first, in its order. They are shown whatever `maxItems` says. */
export function orderChildren(
  parent: Row,
  children: Children,
  table: Table,
  rows: Row[],
): { ordered: Row[]; writtenLength: number } {
  if (!parent.givenFields?.includes(children.field)) return { ordered: rows, writtenLength: 0 }
  const keys = [...findChildPointers(parent, children).keys()]
  const named = keys.flatMap((key) => table.rows.get(key) ?? [])
  if (children.isLoose) return { ordered: named, writtenLength: named.length }
  const current = new Set(rows)
  const written = named.filter((row) => current.has(row))
  return { ordered: [...new Set([...written, ...rows])], writtenLength: written.length }
}
