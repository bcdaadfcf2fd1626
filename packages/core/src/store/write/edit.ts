import { applyJsonPatch, JsonPatchError } from '../../json/json-patch.ts'
import { isIdName, wordsOf } from '../../json/names.ts'
import type { JsonObject } from '../../json/values.ts'
import { asObject, getOwn, isEqual } from '../../json/values.ts'
import type { Binding } from '../../model/types.ts'
import { toStem, withoutPrefix } from '../../model/verbs.ts'
import type { StoreRequest } from '../read/present.ts'
import { viewRow } from '../read/view.ts'
import type { Answer } from '../refuse.ts'
import { refuse, unreadable } from '../refuse.ts'
import type { Row, Table } from '../tables/table.ts'
import type { Changes } from './sent.ts'
import { acceptFields, readChanges } from './sent.ts'
import type { WriteMode } from './write.ts'
import { updateRow } from './write.ts'

// Applies a PUT, a PATCH or an action to one row.

/** The fields that a JSON Patch changes, going by the item as it is read. */
function changesByPatch(
  { context }: StoreRequest,
  table: Table,
  row: Row,
  operations: unknown[],
): Changes {
  const before = viewRow(context, table, row)
  // A client replaces a field that is not set, as its model has every field.
  const unset = table.entity.fields.names.map((name) => [name, null])
  const whole = { ...Object.fromEntries(unset), ...before }
  const after = asObject(applyJsonPatch(whole, operations))
  const names = [...new Set([...Object.keys(whole), ...Object.keys(after)])]
  const changed = names.filter((name) => !isEqual(getOwn(after, name), getOwn(whole, name)))
  const sent = Object.fromEntries(changed.map((name) => [name, getOwn(after, name)]))
  return { fields: acceptFields(context, table.entity, sent) }
}

/** What an action sets. A count such as `favoritesCount` follows the flag `favorited`. */
function actionFields({ set = {}, toggle }: Binding, { entity }: Table, { item }: Row): JsonObject {
  const fields = toggle === undefined ? { ...set } : { [toggle]: !item[toggle] }
  for (const [flag, value] of Object.entries(fields)) {
    if (typeof value !== 'boolean' || value === (item[flag] ?? false)) continue
    const stem = toStem(withoutPrefix(flag))
    for (const [name, role] of entity.roles) {
      const count = item[name]
      const isOwn = role === 'count' && wordsOf(name).split(' ').map(toStem).includes(stem)
      if (isOwn && typeof count === 'number') fields[name] = Math.max(0, count + (value ? 1 : -1))
    }
  }
  return fields
}

/** Undefined once the row is changed. Otherwise the answer that says why it is not. */
export function applyWrite(table: Table, row: Row, storeRequest: StoreRequest): Answer | undefined {
  const { context, binding, request } = storeRequest
  const { action, subject, field, route } = binding
  const body = request.body?.value
  if (Array.isArray(body) && route.method === 'PATCH' && field === undefined) {
    try {
      updateRow(context, table, row, changesByPatch(storeRequest, table, row, body), 'set')
      return undefined
    } catch (error) {
      if (!(error instanceof JsonPatchError)) throw error
      return refuse(storeRequest, error.isConflict ? 409 : 400, error.message)
    }
  }
  const changes =
    readChanges(context, request, binding) ?? (action === 'act' ? { fields: {} } : undefined)
  if (!changes) return unreadable(storeRequest)
  const fields = { ...changes.fields, ...actionFields(binding, table, row) }
  // With no schema, nothing tells which fields a PUT is meant to have.
  let mode: WriteMode = action === 'replace' && !table.entity.isUntyped ? 'replace' : 'merge'
  if (field !== undefined && route.method === 'PUT') mode = 'set'
  const mayChangeKey = subject === 'currentUser' && !isIdName(table.entity.key.at(-1) ?? '')
  updateRow(context, table, row, { ...changes, fields }, mode, mayChangeKey)
  return undefined
}
