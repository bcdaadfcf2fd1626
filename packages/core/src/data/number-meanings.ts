import { isIdName } from '../json/names.ts'
import type { Shape } from '../schema/shape.ts'
import { instantFor } from './dates.ts'
import { createLookup } from './meaning.ts'
import { decimalsOf } from './number-constraints.ts'
import {
  correctedSpan,
  countsMilliseconds,
  exactly,
  guessedSpan,
  type Span,
} from './number-inference.ts'
import type { Place } from './run.ts'
import { LEAST_MILLISECONDS } from './time.ts'

const MONEY: Span = [5, 400, 2]
const MONEY_IN_CENTS: Span = [500, 40_000, 0]
const DEFAULT_SPAN: Span = [1, 100, 2]
const MAX_FIRST_ID = 900

const spanByName = createLookup<Span | 'instant'>([
  [/\|(.* )?(lat|latitude)$/, [-60, 70, 5]],
  [/\|(.* )?(lng|lon|long|longitude)$/, [-180, 180, 5]],
  [/\|(.* )?age$/, [19, 72, 0]],
  [/\|.*exp\w* year$/, [2030, 2034, 0]],
  [/\|(.* )?year$/, [1995, 2025, 0]],
  [/\|(.* )?month$/, [1, 12, 0]],
  [/\|(page|page number|current page)$/, [1, 1, 0]],
  [/\|(offset|skip|amount refunded|refunded amount)$/, [0, 0, 0]],
  [/\|(limit|per page|page size)$/, [20, 20, 0]],
  [/\|(.* )?(day|days|hour|hours)$/, [1, 23, 0]],
  [/\|(.* )?(rating|stars)$/, [3, 5, 1]],
  [/\|.*(percent|percentage|progress|score|discount)$/, [5, 95, 0]],
  [/\|.*(ratio|probability|confidence|rate)$/, [0.05, 0.95, 2]],
  [/\|.*( at|timestamp|\bdate|\b(created|updated|modified|expires))$/, 'instant'],
  [/\|(.* )?(quantity|qty)$/, [1, 5, 0]],
  [/\|.*(count|\bstock|\btotal \w+s)$|\|(num|number of) /, [1, 120, 0]],
  [/\|(.* )?(fee|tax|shipping|tip)( amount| cost| price)?$/, [1, 25, 2]],
  [/\|.*(price|amount|cost|total|balance|cents|revenue|budget)/, MONEY],
  [/\|(.* )?salary$/, [30_000, 140_000, 0]],
  [/\|(.* )?(width|height)$/, [120, 1200, 0]],
  [/\|(.* )?port$/, [1024, 9999, 0]],
  [/\|(.* )?(version|priority|level|rank|position|order|index)$/, [1, 9, 0]],
  [/\|(.* )?(duration|timeout|ttl|seconds|expires in|retry after)$/, [30, 3600, 0]],
  [/\|(.* )?(size|bytes)$/, [1000, 900_000, 0]],
])

function spanAround(example: number): Span {
  const ends = [example / 2, example * 1.5]
  return [Math.min(...ends), Math.max(...ends), decimalsOf(example)]
}

export const isMoney = ([min, max]: Span): boolean => min === MONEY[0] && max === MONEY[1]

/** The span that a number's name, format and example suggest. The schema's bounds apply later. */
export function preferredSpan(shape: Shape, place: Place, isInteger: boolean): Span {
  const example = typeof place.baseExample === 'number' ? place.baseExample : undefined
  if (isIdName(place.name)) {
    // Ids are consecutive, so that they are unique in a list.
    const firstId = example ?? 1 + (place.listSeed % MAX_FIRST_ID)
    return exactly(firstId + place.index)
  }
  let span = shape.get('format') === 'unix-time' ? 'instant' : spanByName(place)
  span = correctedSpan(shape, place) ?? span
  if (example === undefined) span ??= guessedSpan(shape, place)
  if (span === 'instant') {
    const milliseconds = instantFor(place)
    const isInMilliseconds =
      example === undefined ? countsMilliseconds(shape) : example > LEAST_MILLISECONDS
    return exactly(isInMilliseconds ? milliseconds : milliseconds / 1000)
  }
  if (example && (span === undefined || span === MONEY)) return spanAround(example)
  if (span === MONEY && isInteger) return MONEY_IN_CENTS
  return span ?? DEFAULT_SPAN
}
