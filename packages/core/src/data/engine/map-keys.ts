import { asObject, remember } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'
import { type Shape, shapeOf } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { hash } from './random.ts'
import type { Generate, Place, Run } from './run.ts'

const READABLE_KEYS = ['primary', 'secondary', 'backup', 'internal', 'external', 'legacy']
const STRING_SCHEMA = { type: 'string' }

const listKeyShapes = perShape(() => new Map<number, Shape>())

/** What a key must match, if anything: `propertyNames`, and each key pattern in turn. */
function getKeyShape(shape: Shape, index: number): Shape | undefined {
  const patterns = shape.all('patternProperties').flatMap((each) => Object.keys(asObject(each)))
  const patternIndex = index % (patterns.length || 1)
  const schemas = shape.all('propertyNames')
  if (patterns.length > 0) schemas.push({ pattern: patterns[patternIndex] })
  if (schemas.length === 0) return undefined
  return remember(listKeyShapes(shape), patternIndex, () =>
    shapeOf(shape.spec, ...schemas, STRING_SCHEMA),
  )
}

/** A key for a map, or for an object that needs more properties than it declares. */
export function generateKey(
  shape: Shape,
  index: number,
  place: Place,
  run: Run,
  generate: Generate,
): string {
  const readableKey = READABLE_KEYS[index] ?? `key${index + 1}`
  const keyShape = getKeyShape(shape, index)
  if (!keyShape || isValid(keyShape, readableKey)) return readableKey
  const keyPlace: Place = {
    ...place,
    seed: hash(place.seed, `key${index}`),
    name: 'key',
    index,
    exampleMode: 'ignore',
    baseExample: undefined,
  }
  const key = generate(keyShape, keyPlace, run)
  return typeof key === 'string' ? key : readableKey
}
