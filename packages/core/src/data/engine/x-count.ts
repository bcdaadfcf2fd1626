import type { Limits } from '../../diagnostics/limits.ts'
import { limitError } from '../../diagnostics/limits.ts'
import { asNumber, isPlain } from '../../json/values.ts'
import type { Shape } from '../../schema/shape.ts'
import { locateKeyword } from './locate-keyword.ts'
import { Random } from './random.ts'
import type { Place, Run } from './run.ts'

/** `x-count` is a number, or a range as `[min, max]` or `{ min, max }`. */
function readRange(written: unknown): unknown[] {
  if (isPlain(written)) return [written.min, written.max]
  if (Array.isArray(written)) return written
  return [written, written]
}

/** The lengths that `x-count` allows. Undefined where it is absent or invalid. */
export function xCountRange(shape: Shape, limits: Limits): [min: number, max: number] | undefined {
  const [min = Number.NaN, max = Number.NaN] = readRange(shape.get('x-count')).map(asNumber)
  if (max > limits.count) {
    throw limitError(`x-count: ${max}`, 'count', limits, locateKeyword(shape, 'x-count'))
  }
  const isValidRange = Number.isInteger(min) && Number.isInteger(max) && min >= 0 && max >= min
  return isValidRange ? [min, max] : undefined
}

/** The list length that `x-count` asks for. An invalid one is ignored with a warning. */
export function lengthFromXCount(shape: Shape, place: Place, run: Run): number | undefined {
  if (shape.get('x-count') === undefined) return undefined
  const { limits, warn } = run.settings
  const range = xCountRange(shape, limits)
  if (range) return new Random(place.seed).int(...range)
  warn(
    'INVALID_SPEC',
    'x-count is ignored. Give a whole number, or a range such as [2, 5].',
    locateKeyword(shape, 'x-count'),
  )
  return undefined
}
