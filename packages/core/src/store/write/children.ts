import { valueAt, withValueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { getOwn, isEqual, isPlain, withoutKeys } from '../../json/values.ts'
import { chooseVariant, findListVariant } from '../../model/fields.ts'
import { isCopyOf } from '../../model/references.ts'
import type { Children, Entity, Reference } from '../../model/types.ts'
import { mainBranch } from '../../schema/branches.ts'
import { objectNamedBy } from '../fit/convert.ts'
import { viewRow } from '../read/view.ts'
import type { StoreContext } from '../state.ts'
import { findChildPointers, orderChildren } from '../tables/child-lists.ts'
import { readOwnFields, selectOwnFields, withOwnFields } from '../tables/own-fields.ts'
import { DROP, textOfTarget, withPointerTo } from '../tables/pointers.ts'
import { isBlankKey, type Row, type Table } from '../tables/table.ts'
import { findChildren, noteWrite } from '../tables/tables.ts'
import { goesWithParent, removeRow, withoutPointer } from './cascade.ts'
import { warnOfDrop, withoutWarnings } from './dropped.ts'
import type { Writer } from './embedded.ts'
import { acceptFields } from './sent.ts'
import { withMatchingReferences } from './unsent-references.ts'
import { withoutWriteOnly } from './write-only.ts'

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

/** A list of children that is being written inside its parent. */
interface Writing {
  context: StoreContext
  writer: Writer
  parent: { table: Table; row: Row }
  children: Children
  table: Table
}

const memberShape = ({ parent, children }: Writing) => {
  const property = parent.table.entity.fields.property(children.field)
  return findListVariant(property)?.item() ?? property
}

const viewAsMember = (writing: Writing, row: Row): JsonObject =>
  viewRow(writing.context, writing.table, row, memberShape(writing), [writing.parent.table.entity])

/** The fields of a member that its row takes. The parent is the one that holds the list. */
function pickChildFields({ context, children }: Writing, sent: JsonObject): JsonObject {
  const { entity, reference } = children
  const toParent = entity.references.filter(({ noun }) => noun === reference?.noun)
  // The others are not lost, as the parent keeps them.
  const accepted = acceptFields(withoutWarnings(context), entity, sent)
  return withoutKeys(
    accepted,
    toParent.map(({ keys }) => keys[0] ?? ''),
  )
}

function createChild(writing: Writing, member: unknown): Row {
  const { writer, parent, children, table } = writing
  const { entity, reference } = children
  const sent = isPlain(member) ? member : (objectNamedBy(member, mainBranch(entity.shape)) ?? {})
  let fields = pickChildFields(writing, sent)
  const key = valueAt(member, entity.key)
  if (!isBlankKey(key)) fields = withValueAt(fields, entity.key, key)
  if (reference && !children.isLoose)
    fields[reference.keys[0] ?? ''] = withPointerTo({}, parent.row, reference)
  const row = writer.create(table, { fields })
  if (reference?.isToParent) row.madeAt = parent.table.entity.id
  return row
}

/** Writes a member's changes to its row, and gives the fields that stay with the parent. */
function updateChild(writing: Writing, row: Row, sent: JsonObject, earlier: unknown): JsonObject {
  const { writer, children, table } = writing
  const { entity, reference, evidence } = children
  const variant = chooseVariant(memberShape(writing), sent)
  const isPart = !reference || goesWithParent(row, reference)
  const isGuessed = evidence === 'guessed' && !isPart
  const isCopy = isPart || (!isGuessed && isCopyOf(entity, variant))
  const shown = viewAsMember(writing, row)
  const changed = Object.entries(sent).filter(([name, each]) => !isEqual(each, getOwn(shown, name)))
  const fields = isCopy ? pickChildFields(writing, Object.fromEntries(changed)) : {}
  if (Object.keys(fields).length > 0) writer.update(table, row, { fields })
  return selectOwnFields({ sent, variant, entity, row, shown, earlier, isCopy, isGuessed })
}

/** How many children a client can have seen in the list, going by `maxItems`. */
function countShown({ fields }: Entity, field: string, sentLength: number): number {
  const limits = fields.views
    .map((view) => findListVariant(mainBranch(view).declaredProperty(field)))
    .flatMap((list) => list?.range('Items')[1] ?? [])
  // A list that is as long as one response allows may have been cut there.
  return limits.includes(sentLength) ? sentLength : (limits[0] ?? Infinity)
}

function removeChild({ context, parent, children, table }: Writing, row: Row): void {
  const { reference, evidence, field } = children
  const isPart = !reference || goesWithParent(row, reference)
  if (isPart && evidence !== 'guessed') {
    removeRow(context, table, row)
  } else if (!reference || !detachRow(context, table, row, reference, parent.row)) {
    warnOfDrop(context, parent.table.entity, [field], 'children')
  }
}

/**
 * Applies a list that was sent inside its parent: its members become the parent's children. With
 * `mayRemove`, the children that were shown and are not among them go.
 */
export function writeChildren(
  context: StoreContext,
  parent: { table: Table; row: Row },
  children: Children,
  { members, mayRemove }: { members: unknown[]; mayRemove: boolean },
  writer: Writer,
): void {
  const { entity, reference, field, isLoose } = children
  const { table, rows } = findChildren(context, parent.table, parent.row, children)
  const { ordered: before, writtenLength } = orderChildren(parent.row, children, table, rows)
  const writing = { context, writer, parent, children, table }
  const earlier = findChildPointers(parent.row, children)
  const unnamed = new Set(before)
  const pointers: unknown[] = []
  for (const written of members) {
    const member = isPlain(written) ? withoutWriteOnly(entity, written) : written
    const key = isPlain(member) ? valueAt(member, entity.key) : member
    // A schema that shows no key leaves only the content to know a child by.
    const known = isBlankKey(key)
      ? [...unnamed].find((row) => isEqual(member, viewAsMember(writing, row)))
      : table.rows.get(toText(key))
    const row = known ?? createChild(writing, member)
    const pointer = withValueAt({}, entity.key, valueAt(row.item, entity.key))
    const held = earlier.get(row.key) ?? (unnamed.has(row) ? pointer : undefined)
    const own = isPlain(member) ? updateChild(writing, row, member, held) : readOwnFields(held)
    if (reference && !isLoose) attachRow(table, row, reference, parent.row, writer)
    pointers.push(withOwnFields(pointer, own))
    unnamed.delete(row)
  }
  const shown = Math.max(writtenLength, countShown(parent.table.entity, field, members.length))
  for (const row of mayRemove && !isLoose ? before.slice(0, shown) : []) {
    if (!unnamed.delete(row)) continue
    removeChild(writing, row)
  }
  // A child that stays although it was left out keeps its own fields.
  for (const { key } of isLoose ? [] : unnamed) {
    if (Object.keys(readOwnFields(earlier.get(key))).length > 0) pointers.push(earlier.get(key))
  }
  parent.table.update(parent.row, { ...parent.row.item, [field]: pointers })
}
