import { valueAt } from '../../json/pointer.ts'
import { getOwn, isEqual, withoutKeys } from '../../json/values.ts'
import { can } from '../../model/merge.ts'
import { genericPath } from '../../model/paths.ts'
import type { StoreContext } from '../state.ts'
import type { OpenCollection } from '../tables/collections.ts'
import { findInTable, linkFields } from '../tables/collections.ts'
import { textOfTarget } from '../tables/pointers.ts'
import { isBlankKey, type Row, readTexts } from '../tables/table.ts'
import { noteWrite } from '../tables/tables.ts'
import { removeRow } from './cascade.ts'
import { attachRow, detachRow } from './children.ts'
import { warnOfDrop } from './dropped.ts'
import type { Changes } from './sent.ts'
import { createRow, createWriter, updateRow } from './write.ts'

// Puts items into a collection that is nested under a parent or is a selection, and takes them out.

export function addToCollection(
  context: StoreContext,
  { collection, table, parent }: OpenCollection,
  row: Row,
): void {
  if (row.leftPaths) {
    row.leftPaths = row.leftPaths.filter((path) => path !== genericPath(collection.path))
    noteWrite(context, table)
  }
  const { reference, isOnParent, isToCurrentUser } = collection.link ?? {}
  // Saving another user's post does not make it one's own.
  if (!reference || !parent || (isToCurrentUser && collection.isSelection)) return
  if (isOnParent) attachRow(parent.table, parent.row, reference, row, createWriter(context))
  else attachRow(table, row, reference, parent.row, createWriter(context))
}

/** The item stays in the store. */
export function takeFromCollection(context: StoreContext, opened: OpenCollection, row: Row): void {
  const { collection, table, parent } = opened
  const { reference, isOnParent, isToCurrentUser } = collection.link ?? {}
  if (reference && parent && isOnParent) {
    detachRow(context, parent.table, parent.row, reference, row)
    return
  }
  const isDetached =
    reference && parent && !isToCurrentUser && detachRow(context, table, row, reference, parent.row)
  if (isDetached) return
  row.leftPaths = [...(row.leftPaths ?? []), genericPath(collection.path)]
  noteWrite(context, table)
}

function hasOtherParents({ collection: { link }, parent }: OpenCollection, row: Row): boolean {
  if (!link?.reference?.isList || !parent) return false
  const { field, reference, isOnParent } = link
  if (!isOnParent) return readTexts(row.item, [field], reference.by).length > 0
  return parent.table.find([field], textOfTarget(row, reference) ?? '', reference.by).length > 0
}

/** What a DELETE does in a selection. It deletes only an item that was made there, for it alone. */
export function leaveSelection(context: StoreContext, opened: OpenCollection, row: Row): void {
  takeFromCollection(context, opened, row)
  const isOwn = row.madeAt === genericPath(opened.collection.path) && !hasOtherParents(opened, row)
  if (isOwn) removeRow(context, opened.table, row)
}

/** Adds an item that exists already to a selection. What was not sent stays as it is. */
function selectRow(context: StoreContext, opened: OpenCollection, row: Row, sent: Changes): Row {
  const { table, collection } = opened
  const changed = Object.keys(sent.fields).filter(
    (name) => !isEqual(sent.fields[name], getOwn(row.item, name)),
  )
  if (collection.evidence === 'guessed') {
    for (const name of changed) warnOfDrop(context, table.entity, [name], 'copy')
  } else if (changed.length > 0) {
    updateRow(context, table, row, sent, 'merge')
  }
  addToCollection(context, opened, row)
  return row
}

/** The path says whose item it is, whatever the fields say. */
export function createInCollection(
  context: StoreContext,
  opened: OpenCollection,
  changes: Changes,
): Row {
  const { table, collection, parentText } = opened
  const { link, isSelection, resource } = collection
  const key = valueAt(changes.fields, collection.key)
  const known = isSelection && !isBlankKey(key) && findInTable(opened, key)
  if (known) return selectRow(context, opened, known, changes)

  const reference = link?.isOnParent ? undefined : link?.reference
  const twins = table.entity.references.filter(
    (each) => each.noun === reference?.noun && !each.isList,
  )
  const [other = parentText] = reference
    ? readTexts(changes.fields, reference.keys, reference.by)
    : []
  if (reference && !reference.isList && !isBlankKey(other) && other !== parentText) {
    warnOfDrop(context, table.entity, reference.keys, 'parent')
  }
  const sent = withoutKeys(
    changes.fields,
    twins.map(({ keys }) => keys[0] ?? ''),
  )
  const linked = linkFields(opened)
  // A list of parents that was sent gains this one below.
  const fields = link?.reference?.isList ? { ...linked, ...sent } : { ...sent, ...linked }
  const row = createRow(context, table, { ...changes, fields })
  const isMadeHere = (isSelection || reference?.isToParent) && can(resource, 'create')
  if (isMadeHere) row.madeAt = genericPath(collection.path)
  addToCollection(context, opened, row)
  return row
}
