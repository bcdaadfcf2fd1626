import type { RawResponse } from '../http/response.ts'
import { problem } from '../http/response.ts'
import { applyPatch } from '../json/patch.ts'
import { toText } from '../json/text.ts'
import { getOwn, isPlain, type JsonObject, setOwn } from '../json/values.ts'
import { wrapPage } from '../lists/envelope.ts'
import { pageHeader } from '../lists/headers.ts'
import { selectPage } from '../lists/page.ts'
import { readListQuery } from '../lists/query.ts'
import { coerce } from '../request/coerce.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import type { DataConfig, Generator } from '../response/data-config.ts'
import { dataTargetOf, pathValuesOf } from '../response/data-config.ts'
import type { Reply } from '../response/reply.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import type { OperationNode } from '../spec/operation.ts'
import { lastWordOf, parameterNames } from '../spec/path-template.ts'
import { children } from '../spec/refs.ts'
import { defaultStatus, responseFor } from '../spec/responses.ts'
import { changesOf, replace, update } from './changes.ts'
import { Collection } from './collection.ts'
import type { Collections } from './collections.ts'
import type { Binding, ItemLocation, Resource } from './resource.ts'
import { locateItems, responseShape } from './resource.ts'

export interface StoreRequest {
  node: OperationNode
  binding: Binding
  request: DecodedRequest
  collections: Collections
  dataConfig: DataConfig
  generator: Generator
}

/** `parents` are the path parameters' values. Undefined where the parent item does not exist. */
export function openCollection(
  resource: Resource,
  parents: string[],
  context: Pick<StoreRequest, 'collections' | 'dataConfig' | 'generator'>,
): Collection | undefined {
  const { collections, dataConfig, generator } = context
  const entry = collections.get(resource, parents) ?? {}
  const parent =
    resource.parent &&
    openCollection(resource.parent, parents.slice(0, -1), context)?.get(parents.at(-1))
  if (resource.parent && !parent && !entry.seeds) return undefined
  const params = Object.fromEntries(
    parameterNames(resource.path).map((name, index) => [name, parents[index] ?? '']),
  )
  const seeds = entry.seeds ?? (parent && collections.created.has(parent) ? [] : undefined)
  entry.collection ??= new Collection(
    resource,
    pathValuesOf(resource.path, params),
    dataConfig,
    generator,
    seeds,
  )
  collections.set(resource, parents, entry)
  return entry.collection
}

const refuse = (node: OperationNode, statusCode: number, detail: string): Reply | RawResponse =>
  responseFor(node, statusCode) ? { statusCode } : problem(statusCode, detail)

/** The headers of the usual response, with their schemas. */
function headersOf(node: OperationNode): [name: string, shape: Shape][] {
  const response = responseFor(node, defaultStatus(node))
  const headers = response ? children(node.spec, response, 'headers') : []
  return headers.map(([name, { value }]) => [name, shapeOf(node.spec, value.schema)])
}

/** A generated envelope with `content` under the location's keys. */
function wrap(
  { body, keys }: ItemLocation,
  content: unknown,
  { node, dataConfig, generator }: StoreRequest,
): unknown {
  if (keys.length === 0) return content
  const envelope = generator.generate(body, dataTargetOf(node, undefined, dataConfig.seed))
  const nested = (value: unknown): unknown =>
    keys.reduceRight((inner, key) => Object.fromEntries([[key, inner]]), value)
  // Null first, so that the content replaces the generated value and is not merged into it.
  return applyPatch(applyPatch(envelope, nested(null)), nested(content))
}

/** Each media type may have an envelope of its own, such as a bare list and a HAL document. */
function listLocationFor({ node, request, binding }: StoreRequest): ItemLocation {
  const usual = binding.location as ItemLocation
  const body = responseShape(node, request.headers.get('accept'))
  if (!body || body === usual.body) return usual
  const { id, path } = binding.resource
  return locateItems(body, (item) => item.declares(id), lastWordOf(path)) ?? usual
}

function list(collection: Collection, context: StoreRequest): Reply {
  const { node, binding, request } = context
  const { shape, views, id } = binding.resource
  const location = listLocationFor(context)
  const { body, keys } = location
  const query = readListQuery(node, request, { body, keys, items: [shape, ...views] })
  const selected = selectPage(collection.all, query, (item) => getOwn(item, id))
  const page = {
    ...selected,
    items: selected.items.map((item) => collection.view(item, location.item)),
  }
  const headers: Reply['headers'] = {}
  for (const [name, header] of headersOf(node)) {
    const values = pageHeader(name, header, page)
    if (values) headers[name] = values
  }
  const envelope = wrap(location, [], context)
  const options = { keys, page, totalField: binding.total, fitsPageSize: true }
  return { body: wrapPage(envelope, body, options), headers }
}

function present(collection: Collection, item: JsonObject, context: StoreRequest): Reply {
  const {
    node,
    binding: { location, resource },
  } = context
  if (location) return { body: wrap(location, collection.view(item, location.item), context) }
  return responseFor(node, defaultStatus(node))
    ? {}
    : { body: collection.view(item, resource.shape) }
}

function create(collection: Collection, context: StoreRequest, id?: unknown): Reply | RawResponse {
  const { node, request, binding, collections } = context
  const { resource } = binding
  const item = replace(collection.generate(), changesOf(request, node, resource), resource, true)
  if (id !== undefined) setOwn(item, resource.id, coerce(id, resource.shape.property(resource.id)))
  // Without a 409 in the spec, sending a taken id is read as replacing that item.
  if (collection.get(getOwn(item, resource.id)) && node.responses.has('409'))
    return { statusCode: 409 }
  collection.put(item)
  collections.created.add(item)
  const locationHeader = headersOf(node).find(([name]) => name.toLowerCase() === 'location')?.[0]
  const url =
    request.url.origin +
    request.url.pathname.replace(/\/$/, '') +
    (id === undefined ? `/${encodeURIComponent(collection.keyOf(item))}` : '')
  return {
    ...present(collection, item, context),
    headers: locationHeader ? { [locationHeader]: url } : {},
    statusCode: node.responses.has('201') ? 201 : undefined,
  }
}

/** Synchronous, so that simultaneous requests each see the whole of the others' changes. */
export function answerFromStore(context: StoreRequest): Reply | RawResponse {
  const { node, request, binding, collections } = context
  const { resource, action, parameter } = binding
  const values = Object.values(request.match?.params ?? {})
  const parents = parameter === undefined ? values : values.slice(0, -1)
  const collection = openCollection(resource, parents, context)
  if (!collection)
    return refuse(node, 404, `There is no ${resource.parent?.path}/${parents.at(-1)} in the store.`)
  if (action === 'list') return list(collection, context)
  const isUnreadable = request.body !== undefined && !isPlain(request.body.value)
  if (isUnreadable && action !== 'read' && action !== 'remove')
    return refuse(node, 400, 'The store takes a JSON object or a form as the body.')
  if (action === 'create') return create(collection, context)

  const id = parameter === undefined ? getOwn(request.typedBody, resource.id) : values.at(-1)
  const item = collection.get(id)
  if (!item && action === 'replace' && id !== undefined && node.responses.has('201'))
    return create(collection, context, id)
  if (!item) return refuse(node, 404, `There is no ${resource.path}/${toText(id)} in the store.`)
  if (action === 'remove') {
    collection.delete(item)
    collections.dropBelow(resource, [...parents, collection.keyOf(item)])
  }
  if (action === 'read' || action === 'remove') return present(collection, item, context)
  const changes = changesOf(request, node, resource)
  const changed =
    action === 'update'
      ? update(item, changes, resource.shape)
      : replace(item, changes, resource, false)
  setOwn(changed, resource.id, getOwn(item, resource.id))
  collection.put(changed)
  if (collections.created.has(item)) collections.created.add(changed)
  return present(collection, changed, context)
}
