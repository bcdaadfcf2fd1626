import { limitError } from '../diagnostics/limits.ts'
import { asNumber, isPlain } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { Random } from './random.ts'
import { locateKeyword, type Place, type Run } from './run.ts'

/** `x-count` is a number, or a range as `[min, max]` or `{ min, max }`. */
function rangeOf(written: unknown): unknown[] {
  if (isPlain(written)) return [written.min, written.max]
  if (Array.isArray(written)) return written
  return [written, written]
}

/** The list length that `x-count` asks for. An invalid one is ignored with a warning. */
export function lengthFromXCount(shape: Shape, place: Place, run: Run): number | undefined {
  const written = shape.get('x-count')
  if (written === undefined) return undefined
  const [min = Number.NaN, max = Number.NaN] = rangeOf(written).map(asNumber)
  const { limits, warn } = run.settings
  if (max > limits.count) {
    throw limitError(`x-count: ${max}`, 'count', limits, locateKeyword(shape, 'x-count'))
  }
  const isValidRange = Number.isInteger(min) && Number.isInteger(max) && min >= 0 && max >= min
  if (isValidRange) return new Random(place.seed).int(min, max)
  warn(
    'INVALID_SPEC',
    'x-count is ignored. Give a whole number, or a range such as [2, 5].',
    locateKeyword(shape, 'x-count'),
  )
  return undefined
}
