import { isOutcomeName, isSideName, isWrapperName } from '../conventions/envelopes.ts'
import { findLists, outlineShape } from '../conventions/lists.ts'
import { countsList, isPagingKey, toPagingKey } from '../conventions/paging.ts'
import { squash } from '../json/names.ts'
import { mainBranch, shapeAt } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { splitDotted } from './extension.ts'
import { toNoun } from './paths.ts'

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

/** The declared shape under some keys. `shapeAt` would choose one branch of its union. */
export function getDeclaredShape(body: Shape, keys: readonly string[]): Shape {
  const last = keys.at(-1)
  return last === undefined ? body : shapeAt(body, keys.slice(0, -1)).property(last)
}

/** The only location with a telling name, or the body's only one beside an envelope's fields. */
function pickLocation(
  locations: ItemLocation[],
  isTelling: (keys: string[]) => boolean,
): ItemLocation | undefined {
  const telling = locations.filter(({ keys }) => isTelling(keys))
  if (telling.length === 1) return telling[0]
  const [first, ...others] = locations
  if (!first || others.length > 0) return undefined
  const beside = mainBranch(first.body).propertyNames.filter((name) => name !== first.keys[0])
  const isList = shapeAt(first.body, first.keys).type === 'array'
  const isOfPaging = (key: string): boolean =>
    isPagingKey(key) || countsList(key, squash(first.keys.at(-1) ?? ''))
  const isOfEnvelope = (name: string): boolean =>
    isOutcomeName(name) || isSideName(name) || (isList && isOfPaging(toPagingKey(name)))
  return beside.every(isOfEnvelope) ? first : undefined
}

function wrappedItems(body: Shape, isItem: IsItem, keys: string[] = []): ItemLocation[] {
  const holder = shapeAt(body, keys)
  const found = holder.propertyNames
    .map((name) => ({ body, keys: [...keys, name], item: holder.property(name) }))
    .filter(({ item }) => isItem(mainBranch(item)))
  if (found.length > 0 || keys.length > 0) return found
  // As in `{ data: { user: … } }`.
  return holder.propertyNames
    .filter((name) => isWrapperName(name))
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
  if (isItem(shapeAt(body, keys))) return { body, keys, item: getDeclaredShape(body, keys) }
  if (stated !== undefined) return undefined
  return pickLocation(wrappedItems(body, isItem), (found) => {
    const name = found.at(-1) ?? ''
    return isWrapperName(name) || toNoun(name) === noun
  })
}

export function locateItems(
  body: Shape | undefined,
  isItem: IsItem,
  noun: string,
  stated?: string,
): ItemLocation | undefined {
  if (!body) return undefined
  // The items' schema tells which list is meant, so it may be inside a resource too.
  const found = findLists(outlineShape(body), noun, (_, keys) => keys.length < 2)
  const places =
    stated === undefined
      ? found.filter(({ isSideList }) => !isSideList).map(({ keys }) => keys)
      : [splitDotted(stated)]
  const lists = places
    .filter((keys) => shapeAt(body, keys).type === 'array')
    .map((keys): ItemLocation => ({ body, keys, item: shapeAt(body, keys).item() }))
  let locations = lists.filter(({ item }) => isItem(mainBranch(item)))
  if (locations.length === 0) {
    locations = lists.flatMap((list) => {
      const inner = locateItem(list.item, isItem, noun)
      return inner ? [{ ...list, item: inner.item, inMember: inner.keys }] : []
    })
  }
  const isOnly = locations.length === 1 && (stated !== undefined || !isItem(mainBranch(body)))
  const isTelling = (keys: string[]): boolean =>
    found.some((list) => list.keys === keys && list.hasUsualName)
  return isOnly ? locations[0] : pickLocation(locations, isTelling)
}

/** The keys of the object in a request's body that has the most of an item's fields. */
export function locateInput(body: Shape, declares: (name: string) => boolean): string[] {
  const overlap = (keys: string[]): number =>
    shapeAt(body, keys).propertyNames.filter(declares).length
  const wrappers = mainBranch(body).propertyNames.filter((name) => !declares(name))
  const best = wrappers.sort((a, b) => overlap([b]) - overlap([a]))[0]
  return best !== undefined && overlap([best]) > overlap([]) ? [best] : []
}
