import { LEAST_MILLISECONDS } from '../data/values/time.ts'
import { asNumber } from '../json/values.ts'

const DATE = /^\d{4}-\d\d-\d\d($|[T ]\d\d:\d\d)/
export const DAY = 86_400_000

export const isDateText = (value: unknown): value is string =>
  typeof value === 'string' && DATE.test(value)

export const isDayText = (value: unknown): boolean => isDateText(value) && value.length === 10

/** Milliseconds since 1970 of an ISO date or a Unix time. A time without an offset is UTC. */
export function toInstant(value: unknown): number | undefined {
  const number = asNumber(value)
  if (number !== undefined) return Math.abs(number) < LEAST_MILLISECONDS ? number * 1000 : number
  if (!isDateText(value)) return undefined
  // An offset's plus sign arrives as a space unless the client escapes it.
  const text = value.replace(/^(.{10}) /, '$1T').replace(' ', '+')
  const needsZone = text.length > 10 && !/(Z|[+-]\d\d:?\d\d)$/i.test(text)
  return asNumber(Date.parse(needsZone ? `${text}Z` : text))
}

function compareDates(a: unknown, b: unknown): number | undefined {
  const first = toInstant(a)
  const second = toInstant(b)
  if (first === undefined || second === undefined) return undefined
  // A day without a time stands for the whole day.
  if (isDayText(a) || isDayText(b)) return Math.floor(first / DAY) - Math.floor(second / DAY)
  return first - second
}

let collator: Intl.Collator | undefined

/** Negative, zero or positive. Undefined where the two are not of one kind. */
export function compareValues(a: unknown, b: unknown): number | undefined {
  if (isDateText(a) || isDateText(b)) return compareDates(a, b)
  const first = asNumber(a)
  const second = asNumber(b)
  if (first !== undefined && second !== undefined) return first - second
  if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b)
  if (typeof a !== 'string' || typeof b !== 'string') return undefined
  // A fixed locale, so that the order is the same on every machine.
  collator ??= new Intl.Collator('en')
  return collator.compare(a, b)
}
