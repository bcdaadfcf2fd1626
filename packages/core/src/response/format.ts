import { isStreamType } from '../http/events.ts'
import { essenceOf, findMediaType } from '../http/media-type.ts'
import { negotiate } from '../http/negotiate.ts'
import { remember } from '../json/values.ts'
import { isBinary } from '../schema/branches.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import type { Located } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'

/** The media type of a response, and what the spec says of it. */
export interface Format {
  mediaType: string
  media: Located | undefined
  /** For a stream, the list of its items. */
  shape: Shape
}

export const isFile = (shape: Shape): boolean =>
  isBinary(shape) || shape.get('contentMediaType') !== undefined

/** A Content-Type for a declared type, which may be a range such as `image/*`. */
function toContentType(type: string, shape: Shape): string {
  if (!type.includes('*') && /^[\w.+-]+\/[\w.+-]+(\s*;[ -~]*)?$/.test(type)) return type
  const [major] = essenceOf(type).split('/')
  if (major === 'image') return 'image/png'
  if (major === 'text') return 'text/plain'
  if (major === 'multipart') return 'multipart/form-data'
  if (type.endsWith('xml')) return 'application/xml'
  const isBytes = isFile(shape) || major === 'audio' || major === 'video'
  return isBytes ? 'application/octet-stream' : 'application/json'
}

/** One schema object for each stream, as shapes are cached by identity. */
const streamSchemas = new WeakMap<object, object>()

/** A stream's schema may describe one item or the list of them. */
function getBodySchema(spec: Spec, type: string, media: Located, schema: unknown): unknown {
  const describesItem = isStreamType(type) && shapeOf(spec, schema).type !== 'array'
  const item =
    media.value.itemSchema ?? (describesItem ? (schema ?? { type: 'string' }) : undefined)
  return item
    ? remember(streamSchemas, media.value, () => ({ type: 'array', items: item }))
    : schema
}

function toFormat(spec: Spec, type: string, media: Located | undefined, schema: unknown): Format {
  const shape = shapeOf(spec, media && getBodySchema(spec, type, media, schema))
  return { mediaType: toContentType(type, shape), media, shape }
}

/** Undefined where the client accepts none of the declared types. */
export function chooseFormat(
  spec: Spec,
  content: Map<string, Located>,
  accept: string | null | undefined,
): Format | undefined {
  const chosen = negotiate(content.keys(), accept)
  if (!chosen) return undefined
  const media = content.get(chosen.key)
  // A type may be declared with and without a charset, and have its schema in only one of the two.
  const [, sameType] =
    [...content].find(
      ([type, each]) => essenceOf(type) === essenceOf(chosen.key) && each.value.schema,
    ) ?? []
  return toFormat(spec, chosen.type, media, media?.value.schema ?? sameType?.value.schema)
}

/** For a type that the user has named, declared or not. */
export function namedFormat(spec: Spec, content: Map<string, Located>, mediaType: string): Format {
  const key = findMediaType(content.keys(), mediaType) ?? negotiate(content.keys(), null)?.key
  const media = content.get(key ?? '')
  return toFormat(spec, mediaType, media, media?.value.schema)
}
