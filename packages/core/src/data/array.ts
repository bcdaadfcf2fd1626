import { limitError } from '../diagnostics/limits.ts'
import { singular, squash } from '../json/names.ts'
import { stringifyJson } from '../json/text.ts'
import { asArray, asNumber, getOwn, isPlain, remember } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import type { Generate } from './choice.ts'
import { identityOf } from './object.ts'
import { hash, Random } from './random.ts'
import { locateKeyword, NONE, type Place, type Run, retry } from './run.ts'

const TYPICAL = 3

/** `x-count` is a number, or a range as `[min, max]` or `{ min, max }`. */
function countOf(shape: Shape, place: Place, run: Run): number | undefined {
  const written = shape.get('x-count')
  if (written === undefined) return undefined
  const ends = isPlain(written)
    ? [written.min, written.max]
    : Array.isArray(written)
      ? written
      : [written, written]
  const [min = -1, max = -1] = ends.map(asNumber)
  const { limits, warn } = run.settings
  if (max > limits.count)
    throw limitError(`x-count: ${max}`, 'count', limits, locateKeyword(shape, 'x-count'))
  if (Number.isInteger(min) && Number.isInteger(max) && min >= 0 && max >= min)
    return new Random(place.seed).int(min, max)
  warn(
    'INVALID_SPEC',
    'x-count is ignored. Give a whole number, or a range such as [2, 5].',
    locateKeyword(shape, 'x-count'),
  )
  return undefined
}

/** The length to aim for, and whether somebody asked for it. */
function wantedLength(shape: Shape, place: Place, run: Run): { length: number; isAsked: boolean } {
  const { size, minItems, maxItems = Infinity } = run.settings
  if (size === 'empty') return { length: 0, isAsked: false }
  const count = countOf(shape, place, run)
  const isTop = place.depth < 2
  const longest = size === 'maximal' ? (isTop ? 25 : 6) : 0
  if (count !== undefined) return { length: Math.max(count, longest), isAsked: true }
  if (place.depth > run.maxDepth) {
    run.wasCut = true
    return { length: 0, isAsked: false }
  }
  const usual = place.isMinimal || run.isCrowded ? 1 : longest || (isTop ? TYPICAL : 2)
  const length = Math.min(maxItems, Math.max(minItems ?? 0, usual))
  return { length, isAsked: isTop && length > TYPICAL }
}

function idOf(item: unknown, shape: Shape, place: Place): unknown {
  if (!isPlain(item)) return undefined
  const nouns = [shape.name ?? '', singular(place.name), singular(place.subject)].map(
    (noun) => `${squash(noun)}id`,
  )
  const keys = Object.keys(item)
  const name = Object.hasOwn(item, 'id')
    ? 'id'
    : (keys.find((key) => /^(id|uuid)$/.test(squash(key))) ??
      keys.find((key) => nouns.includes(squash(key))))
  return getOwn(item, name ?? '')
}

const containing = new WeakMap<Shape, Shape>()

export function generateArray(shape: Shape, place: Place, run: Run, generate: Generate): unknown {
  const [least, max] = shape.range('Items')
  const contains = shape.all('contains')
  const matches = contains.length > 0 ? (asNumber(shape.get('minContains')) ?? 1) : 0
  const min = Math.max(least, matches > 0 ? shape.tupleLength + matches : 0)
  const wanted = wantedLength(shape, place, run)
  const isClosed =
    (shape.tupleLength > 0 && shape.item().roots.length === 0) ||
    shape.get('maxContains') !== undefined
  const length = Math.min(max, Math.max(min, isClosed ? shape.tupleLength : wanted.length))
  run.spend(length)
  const isUnique = shape.all('uniqueItems').includes(true)
  // A dry run counts one item for all.
  const counted = wanted.isAsked || length === min ? Math.min(length, TYPICAL) : length
  const made = run.isDry ? Math.min(length, 1) : length
  const weight = (place.weight * counted) / made
  const ancestors = { key: identityOf(shape), next: place.ancestors }
  const items: unknown[] = []
  const seen = new Set<unknown>()

  for (let index = 0; index < made; index++) {
    const isMatch = index >= shape.tupleLength && index < shape.tupleLength + matches
    const itemShape = isMatch
      ? remember(containing, shape, () => shape.item().with(contains))
      : shape.item(index)
    const seed = hash(place.seed, index)
    const examples =
      index > 0 && place.examples === 'use' && index >= shape.tupleLength ? 'vary' : place.examples
    // A nested list goes on counting from its parent's place, so ids differ across the outer list too.
    const position = place.index * length + index
    const model = asArray(place.model)[index % (asArray(place.model).length || 1)]
    const at: Place = {
      ...place,
      seed,
      owner: seed,
      index: position,
      examples,
      model,
      isOptional: index >= min && !wanted.isAsked,
      isListItem: true,
      omit: undefined,
      ancestors,
      weight,
    }
    let item: unknown = NONE
    let isNew = false
    for (let attempt = 0; !isNew && attempt < (index < min && isUnique ? 200 : 6); attempt++) {
      const again: Place = {
        ...retry(at, attempt),
        listSeed: at.listSeed,
        index: position + attempt * (attempt > 3 ? attempt : 1),
      }
      item = generate(
        itemShape,
        attempt > 1 ? { ...again, examples: 'ignore', model: undefined } : again,
        run,
      )
      if (item === NONE || run.isDry) break
      const key = stringifyJson(idOf(item, itemShape, place) ?? item)
      isNew = !seen.has(key) && (key !== '{}' || index === 0 || index < min)
      seen.add(key)
      if (isNew || isUnique || typeof item !== 'object') continue
      run.retries -= weight
      if (run.retries <= 0) break
    }
    const isRepeat = !isNew && !run.isDry
    if (item === NONE || (isRepeat && (isUnique || (index >= min && !wanted.isAsked)))) break
    items.push(item)
  }
  return items.length >= (run.isDry ? Math.min(min, 1) : min) || run.isLenient ? items : NONE
}
