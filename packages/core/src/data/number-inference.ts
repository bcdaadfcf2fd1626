import { perShape } from '../schema/per-shape.ts'
import type { Shape } from '../schema/shape.ts'
import { UNIX_TIME } from './described-formats.ts'
import { descriptionOf } from './description.ts'
import { createLookup, ending } from './meaning.ts'
import { numberConstraintsOf } from './number-constraints.ts'
import { hasPagingFields } from './page-shape.ts'
import type { Place } from './run.ts'

/** A range of believable values, and how many decimals they have. */
export type Span = readonly [min: number, max: number, decimals: number]

export const exactly = (value: number): Span => [value, value, 0]

const PAGE_SIZE = exactly(20)
const WHOLE: Span = [1, 100, 0]
const NUMBER = /(-?\d{1,9}(\.\d{1,4})?)/.source
const RANGE = new RegExp(
  `\\b(?:between|from|range(?: of)?:?) ${NUMBER} ?(?:and|to|-) ?${NUMBER}`,
  'i',
)
const IN_MILLISECONDS = /milliseconds since|(time|timestamp|epoch),? \(?in milli/i
const COUNT = /^(the )?((total|max\w{0,4}|min\w{0,4}) )?(number|count) of\b|^how many\b/i

/** The number that the first item of a list has. */
const firstPositionByName = createLookup<number>([
  [/\|((item|row|sort|list) )?(index|idx)$/, 0],
  [/\|(position|rank|ordinal|seq|sequence( number)?|((sort|display) )?order)$/, 1],
  [/\b(line|row|step|page)[ |](number|no)$/, 1],
])

const pagingSpanByName = createLookup<Span>([
  [ending('per page|page (size|limit|length)|pagesize|perpage|max results'), PAGE_SIZE],
  [/\|(page (index|offset)|start (index|at))$/, exactly(0)],
  [/\|(page (no|num)|first page|current page number)$/, exactly(1)],
])

/** These mean something else outside a page. */
const SPANS_IN_PAGE = new Map([
  ['size', PAGE_SIZE],
  ['number', exactly(0)],
  ['start', exactly(0)],
])

const guessByName = createLookup<Span | 'instant' | 'status'>([
  [/\|((.* )?http (status|code|status code)|(response )?status code|response code)$/, 'status'],
  [ending('(creat|updat|modif|expir)\\w* (time|on)|expiry|expiration|epoch'), 'instant'],
  [
    ending('(start|end) time|last (seen|login|used|update)|(current )?period (start|end)'),
    'instant',
  ],
  [ending('number|no|num|code|status|type|limit|offset|page|pages|length|sequence|step'), WHOLE],
  [ending('retries|attempts|items|results|records|rows|users|views|likes|comments'), WHOLE],
  [ending('followers|votes|downloads|clicks|requests|errors|seats|points|remaining'), WHOLE],
  [ending('opacity|alpha|fraction'), [0.05, 0.95, 2]],
  [ending('temperature|temp'), [0, 30, 1]],
])

interface DescribedNumber {
  span: Span | 'instant' | undefined
  isInMilliseconds: boolean
}

function spanIn(description: string): DescribedNumber['span'] {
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
  const description = descriptionOf(shape)
  return { span: spanIn(description), isInMilliseconds: IN_MILLISECONDS.test(description) }
})

export const countsMilliseconds = (shape: Shape): boolean => describedNumber(shape).isInMilliseconds

/** The span of a position in a list or of a paging field. It outranks the other names. */
export function correctedSpan(shape: Shape, place: Place): Span | undefined {
  const { position, baseExample, owner, name, isListItem } = place
  // A list of numbers that is named `order` holds no positions.
  if (position !== undefined && !isListItem) {
    const first = firstPositionByName(place)
    if (first !== undefined) {
      const start = typeof baseExample === 'number' ? baseExample : first
      return exactly(Math.max(start, Math.ceil(numberConstraintsOf(shape).min)) + position)
    }
  }
  if (baseExample !== undefined) return undefined
  const inPage = SPANS_IN_PAGE.get(name)
  return inPage && owner && hasPagingFields(owner) ? inPage : pagingSpanByName(place)
}

/** For a number that has no example, and whose name is in no other table. */
export function guessedSpan(shape: Shape, place: Place): Span | 'instant' | undefined {
  const guess = describedNumber(shape).span ?? guessByName(place)
  if (guess !== 'status') return guess
  return exactly(place.ancestors?.statusCode ?? 200)
}
