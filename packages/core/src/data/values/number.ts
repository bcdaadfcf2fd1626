import { isIdName } from '../../json/names.ts'
import type { Shape } from '../../schema/shape.ts'
import { hash, Random } from '../engine/random.ts'
import { NONE, type Place } from '../engine/run.ts'
import type { Span } from '../meanings/number-inference.ts'
import { isMoney, preferredSpan } from '../meanings/number-meanings.ts'
import {
  countDecimals,
  getNumberConstraints,
  type NumberConstraints,
  powerOfTen,
} from './number-constraints.ts'

interface Range {
  low: number
  high: number
}

const MIN_RANGE_WIDTH = 100
/** Steps to try when the bounds are too close together for the preferred number of decimals. */
const FINE_STEPS = [1e-4, 1e-9]
/** From here on, doubles are too far apart to hold every integer. */
const FIRST_UNSAFE_INTEGER = 2 ** 53
const WHOLE_AMOUNT_NAME = /^amount_?(captured|paid|received)?$/i

/** For a span outside the schema's bounds: a range that starts at the bound nearest to it. */
function rangeAtNearestBound([, spanMax]: Span, { min, max }: NumberConstraints): Range {
  const isSpanTooLow = min >= spanMax
  const nearestBound = isSpanTooLow ? min : max
  const width = Math.max(MIN_RANGE_WIDTH, Math.abs(nearestBound) / 2)
  if (isSpanTooLow) return { low: min, high: Math.min(max, min + width, Number.MAX_VALUE) }
  // Negative numbers are used only if the schema allows no positive ones.
  const floor = max > 0 ? 0 : -Number.MAX_VALUE
  return { low: Math.max(min, max - width, floor), high: max }
}

/** Counts up through the range, and starts again at its end. */
function idInRange({ low, high }: Range, index: number): number {
  const firstId = Math.ceil(low)
  const idCount = Math.floor(high) - firstId + 1
  return firstId + (index % (idCount || 1))
}

/** The range to draw from: the part of the preferred span that the schema allows, if any. */
function chooseRange(span: Span, constraints: NumberConstraints, place: Place): Range {
  const [spanMin, spanMax] = span
  const low = Math.max(spanMin, constraints.min)
  const high = Math.min(spanMax, constraints.max)
  const shrankToOneValue = low === high && spanMin !== spanMax
  const isUnusable = low > high || shrankToOneValue
  if (!isUnusable) return { low, high }

  const range = rangeAtNearestBound(span, constraints)
  if (!constraints.isInteger || !isIdName(place.name)) return range
  const id = idInRange(range, place.index)
  return { low: id, high: id }
}

/** How far into the range the number lies, from 0 up to 1. */
function drawFraction({ name, seed, sharedSeed }: Place): number {
  // `amount`, `amountPaid` and the like share a seed, so that they are equal in one object.
  return new Random(WHOLE_AMOUNT_NAME.test(name) ? hash(sharedSeed, 'amount') : seed).next()
}

function priceEndingIn99({ low, high }: Range, fraction: number): number {
  return Number(`${Math.floor(low + (high - low) * fraction)}.99`)
}

/** A multiple of `step` within the bounds: near the drawn point, or else next to a bound. */
function findMultiple(
  step: number,
  { low, high }: Range,
  fraction: number,
  { min, max, isInBounds }: NumberConstraints,
): number | undefined {
  // The range is widened by a step, so that rounding down can give `high` too.
  const point = low * (1 - fraction) + (high + step) * fraction
  const nearest = Math.floor(point / step)
  const lowest = Math.ceil(min / step)
  const highest = Math.floor(max / step)
  for (const factor of [nearest, nearest + 1, nearest - 1, lowest, highest, lowest + 1]) {
    // `toFixed` removes floating-point error, and adding 0 turns -0 into 0.
    const value = (step === 1 ? factor : Number((factor * step).toFixed(countDecimals(step)))) + 0
    if (Number.isFinite(value) && isInBounds(value)) return value
  }
  return undefined
}

/** A number that the schema allows and, where possible, that suits the property's name. */
export function generateNumber(shape: Shape, place: Place): number | typeof NONE {
  const constraints = getNumberConstraints(shape)
  const { isInteger, min, max, step, isInBounds } = constraints
  const span = preferredSpan(shape, place, isInteger)
  const range = chooseRange(span, constraints, place)
  const fraction = drawFraction(place)

  if (isMoney(span) && !step && /price/i.test(place.name)) {
    const price = priceEndingIn99(range, fraction)
    if (isInBounds(price)) return price
  }

  const [, , decimals] = span
  const stepsToTry = step ? [step] : [powerOfTen(-decimals), ...FINE_STEPS]
  for (const stepToTry of stepsToTry) {
    const value = findMultiple(stepToTry, range, fraction, constraints)
    if (value !== undefined) return value
  }

  // The search above is unreliable for huge numbers, so those still get a value within bounds.
  if (step && Math.abs(range.low) < FIRST_UNSAFE_INTEGER) return NONE
  const middle = range.low / 2 + range.high / 2
  return [middle, min, max].find(isInBounds) ?? NONE
}
