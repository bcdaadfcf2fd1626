import { LEAST_MILLISECONDS } from '../data/values/time.ts'
import { asNumber } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { DAY, isDateText, isDayText, toInstant } from './compare.ts'
import type { FilterOperator } from './filter-operators.ts'
import type { Filter } from './filters.ts'

/** How far from a single bound values are spread. */
const DATE_SPAN = 60 * DAY

interface Scale {
  read(text: string): number | undefined
  write(position: number): unknown
  /** The least difference between two values. */
  step: number
  isDate: boolean
}

function dateScale(write: (date: Date) => unknown, step: number): Scale {
  const toDate = (instant: number): Date => new Date(Math.round(instant / step) * step)
  return { read: toInstant, write: (instant) => write(toDate(instant)), step, isDate: true }
}

/** How to count in a field's values, judging by the one that it has. */
function findScale(current: unknown, shape: Shape, bounds: string[]): Scale {
  const format = shape.get('format')
  if (isDayText(current) || format === 'date')
    return dateScale((date) => date.toJSON()?.slice(0, 10), DAY)
  const number = asNumber(current)
  if (
    isDateText(current) ||
    format === 'date-time' ||
    (number === undefined && bounds.some(isDateText))
  ) {
    return dateScale((date) => date.toJSON()?.replace('.000', ''), 1000)
  }
  if (bounds.some(isDateText)) {
    const unit = (number ?? 0) < LEAST_MILLISECONDS ? 1000 : 1
    return dateScale((date) => date.getTime() / unit, 1000)
  }
  const isWhole =
    shape.type === 'integer' ||
    (Number.isInteger(number) && bounds.every((each) => !each.includes('.')))
  const step = asNumber(shape.get('multipleOf')) ?? (isWhole ? 1 : 0.01)
  const write = (position: number): unknown => {
    const rounded = Number((Math.round(position / step) * step).toPrecision(15))
    return shape.type === 'string' ? String(rounded) : rounded
  }
  return { read: asNumber, write, step, isDate: false }
}

/**
 * Values to try for a field that has to lie in a range. The first is drawn by `share`, from 0 to 1,
 * so that items differ. The others lie at the bounds, for a range that the schema leaves narrow.
 */
export function valuesInRange(
  current: unknown,
  shape: Shape,
  filters: Filter[],
  share: number,
): unknown[] {
  const bounds = filters.flatMap(({ values }) => values)
  const { read, write, step, isDate } = findScale(current, shape, bounds)
  const positions = (...operators: FilterOperator[]): number[] =>
    filters
      .filter(({ operator }) => operators.includes(operator))
      .flatMap(({ values }) => values.flatMap((text) => read(text) ?? []))
  let low = Math.max(...positions('gt', 'gte'))
  let high = Math.min(...positions('lt', 'lte'))
  // Bounds on text, such as `name[gte]=m`.
  if (low === -Infinity && high === Infinity) return bounds.flatMap((text) => [text, `${text}a`])
  const spanFrom = (bound: number): number =>
    isDate ? DATE_SPAN : Math.max(Math.abs(bound) / 2, 10 * step)
  if (high === Infinity) high = low + spanFrom(low)
  // Prices and counts below a positive bound stay positive.
  if (low === -Infinity) low = Math.max(high - spanFrom(high), high > 0 ? 0 : -Infinity)
  const edges = [low + step, high - step, low, high]
  return [low + (high - low) * share, ...edges].map(write).filter((value) => value !== undefined)
}
