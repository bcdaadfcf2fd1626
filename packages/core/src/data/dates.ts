import { createLookup } from './meaning.ts'
import { Random } from './random.ts'
import type { Place } from './run.ts'
import { NOW } from './time.ts'

const SECONDS_PER_DAY = 86_400

/** Days from `NOW`. Negative ones are in the past. */
type DaySpan = [from: number, to: number]

const DEFAULT_SPAN: DaySpan = [-119, -31]

/** The spans put creation before an update, and a start before an end. */
const spanByName = createLookup<DaySpan>([
  [/\|.*(birth|\bdob\b|\bborn\b)/, [-60 * 365, -19 * 365]],
  [/\|.*(creat|regist|join|added|opened|placed|since|first)/, [-700, -120]],
  [/\|.*(expir|valid (until|to|thru)|not after)/, [4 * 365, 6 * 365]],
  [/\|.*(updat|modif|edit|chang|last|closed|complet|finish|delet|cancel|deliver)/, [-30, -1]],
  [/\|.*(start|begin|\bfrom\b|check ?in|depart)/, [-90, -31]],
  [/\|.*(\bends?\b|\bdue\b|until|deadline|next|schedul|renew|check ?out|arriv|\bto\b)/, [1, 90]],
])

/** A time that suits the property's name, in milliseconds since 1970 and on a whole second. */
export function instantFor(place: Place): number {
  const [from, to] = spanByName(place) ?? DEFAULT_SPAN
  const seconds = new Random(place.seed).int(from * SECONDS_PER_DAY, to * SECONDS_PER_DAY)
  return NOW + seconds * 1000
}

/** `instantFor` as ISO 8601 text, without milliseconds. */
export const dateTimeFor = (place: Place): string =>
  new Date(instantFor(place)).toISOString().replace('.000', '')
