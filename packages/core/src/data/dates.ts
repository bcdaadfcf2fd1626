import { createLookup, type Meaning } from './meaning.ts'
import { Random } from './random.ts'
import type { Place } from './run.ts'
import { NOW } from './time.ts'

const SECONDS_PER_DAY = 86_400

/** Days from `NOW`. Negative ones are in the past. */
type DaySpan = [from: number, to: number]

const DEFAULT_SPAN: DaySpan = [-119, -31]

/** The spans put creation before an update, and a start before an end. */
export const DAY_SPANS: Meaning<DaySpan>[] = [
  { having: '*birth*, dob, born', example: 'dob', value: [-60 * 365, -19 * 365] },
  {
    having: '*{creat, regist, join, added, opened, placed, since, first}*',
    example: 'createdAt',
    value: [-700, -120],
  },
  {
    having: '*{expir, valid until, valid to, valid thru, not after}*',
    example: 'expiresAt',
    value: [4 * 365, 6 * 365],
  },
  {
    having: '*{updat, modif, edit, chang, last, closed, complet, finish, delet, cancel, deliver}*',
    example: 'updatedAt',
    value: [-30, -1],
  },
  { having: '*{start, begin, check-in, depart}*, from', example: 'startsAt', value: [-90, -31] },
  {
    having: '*{until, deadline, next, schedul, renew, check-out, arriv}*, end(s), due, to',
    example: 'endsAt',
    value: [1, 90],
  },
]
const findDaySpan = createLookup(DAY_SPANS)

/** A time that suits the property's name, in milliseconds since 1970 and on a whole second. */
export function pickInstant(place: Place): number {
  const [from, to] = findDaySpan(place) ?? DEFAULT_SPAN
  const seconds = new Random(place.seed).int(from * SECONDS_PER_DAY, to * SECONDS_PER_DAY)
  return NOW + seconds * 1000
}

/** `pickInstant` as ISO 8601 text, without milliseconds. */
export const pickDateTime = (place: Place): string =>
  new Date(pickInstant(place)).toISOString().replace('.000', '')
