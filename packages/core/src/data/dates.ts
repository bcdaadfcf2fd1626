import { NOW } from './faker.ts'
import { createLookup } from './meaning.ts'
import { Random } from './random.ts'
import type { Place } from './run.ts'

const DAY = 86_400_000

/** In days from a fixed today. The spans do not overlap, so things are created, then updated, and start before they end. */
const spanOf = createLookup<[number, number]>([
  [/\|.*(birth|\bdob\b|\bborn\b)/, [-60 * 365, -19 * 365]],
  [/\|.*(creat|regist|join|added|opened|placed|since|first)/, [-700, -120]],
  [/\|.*(expir|valid (until|to|thru)|not after)/, [4 * 365, 6 * 365]],
  [/\|.*(updat|modif|edit|chang|last|closed|complet|finish|delet|cancel|deliver)/, [-30, -1]],
  [/\|.*(start|begin|\bfrom\b|check ?in|depart)/, [-90, -31]],
  [/\|.*(\bends?\b|\bdue\b|until|deadline|next|schedul|renew|check ?out|arriv|\bto\b)/, [1, 90]],
])

/** Milliseconds since 1970, on a whole second. */
export function instantFor(place: Place): number {
  const [from, to] = spanOf(place) ?? [-119, -31]
  return NOW + new Random(place.seed).int(from * (DAY / 1000), to * (DAY / 1000)) * 1000
}

export const dateTimeFor = (place: Place): string =>
  new Date(instantFor(place)).toISOString().replace('.000', '')
