import { valueAt, withValueAt } from '../json/pointer.ts'
import { toText } from '../json/text.ts'
import { getOwn, isEqual, isPlain, withoutKeys } from '../json/values.ts'
import type { Children, Reference } from '../model/types.ts'
import { mainBranch } from '../schema/branches.ts'
import { removeRow, withoutPointer } from './cascade.ts'
import { objectNamedBy } from './convert.ts'
import { DROP, textOfTarget, withPointerTo } from './references.ts'
import type { Writer } from './resolve.ts'
import { isBlankKey, withMatchingReferences } from './resolve.ts'
import { acceptedFields } from './sent.ts'
import type { StoreContext } from './state.ts'
import type { Row, Table } from './table.ts'
import { childrenOf, noteWrite } from './tables.ts'
import { viewOf } from './view.ts'

/** Makes a row point at another, beside those that its list already has. */
export function attachRow(
  table: Table,
  row: Row,
  reference: Reference,
  target: Row,
  writer: Writer,
): void {
  const [name = ''] = reference.keys
  const value = withPointerTo(row.item, target, reference)
  if (!isEqual(value, getOwn(row.item, name)))
    writer.update(table, row, { fields: { [name]: value } })
}

/** Takes a row's pointer to another out. False where the row cannot do without it. */
export function detachRow(
  context: StoreContext,
  table: Table,
  row: Row,
  reference: Reference,
  target: Row,
): boolean {
  const item = withoutPointer(row.item, reference, textOfTarget(target, reference) ?? '')
  if (item === DROP) return false
  table.update(row, withMatchingReferences(context, table, item, row.item))
  noteWrite(context, table)
  return true
}

/** Applies a list that was sent inside its parent: its members become the parent's children. */
export function writeChildren(
  context: StoreContext,
  parent: { table: Table; row: Row },
  children: Children,
  members: unknown[],
  writer: Writer,
): void {
  const { entity, reference } = children
  const { table, rows: before } = childrenOf(context, parent.table, parent.row, children)
  const kept = new Set<Row>()
  for (const member of members) {
    const key = isPlain(member) ? valueAt(member, entity.key) : member
    const known = isBlankKey(key) ? undefined : table.rows.get(toText(key))
    const sent = isPlain(member) ? member : (objectNamedBy(member, mainBranch(entity.shape)) ?? {})
    // The parent is the one that holds the list, whatever a member says.
    const toParent = entity.references.filter(({ noun }) => noun === reference?.noun)
    const fields = withoutKeys(
      acceptedFields(sent, undefined, entity),
      toParent.map(({ keys }) => keys[0] ?? ''),
    )
    const shown = known && viewOf(context, table, known)
    const isChanged = Object.keys(fields).some(
      (name) => !isEqual(getOwn(shown, name), fields[name]),
    )
    if (known && isPlain(member) && isChanged) writer.update(table, known, { fields })
    const withKey =
      isBlankKey(key) || !isPlain(member) ? fields : withValueAt(fields, entity.key, key)
    const link = reference && {
      [reference.keys[0] ?? '']: withPointerTo({}, parent.row, reference),
    }
    const row = known ?? writer.create(table, { fields: { ...withKey, ...link } })
    if (reference) attachRow(table, row, reference, parent.row, writer)
    kept.add(row)
  }
  for (const row of before.filter((each) => !kept.has(each))) {
    if (!reference || reference.isToParent) removeRow(context, table, row)
    else detachRow(context, table, row, reference, parent.row)
  }
}
