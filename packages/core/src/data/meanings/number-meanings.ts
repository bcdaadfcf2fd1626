import { selectDateNames } from '../../conventions/dates.ts'
import { isIdName } from '../../json/names.ts'
import type { Shape } from '../../schema/shape.ts'
import type { Place } from '../engine/run.ts'
import { pickInstant } from '../values/dates.ts'
import { countDecimals } from '../values/number-constraints.ts'
import { LEAST_MILLISECONDS } from '../values/time.ts'
import { createLookup, type Meaning } from './meaning.ts'
import {
  correctSpan,
  countsMilliseconds,
  exactly,
  guessSpan,
  type Span,
} from './number-inference.ts'

const MONEY: Span = [5, 400, 2]
const MONEY_IN_CENTS: Span = [500, 40_000, 0]
const DEFAULT_SPAN: Span = [1, 100, 2]
const MAX_FIRST_ID = 900

/** What a number's name says. `correctSpan` outranks these rows, and `guessSpan` follows them. */
export const NUMBERS: Meaning<Span | 'instant'>[] = [
  { ending: 'lat, latitude', example: 'lat', value: [-60, 70, 5] },
  { ending: 'lng, lon, long, longitude', example: 'lng', value: [-180, 180, 5] },
  { ending: 'age', example: 'age', value: [19, 72, 0] },
  { ending: '*exp* year', example: 'expYear', value: [2030, 2034, 0] },
  { ending: 'year', example: 'year', value: [1995, 2025, 0] },
  { ending: 'month', example: 'month', value: [1, 12, 0] },
  { name: 'amount refunded, refunded amount', example: 'amountRefunded', value: [0, 0, 0] },
  { ending: 'day(s), hour(s)', example: 'days', value: [1, 23, 0] },
  { ending: 'rating, stars', example: 'rating', value: [3, 5, 1] },
  {
    ending: '*{percent, percentage, progress, score, discount}',
    example: 'score',
    value: [5, 95, 0],
  },
  { ending: '*{ratio, probability, confidence, rate}', example: 'ratio', value: [0.05, 0.95, 2] },
  { ...selectDateNames(({ number }) => number === 'time'), example: 'created', value: 'instant' },
  { ending: 'quantity, qty', example: 'quantity', value: [1, 5, 0] },
  { ending: '*count, stock, total ?*s', example: 'totalUsers', value: [1, 120, 0] },
  { name: 'num **, number of **', example: 'numUsers', value: [1, 120, 0] },
  {
    ending: '{fee, tax, shipping, tip}( {amount, cost, price})',
    example: 'fee',
    value: [1, 25, 2],
  },
  {
    having: '*{price, amount, cost, total, balance, cents, revenue, budget}*',
    example: 'price',
    value: MONEY,
  },
  { ending: 'salary', example: 'salary', value: [30_000, 140_000, 0] },
  { ending: 'width, height', example: 'width', value: [120, 1200, 0] },
  { ending: 'port', example: 'port', value: [1024, 9999, 0] },
  {
    ending: 'version, priority, level, rank, position, order, index',
    example: 'version',
    value: [1, 9, 0],
  },
  {
    ending: 'duration, timeout, ttl, seconds, expires in, retry after',
    example: 'duration',
    value: [30, 3600, 0],
  },
  { ending: 'size, bytes', example: 'size', value: [1000, 900_000, 0] },
]
const findSpan = createLookup(NUMBERS)

function spanAround(example: number): Span {
  const ends = [example / 2, example * 1.5]
  return [Math.min(...ends), Math.max(...ends), countDecimals(example)]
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
  let span = shape.get('format') === 'unix-time' ? 'instant' : findSpan(place)
  span = correctSpan(shape, place) ?? span
  if (example === undefined) span ??= guessSpan(shape, place)
  if (span === 'instant') {
    const milliseconds = pickInstant(place)
    const isInMilliseconds =
      example === undefined ? countsMilliseconds(shape) : example > LEAST_MILLISECONDS
    return exactly(isInMilliseconds ? milliseconds : milliseconds / 1000)
  }
  if (example && (span === undefined || span === MONEY)) return spanAround(example)
  if (span === MONEY && isInteger) return MONEY_IN_CENTS
  return span ?? DEFAULT_SPAN
}
