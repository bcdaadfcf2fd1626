import { FIELD_HOLDERS } from '../conventions/envelopes.ts'
import { marksPage } from '../conventions/paging.ts'
import { squash } from '../json/names.ts'
import { remember } from '../json/values.ts'
import { mainBranch, shapeAt } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import type { Spec } from '../spec/spec.ts'
import { type Action, failAt } from './extension.ts'
import { declaresKeys } from './keys.ts'
import { type ItemLocation, locateInput, locateItem, locateItems } from './locate.ts'
import { findMainItem, type MainItem } from './main-item.ts'
import { nounOfPath } from './paths.ts'
import type { Route, RouteGroup } from './routes.ts'
import {
  findRoute,
  getResponseSchema,
  groupRoutes,
  isReadByPost,
  isUndescribed,
  listRoutes,
  requestShape,
  takesJsonPatch,
} from './routes.ts'

// The first step of inference. It is all that `createMockApi` needs, so the rest can load later.

/** The routes of one path, where it is clear what their items are. */
export interface Resource extends MainItem {
  group: RouteGroup
  path: string
  actions: Map<Route, Action>
  /**
   * Whether it is stateful by itself. Others are so only where another resource relates to them.
   */
  isShared: boolean
}

export interface SpecResources {
  routes: Route[]
  groups: RouteGroup[]
  resources: Resource[]
}

/** A client may send an item's fields without these. A job's `result` has what it was asked for. */
export const WRITTEN_HOLDERS = [...FIELD_HOLDERS, 'result']

const SELECTING_NAME = /^(sort|orderby|filter|query|search|q$)/

const ITEM_ACTIONS: Record<string, Action | undefined> = {
  GET: 'read',
  DELETE: 'remove',
  PUT: 'replace',
  PATCH: 'update',
  POST: 'update',
}

/** Whether a request's body, or what it wraps, has some of the item's fields. */
function hasItemFields({ node, extension }: Route, item: Shape): boolean {
  const holders = WRITTEN_HOLDERS.map((name) => mainBranch(mainBranch(item).declaredProperty(name)))
  const variants = [item, ...item.alternatives(), ...holders]
  const declares = (name: string): boolean => variants.some((each) => each.declares(name))
  const declared = requestShape(node)
  if (!declared) return node.parameters.some((each) => each.in === 'query' && declares(each.name))
  if (takesJsonPatch(node) || extension?.input !== undefined) return true
  const body = mainBranch(declared)
  if (body.type === 'array') return false
  const { propertyNames } = shapeAt(body, locateInput(body, declares))
  const isField = (name: string): boolean =>
    declares(name) || declares(name.replace(/_?[Ii]d$/, '')) || /^(file|upload)$/i.test(name)
  return propertyNames.length === 0 || propertyNames.some(isField)
}

/** Whether a request writes some of the item's fields. */
export const carriesFields = (route: Route, item: Shape): boolean =>
  !isReadByPost(route) && hasItemFields(route, item)

/** Whether a schema describes the resource's items, or a summary of them. */
export function holdsItem(
  { shape, key }: Pick<MainItem, 'shape' | 'key'>,
  candidate: Shape,
): boolean {
  if (declaresKeys(candidate, key)) return true
  const main = mainBranch(shape)
  const shared = candidate.propertyNames.filter((name) => main.declares(name))
  return !declaresKeys(main, key) && shared.length * 2 > candidate.propertyNames.length
}

export function locateResourceList(
  main: Pick<MainItem, 'shape' | 'key'>,
  group: Pick<RouteGroup, 'path' | 'extension'>,
  route: Route,
  accept?: string | null,
): ItemLocation | undefined {
  const body = getResponseSchema(route.node, accept)?.shape
  const stated = route.extension?.items ?? group.extension.items
  return locateItems(body, (shape) => holdsItem(main, shape), nounOfPath(group.path), stated)
}

/** Whether a route for one item really reads or writes it. */
function suits(action: Action, route: Route, main: MainItem, noun: string): boolean {
  const { node, method, extension } = route
  if (action === 'remove') return true
  if (action === 'read') {
    const isItem = (shape: Shape): boolean => holdsItem(main, shape)
    const location = locateItem(getResponseSchema(node)?.shape, isItem, noun, extension?.item)
    return location !== undefined || isUndescribed(node)
  }
  const takesAnyBody = main.isUntyped && method !== 'POST' && !requestShape(node)
  return takesAnyBody || carriesFields(route, main.shape)
}

/** Whether a POST to a collection adds an item to it. */
function creates(route: Route, group: RouteGroup, main: MainItem): boolean {
  const { node } = route
  if (isReadByPost(route)) return false
  // POST /carts may take nothing at all, and still answer with a new cart.
  const answer = requestShape(node)?.type === 'array' ? undefined : getResponseSchema(node)?.shape
  const isItem = (shape: Shape): boolean => shape === mainBranch(main.shape)
  if (locateItem(answer, isItem, nounOfPath(group.path))) return true
  return carriesFields(route, main.shape) && !isSearch(route, group, main)
}

/**
 * Whether a POST takes a query and answers with the matching items. A create may answer with the
 * list too, but it sends an item: no paging or sorting, and mostly the item's fields.
 */
function isSearch(route: Route, group: RouteGroup, main: MainItem): boolean {
  const { node, method } = route
  if (method !== 'POST' || node.responses.has('201')) return false
  if (!hasItemFields(route, main.shape)) return false
  if (isReadByPost(route)) return true
  const item = mainBranch(main.shape)
  const answer = getResponseSchema(node)?.shape
  const isItem = answer && holdsItem(main, mainBranch(answer))
  if (isItem || !locateResourceList(main, group, route)) return false
  const body = requestShape(node)
  if (!body) return !node.requestBody
  const declares = (name: string): boolean => item.declares(name)
  const keys = locateInput(body, declares)
  const names = shapeAt(body, keys).propertyNames
  const others = names.filter((name) => !declares(name))
  const isOfQuery = (key: string): boolean => SELECTING_NAME.test(key) || marksPage(key)
  const isMostlyOther = others.length > 0 && others.length * 2 >= names.length
  return isMostlyOther || [...keys, ...others].map(squash).some(isOfQuery)
}

export function inferActions(group: RouteGroup, main: MainItem): Map<Route, Action> {
  const { onCollection, onItem } = group
  const { key, isUntyped } = main
  const actions = new Map<Route, Action>()
  for (const route of onCollection.filter(({ method }) => method === 'GET')) {
    const isList =
      locateResourceList(main, group, route) || (isUntyped && isUndescribed(route.node))
    if (isList) actions.set(route, 'list')
  }
  for (const route of onCollection.filter(({ method }) => method === 'POST')) {
    if (creates(route, group, main)) actions.set(route, 'create')
  }
  const put = findRoute(onCollection, 'PUT')
  const putBody = put && requestShape(put.node)
  if (putBody && onItem.length > 0 && declaresKeys(putBody, key)) actions.set(put, 'replace')
  for (const route of onItem) {
    const action = ITEM_ACTIONS[route.method]
    if (action && suits(action, route, main, nounOfPath(group.path))) actions.set(route, action)
  }
  return actions
}

function inferResource(group: RouteGroup): Resource | undefined {
  const main = findMainItem(group)
  if (!main) return undefined
  const actions = inferActions(group, main)
  const views = group.beside.filter(
    (route) => locateResourceList(main, group, route)?.item === main.shape,
  )
  // A single operation shares its items with no other, and without a store it answers for any id.
  const isRead = [...actions.keys()].some(({ method }) => method === 'GET')
  const searches = group.onCollection.filter((route) => isSearch(route, group, main))
  const uses = actions.size + views.length + searches.length
  const isShared = group.declaredAt !== undefined || (isRead && uses > 1)
  // By itself, a GET that answers with an id and a list is more likely one item than a page.
  const isOneItem = ([route, action]: [Route, Action]): boolean =>
    action === 'list' && getResponseSchema(route.node)?.shape.declares('id') === true
  if (!isShared && [...actions].some(isOneItem)) return undefined
  return actions.size > 0 ? { ...main, group, path: group.path, actions, isShared } : undefined
}

function findResources(spec: Spec): SpecResources {
  const routes = listRoutes(spec)
  const groups = groupRoutes(routes)
  const resources = groups.flatMap((group) => {
    const { path, extension, declaredAt } = group
    if (extension.singleton || (extension.currentUser && group.onItem.length === 0)) return []
    const resource = inferResource(group)
    if (resource || !declaredAt) return resource ?? []
    const cause = `No GET under ${path} returns items with the property "${extension.id ?? 'id'}".`
    return failAt(declaredAt, `${cause} Check "id" and "items", or state an "action".`)
  })
  return { routes, groups, resources }
}

const known = new WeakMap<Spec, SpecResources>()

/** Throws for a mistake in `x-resource`. */
export const getResources = (spec: Spec): SpecResources =>
  remember(known, spec, () => findResources(spec))
