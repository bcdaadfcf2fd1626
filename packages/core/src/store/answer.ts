import { valueAt, withValueAt } from '../json/pointer.ts'
import type { JsonObject } from '../json/values.ts'
import { asObject } from '../json/values.ts'
import { namesItems } from '../model/actions.ts'
import { genericPath } from '../model/paths.ts'
import { locateResourceList } from '../model/resources.ts'
import { listResponseHeaders } from '../model/routes.ts'
import { coerce } from '../request/coerce.ts'
import { readPathFields, splitPathValues } from './path-values.ts'
import type { StoreRequest } from './read/present.ts'
import { presentItem, presentList } from './read/present.ts'
import { pathOfRow } from './read/self-link.ts'
import type { Answer } from './refuse.ts'
import { notFound, unreadable } from './refuse.ts'
import type { OpenCollection } from './tables/collections.ts'
import { findInTable, findRow, isInCollection, openCollection } from './tables/collections.ts'
import type { Row } from './tables/table.ts'
import { isBlankKey, readTexts } from './tables/table.ts'
import { findCurrentUser } from './tables/tables.ts'
import { removeRow } from './write/cascade.ts'
import { applyWrite } from './write/edit.ts'
import {
  addToCollection,
  createInCollection,
  leaveSelection,
  takeFromCollection,
} from './write/members.ts'
import { readChanges, readSent, unwrapSent } from './write/sent.ts'
import { logIn, makeCurrent } from './write/session.ts'

function answerCreate(
  opened: OpenCollection,
  storeRequest: StoreRequest,
  pathKey?: unknown,
): Answer {
  const { context, binding, request } = storeRequest
  const { table, collection } = opened
  const { node } = binding.route
  const changes = readChanges(context, request, binding)
  if (!changes) return unreadable(storeRequest)
  let fields = { ...changes.fields, ...readPathFields(binding, request), ...binding.set }
  if (pathKey !== undefined) {
    fields = withValueAt(
      fields,
      collection.key,
      coerce(pathKey, table.entity.fields.at(collection.key)),
    )
  }
  // Without a 409 in the spec, sending a taken key is read as replacing that item.
  const key = valueAt(fields, collection.key)
  const known = isBlankKey(key) ? undefined : findInTable(opened, key)
  const isTaken = known && (!collection.isSelection || isInCollection(opened, known))
  if (isTaken && node.responses.has('409')) return { statusCode: 409 }
  const row = createInCollection(context, opened, { ...changes, fields })
  if (binding.action === 'register') makeCurrent(context, table, row)
  const [name] = listResponseHeaders(node).find(([each]) => each.toLowerCase() === 'location') ?? []
  const here = request.url.origin + request.url.pathname.replace(/\/$/, '')
  const [ownKey = row.key] = readTexts(row.item, collection.key)
  const isBelowHere =
    collection.resource?.group.onItem.length &&
    genericPath(binding.route.path) === genericPath(collection.path)
  const elsewhere = isBelowHere ? undefined : pathOfRow(table, row)
  const below =
    elsewhere === undefined ? `${here}/${encodeURIComponent(ownKey)}` : context.baseUrl + elsewhere
  return {
    ...presentItem(table, row, storeRequest),
    headers: name ? { [name]: pathKey === undefined ? below : here } : {},
    statusCode: node.responses.has('201') ? 201 : undefined,
  }
}

function answerOnRow(opened: OpenCollection, row: Row, storeRequest: StoreRequest): Answer {
  const { context, binding } = storeRequest
  const { action, field, collection } = binding
  const { table } = opened
  if (action === 'attach') addToCollection(context, opened, row)
  if (action === 'replace' || action === 'update' || action === 'act') {
    const refusal = applyWrite(table, row, storeRequest)
    if (refusal) return refusal
  }
  const reply = presentItem(table, row, storeRequest)
  // The answer to a DELETE shows the item as it was, with its children.
  if (action === 'remove') removeRow(context, table, row)
  const isStated = binding.route.extension?.action !== undefined
  if (action === 'detach' && isStated) takeFromCollection(context, opened, row)
  else if (action === 'detach') leaveSelection(context, opened, row)
  return reply ?? notFound(storeRequest, `${collection.path}/${row.key}`, field)
}

/** Adds the items that a body names, such as `{ tagIds: [1, 2] }`, to a nested collection. */
function answerAttach(opened: OpenCollection, storeRequest: StoreRequest): Answer {
  const { context, binding, request } = storeRequest
  const { collection, table } = opened
  const sent = readSent(request, binding).value
  const named = Object.entries(asObject(sent)).filter(([name]) => namesItems(name, collection))
  const keys = readTexts(
    Array.isArray(sent) ? sent : named.map(([, value]) => value),
    [],
    collection.key,
  )
  const rows = keys.map((key) => findInTable(opened, key))
  const missing = rows.indexOf(undefined)
  if (missing >= 0) return notFound(storeRequest, table.entity.home.path, keys[missing])
  for (const row of rows) addToCollection(context, opened, row as Row)
  const { resource } = collection
  const location = resource && locateResourceList(resource, resource.group, binding.route)
  if (location) return presentList(opened, { ...storeRequest, binding: { ...binding, location } })
  return (rows[0] && presentItem(table, rows[0], storeRequest)) ?? {}
}

/** Synchronous, so that simultaneous requests each see the whole of the others' changes. */
export function answerFromStore(storeRequest: StoreRequest): Answer {
  const { context, binding, request } = storeRequest
  const { collection, action, subject, route } = binding
  const { parents, key: pathKey } = splitPathValues(binding, request)
  const opened = openCollection(context, collection, parents)
  if (!opened) return notFound(storeRequest, (collection.parent ?? collection).path, parents.at(-1))
  const { table } = opened
  if (action === 'list') return presentList(opened, storeRequest)
  if (action === 'create' || action === 'register')
    return answerCreate(opened, storeRequest, pathKey)
  if (action === 'attach' && subject === 'body') return answerAttach(opened, storeRequest)
  const sent = (): JsonObject => unwrapSent(readSent(request, binding), binding).value
  if (action === 'logIn') {
    const user = logIn(context, table, sent())
    return (user && binding.location && presentItem(table, user, storeRequest)) ?? {}
  }
  if (subject === 'currentUser' || subject === 'singleton') {
    const row = subject === 'singleton' ? table.all[0] : findCurrentUser(context, table.entity)
    if (row) return answerOnRow(opened, row, storeRequest)
    // With no users at all, the spec answers a read, and a write makes the first.
    return action === 'update' ? answerCreate(opened, storeRequest) : {}
  }
  const key = subject === 'path' ? pathKey : valueAt(sent(), collection.key)
  const row = action === 'attach' ? findInTable(opened, key) : findRow(context, opened, key)
  if (row) return answerOnRow(opened, row, storeRequest)
  const mayCreate = action === 'replace' && key !== undefined && route.node.responses.has('201')
  return mayCreate
    ? answerCreate(opened, storeRequest, key)
    : notFound(storeRequest, collection.path, key)
}
