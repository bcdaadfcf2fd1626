import { findWrappedList, outlineShape } from '../conventions/lists.ts'
import { isAlsoNoun, verbMeans } from '../conventions/verbs.ts'
import { kindOf } from '../http/media-type.ts'
import { singular, wordsOf } from '../json/names.ts'
import { tryParseJson } from '../json/text.ts'
import { asArray, asString, getOwn, isObject, isPlain, remember } from '../json/values.ts'
import { chooseFormat, type Format } from '../response/format.ts'
import { mainBranch } from '../schema/branches.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { contentOf, examplesOf } from '../spec/examples.ts'
import { listOperations, type OperationNode } from '../spec/operation.ts'
import { lastWordOf, templateOf } from '../spec/path-template.ts'
import { children } from '../spec/refs.ts'
import { defaultStatus, responseFor } from '../spec/responses.ts'
import type { Spec } from '../spec/spec.ts'
import { schemaOfExample } from './example-schema.ts'
import { type ResourceExtension, readExtension } from './extension.ts'
import { genericPath, parentPath, trimPath } from './paths.ts'

/** An operation, with what inference needs to know of it. */
export interface Route {
  node: OperationNode
  method: string
  /** The path template, trimmed. */
  path: string
  /** The parameter that ends the path, if one does. */
  parameter: string | undefined
  extension: ResourceExtension | undefined
}

/** The operations on a path, and on the path of one of its items. */
export interface RouteGroup {
  path: string
  onCollection: Route[]
  onItem: Route[]
  /** GET operations one segment below, such as /pets/findByStatus. They may list the same items. */
  beside: Route[]
  /** The `x-resource` of all its routes, merged. */
  extension: ResourceExtension
  declaredAt?: OperationNode
}

export interface ResponseSchema {
  shape: Shape
  example: unknown
  /** Whether the spec has no schema, so that the shape was made from the example. */
  isFromExample: boolean
}

/** True for a schema such as `{ type: object }`, and for a list of those. */
function saysNothing(declared: Shape): boolean {
  const shape = mainBranch(declared)
  const inner = shape.type === 'array' ? mainBranch(shape.item()) : shape
  const isMap = isObject(inner.get('additionalProperties')) && inner.property('').type !== 'any'
  return (
    !isMap && inner.propertyNames.length === 0 && (inner.type === 'any' || inner.type === 'object')
  )
}

function readExample(spec: Spec, { media, shape }: Format): unknown {
  const [ofMedia] = media ? examplesOf(spec, media).values() : []
  const ofSchema = shape.get('example') ?? asArray(shape.get('examples'))[0]
  const written = ofMedia ?? (saysNothing(shape) ? ofSchema : undefined)
  const example = typeof written === 'string' ? tryParseJson(written) : written
  return isPlain(example) || Array.isArray(example) ? example : undefined
}

const responses = new WeakMap<object, ResponseSchema>()

/** The JSON body of the usual response. Undefined where it has none. */
export function getResponseSchema(
  node: OperationNode,
  accept: string | null = null,
): ResponseSchema | undefined {
  const { spec } = node
  const format = chooseFormat(spec, contentOf(spec, responseFor(node, defaultStatus(node))), accept)
  if (!format?.media || kindOf(format.mediaType) !== 'json') return undefined
  return remember(responses, format.media, () => {
    const example = readExample(spec, format)
    const isFromExample = example !== undefined && saysNothing(format.shape)
    const shape = isFromExample ? shapeOf(spec, schemaOfExample(example)) : format.shape
    return { shape, example, isFromExample }
  })
}

/** The headers of the usual response, with their schemas. */
export function listResponseHeaders(node: OperationNode): [name: string, shape: Shape][] {
  const response = responseFor(node, defaultStatus(node))
  const headers = response ? children(node.spec, response, 'headers') : []
  return headers.map(([name, { value }]) => [name, shapeOf(node.spec, value.schema)])
}

/** Whether the usual response may have a JSON body, of which the spec tells nothing. */
export function isUndescribed(node: OperationNode): boolean {
  const status = defaultStatus(node)
  if (status !== 200 && status !== 201) return false
  const response = getResponseSchema(node)
  if (response) return saysNothing(response.shape)
  return contentOf(node.spec, responseFor(node, status)).size === 0
}

export function requestShape(node: OperationNode): Shape | undefined {
  const content = [...contentOf(node.spec, node.requestBody)]
  const isJson = (type: string): boolean => kindOf(type) === 'json'
  const [, media] =
    content.find(([type]) => isJson(type) && !type.includes('json-patch')) ??
    content.find(([type]) => isJson(type)) ??
    content.find(([type]) => ['form', 'multipart'].includes(kindOf(type)) || type === '*/*') ??
    []
  return media && shapeOf(node.spec, media.value.schema)
}

/** A request's schema. Where the spec gives only an example, one that is made from it. */
export function describedRequest(node: OperationNode): Shape | undefined {
  const shape = requestShape(node)
  if (!shape || !saysNothing(shape)) return shape
  const [media] = contentOf(node.spec, node.requestBody).values()
  const example = readExample(node.spec, { media, shape, mediaType: '' })
  return example === undefined ? shape : shapeOf(node.spec, schemaOfExample(example))
}

export function takesJsonPatch(node: OperationNode): boolean {
  const body = requestShape(node)
  const operation = body && mainBranch(mainBranch(body).item())
  if (operation?.declares('op') && operation.declares('path')) return true
  const types = Object.keys(getOwn(node.requestBody?.value, 'content') ?? {})
  return node.operation.method === 'PATCH' && types.some((type) => type.includes('json-patch'))
}

/** Whether a POST is named as a read, as POST /issues/search and `findPets` are. */
export function isReadByPost({ node, method, path, parameter, extension }: Route): boolean {
  if (method !== 'POST' || node.responses.has('201') || extension?.input !== undefined) return false
  const { operationId = '', summary = asString(node.value.description) ?? '' } = node.operation
  // `PetsController_search` and `pets.search` name their method last.
  const ofId = wordsOf(operationId.replace(/^.*(\.|Controller_)/, '')).split(' ')
  const ofSummary = wordsOf(summary).split(' ').slice(0, 1)
  // `createSearch` and `search_create` save a search.
  if ([...ofId, ...ofSummary].some((word) => verbMeans(word, 'create', 'update', 'save')))
    return false
  const lastWord = parameter === undefined ? wordsOf(lastWordOf(path)).split(' ') : []
  const answer = getResponseSchema(node)?.shape
  const outline = answer && outlineShape(answer)
  const answersWithList = outline && (outline.list ?? findWrappedList(outline, ''))
  // POST /filter may make a filter. If it answers with a list, it has applied one.
  const isOwnNoun = (word: string): boolean =>
    !answersWithList && isAlsoNoun(word) && lastWord.map(singular).includes(word)
  // /search/products
  const above = path
    .split('/')
    .filter((segment) => segment === 'search')
    .slice(0, lastWord.length)
  const verbs = [ofId[0] ?? '', ...ofSummary, lastWord[0] ?? '', ...above]
  return verbs.some((word) => verbMeans(word, 'read') && !isOwnNoun(word))
}

export const findRoute = (routes: readonly Route[], method: string): Route | undefined =>
  routes.find((route) => route.method === method)

/** The operations that `x-resource: false` does not keep stateless. */
export function listRoutes(spec: Spec): Route[] {
  return listOperations(spec).flatMap((node) => {
    const extension = readExtension(node)
    if (extension === false) return []
    const path = trimPath(templateOf(node))
    const parameter = /\/\{([^{}]*)\}$/.exec(path)?.[1]
    return [{ node, method: node.operation.method, path, parameter, extension }]
  })
}

export function groupRoutes(routes: readonly Route[]): RouteGroup[] {
  const groups = new Map<string, RouteGroup>()
  const getGroup = (path: string): RouteGroup =>
    remember(groups, genericPath(path), () => ({
      path: trimPath(path),
      onCollection: [],
      onItem: [],
      beside: [],
      extension: {},
    }))
  // An operation whose action is stated is bound once its collection is known.
  for (const route of routes.filter(({ extension }) => !extension?.action)) {
    const { path, extension } = route
    const isItem = route.parameter !== undefined
    const group = getGroup(extension?.collection ?? (isItem ? parentPath(path) : path))
    group[isItem ? 'onItem' : 'onCollection'].push(route)
    if (extension) {
      const references = { ...group.extension.references, ...extension.references }
      const fields = { ...group.extension.fields, ...extension.fields }
      group.extension = { ...group.extension, ...extension, references, fields }
      group.declaredAt = route.node
    }
    if (!isItem && route.method === 'GET') getGroup(parentPath(path)).beside.push(route)
  }
  // In /{owner}/{repo} nothing says what the collection holds.
  return [...groups.values()].filter(
    ({ path, declaredAt }) => declaredAt || /\/[^/{}]+$/.test(path),
  )
}
