import { type Location, messageOf } from '../../diagnostics/error.ts'
import { toText } from '../../json/text.ts'
import { asNumber, remember } from '../../json/values.ts'
import { need } from '../../runtime/lazy.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { wholeFaker } from '../engine/extras.ts'
import { locateKeyword } from '../engine/locate-keyword.ts'
import { hash } from '../engine/random.ts'
import { NONE, type Place, type Run } from '../engine/run.ts'

const ATTEMPTS = 20
const NEVER_VALID =
  'x-faker gives values that this schema does not allow, so it is ignored. Make the two agree.'

/** Converts between text and numbers, as faker gives prices as text, for example. */
function convertToType(value: unknown, shape: Shape): unknown {
  const { type } = shape
  if (type === 'string' && typeof value !== 'object') {
    const text = toText(value)
    return shape.get('format') === 'date' ? text.replace(/T.*Z$/, '') : text
  }
  if (type !== 'number' && type !== 'integer') return value
  const number = asNumber(value)
  if (number === undefined || typeof value === 'bigint') return value
  return type === 'integer' ? Math.round(number) : number
}

/** Locating a keyword searches the whole document, so each shape's warning is kept. */
const warningCache = new WeakMap<Shape, { text: string; location: Location }>()

function warnAboutFaker(shape: Shape, text: string, run: Run): void {
  const warning = remember(warningCache, shape, () => ({
    text,
    location: locateKeyword(shape, 'x-faker'),
  }))
  run.settings.warn('INVALID_FAKER', warning.text, warning.location)
}

const getXFaker = perShape((shape) => shape.get('x-faker'))

/** A valid value from the shape's `x-faker`, or NONE. An `x-faker` that fails gets a warning. */
export function valueFromFaker(shape: Shape, place: Place, run: Run): unknown {
  const written = getXFaker(shape)
  if (written === undefined) return NONE
  const { runFaker } = need(wholeFaker)
  try {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const faker = run.wholeFaker(hash(place.seed, attempt))
      const value = convertToType(runFaker(faker, written), shape)
      if (isValid(shape, value)) return value
    }
  } catch (error) {
    warnAboutFaker(shape, messageOf(error), run)
    return NONE
  }
  warnAboutFaker(shape, NEVER_VALID, run)
  return NONE
}
