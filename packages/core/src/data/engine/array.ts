import { singular, squash } from '../../json/names.ts'
import { stringifyJson } from '../../json/text.ts'
import { asArray, asNumber, getOwn, isPlain } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import { ancestorsOfChildren } from './ancestors.ts'
import { hash } from './random.ts'
import { type Ancestor, type Generate, NONE, type Place, type Run, reseed } from './run.ts'
import { lengthFromXCount } from './x-count.ts'

/** A list is top-level if it is the body or one of the body's properties. */
const TYPICAL_LENGTH = { topLevel: 3, nested: 2 }
const MAXIMAL_LENGTH = { topLevel: 25, nested: 6 }

/** Attempts at an item that differs from the earlier ones. */
const ATTEMPTS = 6
const ATTEMPTS_IF_REQUIRED_AND_UNIQUE = 200
const ATTEMPTS_WITH_EXAMPLES = 2
const ATTEMPTS_WITH_NEXT_INDEX = 4

interface PreferredLength {
  length: number
  /** Whether `x-count` or an option asked for this length. Items then repeat to reach it. */
  isRequested: boolean
}

interface ListLength extends PreferredLength {
  /** The fewest items that the schema allows. */
  minLength: number
}

/** What the items of one list have in common while it is generated. */
interface ListDraft extends ListLength {
  shape: Shape
  place: Place
  /** How many items, directly after those of the tuple, must match `contains`. */
  containsCount: number
  isUnique: boolean
  itemWeight: number
  ancestors: Ancestor
  /** The results of `makeDuplicateKey` so far. */
  seenKeys: Set<string>
}

/** The length that `x-count` and the options suggest. The schema's bounds apply later. */
function preferredLength(shape: Shape, place: Place, run: Run): PreferredLength {
  const { size, minItems, maxItems = Infinity } = run.settings
  if (size === 'empty') return { length: 0, isRequested: false }
  const level = place.depth < 2 ? 'topLevel' : 'nested'
  const count = lengthFromXCount(shape, place, run)
  if (count !== undefined) {
    const length = size === 'maximal' ? Math.max(count, MAXIMAL_LENGTH[level]) : count
    return { length, isRequested: true }
  }
  if (place.collection) {
    return { length: place.collection.length ?? TYPICAL_LENGTH.topLevel, isRequested: true }
  }
  if (place.depth > run.maxDepth) {
    run.wasTruncated = true
    return { length: 0, isRequested: false }
  }
  const lengths = size === 'maximal' ? MAXIMAL_LENGTH : TYPICAL_LENGTH
  const usual = place.isMinimal || run.hasSingleItemLists ? 1 : lengths[level]
  const length = Math.min(maxItems, Math.max(minItems ?? 0, usual))
  return { length, isRequested: level === 'topLevel' && length > TYPICAL_LENGTH.topLevel }
}

function countContained(shape: Shape): number {
  if (shape.get('contains') === undefined) return 0
  return asNumber(shape.get('minContains')) ?? 1
}

function decideLength(shape: Shape, place: Place, run: Run): ListLength {
  const { tupleLength } = shape
  const [minItems, maxItems] = shape.range('Items')
  const containsCount = countContained(shape)
  const minLength = containsCount > 0 ? Math.max(minItems, tupleLength + containsCount) : minItems
  const preferred = preferredLength(shape, place, run)
  const isTupleOnly = tupleLength > 0 && shape.item().roots.length === 0
  // An extra item could match `contains` by chance, and so exceed `maxContains`.
  const avoidsExtraItems = isTupleOnly || shape.get('maxContains') !== undefined
  const wanted = avoidsExtraItems ? tupleLength : preferred.length
  // `maxItems` bounds a page, and not the collection that it is cut from.
  const length = Math.min(place.collection ? Infinity : maxItems, Math.max(minLength, wanted))
  return { length, minLength, isRequested: preferred.isRequested }
}

/** A list that has to be long counts as a typical one, so that its items keep their depth. */
function countedLength({ length, minLength, isRequested }: ListLength): number {
  return isRequested || length === minLength ? Math.min(length, TYPICAL_LENGTH.topLevel) : length
}

const getContainedShape = perShape((shape) => shape.item().with(shape.all('contains')))

function getItemShape({ shape, containsCount }: ListDraft, index: number): Shape {
  const { tupleLength } = shape
  const mustMatchContains = index >= tupleLength && index < tupleLength + containsCount
  if (!mustMatchContains) return shape.item(index)
  return getContainedShape(shape)
}

function placeItem(list: ListDraft, index: number): Place {
  const { shape, place } = list
  const seed = hash(place.seed, index)
  // Items that share a schema would be equal if each used that schema's example.
  const variesExample = place.exampleMode === 'use' && index > 0 && index >= shape.tupleLength
  const exampleItems = asArray(place.baseExample)
  return {
    ...place,
    seed,
    sharedSeed: seed,
    // Nested lists continue each other's count, so that ids differ across the outer list too.
    index: place.index * list.length + index,
    exampleMode: variesExample ? 'vary' : place.exampleMode,
    baseExample: exampleItems[index % (exampleItems.length || 1)],
    isOptional: index >= list.minLength && !list.isRequested,
    isListItem: true,
    position: index,
    omit: undefined,
    collection: undefined,
    ancestors: list.ancestors,
    weight: list.itemWeight,
  }
}

/** Ids and enum members follow `listSeed + index`, so a retry keeps the one and moves the other. */
function placeForAttempt(itemPlace: Place, attempt: number): Place {
  if (attempt === 0) return itemPlace
  const offset = attempt < ATTEMPTS_WITH_NEXT_INDEX ? attempt : attempt * attempt
  const place = {
    ...reseed(itemPlace, attempt),
    listSeed: itemPlace.listSeed,
    index: itemPlace.index + offset,
    needsVariety: itemPlace.needsVariety || attempt >= ATTEMPTS,
  }
  if (attempt < ATTEMPTS_WITH_EXAMPLES) return place
  return { ...place, exampleMode: 'ignore', baseExample: undefined }
}

/** An item's `id` or `uuid`, or else a property such as `petId` in a list of pets. */
function readId(item: unknown, itemShape: Shape, listPlace: Place): unknown {
  if (!isPlain(item)) return undefined
  if (Object.hasOwn(item, 'id')) return item.id
  const nouns = [itemShape.name ?? '', singular(listPlace.name), singular(listPlace.subject)]
  const nounIds = nouns.map((noun) => `${squash(noun)}id`)
  const names = Object.keys(item)
  const idName =
    names.find((name) => /^(id|uuid)$/.test(squash(name))) ??
    names.find((name) => nounIds.includes(squash(name)))
  return getOwn(item, idName ?? '')
}

/** Two items are duplicates if their ids are equal or, without ids, if their values are. */
function makeDuplicateKey(item: unknown, itemShape: Shape, listPlace: Place): string {
  return stringifyJson(readId(item, itemShape, listPlace) ?? item)
}

/** The item at an index, different from the earlier ones if possible. NONE ends the list. */
function generateItem(list: ListDraft, index: number, run: Run, generate: Generate): unknown {
  const shape = getItemShape(list, index)
  const place = placeItem(list, index)
  const isRequired = index < list.minLength
  const attempts = isRequired && list.isUnique ? ATTEMPTS_IF_REQUIRED_AND_UNIQUE : ATTEMPTS
  let item: unknown = NONE
  for (let attempt = 0; attempt < attempts; attempt++) {
    item = generate(shape, placeForAttempt(place, attempt), run)
    if (item === NONE || run.isCountOnly) return item

    const key = makeDuplicateKey(item, shape, list.place)
    const isNeedlessEmptyObject = key === '{}' && index > 0 && !isRequired
    const isAcceptable = !list.seenKeys.has(key) && !isNeedlessEmptyObject
    list.seenKeys.add(key)
    if (isAcceptable) return item

    // Objects are costly to generate again, so these retries are limited unless `uniqueItems`.
    if (!list.isUnique && typeof item === 'object') {
      run.countRetry(place)
      if (run.isOutOfRetries) break
    }
  }
  const allowsDuplicate = !list.isUnique && !place.isOptional
  return allowsDuplicate ? item : NONE
}

/** A list of varied items, or NONE if the schema requires more than could be generated. */
export function generateArray(shape: Shape, place: Place, run: Run, generate: Generate): unknown {
  const listLength = decideLength(shape, place, run)
  const { length, minLength, isRequested } = listLength
  run.countBytes(length)
  // A count-only run visits one item, and gives it the weight of the whole list.
  const itemCount = run.isCountOnly ? Math.min(length, 1) : length
  const requiredCount = run.isCountOnly ? Math.min(minLength, 1) : minLength
  const list: ListDraft = {
    shape,
    place,
    length,
    minLength,
    isRequested,
    containsCount: countContained(shape),
    isUnique: shape.all('uniqueItems').includes(true),
    itemWeight: (place.weight * countedLength(listLength)) / itemCount,
    ancestors: ancestorsOfChildren(shape, place, run),
    seenKeys: new Set(),
  }
  const items: unknown[] = []
  for (let index = 0; index < itemCount; index++) {
    const item = generateItem(list, index, run, generate)
    if (item === NONE) break
    items.push(item)
  }
  return items.length >= requiredCount || run.isLenient ? items : NONE
}
