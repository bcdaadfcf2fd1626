import { singular, squash } from '../json/names.ts'
import { getOwn, isPlain } from '../json/values.ts'
import { mainBranch } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isListName, isSideName } from './envelopes.ts'
import { describesPage } from './paging.ts'

// Finds the list in a body, for the generator, the list engine and the store's model alike.

/** As much of a schema or of a value as it takes to find the list in it. */
export interface Outline {
  list?: { holdsObjects: boolean }
  names: readonly string[]
  child(name: string): Outline
}

export function outlineShape(declared: Shape): Outline {
  const shape = mainBranch(declared)
  const isList = shape.type === 'array' && shape.tupleLength === 0
  return {
    list: isList ? { holdsObjects: mainBranch(shape.item()).propertyNames.length > 0 } : undefined,
    names: shape.propertyNames,
    child: (name) => outlineShape(shape.property(name)),
  }
}

export function outlineValue(value: unknown): Outline {
  return {
    list: Array.isArray(value) ? { holdsObjects: isPlain(value[0]) } : undefined,
    names: isPlain(value) ? Object.keys(value) : [],
    child: (name) => outlineValue(getOwn(value, name)),
  }
}

const ID_NAMES = ['id', '_id', 'uuid']

/** An object with an id is a resource, such as an order with its lines, and no envelope. */
export const hasId = ({ names }: Pick<Outline, 'names'>): boolean =>
  names.some((name) => ID_NAMES.includes(name.toLowerCase()))

export interface FoundList {
  /** The property names that lead to it. */
  keys: string[]
  /** Such as `items`, or the noun of what was asked for. */
  hasUsualName: boolean
  holdsObjects: boolean
  /** Such as `errors` or `facets`. */
  isSideList: boolean
}

/** Whether lists are looked for in an object that some keys lead to. */
type Reach = (object: Outline, keys: string[]) => boolean

const MAX_DEPTH = 3
/** A list inside an embedded resource belongs to that resource. */
const inEnvelopes: Reach = (object, keys) => keys.length < MAX_DEPTH && !hasId(object)
export const atTop: Reach = () => false

/** The lists in a body, likeliest first. `noun` is what was asked for, such as `pet`. */
export function findLists(body: Outline, noun: string, reach = inEnvelopes): FoundList[] {
  function collect(outline: Outline, keys: string[]): FoundList[] {
    if (!outline.list) {
      const names = keys.length === 0 || reach(outline, keys) ? outline.names : []
      return names.flatMap((name) => collect(outline.child(name), [...keys, name]))
    }
    const key = squash(keys.at(-1) ?? '')
    const isNoun = noun !== '' && singular(key.replace(/list$/, '')) === noun
    const hasUsualName = isNoun || isListName(key) || keys.at(-2) === '_embedded'
    // At /saved-filters, `filters` is what was asked for.
    const isSideList = !isNoun && !noun.endsWith(singular(key)) && keys.some(isSideName)
    return [{ keys, hasUsualName, isSideList, ...outline.list }]
  }
  return collect(body, []).sort(
    (a, b) =>
      Number(a.isSideList) - Number(b.isSideList) ||
      Number(b.holdsObjects) - Number(a.holdsObjects) ||
      Number(b.hasUsualName) - Number(a.hasUsualName) ||
      a.keys.length - b.keys.length,
  )
}

/** The keys of the list in a body that looks like an envelope by itself, with no request to go by. */
export function findWrappedList(body: Outline, noun: string, reach?: Reach): string[] | undefined {
  if (hasId(body)) return undefined
  const lists = findLists(body, noun, reach).filter(({ isSideList }) => !isSideList)
  const named = lists.find(({ hasUsualName }) => hasUsualName)
  const isEnvelope = describesPage(body.names) || body.names.length === 1
  return (named ?? (isEnvelope ? lists[0] : undefined))?.keys
}
