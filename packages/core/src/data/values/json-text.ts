import { toBase64 } from '../../http/bytes.ts'
import { stringifyJson } from '../../json/text.ts'
import { asString } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'
import { type Shape, shapeOf } from '../../schema/shape.ts'
import { ancestorsOfChildren, recursionCount } from '../engine/ancestors.ts'
import { type Generate, NONE, type Place, type Run } from '../engine/run.ts'
import { getStringConstraints } from './string-constraints.ts'

const JSON_MEDIA_TYPE = /[/+]json\s*(;|$)/i

const getContentSchema = perShape((shape) => shape.get('contentSchema'))

/** The JSON text of a value for a string's `contentSchema`, or NONE if it has none that fits. */
export function generateJsonText(
  shape: Shape,
  place: Place,
  run: Run,
  generate: Generate,
): string | typeof NONE {
  const schema = getContentSchema(shape)
  if (schema === undefined) return NONE
  if (!JSON_MEDIA_TYPE.test(asString(shape.get('contentMediaType')) ?? '')) return NONE
  // Each level of nesting doubles the backslashes, so such text is never nested in itself.
  if (recursionCount(shape, place) > 0) return NONE

  const content = shapeOf(shape.spec, schema)
  const ancestors = ancestorsOfChildren(shape, place, run)
  const contentPlace = { ...place, ancestors, isOptional: false, baseExample: undefined }
  // The second attempt is for a `maxLength` that the whole value exceeds.
  for (const isMinimal of [place.isMinimal, true]) {
    const value = generate(content, { ...contentPlace, isMinimal }, run)
    if (value === NONE) return NONE
    const json = stringifyJson(value)
    const isBase64 = shape.get('contentEncoding') === 'base64'
    const text = isBase64 ? toBase64(new TextEncoder().encode(json)) : json
    if (getStringConstraints(shape).fits(text)) return text
  }
  return NONE
}
