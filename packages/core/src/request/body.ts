import { isStackOverflow, messageOf } from '../diagnostics/error.ts'
import { type Limits, limitError } from '../diagnostics/limits.ts'
import { readBytes } from '../http/bytes.ts'
import { canDecompress, codingsOf, decompress } from '../http/codings.ts'
import type { BodyKind } from '../http/media-type.ts'
import { decodeAs, kindOf } from '../http/media-type.ts'
import { hasMoreMatches, parseJson, tryParseJson } from '../json/text.ts'
import { asString, countValues, isDeeperThan } from '../json/values.ts'
import { nest } from './nest.ts'
import { type Pair, parsePairs } from './pairs.ts'
import { jsonTextOf, parseParts, withoutJsonBlob } from './parts.ts'

export interface Body {
  kind: BodyKind
  /**
   * JSON as parsed, form fields as text and files, other text as a string, and the rest as bytes.
   */
  value: unknown
  /** Of a form. */
  pairs?: Pair[]
  /** In bytes. */
  size?: number
  /** How many values it was parsed into. Each takes far more memory than its text. */
  values?: number
  /** Why it could not be parsed. */
  malformed?: string
  /** The response to send where the body exceeds a limit. */
  refusal?: { statusCode: number; detail: string }
}

/** A form's field takes about as much memory as this many small objects. */
const VALUES_PER_FIELD = 10

function tooDeep(kind: BodyKind, limits: Limits): Body {
  const detail = limitError("The request body's nesting", 'depth', limits).message
  return { kind, value: undefined, refusal: { statusCode: 400, detail } }
}

function tooManyValues(kind: BodyKind, limits: Limits): Body {
  const detail = limitError("The number of the request body's values", 'values', limits).message
  return { kind, value: undefined, refusal: { statusCode: 413, detail } }
}

function formBody(kind: BodyKind, pairs: Pair[], limits: Limits): Body {
  const isTooDeep = ({ value }: Pair): boolean => {
    const text = asString(value) ?? jsonTextOf(value) ?? ''
    return (
      text.length > limits.depth &&
      /^\s*[{[]/.test(text) &&
      isDeeperThan(tryParseJson(text), limits.depth)
    )
  }
  if (pairs.length > limits.values / VALUES_PER_FIELD) return tooManyValues(kind, limits)
  if (pairs.some(isTooDeep)) return tooDeep(kind, limits)
  const value = nest(pairs.map(({ name, value }) => ({ name, value: withoutJsonBlob(value) })))
  return { kind, value, pairs, values: pairs.length * VALUES_PER_FIELD + countValues(value) }
}

function parseText(kind: BodyKind, text: string, contentType: string, limits: Limits): Body {
  if (kind === 'form') {
    // Counted in the text too, as millions of pairs would not fit in memory.
    const isTooMany = hasMoreMatches(text, /&/g, limits.values / VALUES_PER_FIELD)
    return isTooMany ? tooManyValues(kind, limits) : formBody(kind, parsePairs(text), limits)
  }
  // fetch labels any string text/plain unless told otherwise, and rules should still see the JSON
  // in it.
  const mayBeJson = /^(text\/plain|$)/.test(contentType) && /^\s*[{[]/.test(text)
  if (kind !== 'json' && !mayBeJson) return { kind, value: text }
  if (hasMoreMatches(text, /[{[]/g, limits.values)) return tooManyValues(kind, limits)
  try {
    const value = parseJson(text)
    const isTooDeep = text.length > limits.depth && isDeeperThan(value, limits.depth)
    return isTooDeep ? tooDeep(kind, limits) : { kind, value, values: countValues(value) }
  } catch (error) {
    if (isStackOverflow(error)) return tooDeep(kind, limits)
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
    const sent = await readBytes(request, limits.requestBytes)
    const codings = kind === 'binary' || !sent?.length ? [] : codingsOf(request.headers)
    // Bytes that cannot be decompressed here cannot be judged either.
    if (!codings.every(canDecompress)) return { kind: 'binary', value: sent, size: sent?.length }
    const bytes =
      sent && codings.length > 0 ? await decompress(sent, codings, limits.requestBytes) : sent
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
    if (kind === 'multipart') {
      return { ...formBody(kind, await parseParts(bytes, contentType), limits), size }
    }
    return { ...parseText(kind, decodeAs(bytes, contentType), contentType, limits), size }
  } catch (error) {
    return {
      kind,
      value: undefined,
      malformed: `cannot be read as ${contentType || 'a body'}: ${messageOf(error)}`,
    }
  }
}
