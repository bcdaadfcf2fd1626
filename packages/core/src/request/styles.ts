import { kindOf } from '../http/media-type.ts'
import { decodePercent } from '../json/pointer.ts'
import { asObject, type JsonObject, setOwn } from '../json/values.ts'
import { branchesOf, typesOf } from '../schema/branches.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import type { Spec } from '../spec/spec.ts'
import { coerce, firstValid, parseField } from './coerce.ts'

const DELIMITERS = new Map([
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
  ['tabDelimited', '\t'],
])

export const delimiterOf = (style: string): string => DELIMITERS.get(style) ?? ','

/** How a Parameter, Header or Encoding Object says a value is written. */
export interface Serialisation {
  name: string
  shape: Shape
  style: string
  explode: boolean
  isJson: boolean
}

export function serialisationOf(
  spec: Spec,
  name: string,
  location: string,
  object: JsonObject,
  shape?: Shape,
): Serialisation {
  const [mediaType, media] = Object.entries(asObject(object.content))[0] ?? []
  const defaultStyle = location === 'path' || location === 'header' ? 'simple' : 'form'
  const style = typeof object.style === 'string' ? object.style : defaultStyle
  return {
    name,
    shape: shape ?? shapeOf(spec, object.schema ?? asObject(media).schema),
    style,
    explode:
      typeof object.explode === 'boolean' ? object.explode : style === 'form' || style === 'cookie',
    isJson: mediaType !== undefined && kindOf(mediaType) === 'json',
  }
}

/** One way to read what was sent. */
export interface Reading {
  /** As a string, a list or an object, but still text. */
  split: unknown
  /** With the types that the schema declares. */
  value: unknown
}

/** Of some ways to split what was sent, the first that fits the schema, or else the first. */
export function bestReading(
  splits: unknown[],
  { shape, isJson }: Serialisation,
): Reading | undefined {
  const readings = splits.flatMap((split) => {
    const coerced = { split, value: coerce(split, shape) }
    const json = isJson && typeof split === 'string' ? parseField(split) : undefined
    return json === undefined ? [coerced] : [{ split, value: json }, coerced]
  })
  return firstValid(readings, shape, ({ value }) => value)
}

export type Form = 'array' | 'object' | 'scalar'

/** The forms that a shape's values can have, in the order of its branches. */
export function formsOf(shape: Shape): Form[] {
  const types = branchesOf(shape).flatMap(typesOf)
  const forms = types
    .filter((type) => type !== 'null')
    .map((type) => (type === 'array' || type === 'object' ? type : 'scalar'))
  return forms.length > 0 ? [...new Set(forms)] : ['scalar']
}

function splitAtEquals(part: string): [name: string, value: string] {
  const at = part.indexOf('=')
  return at < 0 ? [part, ''] : [part.slice(0, at), part.slice(at + 1)]
}

/** In `flat`, names and values alternate. */
function toObject(flat: string[]): JsonObject {
  const result: JsonObject = {}
  for (let index = 0; index < flat.length; index += 2) {
    setOwn(result, flat[index] ?? '', flat[index + 1] ?? '')
  }
  return result
}

/** Removes the prefix of the `label` and `matrix` styles, and says what separates the parts. */
function stripPrefix(
  text: string,
  { name, style, explode }: Serialisation,
  form: Form,
): { body: string; delimiter: string } {
  if (style === 'label' && text.startsWith('.')) {
    return { body: text.slice(1), delimiter: explode ? '.' : ',' }
  }
  if (style === 'matrix' && text.startsWith(';')) {
    if (explode && form === 'object') return { body: text.slice(1), delimiter: ';' }
    const body = text.replace(`;${name}`, '').replace(/^=/, '')
    return { body, delimiter: explode ? `;${name}=` : ',' }
  }
  return { body: text, delimiter: delimiterOf(style) }
}

/** `decode` is applied to each part, after the text has been split. */
function splitAs(
  form: Form,
  text: string,
  serialisation: Serialisation,
  decode: (part: string) => string,
): unknown[] {
  const { style, explode } = serialisation
  const { body, delimiter } = stripPrefix(text, serialisation, form)
  if (form === 'scalar') return [decode(body)]
  const splitAt = (separator: string): unknown => {
    let parts = body === '' ? [] : body.split(separator)
    if (style === 'simple') parts = parts.map((part) => part.trim())
    if (form === 'array') return parts.map(decode)
    return toObject((explode ? parts.flatMap(splitAtEquals) : parts).map(decode))
  }
  const splits = [splitAt(delimiter)]
  // OpenAPI 3.0.3 shows dots where RFC 6570 has commas.
  if (style === 'label' && !explode && !body.includes(',')) splits.unshift(splitAt('.'))
  // A value that was sent as JSON is left for `coerce` to parse.
  const isJson = /^[{[]/.test(decode(body)) && parseField(decode(body)) !== undefined
  return isJson ? [decode(body), ...splits] : splits
}

/**
 * The ways to split one piece of text by its style, likeliest first. `raw` is the text before it
 * was percent-decoded.
 */
export function splitText(text: string, serialisation: Serialisation, raw = text): unknown[] {
  const { shape, style, isJson } = serialisation
  if (isJson) return [text]
  const delimiter = delimiterOf(style)
  // An encoded delimiter is data. But many clients encode the whole of a list that they have
  // joined, so text without a bare delimiter is split too, unless it reads as prose.
  const isRawMeant =
    raw.includes(delimiter) ||
    (delimiter === ',' && text.includes(', ')) ||
    (style === 'label' && raw.startsWith('.')) ||
    (style === 'matrix' && raw.startsWith(';')) ||
    (serialisation.explode && raw.includes('='))
  // One word is no object, where the schema allows it to be anything else.
  const forms = formsOf(shape)
  const mayBeObject = forms.length === 1 || text.includes(delimiter) || /[={]/.test(text)
  return forms.flatMap((form) => {
    if (form === 'object' && !mayBeObject) return []
    const decoded = splitAs(form, text, serialisation, (part) => part)
    if (raw === text || form === 'scalar') return decoded
    const ofRaw = splitAs(form, raw, serialisation, decodePercent)
    return isRawMeant ? [...ofRaw, ...decoded] : [...decoded, ...ofRaw]
  })
}

/** The value of a header or a path parameter. */
export const readText = (text: string, serialisation: Serialisation, raw?: string): Reading =>
  bestReading(splitText(text, serialisation, raw), serialisation) as Reading
