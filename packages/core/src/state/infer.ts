import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { squash } from '../json/names.ts'
import { asObject, asString, type JsonObject, remember } from '../json/values.ts'
import { pagingRoleOf } from '../lists/paging-names.ts'
import { mainBranch, shapeAt } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { listOperations, type OperationNode } from '../spec/operation.ts'
import { lastWordOf, templateOf } from '../spec/path-template.ts'
import { locate, type Spec } from '../spec/spec.ts'
import {
  type Binding,
  idProperty,
  locateItem,
  locateItems,
  type Resource,
  requestShape,
  responseShape,
} from './resource.ts'

const EXTENSION = 'x-resource'
const EXTENSION_KEYS = ['id', 'collection', 'items', 'total']

const ITEM_ACTIONS: Record<string, Binding['action'] | undefined> = {
  GET: 'read',
  DELETE: 'remove',
  PUT: 'replace',
  PATCH: 'update',
  POST: 'update',
}

/** The operations on a collection's path and on the path of one of its items. */
interface CollectionRoutes {
  path: string
  onCollection: OperationNode[]
  onItem: OperationNode[]
  /** GET operations one segment below, such as /pets/findByStatus. They may list the same items. */
  beside: OperationNode[]
  extension: JsonObject
  declaredAt?: OperationNode
}

const genericPath = (path: string): string =>
  path.replace(/\{[^{}]*\}/g, '{}').replace(/(\.json|\/)$/, '')
const lastParameter = (node: OperationNode): string | undefined =>
  /\/\{([^{}]*)\}(\.json|\/)?$/.exec(templateOf(node))?.[1]
const parentPath = (path: string): string => path.replace(/\/[^/]+\/?$/, '')
const method = (nodes: OperationNode[], name: string): OperationNode | undefined =>
  nodes.find((node) => node.operation.method === name)

function failAt(node: OperationNode, text: string): never {
  const holder = EXTENSION in node.value ? node : node.pathItem
  throw new SpecmockError('INVALID_SPEC', text, locate(node.spec, `${holder.pointer}/${EXTENSION}`))
}

function groupByCollection(spec: Spec): CollectionRoutes[] {
  const byCollection = new Map<string, CollectionRoutes>()
  const routesAt = (path: string): CollectionRoutes =>
    remember(byCollection, genericPath(path), () => ({
      path: path.replace(/(\.json|\/)$/, ''),
      onCollection: [],
      onItem: [],
      beside: [],
      extension: {},
    }))
  for (const node of listOperations(spec)) {
    const written = node.value[EXTENSION] ?? node.pathItem.value[EXTENSION]
    if (written === false) continue
    const extension = asObject(written)
    const unknown = Object.keys(extension).find((key) => !EXTENSION_KEYS.includes(key))
    if (unknown)
      failAt(node, `Unknown key "${unknown}" in ${EXTENSION}. ${suggest(unknown, EXTENSION_KEYS)}`)
    const template = templateOf(node)
    const isItem = lastParameter(node) !== undefined
    const routes = routesAt(
      asString(extension.collection) ?? (isItem ? parentPath(template) : template),
    )
    routes[isItem ? 'onItem' : 'onCollection'].push(node)
    if (written)
      Object.assign(routes, { extension: { ...routes.extension, ...extension }, declaredAt: node })
    if (!isItem && node.operation.method === 'GET') routesAt(parentPath(template)).beside.push(node)
  }
  // In /{owner}/{repo} nothing says what the collection holds.
  return [...byCollection.values()].filter(
    ({ path, declaredAt }) => declaredAt || /\/[^/{}]+$/.test(path),
  )
}

/** Whether a request's body, or what it wraps, has some of the item's fields. */
function carriesFields(node: OperationNode, item: Shape): boolean {
  const body = requestShape(node)
  const overlaps = (shape: Shape): boolean =>
    shape.propertyNames.some((name) => item.declares(name))
  if (!body)
    return node.parameters.some(
      (parameter) => parameter.in === 'query' && item.declares(parameter.name),
    )
  return (
    body.type !== 'array' &&
    (body.propertyNames.length === 0 ||
      overlaps(body) ||
      body.propertyNames.some((name) => overlaps(mainBranch(body.property(name)))))
  )
}

function bindRoutes(routes: CollectionRoutes): Map<OperationNode, Binding> {
  const { path, onCollection, onItem, beside, extension } = routes
  const bindings = new Map<OperationNode, Binding>()
  const word = lastWordOf(path)
  const [anyItem] = onItem
  const idOf = (shape: Shape): string | undefined =>
    idProperty(shape, (anyItem && lastParameter(anyItem)) ?? 'id', word, extension)
  const [read, list, create] = [
    method(onItem, 'GET'),
    method(onCollection, 'GET'),
    method(onCollection, 'POST'),
  ]
  const hasId = (shape: Shape): boolean => idOf(shape) !== undefined
  const listIn = (node: OperationNode, isItem: typeof hasId) =>
    locateItems(responseShape(node), isItem, word, asString(extension.items))
  const main =
    (read && locateItem(responseShape(read), hasId, word)) ?? (list && listIn(list, hasId))
  const id = main && idOf(main.item)
  if (!main || !id) return bindings

  const resource: Resource = { path, id, shape: main.item, views: [] }
  const isItem = (shape: Shape): boolean => shape.declares(id)
  const bind = (node: OperationNode, action: Binding['action']): void => {
    const location =
      action === 'list' ? listIn(node, isItem) : locateItem(responseShape(node), isItem, word)
    if (!location && (action === 'list' || action === 'read')) return
    if (location) resource.views.push(location.item)
    if (location && node === list)
      resource.count = shapeAt(location.body, location.keys).get('x-count')
    bindings.set(node, {
      resource,
      action,
      parameter: lastParameter(node),
      location,
      total: asString(extension.total),
    })
  }
  const isPaging = (name: string): boolean => {
    const found = pagingRoleOf(squash(name))
    return (
      found !== undefined && (found.isClear || found.role === 'size' || !main.item.declares(name))
    )
  }
  const isFilter = (node: OperationNode): boolean => {
    const names = node.parameters
      .filter((each) => each.in === 'query' && !isPaging(each.name))
      .map((each) => each.name)
    const isField = (name: string): boolean =>
      main.item.declares(name) && !['object', 'array'].includes(main.item.property(name).type)
    return names.length > 0 && names.every(isField) && listIn(node, isItem)?.item === main.item
  }

  for (const node of [
    ...onCollection.filter((each) => each.operation.method === 'GET'),
    ...beside.filter(isFilter),
  ])
    bind(node, 'list')
  if (create && carriesFields(create, main.item)) bind(create, 'create')
  const putWithId = method(onCollection, 'PUT')
  if (putWithId && anyItem && requestShape(putWithId)?.declares(id)) bind(putWithId, 'replace')
  for (const node of onItem) {
    const action = ITEM_ACTIONS[node.operation.method]
    if (action === 'read' || action === 'remove' || (action && carriesFields(node, main.item)))
      bind(node, action)
  }
  // A single operation shares its items with no other, and without a store it answers for any id.
  return bindings.size > 1 || routes.declaredAt ? bindings : new Map()
}

const inferred = new WeakMap<Spec, Map<OperationNode, Binding>>()

/** What each operation does to which collection. Where that is unclear, it stays stateless. */
export function inferBindings(spec: Spec): Map<OperationNode, Binding> {
  return remember(inferred, spec, () => {
    const all = new Map<OperationNode, Binding>()
    const resources = new Map<string, Resource>()
    for (const routes of groupByCollection(spec)) {
      const bindings = bindRoutes(routes)
      if (routes.declaredAt && bindings.size === 0) {
        failAt(
          routes.declaredAt,
          `No GET under ${routes.path} returns items with the property "${asString(routes.extension.id) ?? 'id'}". Check "id" and "items".`,
        )
      }
      for (const [node, binding] of bindings) all.set(node, binding)
      for (const { resource } of bindings.values())
        resources.set(genericPath(resource.path), resource)
    }
    for (const [path, resource] of resources)
      resource.parent = resources.get(/^(.*)\/\{\}\/[^/]+$/.exec(path)?.[1] ?? '')
    return all
  })
}
