import { squash } from '../json/names.ts'
import { mainBranch, shapeAt } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { splitDotted } from './extension.ts'
import { nounOf } from './paths.ts'

/** Where in a response's body the item, or the list of items, stands. */
export interface ItemLocation {
  body: Shape
  keys: string[]
  /** As it is declared, so it may be a union. */
  item: Shape
  /** For a list whose members wrap their item, as `edges` do: the keys from a member to it. */
  inMember?: string[]
}

type IsItem = (shape: Shape) => boolean

export const USUAL_NAME = /^(data|items?|results?|records?|values?|content|node|payload|resource)$/i
/** Fields that an envelope has beside what it wraps. */
const ENVELOPE_FIELD =
  /^(errors?|warnings|meta|links|included|status|success|ok|code|message|cursor|requestid)$/

const PAGING_FIELD = /count$|^total|pag(e|ing|ination)|^(limit|offset|skip|size)$|^(has|next|prev)/

/** The declared shape under some keys. `shapeAt` would choose one branch of its union. */
export function declaredAt(body: Shape, keys: readonly string[]): Shape {
  const last = keys.at(-1)
  return last === undefined ? body : shapeAt(body, keys.slice(0, -1)).property(last)
}

const isNoun = (key: string, noun: string): boolean => nounOf(key) === noun

/** The only location with a usual name, or the body's only one beside an envelope's fields. */
function pickLocation(locations: ItemLocation[], noun: string): ItemLocation | undefined {
  const lastKey = ({ keys }: ItemLocation): string => keys.at(-1) ?? ''
  const telling = locations.filter(
    (each) => USUAL_NAME.test(lastKey(each)) || isNoun(lastKey(each), noun),
  )
  if (telling.length === 1) return telling[0]
  const [first, ...others] = locations
  if (!first || others.length > 0) return undefined
  const beside = mainBranch(first.body).propertyNames.filter((name) => name !== first.keys[0])
  const isList = shapeAt(first.body, first.keys).type === 'array'
  const isOfEnvelope = (key: string): boolean =>
    ENVELOPE_FIELD.test(key) || (isList && PAGING_FIELD.test(key))
  return beside.map(squash).every(isOfEnvelope) ? first : undefined
}

function wrappedItems(body: Shape, isItem: IsItem, keys: string[] = []): ItemLocation[] {
  const holder = shapeAt(body, keys)
  const found = holder.propertyNames
    .map((name) => ({ body, keys: [...keys, name], item: holder.property(name) }))
    .filter(({ item }) => isItem(mainBranch(item)))
  if (found.length > 0 || keys.length > 0) return found
  // As in `{ data: { user: … } }`.
  return holder.propertyNames
    .filter((name) => USUAL_NAME.test(name))
    .flatMap((name) => wrappedItems(body, isItem, [name]))
}

/** `stated` is the location that `x-resource` gives. */
export function locateItem(
  body: Shape | undefined,
  isItem: IsItem,
  noun: string,
  stated?: string,
): ItemLocation | undefined {
  if (!body || mainBranch(body).type === 'array') return undefined
  const keys = splitDotted(stated ?? '')
  if (isItem(shapeAt(body, keys))) return { body, keys, item: declaredAt(body, keys) }
  return stated === undefined ? pickLocation(wrappedItems(body, isItem), noun) : undefined
}

function listsIn(body: Shape, keys: string[], depth: number): ItemLocation[] {
  const shape = shapeAt(body, keys)
  if (shape.type === 'array') return [{ body, keys, item: shape.item() }]
  if (keys.length >= depth) return []
  return shape.propertyNames.flatMap((name) => listsIn(body, [...keys, name], depth))
}

export function locateItems(
  body: Shape | undefined,
  isItem: IsItem,
  noun: string,
  stated?: string,
): ItemLocation | undefined {
  if (!body) return undefined
  const isBeside = ({ keys: [key = ''] }: ItemLocation): boolean =>
    /^(errors|warnings|links|included)$/.test(key) && !isNoun(key, noun)
  const lists =
    stated === undefined
      ? listsIn(body, [], 2).filter((list) => !isBeside(list))
      : listsIn(body, splitDotted(stated), 0)
  let locations = lists.filter(({ item }) => isItem(mainBranch(item)))
  if (locations.length === 0) {
    locations = lists.flatMap((list) => {
      const inner = locateItem(list.item, isItem, noun)
      return inner ? [{ ...list, item: inner.item, inMember: inner.keys }] : []
    })
  }
  const isOnly = locations.length === 1 && (stated !== undefined || !isItem(mainBranch(body)))
  return isOnly ? locations[0] : pickLocation(locations, noun)
}

/** The keys of the object in a request's body that has the most of an item's fields. */
export function locateInput(body: Shape, declares: (name: string) => boolean): string[] {
  const overlap = (keys: string[]): number =>
    shapeAt(body, keys).propertyNames.filter(declares).length
  const wrappers = mainBranch(body).propertyNames.filter((name) => !declares(name))
  const best = wrappers.sort((a, b) => overlap([b]) - overlap([a]))[0]
  return best !== undefined && overlap([best]) > overlap([]) ? [best] : []
}
