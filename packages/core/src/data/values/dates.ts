import { type Period, selectDateNames } from '../../conventions/dates.ts'
import { Random } from '../engine/random.ts'
import type { Place } from '../engine/run.ts'
import { createLookup } from '../meanings/meaning.ts'
import { NOW } from './time.ts'

const SECONDS_PER_DAY = 86_400

/** Days from `NOW`. Negative ones are in the past. */
type DaySpan = [from: number, to: number]

const DEFAULT_SPAN: DaySpan = [-119, -31]

/**
 * The spans put creation before an update, and a start before an end. A name with words of two
 * periods, such as `lastCreatedAt`, takes the first.
 */
const PERIODS: [Period, DaySpan][] = [
  ['birth', [-60 * 365, -19 * 365]],
  ['early', [-700, -120]],
  ['expiry', [4 * 365, 6 * 365]],
  ['recent', [-30, -1]],
  ['start', [-90, -31]],
  ['end', [1, 90]],
]

const findDaySpan = createLookup(
  PERIODS.map(([period, value]) => ({ ...selectDateNames((row) => row.period === period), value })),
)

/** A time that suits the property's name, in milliseconds since 1970 and on a whole second. */
export function pickInstant(place: Place): number {
  const [from, to] = findDaySpan(place) ?? DEFAULT_SPAN
  const seconds = new Random(place.seed).int(from * SECONDS_PER_DAY, to * SECONDS_PER_DAY)
  return NOW + seconds * 1000
}

/** `pickInstant` as ISO 8601 text, without milliseconds. */
export const pickDateTime = (place: Place): string =>
  new Date(pickInstant(place)).toISOString().replace('.000', '')
