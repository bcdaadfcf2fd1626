import { isWrapperName } from '../conventions/envelopes.ts'
import { squash } from '../json/names.ts'
import { type JsonObject, setOwn } from '../json/values.ts'
import { mainBranch, shapeAt } from '../schema/branches.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import type { KeyFinder } from './keys.ts'
import { findSelfLink, keyFinders, naturalKeyFinder, statedKey } from './keys.ts'
import { locateInput, locateItem, locateItems } from './locate.ts'
import { nounOfPath, toNoun } from './paths.ts'
import type { Route, RouteGroup } from './routes.ts'
import {
  describedRequest,
  findRoute,
  getResponseSchema,
  isUndescribed,
  listResponseHeaders,
} from './routes.ts'

/** What the items of a group of routes are. */
export interface MainItem {
  /** From the operation that reads one, or else from the list. */
  shape: Shape
  /** The keys of the field that identifies an item. No schema need declare it. */
  key: string[]
  /** Whether no response has a schema, so that the shape was put together from other sources. */
  isUntyped: boolean
}

export const SECRET_NAME = /password|passphrase|secret/i

const hasFields = (shape: Shape): boolean => shape.propertyNames.length > 0

/** The first item that a finder accepts: of the read, else of the list, else of the create. */
function findItem(group: RouteGroup, finder: KeyFinder, routes: Route[]): MainItem | undefined {
  const noun = nounOfPath(group.path)
  const isItem = (shape: Shape): boolean => finder(shape) !== undefined
  for (const route of routes) {
    const response = getResponseSchema(route.node)
    const isList = route.method === 'GET' && route.parameter === undefined
    const location = isList
      ? locateItems(response?.shape, isItem, noun, group.extension.items)
      : locateItem(response?.shape, isItem, noun, route.extension?.item)
    const key = location && finder(mainBranch(location.item))
    if (key) return { shape: location.item, key, isUntyped: response?.isFromExample === true }
  }
  return undefined
}

const sendsLocation = ({ node }: Route): boolean =>
  listResponseHeaders(node).some(([name]) => name.toLowerCase() === 'location')

/** Whether an object holds nothing but another, as `{ data: … }` does. */
export const isWrapper = (shape: Shape): boolean =>
  shape.propertyNames.length === 1 && hasFields(shapeAt(shape, shape.propertyNames))

/** Takes any object for an item. */
function anyItem(key: string[]): KeyFinder {
  return (shape) => (hasFields(shape) && !isWrapper(shape) ? key : undefined)
}

function fromResponses(group: RouteGroup): MainItem | undefined {
  const { path, onCollection, onItem, extension } = group
  const create = findRoute(onCollection, 'POST')
  const readers = [findRoute(onItem, 'GET'), findRoute(onCollection, 'GET')].filter(isRoute)
  const creators = create ? [create] : []
  const { id } = extension
  if (id !== undefined) {
    const stated = findItem(group, (shape) => statedKey(shape, id), readers)
    return stated ?? findItem(group, (shape) => statedKey(shape, id), creators)
  }
  const parameter = onItem[0]?.parameter ?? 'id'
  const finders = keyFinders(parameter, path)
  const firstFound = (routes: Route[]): MainItem | undefined =>
    finders.reduce<MainItem | undefined>(
      (found, finder) => found ?? findItem(group, finder, routes),
      undefined,
    )
  const read = firstFound(readers)
  if (read) return read
  // The id may be in the answer to a POST alone, or in a link, or the client may never need it.
  const created = firstFound(creators)
  const withoutId = findItem(group, anyItem(created?.key ?? ['id']), readers)
  if (created) return withoutId ?? created
  if (!withoutId) return undefined
  const hasLink = findSelfLink(mainBranch(withoutId.shape)) !== undefined
  if (onItem.length === 0 || hasLink) return withoutId
  const natural = findItem(group, naturalKeyFinder(parameter, path), readers)
  return natural ?? (creators.some(sendsLocation) ? withoutId : undefined)
}

const isRoute = (route: Route | undefined): route is Route => route !== undefined

/** The fields that some routes take, less secrets, as the properties of a schema. */
export function sentProperties(routes: readonly Route[], noun: string): JsonObject {
  const properties: JsonObject = {}
  for (const { node } of routes.toReversed()) {
    const body = describedRequest(node)
    if (!body) continue
    const wraps = (name: string): boolean => isWrapperName(name, true) || squash(name) === noun
    const input = shapeAt(
      body,
      locateInput(body, (name) => !wraps(name)),
    )
    for (const name of input.propertyNames.filter((each) => !SECRET_NAME.test(each))) {
      const { roots } = input.property(name)
      setOwn(properties, name, roots.length === 1 ? roots[0] : { allOf: roots })
    }
  }
  return properties
}

/** The schema of the path parameter that ends an item's route. */
export function parameterShape({ node, parameter }: Route): Shape {
  const found = node.parameters.find((each) => each.in === 'path' && each.name === parameter)
  return shapeOf(node.spec, found?.value.schema)
}

/** Where no response has a schema, an item is what is sent, with an id. */
function fromRequests(group: RouteGroup): MainItem | undefined {
  const { path, onCollection, onItem, extension } = group
  const routes = [...onCollection, ...onItem]
  const readers = routes.filter(({ method }) => method === 'GET')
  const [first] = readers
  // With neither a POST nor a route for one item, the path is more likely a singleton.
  const isCollection = onItem.length > 0 || findRoute(onCollection, 'POST')
  if (!first || !isCollection || !readers.every(({ node }) => isUndescribed(node))) return undefined
  const properties = sentProperties(routes, nounOfPath(path))
  const { spec } = first.node
  const sent = shapeOf(spec, { properties })
  // `{ tagId }` adds a tag that exists already.
  const isOwnId = (name: string): boolean => toNoun(name) === `${nounOfPath(path)}id`
  if (sent.propertyNames.every(isOwnId)) return undefined
  const [anyItemRoute] = onItem
  const parameter = anyItemRoute?.parameter ?? 'id'
  const key = statedKey(sent, extension.id ?? '') ?? keyFinders(parameter, path)[0]?.(sent)
  if (key) return { shape: sent, key, isUntyped: true }
  const declared = anyItemRoute && parameterShape(anyItemRoute)
  const isText = declared?.type === 'string'
  const id = { type: isText ? 'string' : 'integer', format: declared?.get('format') }
  const name = extension.id ?? 'id'
  const shape = shapeOf(spec, { properties: { [name]: { ...id, readOnly: true }, ...properties } })
  return { shape, key: [name], isUntyped: true }
}

export function findMainItem(group: RouteGroup): MainItem | undefined {
  const found = fromResponses(group)
  if (!found) return fromRequests(group)
  if (!found.isUntyped) return found
  // An example need not show every field that a client may send.
  const { shape } = found
  const sent = sentProperties([...group.onCollection, ...group.onItem], nounOfPath(group.path))
  const own = shape.get('properties') as JsonObject
  const missing = Object.entries(sent).filter(([name]) => !shape.declares(name))
  const properties = { ...own, ...Object.fromEntries(missing) }
  return { ...found, shape: shapeOf(shape.spec, { type: 'object', properties }) }
}
