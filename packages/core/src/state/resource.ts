import { kindOf } from '../http/media-type.ts'
import { isIdName, singular, squash } from '../json/names.ts'
import { asString, type JsonObject } from '../json/values.ts'
import { chooseFormat } from '../response/content.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { contentOf } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import { defaultStatus, responseFor } from '../spec/responses.ts'

export interface Resource {
  /** The collection's path template, such as `/authors/{authorId}/books`. */
  path: string
  /** The property that identifies an item. */
  id: string
  /** The fullest description of an item. */
  shape: Shape
  /** Other descriptions of it, such as a list's summaries. */
  views: Shape[]
  /** The length that the spec asks its list to have. */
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

/** A union is read as its first branch with properties. */
export const plain = (shape: Shape): Shape =>
  shape.propertyNames.length > 0 || shape.type === 'array'
    ? shape
    : (shape
        .alternatives()
        .find((each) => each.propertyNames.length > 0 || each.type === 'array') ?? shape)

export function responseShape(node: OperationNode): Shape | undefined {
  const format = chooseFormat(
    node.spec,
    contentOf(node.spec, responseFor(node, defaultStatus(node))),
    null,
  )
  return format && kindOf(format.mediaType) === 'json' ? plain(format.shape) : undefined
}

export function requestShape(node: OperationNode): Shape | undefined {
  const content = [...contentOf(node.spec, node.requestBody)]
  const [, media] =
    content.find(([type]) => kindOf(type) === 'json') ??
    content.find(([type]) => /form|multipart/.test(kindOf(type)) || type === '*/*') ??
    []
  return media && plain(shapeOf(node.spec, media.value.schema))
}

/** The property that a path parameter such as `{isbn}`, `{bookId}` or `{issue_number}` stands for. */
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
    !/object|array|boolean/.test(plain(shape.property(property)).type)
  return wanted
    .map((each) =>
      shape.propertyNames.find((property) => squash(property) === each && isScalar(property)),
    )
    .find(Boolean)
}

/** The one candidate, or the one with a telling name. Anything else is unsure. */
function pickLocation(locations: ItemLocation[], collection: string): ItemLocation | undefined {
  const isTelling = ({ keys }: ItemLocation): boolean =>
    /^(data|items?|results?|records?|values?|content)$/i.test(keys.at(-1) ?? '') ||
    squash(singular(keys.at(-1) ?? '')) === squash(singular(collection))
  const telling = locations.filter(isTelling)
  return telling.length === 1
    ? telling[0]
    : locations.length === 1 && locations[0]?.body.propertyNames.length === 1
      ? locations[0]
      : undefined
}

export function locateItem(
  body: Shape | undefined,
  isItem: (shape: Shape) => boolean,
  collection: string,
): ItemLocation | undefined {
  if (!body || body.type === 'array') return undefined
  const wrapped = body.propertyNames
    .map((name) => ({ body, keys: [name], item: plain(body.property(name)) }))
    .filter(({ item }) => isItem(item))
  return isItem(body) ? { body, keys: [], item: body } : pickLocation(wrapped, collection)
}

export function locateList(
  body: Shape | undefined,
  isItem: (shape: Shape) => boolean,
  collection: string,
  field?: string,
): ItemLocation | undefined {
  const search = (shape: Shape, keys: string[]): ItemLocation[] => {
    if (shape.type === 'array')
      return body && isItem(plain(shape.item())) ? [{ body, keys, item: plain(shape.item()) }] : []
    return keys.length < 2
      ? shape.propertyNames.flatMap((name) => search(plain(shape.property(name)), [...keys, name]))
      : []
  }
  const locations = body ? search(body, []) : []
  if (field) return locations.find(({ keys }) => keys.join('.') === field)
  return locations.length === 1 && body && !isItem(body)
    ? locations[0]
    : pickLocation(locations, collection)
}
