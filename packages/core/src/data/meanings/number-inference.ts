import { selectDateNames } from '../../conventions/dates.ts'
import { findUsualNumber, toPagingKey } from '../../conventions/paging.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import { hasPagingFields } from '../coherence/page-shape.ts'
import type { Place } from '../engine/run.ts'
import { getNumberConstraints } from '../values/number-constraints.ts'
import { UNIX_TIME } from './described-formats.ts'
import { getDescription } from './description.ts'
import { createLookup, type Meaning } from './meaning.ts'
import { HTTP_STATUS } from './tables/compounds.ts'

/** A range of believable values, and how many decimals they have. */
export type Span = readonly [min: number, max: number, decimals: number]

export const exactly = (value: number): Span => [value, value, 0]

const WHOLE: Span = [1, 100, 0]
const NUMBER = /(-?\d{1,9}(\.\d{1,4})?)/.source
const RANGE = new RegExp(
  `\\b(?:between|from|range(?: of)?:?) ${NUMBER} ?(?:and|to|-) ?${NUMBER}`,
  'i',
)
const IN_MILLISECONDS = /milliseconds since|(time|timestamp|epoch),? \(?in milli/i
const COUNT = /^(the )?((total|max\w{0,4}|min\w{0,4}) )?(number|count) of\b|^how many\b/i

/** The number that the first item of a list has. */
export const FIRST_POSITIONS: Meaning<number>[] = [
  { name: '({item, row, sort, list} ){index, idx}', example: 'index', value: 0 },
  { name: 'position, rank, ordinal, seq, sequence, sequence number', example: 'rank', value: 1 },
  { name: 'order, sort order, display order', example: 'order', value: 1 },
  { about: 'line, row, step, page', name: 'number, no', example: 'line.number', value: 1 },
]
const findFirstPosition = createLookup(FIRST_POSITIONS)

/** Names that only hint, so that an example or a description says more. */
export const NUMBER_GUESSES: Meaning<Span | 'instant' | 'status'>[] = [
  { ...HTTP_STATUS, example: 'statusCode', value: 'status' },
  { ...selectDateNames(({ number }) => number === 'likely'), example: 'expiry', value: 'instant' },
  {
    ending: 'number, no, num, code, status, type, length, sequence',
    example: 'code',
    value: WHOLE,
  },
  { ending: 'limit, offset, page, pages', example: 'pages', value: WHOLE },
  {
    ending: 'step, retries, attempts, items, results, records, rows',
    example: 'rows',
    value: WHOLE,
  },
  { ending: 'users, views, likes, comments, followers, votes', example: 'views', value: WHOLE },
  { ending: 'downloads, clicks, requests, errors, seats, points', example: 'seats', value: WHOLE },
  { ending: 'remaining', example: 'remaining', value: WHOLE },
  { ending: 'opacity, alpha, fraction', example: 'opacity', value: [0.05, 0.95, 2] },
  { ending: 'temperature, temp', example: 'temperature', value: [0, 30, 1] },
]
const findGuess = createLookup(NUMBER_GUESSES)

interface DescribedNumber {
  span: Span | 'instant' | undefined
  isInMilliseconds: boolean
}

function findSpan(description: string): DescribedNumber['span'] {
  if (UNIX_TIME.test(description)) return 'instant'
  const [, from, fromFraction, to, toFraction] = RANGE.exec(description) ?? []
  const [min, max] = [Number(from), Number(to)]
  // A range that contains the usual numbers changes nothing.
  if (min < max && (min > WHOLE[0] || max < WHOLE[1])) {
    const hasFractions = fromFraction || toFraction || max <= 1
    return [min, max, hasFractions ? 2 : 0]
  }
  return COUNT.test(description) ? WHOLE : undefined
}

const describedNumber = perShape((shape): DescribedNumber => {
  const description = getDescription(shape)
  return { span: findSpan(description), isInMilliseconds: IN_MILLISECONDS.test(description) }
})

export const countsMilliseconds = (shape: Shape): boolean => describedNumber(shape).isInMilliseconds

/** The span of a position in a list or of a paging field. It outranks the other names. */
export function correctSpan(shape: Shape, place: Place): Span | undefined {
  const { position, baseExample, owner, name, isListItem } = place
  // A list of numbers that is named `order` holds no positions.
  if (position !== undefined && !isListItem) {
    const first = findFirstPosition(place)
    if (first !== undefined) {
      const start = typeof baseExample === 'number' ? baseExample : first
      return exactly(Math.max(start, Math.ceil(getNumberConstraints(shape).min)) + position)
    }
  }
  const { usual, holds } = findUsualNumber(toPagingKey(name)) ?? {}
  if (usual === undefined || (holds !== 'anywhere' && baseExample !== undefined)) return undefined
  // Outside a page, `size` and `number` mean something else.
  return holds !== 'perhaps' || (owner && hasPagingFields(owner)) ? exactly(usual) : undefined
}

/** For a number that has no example, and whose name is in no other table. */
export function guessSpan(shape: Shape, place: Place): Span | 'instant' | undefined {
  const guess = describedNumber(shape).span ?? findGuess(place)
  if (guess !== 'status') return guess
  return exactly(place.ancestors?.statusCode ?? 200)
}
