import { messageOf } from '../diagnostics/error.ts'
import { type Limits, limitError } from '../diagnostics/limits.ts'
import { readBytes } from '../http/bytes.ts'
import type { BodyKind } from '../http/media-type.ts'
import { kindOf, otherCharsetOf } from '../http/media-type.ts'
import { parseJson } from '../json/text.ts'
import {
  asObject,
  getOwn,
  isDeeperThan,
  isPlain,
  type JsonObject,
  mapValues,
  setOwn,
} from '../json/values.ts'
import { shapeOf } from '../schema/shape.ts'
import type { Spec } from '../spec/spec.ts'
import { coerce } from './coerce.ts'
import { nest } from './nest.ts'
import { pickFromPairs, serialisationOf } from './styles.ts'

export interface Body {
  kind: BodyKind
  /**
   * JSON as parsed, form fields as text and files, other text as a string, and the rest as bytes.
   */
  value: unknown
  /** In bytes. */
  size?: number
  /** Why it could not be parsed. */
  malformed?: string
  /** The response to send where the body exceeds a limit. */
  refusal?: { statusCode: number; detail: string }
}

const utf8 = new TextDecoder()

function decode(bytes: Uint8Array, contentType: string): string {
  const charset = otherCharsetOf(contentType)
  try {
    return (charset ? new TextDecoder(charset) : utf8).decode(bytes)
  } catch {
    return utf8.decode(bytes)
  }
}

async function parseMultipart(bytes: Uint8Array, contentType: string): Promise<JsonObject> {
  const form = await new Response(bytes as BodyInit, {
    headers: { 'content-type': contentType },
  }).formData()
  const pairs: [string, unknown][] = []
  for (const [name, value] of form) {
    // FormData can label a part as JSON only through a Blob, whose file name is then "blob".
    const isJsonPart =
      typeof value !== 'string' && value.name === 'blob' && kindOf(value.type) === 'json'
    pairs.push([name, isJsonPart ? await value.text() : value])
  }
  return nest(pairs)
}

function parseText(kind: BodyKind, text: string, contentType: string, limits: Limits): Body {
  if (kind === 'form') return { kind, value: nest(new URLSearchParams(text)) }
  // fetch labels any string text/plain unless told otherwise, and rules should still see the JSON
  // in it.
  const mayBeJson = /^(text\/plain|$)/.test(contentType) && /^\s*[{[]/.test(text)
  if (kind !== 'json' && !mayBeJson) return { kind, value: text }
  const tooDeep = (): Body => ({
    kind,
    value: undefined,
    refusal: {
      statusCode: 400,
      detail: limitError("The request body's nesting", 'depth', limits).message,
    },
  })
  try {
    const value = parseJson(text)
    const isTooDeep = text.length > limits.depth && isDeeperThan(value, limits.depth)
    return isTooDeep ? tooDeep() : { kind, value }
  } catch (error) {
    if ((error as Error).name === 'RangeError') return tooDeep()
    return {
      kind,
      value: text,
      malformed: kind === 'json' ? `is not valid JSON: ${messageOf(error)}` : undefined,
    }
  }
}

/** Undefined where there is no body. It never throws on what a client sent. */
export async function readBody(request: Request, limits: Limits): Promise<Body | undefined> {
  const contentType = request.headers.get('content-type') ?? ''
  const kind = contentType ? kindOf(contentType) : 'text'
  try {
    const bytes = await readBytes(request, limits.requestBytes)
    if (!bytes) {
      const refusal = {
        statusCode: 413,
        detail: limitError("The request body's size", 'requestBytes', limits).message,
      }
      return { kind, value: undefined, refusal: kind === 'binary' ? undefined : refusal }
    }
    if (bytes.length === 0) return undefined
    const size = bytes.length
    if (kind === 'binary' || (kind === 'multipart' && !/form-data/i.test(contentType))) {
      return { kind: 'binary', value: bytes, size }
    }
    if (kind === 'multipart') return { kind, value: await parseMultipart(bytes, contentType), size }
    return { ...parseText(kind, decode(bytes, contentType), contentType, limits), size }
  } catch (error) {
    return {
      kind,
      value: undefined,
      malformed: `cannot be read as ${contentType || 'a body'}: ${messageOf(error)}`,
    }
  }
}

/** Form fields as the types and styles that a Media Type Object declares. */
export function typedFields(spec: Spec, fields: unknown, media: JsonObject): unknown {
  if (!isPlain(fields)) return fields
  const shape = shapeOf(spec, media.schema)
  const split = mapValues(fields, (value) => value)
  for (const [name, encoding] of Object.entries(asObject(media.encoding))) {
    if (getOwn(fields, name) === undefined) continue
    const serialisation = serialisationOf(
      spec,
      name,
      'query',
      asObject(encoding),
      shape.property(name),
    )
    setOwn(split, name, pickFromPairs(fields, serialisation))
  }
  return coerce(split, shape)
}

export const canHaveBody = ({ method }: { method: string }): boolean =>
  method !== 'GET' && method !== 'HEAD'
