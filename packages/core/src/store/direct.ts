import type { JsonObject } from '../json/values.ts'
import { clone, withoutKeys } from '../json/values.ts'
import { OWN_KEY } from '../model/singletons.ts'
import { findCollection } from './names.ts'
import { viewRow } from './read/view.ts'
import type { StoreContext } from './state.ts'
import type { OpenCollection } from './tables/collections.ts'
import { findRow, listRows, openCollection } from './tables/collections.ts'
import { spreadOwnFields } from './tables/own-fields.ts'
import { referencePaths } from './tables/pointers.ts'
import type { Row } from './tables/table.ts'
import { removeRow } from './write/cascade.ts'
import { createInCollection, leaveSelection } from './write/members.ts'
import { updateRow } from './write/write.ts'
import { keepWriteOnly } from './write/write-only.ts'

// What the methods of `api.store` do. Code may set any field, read-only ones too.

/** A collection by its name. Undefined where its parent does not exist. */
export function openNamed(
  context: StoreContext,
  name: string,
  suggestions: string[],
): OpenCollection | undefined {
  const collections = context.model.entities.flatMap((entity) => entity.collections)
  const { found, values } = findCollection(collections, name, suggestions)
  return openCollection(context, found, values)
}

export const show = (context: StoreContext, { table }: OpenCollection, row: Row): JsonObject => {
  const { hiddenFields } = table.entity
  // Fields that only another view has are shown too, and so is a key that none has.
  const hidden = [...hiddenFields, ...table.retiredFields].filter(
    (name) => name !== table.entity.key[0] || table.entity.key === OWN_KEY,
  )
  const derived = [
    ...referencePaths(table.entity),
    ...table.entity.children.map(({ field }) => field),
  ]
  const view = viewRow(context, table, row)
  const stored = Object.entries(withoutKeys(row.item, [...hidden, ...derived]))
    .filter(([, value]) => value !== null)
    .map(([name, value]) => [name, Object.hasOwn(view, name) ? value : spreadOwnFields(value)])
  return clone({ ...Object.fromEntries(stored), ...view, ...row.writeOnly })
}

function findRowByKey(
  context: StoreContext,
  opened: OpenCollection,
  key: unknown,
): Row | undefined {
  return opened.table.entity.isSingleton ? opened.table.all[0] : findRow(context, opened, key)
}

export const listItems = (context: StoreContext, opened: OpenCollection): JsonObject[] =>
  listRows(opened).map((row) => show(context, opened, row))

export function getItem(
  context: StoreContext,
  opened: OpenCollection,
  key: unknown,
): JsonObject | undefined {
  const row = findRowByKey(context, opened, key)
  return row && show(context, opened, row)
}

export function createItem(
  context: StoreContext,
  opened: OpenCollection,
  fields: JsonObject,
): JsonObject {
  const row = createInCollection(context, opened, { fields })
  keepWriteOnly(opened.table.entity, row, fields)
  return show(context, opened, row)
}

export function updateItem(
  context: StoreContext,
  opened: OpenCollection,
  key: unknown,
  fields: JsonObject,
): JsonObject | undefined {
  const row = findRowByKey(context, opened, key)
  if (!row) return undefined
  updateRow(context, opened.table, row, { fields }, 'merge')
  keepWriteOnly(opened.table.entity, row, fields)
  return show(context, opened, row)
}

export function removeItem(context: StoreContext, opened: OpenCollection, key: unknown): boolean {
  const row = findRow(context, opened, key)
  if (row && opened.collection.isSelection) leaveSelection(context, opened, row)
  else if (row) removeRow(context, opened.table, row)
  return row !== undefined
}
