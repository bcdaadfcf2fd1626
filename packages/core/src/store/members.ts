import { withoutKeys } from '../json/values.ts'
import { attachRow, detachRow } from './children.ts'
import type { OpenCollection } from './collections.ts'
import { linkFields } from './collections.ts'
import type { Changes } from './sent.ts'
import type { StoreContext } from './state.ts'
import type { Row } from './table.ts'
import { createRow, writerFor } from './write.ts'

// Puts items into a collection that is nested under a parent, and takes them out.

export function addToCollection(
  context: StoreContext,
  { collection, table, parent }: OpenCollection,
  row: Row,
): void {
  const { reference, isOnParent } = collection.link ?? {}
  if (!reference || !parent) return
  if (isOnParent) attachRow(parent.table, parent.row, reference, row, writerFor(context))
  else attachRow(table, row, reference, parent.row, writerFor(context))
}

export function takeFromCollection(
  context: StoreContext,
  { collection, table, parent }: OpenCollection,
  row: Row,
): void {
  const { reference, isOnParent } = collection.link ?? {}
  if (!reference || !parent) return
  if (isOnParent) detachRow(context, parent.table, parent.row, reference, row)
  else detachRow(context, table, row, reference, parent.row)
}

/** The path says whose item it is, whatever the fields say. */
export function createInCollection(
  context: StoreContext,
  opened: OpenCollection,
  changes: Changes,
): Row {
  const { table, collection } = opened
  const noun = collection.link?.isOnParent ? undefined : collection.link?.reference?.noun
  const twins = table.entity.references.filter((each) => each.noun === noun && !each.isList)
  const sent = withoutKeys(
    changes.fields,
    twins.map(({ keys }) => keys[0] ?? ''),
  )
  const link = linkFields(opened)
  // A list of parents that was sent gains this one below.
  const fields = collection.link?.reference?.isList ? { ...link, ...sent } : { ...sent, ...link }
  const row = createRow(context, table, { ...changes, fields })
  addToCollection(context, opened, row)
  return row
}
