import { kindOf } from '../http/media-type.ts'
import { tryParseJson } from '../json/text.ts'
import { asObject, getOwn, type JsonObject, setOwn } from '../json/values.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import type { Spec } from '../spec/spec.ts'
import { coerce } from './coerce.ts'

const DELIMITERS: Record<string, string> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
}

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
  const style =
    typeof object.style === 'string'
      ? object.style
      : location === 'path' || location === 'header'
        ? 'simple'
        : 'form'
  return {
    name,
    shape: shape ?? shapeOf(spec, object.schema ?? asObject(media).schema),
    style,
    explode:
      typeof object.explode === 'boolean' ? object.explode : style === 'form' || style === 'cookie',
    isJson: mediaType !== undefined && kindOf(mediaType) === 'json',
  }
}

const typeOf = (shape: Shape): string =>
  shape.type === 'any'
    ? (shape.alternatives().find((each) => each.type !== 'null')?.type ?? 'any')
    : shape.type

function toObject(parts: string[], explode: boolean): JsonObject {
  const flat = explode
    ? parts.flatMap((part) => [part.replace(/=.*/s, ''), part.replace(/^[^=]*=?/, '')])
    : parts
  const result: JsonObject = {}
  for (let index = 0; index < flat.length; index += 2)
    setOwn(result, flat[index] ?? '', flat[index + 1] ?? '')
  return result
}

/** One piece of text as a string, a list or an object, by its style. Nothing is coerced yet. */
export function splitText(
  text: string,
  { name, shape, style, explode, isJson }: Serialisation,
): unknown {
  if (isJson) return text
  const type = typeOf(shape)
  let body = text
  let delimiter = Object.hasOwn(DELIMITERS, style) ? (DELIMITERS[style] ?? ',') : ','
  if (style === 'label' && text.startsWith('.')) {
    body = text.slice(1)
    // OpenAPI 3.0.3 shows dots where RFC 6570 has commas.
    if (explode || !body.includes(',')) delimiter = '.'
  } else if (style === 'matrix' && text.startsWith(';')) {
    const isExplodedObject = explode && type === 'object'
    body = isExplodedObject ? text.slice(1) : text.replace(`;${name}`, '').replace(/^=/, '')
    if (explode) delimiter = isExplodedObject ? ';' : `;${name}=`
  }
  if (type !== 'array' && type !== 'object') return body
  const parts =
    body === ''
      ? []
      : body.split(delimiter).map((part) => (style === 'simple' ? part.trim() : part))
  if (type === 'array') return parts
  return body.startsWith('{') ? body : toObject(parts, explode)
}

/** A value out of query, form or cookie pairs, as `nest` gives them. */
export function pickFromPairs(
  pairs: JsonObject,
  serialisation: Serialisation,
  flat?: URLSearchParams,
): unknown {
  const { name, shape, style, explode } = serialisation
  // A parameter may be named with its brackets: `page[size]`, `ids[]`.
  const literal = name.includes('[') ? flat?.getAll(name) : undefined
  const value = literal?.length ? (literal.length > 1 ? literal : literal[0]) : getOwn(pairs, name)
  if (value === undefined && explode && style !== 'deepObject' && typeOf(shape) === 'object') {
    const own = shape.propertyNames.filter((key) => Object.hasOwn(pairs, key))
    return own.length > 0 ? Object.fromEntries(own.map((key) => [key, pairs[key]])) : undefined
  }
  if (typeof value !== 'string' || (explode && typeOf(shape) !== 'object')) return value
  return splitText(value, { ...serialisation, explode: false })
}

export function typed(value: unknown, { shape, isJson }: Serialisation): unknown {
  if (isJson && typeof value === 'string') return tryParseJson(value) ?? value
  return value === undefined ? undefined : coerce(value, shape)
}
