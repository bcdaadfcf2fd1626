import { asNumber } from '../json/values.ts'
import { essenceOf, kindOf, parametersOf, rangeScore } from './media-type.ts'

/** One entry of an Accept header. */
interface Range {
  type: string
  quality: number
  parameters: Map<string, string>
}

/** How well a declared type suits the client. */
interface Rating {
  key: string
  /** The type to label the body with. It may still be a range. */
  type: string
  quality: number
  /** How closely the deciding range names the type, as `rangeScore` gives it. */
  score: number
  /** How many of that range's parameters the type has too. */
  parameterMatches: number
}

const ANY: Range = { type: '*/*', quality: 1, parameters: new Map() }
/** Below every real match, as for `application/json` and a declared `+json` type. */
const LOOSE_SCORE = 0.5

function parseAccept(header: string | null | undefined): Range[] {
  const entries = header?.match(/(?:"[^"]*"|[^,])+/g) ?? []
  const ranges = entries.flatMap((entry) => {
    const type = essenceOf(entry)
    const parameters = parametersOf(entry)
    const quality = asNumber(parameters.get('q')) ?? 1
    parameters.delete('q')
    return /^(\*|[^/\s]+\/[^/\s]+)$/.test(type) ? [{ type, quality, parameters }] : []
  })
  return ranges.length > 0 ? ranges : [ANY]
}

/** -1 where the two give one parameter different values. */
function countMatchingParameters(range: Range, key: string): number {
  if (range.parameters.size === 0) return 0
  const declared = parametersOf(key)
  const shared = [...range.parameters].filter(([name]) => declared.has(name))
  const agrees = shared.every(
    ([name, value]) => declared.get(name)?.toLowerCase() === value.toLowerCase(),
  )
  return agrees ? shared.length : -1
}

/** The most specific range decides a type's quality. */
function rate(key: string, ranges: Range[]): Rating {
  let best: Rating = { key, type: key, quality: 0, score: 0, parameterMatches: 0 }
  for (const range of ranges) {
    const { type, quality } = range
    const parameterMatches = countMatchingParameters(range, key)
    if (parameterMatches < 0) continue
    // The spec declares a range such as `image/*`, and the client names a type within it.
    if (key.includes('*') && !type.includes('*') && rangeScore(key, type) > 0) {
      const isBetter = quality > best.quality || best.type.includes('*')
      if (isBetter) best = { key, type, quality, score: LOOSE_SCORE, parameterMatches }
      continue
    }
    const readsAnyJson = type === 'application/json' && kindOf(key) === 'json'
    const score = rangeScore(type, key) || (readsAnyJson ? LOOSE_SCORE : 0)
    const isCloser =
      score > best.score ||
      (score > 0 && score === best.score && parameterMatches > best.parameterMatches)
    if (isCloser) best = { key, type: key, quality, score, parameterMatches }
  }
  return best
}

/** Breaks a tie: plain JSON, other JSON, any other type, and last a range. */
function preference(type: string): number {
  if (essenceOf(type) === 'application/json') return 3
  if (kindOf(type) === 'json') return 2
  return type.includes('*') ? 0 : 1
}

function bestOf(keys: string[], ranges: Range[]): Rating | undefined {
  const acceptable = keys.map((key) => rate(key, ranges)).filter(({ quality }) => quality > 0)
  acceptable.sort(
    (a, b) =>
      b.quality - a.quality ||
      Math.floor(b.score) - Math.floor(a.score) ||
      b.parameterMatches - a.parameterMatches ||
      preference(b.type) - preference(a.type),
  )
  return acceptable[0]
}

/** What else a client can read: the type without its parameters, and the syntax of its suffix. */
function relaxed(range: Range): Range[] {
  if (range.quality === 0) return [range]
  const suffix = /\+(json|xml)$/.exec(range.type)?.[1]
  const types = suffix ? [range.type, `application/${suffix}`] : [range.type]
  return types.map((type) => ({ ...ANY, type, quality: range.quality }))
}

/** The declared key to answer with, and the type to label the body with. JSON wins a tie. */
export function negotiate(
  declared: Iterable<string>,
  accept: string | null | undefined,
): { key: string; type: string } | undefined {
  const keys = [...declared]
  const ranges = parseAccept(accept)
  // Refusals come first, so that they win over a relaxed range for the same type.
  const fallbacks = (): Range[] =>
    ranges.toSorted((a, b) => Math.sign(a.quality) - Math.sign(b.quality)).flatMap(relaxed)
  return bestOf(keys, ranges) ?? bestOf(keys, fallbacks())
}
