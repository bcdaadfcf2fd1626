import { stringifyJson, tryParseJson } from '../json/text.ts'
import { tagOf } from '../json/values.ts'
import { valuesByName } from './headers.ts'
import { kindOf } from './media-type.ts'
import { isBodiless, reasonOf } from './status.ts'
import { bodyOfResponse } from './streams.ts'

export type Payload = string | Uint8Array | Blob | ReadableStream | null

/** A response ready to send. It is never changed, so one can serve many requests. */
export interface RawResponse {
  readonly statusCode: number
  /** Names in lower case; `set-cookie` may repeat. */
  readonly headers: readonly [string, string][]
  readonly payload: Payload
}

export const isRawResponse = (value: object): value is RawResponse => 'payload' in value

/** A response as data. */
export interface MockResponse<Body = unknown> {
  statusCode: number
  /** By lower-case name. Several `set-cookie` headers are a list. */
  headers: Record<string, string | string[]>
  /** JSON as parsed, other text as a string, and the rest as bytes. */
  body: Body
}

export const headerOf = (
  { headers }: Pick<RawResponse, 'headers'>,
  name: string,
): string | undefined => headers.find(([key]) => key === name)?.[1]

export const isJson = (response: Pick<RawResponse, 'headers'>): boolean =>
  kindOf(headerOf(response, 'content-type') ?? '') === 'json'

/** An RFC 9457 problem. */
export function problem(
  statusCode: number,
  detail: string,
  more?: object,
  headers: [string, string][] = [],
): RawResponse {
  const payload = stringifyJson({
    type: 'about:blank',
    title: reasonOf(statusCode),
    status: statusCode,
    detail,
    ...more,
  })
  return {
    statusCode,
    headers: [['content-type', 'application/problem+json'], ...headers],
    payload,
  }
}

function headersAsData({ headers }: RawResponse): MockResponse['headers'] {
  return Object.fromEntries(
    [...valuesByName(headers)].map(([name, values]) => [
      name,
      name === 'set-cookie' && values.length > 1 ? values : values.join(', '),
    ]),
  )
}

function bodyAsData(response: RawResponse): unknown {
  const { payload } = response
  if (ArrayBuffer.isView(payload)) return payload.slice()
  if (typeof payload !== 'string') return payload ?? undefined
  const parsed = isJson(response) ? tryParseJson(payload) : undefined
  return parsed === undefined ? payload : parsed
}

/** A response as data for users. Each call gives a new copy, which they are free to change. */
export function toData(response: RawResponse): MockResponse {
  const { statusCode } = response
  return { statusCode, headers: headersAsData(response), body: bodyAsData(response) }
}

export function toResponse(
  { statusCode: status, headers, payload }: RawResponse,
  method = 'GET',
): Response {
  const body = method === 'HEAD' || isBodiless(status) ? null : (payload as BodyInit | null)
  return new Response(body, {
    status,
    statusText: reasonOf(status),
    headers: headers as [string, string][],
  })
}

/** Undefined for bytes that are not UTF-8. */
function decodeExactly(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/** A user's own Response. JSON is waited for. Any other body that takes time stays a stream. */
export async function fromResponse(response: Response): Promise<RawResponse> {
  const { status: statusCode, body } = response
  const headers = [...response.headers]
  const kind = kindOf(response.headers.get('content-type') ?? '')
  if (kind === 'json' && body)
    return { statusCode, headers, payload: await response.clone().text() }
  const payload = await bodyOfResponse(response)
  const text = ArrayBuffer.isView(payload) && kind !== 'binary' ? decodeExactly(payload) : undefined
  return { statusCode, headers, payload: text ?? payload }
}

/** Binary data or a stream as a payload; undefined for any other value. */
export function asBytes(value: unknown): Exclude<Payload, string | null> | undefined {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  }
  const tag = tagOf(value)
  if (tag === 'ArrayBuffer') return new Uint8Array(value as ArrayBuffer)
  if (tag === 'Blob' || tag === 'File') return value as Blob
  return tag === 'ReadableStream' ? (value as ReadableStream) : undefined
}

/** An RFC 9457 problem as a standard Response. */
export const problemResponse = (statusCode: number, detail: string): Response =>
  toResponse(problem(statusCode, detail))
