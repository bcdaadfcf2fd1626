import { toText } from '../../json/text.ts'
import { asNumber } from '../../json/values.ts'
import { type Bound, boundsOf } from '../../schema/dialect.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'

/** What all the parts of a shape require of a number. */
export interface NumberConstraints {
  isInteger: boolean
  /** The tightest bounds, or infinity. They may be exclusive: test a value with `isInBounds`. */
  min: number
  max: number
  /** What the number must be a multiple of. */
  step: number | undefined
  isInBounds(value: number): boolean
}

const INT32_MIN: Bound = { value: -(2 ** 31), exclusive: false }
const INT32_MAX: Bound = { value: 2 ** 31 - 1, exclusive: false }
/** Such as `int32` or `uint64`, of any width. */
const INTEGER_FORMAT = /^u?int\d+$/
/** The most that `toFixed` accepts. */
const MAX_DECIMALS = 100
/** The decimal digits that a double holds exactly. */
const EXACT_DIGITS = 15

/** The number of digits after the decimal point: 2 for 0.25, and 7 for 1e-7. */
export function countDecimals(value: number): number {
  const [mantissa = '', exponent = 0] = String(value).split('e')
  const [, fraction = ''] = mantissa.split('.')
  return Math.min(MAX_DECIMALS, Math.max(0, fraction.length - Number(exponent)))
}

/** Parses the power, because JavaScript engines may differ in the last digit of `10 ** n`. */
export const powerOfTen = (exponent: number): number => Number(`1e${exponent}`)

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b)
}

/** Returns `a` if the product overflows. */
function leastCommonMultiple(a: number, b: number): number {
  return Number.isFinite(a * b) ? (a * b) / greatestCommonDivisor(a, b) : a
}

/** The least number that is a multiple of every step. Steps may be fractions. */
function commonStep(steps: number[]): number | undefined {
  if (steps.length < 2) return steps[0]
  const scale = powerOfTen(Math.min(EXACT_DIGITS, Math.max(...steps.map(countDecimals))))
  const wholeSteps = steps.map((step) => Math.max(1, Math.round(step * scale)))
  return wholeSteps.reduce(leastCommonMultiple) / scale
}

const meetsLower = (value: number, bound: Bound): boolean =>
  bound.exclusive ? value > bound.value : value >= bound.value

const meetsUpper = (value: number, bound: Bound): boolean =>
  bound.exclusive ? value < bound.value : value <= bound.value

function readConstraints(shape: Shape): NumberConstraints {
  const formats = shape.all('format')
  const isInteger =
    shape.type === 'integer' || formats.some((format) => INTEGER_FORMAT.test(toText(format)))
  const lowerBounds = shape.parts.flatMap((part) => boundsOf(part, 'minimum'))
  const upperBounds = shape.parts.flatMap((part) => boundsOf(part, 'maximum'))
  if (formats.includes('int32')) {
    lowerBounds.push(INT32_MIN)
    upperBounds.push(INT32_MAX)
  }
  const steps = shape
    .all('multipleOf')
    .map((written) => asNumber(written) ?? 0)
    .filter((step) => step > 0 && Number.isFinite(step))
  if (isInteger) steps.push(1)
  return {
    isInteger,
    min: Math.max(...lowerBounds.map((bound) => bound.value)),
    max: Math.min(...upperBounds.map((bound) => bound.value)),
    step: commonStep(steps),
    isInBounds: (value) =>
      lowerBounds.every((bound) => meetsLower(value, bound)) &&
      upperBounds.every((bound) => meetsUpper(value, bound)),
  }
}

export const getNumberConstraints = perShape(readConstraints)
