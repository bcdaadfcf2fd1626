import { kindOf } from '../http/media-type.ts'
import { isIdName, singular, squash } from '../json/names.ts'
import { asString, type JsonObject } from '../json/values.ts'
import { chooseFormat } from '../response/format.ts'
import { mainBranch } from '../schema/branches.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { contentOf } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import { defaultStatus, responseFor } from '../spec/responses.ts'

export interface Resource {
  /** The collection's path template, such as `/authors/{authorId}/books`. */
  path: string
  /** The property that identifies an item. */
  id: string
  /** The schema of an item, from the operation that reads one, or else from the list. */
  shape: Shape
  /** The item's schemas in all responses, such as a list's summaries. */
  views: Shape[]
  /** The `x-count` of its list. */
  count?: unknown
  parent?: Resource
}

/** Where in a response's body the item, or the list of items, stands. */
export interface ItemLocation {
  body: Shape
  keys: string[]
  item: Shape
}

type Action = 'list' | 'create' | 'read' | 'replace' | 'update' | 'remove'

export interface Binding {
  resource: Resource
  action: Action
  /** The last path parameter, for actions on one item. Where there is none, the body has the id. */
  parameter?: string
  /** Absent where the response holds no item. */
  location?: ItemLocation
  /** The envelope's field for the number of items, where `x-resource` names it. */
  total?: string
}

export function responseShape(
  node: OperationNode,
  accept: string | null = null,
): Shape | undefined {
  const format = chooseFormat(
    node.spec,
    contentOf(node.spec, responseFor(node, defaultStatus(node))),
    accept,
  )
  return format && kindOf(format.mediaType) === 'json' ? mainBranch(format.shape) : undefined
}

export function requestShape(node: OperationNode): Shape | undefined {
  const content = [...contentOf(node.spec, node.requestBody)]
  const [, media] =
    content.find(([type]) => kindOf(type) === 'json') ??
    content.find(([type]) => ['form', 'multipart'].includes(kindOf(type)) || type === '*/*') ??
    []
  return media && mainBranch(shapeOf(node.spec, media.value.schema))
}

/** The property that a path parameter such as `{isbn}` or `{bookId}` stands for. */
export function idProperty(
  shape: Shape,
  parameter: string,
  collection: string,
  extension: JsonObject,
): string | undefined {
  const declared = asString(extension.id)
  if (declared) return shape.declares(declared) ? declared : undefined
  const noun = squash(singular(collection))
  const name = squash(parameter)
  const isId = name === 'id' || isIdName(parameter) || name === noun
  const wanted = [
    name,
    name.replace(noun, ''),
    ...(isId ? ['id', `${noun}id`, 'uuid', 'sid'] : []),
  ].filter(Boolean)
  const isScalar = (property: string): boolean =>
    !['object', 'array', 'boolean'].includes(mainBranch(shape.property(property)).type)
  return wanted
    .map((each) =>
      shape.propertyNames.find((property) => squash(property) === each && isScalar(property)),
    )
    .find(Boolean)
}

/** The only location with a usual name, or the body's only property. Otherwise none. */
function pickLocation(locations: ItemLocation[], collection: string): ItemLocation | undefined {
  const isTelling = ({ keys }: ItemLocation): boolean =>
    /^(data|items?|results?|records?|values?|content)$/i.test(keys.at(-1) ?? '') ||
    squash(singular(keys.at(-1) ?? '')) === squash(singular(collection))
  const telling = locations.filter(isTelling)
  if (telling.length === 1) return telling[0]
  const [first] = locations
  return locations.length === 1 && first?.body.propertyNames.length === 1 ? first : undefined
}

export function locateItem(
  body: Shape | undefined,
  isItem: (shape: Shape) => boolean,
  collection: string,
): ItemLocation | undefined {
  if (!body || body.type === 'array') return undefined
  const wrapped = body.propertyNames
    .map((name) => ({ body, keys: [name], item: mainBranch(body.property(name)) }))
    .filter(({ item }) => isItem(item))
  return isItem(body) ? { body, keys: [], item: body } : pickLocation(wrapped, collection)
}

export function locateItems(
  body: Shape | undefined,
  isItem: (shape: Shape) => boolean,
  collection: string,
  field?: string,
): ItemLocation | undefined {
  const search = (shape: Shape, keys: string[]): ItemLocation[] => {
    if (shape.type === 'array')
      return body && isItem(mainBranch(shape.item()))
        ? [{ body, keys, item: mainBranch(shape.item()) }]
        : []
    return keys.length < 2
      ? shape.propertyNames.flatMap((name) =>
          search(mainBranch(shape.property(name)), [...keys, name]),
        )
      : []
  }
  const locations = body ? search(body, []) : []
  if (field) return locations.find(({ keys }) => keys.join('.') === field)
  return locations.length === 1 && body && !isItem(body)
    ? locations[0]
    : pickLocation(locations, collection)
}
