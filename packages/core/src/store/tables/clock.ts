import { countsMilliseconds } from '../../data/meanings/number-inference.ts'
import { LEAST_MILLISECONDS, NOW } from '../../data/values/time.ts'
import { asNumber, asString } from '../../json/values.ts'
import { toInstant } from '../../lists/compare.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'

const STEP = 60_000

/** The year 9000. A later date stands for "never", and no clock can pass it. */
const LATEST = 221_845_392_000_000

/** Milliseconds since 1970, from a date's text or a Unix time. */
export function readInstant(value: unknown): number | undefined {
  const instant = toInstant(value)
  return instant !== undefined && instant < LATEST ? instant : undefined
}

/** A time for a field, in the form that `sample` has, as far as the schema allows. */
export function writeInstant(instant: number, shape: Shape, sample: unknown): unknown {
  const inMilliseconds = (asNumber(sample) ?? 0) >= LEAST_MILLISECONDS || countsMilliseconds(shape)
  const number = inMilliseconds ? instant : Math.floor(instant / 1000)
  const iso = new Date(instant).toISOString()
  const texts = [iso.replace('.000', ''), iso, iso.slice(0, 19), iso.slice(0, 10), String(number)]
  const likeSample = texts.filter(({ length }) => length === asString(sample)?.length)
  const forms =
    asNumber(sample) === undefined ? [...likeSample, ...texts] : [number, String(number)]
  return [...forms, number].find((form) => isValid(shape, form))
}

/** Moves the clock on for a write, to a whole second after `newest` and every write before. */
export function tick(state: { clock: number }, newest: number): number {
  state.clock = Math.floor(Math.max(state.clock, NOW, newest) / 1000) * 1000 + STEP
  return state.clock
}
