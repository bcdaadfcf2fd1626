import { isIdName, singular, squash } from '../data/words.ts'
import { asString, type JsonObject } from '../json/values.ts'
import { kindOf } from '../request/media-type.ts'
import { chooseFormat } from '../response/content.ts'
import { contentOf } from '../response/examples.ts'
import { defaultStatus, responseFor } from '../response/status.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import type { OperationNode } from '../spec/operation.ts'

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
export interface Slot {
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
  slot?: Slot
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
function onlySlot(slots: Slot[], collection: string): Slot | undefined {
  const isTelling = ({ keys }: Slot): boolean =>
    /^(data|items?|results?|records?|values?|content)$/i.test(keys.at(-1) ?? '') ||
    squash(singular(keys.at(-1) ?? '')) === squash(singular(collection))
  const telling = slots.filter(isTelling)
  return telling.length === 1
    ? telling[0]
    : slots.length === 1 && slots[0]?.body.propertyNames.length === 1
      ? slots[0]
      : undefined
}

export function itemSlot(
  body: Shape | undefined,
  isItem: (shape: Shape) => boolean,
  collection: string,
): Slot | undefined {
  if (!body || body.type === 'array') return undefined
  const wrapped = body.propertyNames
    .map((name) => ({ body, keys: [name], item: plain(body.property(name)) }))
    .filter(({ item }) => isItem(item))
  return isItem(body) ? { body, keys: [], item: body } : onlySlot(wrapped, collection)
}

export function listSlot(
  body: Shape | undefined,
  isItem: (shape: Shape) => boolean,
  collection: string,
  field?: string,
): Slot | undefined {
  const search = (shape: Shape, keys: string[]): Slot[] => {
    if (shape.type === 'array')
      return body && isItem(plain(shape.item())) ? [{ body, keys, item: plain(shape.item()) }] : []
    return keys.length < 2
      ? shape.propertyNames.flatMap((name) => search(plain(shape.property(name)), [...keys, name]))
      : []
  }
  const slots = body ? search(body, []) : []
  if (field) return slots.find(({ keys }) => keys.join('.') === field)
  return slots.length === 1 && body && !isItem(body) ? slots[0] : onlySlot(slots, collection)
}
