import { hash } from '../../data/engine/random.ts'
import { valueAt, withValueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { getOwn, isEqual, remember } from '../../json/values.ts'
import { wrapPage } from '../../lists/envelope.ts'
import { pageHeader } from '../../lists/headers.ts'
import { selectPage, sentCursors } from '../../lists/page.ts'
import type { ListQuery } from '../../lists/query.ts'
import { readListQuery } from '../../lists/query.ts'
import { splitDotted } from '../../model/extension.ts'
import { findListVariant } from '../../model/fields.ts'
import type { ItemLocation } from '../../model/locate.ts'
import { locateResourceList } from '../../model/resources.ts'
import { getResponseSchema, listResponseHeaders } from '../../model/routes.ts'
import type { Binding, Reference } from '../../model/types.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import type { DataConfig } from '../../response/data-config.ts'
import { makeDataTarget } from '../../response/data-config.ts'
import type { Reply } from '../../response/reply.ts'
import { firstBranch, mainBranch, shapeAt } from '../../schema/branches.ts'
import { type Shape, shapeOf } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { defaultStatus, responseFor } from '../../spec/responses.ts'
import { readPathFields } from '../path-values.ts'
import type { StoreContext } from '../state.ts'
import type { OpenCollection } from '../tables/collections.ts'
import { listRows } from '../tables/collections.ts'
import { embeds } from '../tables/pointers.ts'
import { type Row, readTexts, type Table } from '../tables/table.ts'
import { viewRow } from './view.ts'

// From rows to the body of a response.

/** One request that the store answers. */
export interface StoreRequest {
  context: StoreContext
  binding: Binding
  request: DecodedRequest
}

const envelopes = new WeakMap<DataConfig, WeakMap<Shape, unknown>>()

/** The response's envelope, with `content` under the location's keys. */
function wrap(
  { body, keys }: ItemLocation,
  content: unknown,
  { context, binding, request }: StoreRequest,
): unknown {
  if (keys.length === 0) return content
  const { dataConfig, generator } = context
  const { node } = binding.route
  const response = getResponseSchema(node, request.headers.get('accept'))
  if (response?.isFromExample) return withValueAt(response.example, keys, content)
  const generate = (): unknown =>
    generator.generate(mainBranch(body), makeDataTarget(node, undefined, dataConfig.seed))
  const known = remember(envelopes, dataConfig, () => new WeakMap<Shape, unknown>())
  return withValueAt(remember(known, body, generate), keys, content)
}

/** Each media type may have an envelope of its own, such as a bare list and a HAL document. */
function locateAcceptedList({ binding, request }: StoreRequest): ItemLocation {
  const { route, collection } = binding
  const usual = binding.location as ItemLocation
  const accept = request.headers.get('accept')
  if (getResponseSchema(route.node, accept)?.shape === usual.body) return usual
  const group = collection.resource?.group ?? { path: collection.path, extension: {} }
  return locateResourceList(collection.entity, group, route, accept) ?? usual
}

/** Whether a query reads a field that the rows do not hold as it is shown. */
function readsDerivedField({ filters, sort, search }: ListQuery, { entity }: Table): boolean {
  const names = [...filters, ...sort].map(({ field }) => field.keys[0] ?? '')
  const isEmbedded = ({ keys, copies }: Reference): boolean =>
    copies.length > 0 || embeds(entity.fields.at(keys))
  const derived = [
    ...entity.references
      .filter(isEmbedded)
      .flatMap(({ keys, copies }) => [keys[0], ...copies.map(([name]) => name)]),
    ...entity.children.map(({ field }) => field),
  ]
  const namesUrl = filters.some(({ values }) => values.some((text) => text.includes('/')))
  if (namesUrl && entity.references.some(({ isUrl }) => isUrl)) return true
  if (search.length > 0 && entity.references.some(isEmbedded)) return true
  return names.some((name) => derived.includes(name) || !mainBranch(entity.shape).declares(name))
}

/** A member of a list such as `edges`, which wraps its item. */
function wrapMember(
  view: JsonObject,
  row: Row,
  { body, keys, inMember }: ItemLocation,
  { generator }: StoreContext,
): unknown {
  if (!inMember) return view
  const shape = mainBranch(shapeAt(body, keys).item())
  const member = withValueAt(generator.generate(shape, { seed: hash(0, row.key) }), inMember, view)
  return shape.declares('cursor') ? { ...member, cursor: row.key } : member
}

function selectRows(
  opened: OpenCollection,
  query: ListQuery,
  shape: Shape,
  { context, binding, request }: StoreRequest,
) {
  const { table } = opened
  const wanted = Object.entries(binding.where ?? {})
  const ofPath = Object.entries(readPathFields(binding, request))
  const hasValue = (item: JsonObject, [name, value]: [string, unknown]): boolean => {
    const by = table.entity.references.find(({ keys }) => isEqual(keys, [name]))?.by
    return readTexts(item, [name], by).includes(toText(value))
  }
  const rows = listRows(opened).filter(
    ({ item }) =>
      wanted.every(([name, value]) => isEqual(valueAt(item, splitDotted(name)), value)) &&
      ofPath.every((entry) => hasValue(item, entry)),
  )
  // A cursor may name a row that has since been deleted, or has left this list.
  const named = sentCursors(query).flatMap(
    (key) => table.rows.get(key) ?? table.removed.get(key) ?? [],
  )
  const gone = named.filter((row) => !rows.includes(row))
  for (const row of gone) {
    const next = rows.findIndex(({ order }) => order > row.order)
    rows.splice(next < 0 ? rows.length : next, 0, row)
  }
  const isShown = readsDerivedField(query, table)
  const readItem = (row: Row): JsonObject =>
    isShown && !gone.includes(row)
      ? { ...row.item, ...viewRow(context, table, row, shape) }
      : row.item
  const items = rows.map(readItem)
  const absent = new Set(gone.map((row) => row.item))
  const page = selectPage(items, query, { idOf: (item) => valueAt(item, table.entity.key), absent })
  return { page, rows: page.items.map((item) => table.rows.get(table.readKey(item)) as Row) }
}

export function presentList(opened: OpenCollection, storeRequest: StoreRequest): Reply {
  const { context, binding, request } = storeRequest
  const { route, collection } = binding
  const { table } = opened
  const location = locateAcceptedList(storeRequest)
  const { body, keys, item, inMember = [] } = location
  const query = readListQuery(route.node, request, { body, keys, items: table.entity.fields.views })
  const selected = selectRows(opened, query, item, storeRequest)
  const members = selected.rows.map((row) =>
    wrapMember(viewRow(context, table, row, item), row, location, context),
  )
  // The envelope asks for the ids of the members that it is given, which a view may lack.
  const ids = new Map(members.map((member, index) => [member, selected.page.items[index]]))
  const page = {
    ...selected.page,
    items: members,
    idOf: (member: unknown) => selected.page.idOf(ids.get(member) ?? valueAt(member, inMember)),
  }
  const headers: Reply['headers'] = {}
  for (const [name, header] of listResponseHeaders(route.node)) {
    const values = pageHeader(name, header, page)
    if (values) headers[name] = values
  }
  const totalField = route.extension?.total ?? collection.resource?.group.extension.total
  const options = { keys, page, totalField, fitsPageSize: true }
  return { body: wrapPage(wrap(location, [], storeRequest), body, options), headers }
}

/** The value of one field, in the schema that a response has for it. */
function viewOfField(
  context: StoreContext,
  table: Table,
  row: Row,
  field: string,
  shape: Shape,
): unknown {
  const holder = remember(fieldHolders, shape, () => new Map<string, Shape>())
  const schema = { properties: { [field]: { allOf: shape.roots } } }
  const view = viewRow(
    context,
    table,
    row,
    remember(holder, field, () => shapeOf(shape.spec, schema)),
  )
  return getOwn(view, field) ?? (findListVariant(shape) && [])
}

const fieldHolders = new WeakMap<Shape, Map<string, Shape>>()

/** Undefined where the response is to show a field that the item does not have. */
export function presentItem(table: Table, row: Row, storeRequest: StoreRequest): Reply | undefined {
  const { context, binding } = storeRequest
  const { location, field, showsField, route, action } = binding
  const { node } = route
  if (location && showsField) {
    const value = viewOfField(context, table, row, field as string, location.item)
    if (value === undefined) return action === 'read' ? undefined : {}
    return { body: wrap(location, value, storeRequest) }
  }
  if (location) {
    const view = viewRow(context, table, row, location.item)
    if ((action === 'remove' || action === 'detach') && view.deleted === false) view.deleted = true
    return { body: wrap(location, view, storeRequest) }
  }
  if (!responseFor(node, defaultStatus(node))) return { body: viewRow(context, table, row) }
  // A POST may answer with nothing but the new id.
  const shape = action === 'create' ? getResponseSchema(node)?.shape : undefined
  const key = valueAt(row.item, table.entity.key)
  const isKey =
    shape && shape.type === firstBranch(table.entity.keyShape).type && isValid(shape, key)
  return isKey ? { body: key } : {}
}
