import { kindOf } from '../http/media-type.ts'
import { tryParseJson } from '../json/text.ts'
import { asObject, getOwn, type JsonObject, setOwn } from '../json/values.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import type { Spec } from '../spec/spec.ts'
import { coerce } from './coerce.ts'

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

/** A shape's type. For a union, that of its first branch other than null. */
function typeOf(shape: Shape): string {
  if (shape.type !== 'any') return shape.type
  return shape.alternatives().find((each) => each.type !== 'null')?.type ?? 'any'
}

function splitAtEquals(part: string): [name: string, value: string] {
  const at = part.indexOf('=')
  return at < 0 ? [part, ''] : [part.slice(0, at), part.slice(at + 1)]
}

/** Exploded parts are `name=value`. In others, names and values alternate. */
function toObject(parts: string[], explode: boolean): JsonObject {
  const flat = explode ? parts.flatMap(splitAtEquals) : parts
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
  type: string,
): { body: string; delimiter: string } {
  if (style === 'label' && text.startsWith('.')) {
    // OpenAPI 3.0.3 shows dots where RFC 6570 has commas.
    return { body: text.slice(1), delimiter: explode || !text.includes(',') ? '.' : ',' }
  }
  if (style === 'matrix' && text.startsWith(';')) {
    if (explode && type === 'object') return { body: text.slice(1), delimiter: ';' }
    const body = text.replace(`;${name}`, '').replace(/^=/, '')
    return { body, delimiter: explode ? `;${name}=` : ',' }
  }
  return { body: text, delimiter: delimiterOf(style) }
}

/** One piece of text as a string, a list or an object, by its style. Nothing is coerced yet. */
export function splitText(text: string, serialisation: Serialisation): unknown {
  const { shape, style, explode, isJson } = serialisation
  if (isJson) return text
  const type = typeOf(shape)
  const { body, delimiter } = stripPrefix(text, serialisation, type)
  if (type !== 'array' && type !== 'object') return body
  let parts = body === '' ? [] : body.split(delimiter)
  if (style === 'simple') parts = parts.map((part) => part.trim())
  if (type === 'array') return parts
  // An object that was sent as JSON is left for `coerce` to parse.
  return body.startsWith('{') ? body : toObject(parts, explode)
}

function valueNamed(name: string, pairs: JsonObject, flat: URLSearchParams | undefined): unknown {
  // A parameter may be named with its brackets: `page[size]`, `ids[]`.
  if (!name.includes('[') || !flat?.has(name)) return getOwn(pairs, name)
  const values = flat.getAll(name)
  return values.length > 1 ? values : values[0]
}

/** A value out of query, form or cookie pairs, as `nest` gives them. */
export function pickFromPairs(
  pairs: JsonObject,
  serialisation: Serialisation,
  flat?: URLSearchParams,
): unknown {
  const { name, shape, style, explode } = serialisation
  const value = valueNamed(name, pairs, flat)
  // An exploded object is sent as one pair for each property, without its own name.
  if (value === undefined && explode && style !== 'deepObject' && typeOf(shape) === 'object') {
    const own = shape.propertyNames.filter((key) => Object.hasOwn(pairs, key))
    return own.length > 0 ? Object.fromEntries(own.map((key) => [key, pairs[key]])) : undefined
  }
  if (typeof value !== 'string' || (explode && typeOf(shape) !== 'object')) return value
  return splitText(value, { ...serialisation, explode: false })
}

/** A value that has been split, as the types that its schema declares. */
export function typed(value: unknown, { shape, isJson }: Serialisation): unknown {
  if (isJson && typeof value === 'string') return tryParseJson(value) ?? value
  return value === undefined ? undefined : coerce(value, shape)
}
