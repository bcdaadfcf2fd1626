import { toLine, writeEvent } from '../http/events.ts'
import { TRANSPORT_HEADERS } from '../http/headers.ts'
import { kindOf } from '../http/media-type.ts'
import type { Payload, RawResponse } from '../http/response.ts'
import { asBytes, headerOf, problem } from '../http/response.ts'
import { isBodiless } from '../http/status.ts'
import { applyPatch } from '../json/patch.ts'
import { stringifyJson } from '../json/text.ts'
import { contentOf } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { Located } from '../spec/refs.ts'
import { responseFor } from '../spec/responses.ts'
import type { BodyOptions, ResponseBody } from './body.ts'
import { makeDataTarget } from './data-config.ts'
import { declaredHeaders, declaredLength } from './declared-headers.ts'
import { type Format, namedFormat } from './format.ts'
import type { Delay, Reply, StreamEvent } from './reply.ts'
import type { ComposeOptions } from './reply-format.ts'
import { findFormat } from './reply-format.ts'
import { statusOfReply, writtenHeaders } from './reply-parts.ts'
import { specBody } from './spec-body.ts'

export interface ComposedResponse extends RawResponse {
  /** Absent where the reply gave the body. `rejection` marks a 406. */
  bodyFrom?: ResponseBody['bodyFrom'] | 'rejection'
  /** The body before it was serialised. */
  value?: unknown
  /** For a reply's `stream`: the payload in parts, each with the wait before it. */
  chunks?: Chunk[]
}

interface Chunk {
  text: string
  delay: Delay | undefined
}

function notAcceptable(node: OperationNode, available: string[]): ComposedResponse {
  const detail = `${node.name} answers only with ${available.join(', ')}. Accept one of those.`
  return { ...problem(406, detail, { available }), bodyFrom: 'rejection' }
}

async function toPayload(
  { value, serialised, mediaType, isVerbatim }: ResponseBody,
  format: Format,
): Promise<{ payload: Payload; contentType: string }> {
  if (serialised !== undefined) return { payload: serialised, contentType: mediaType }
  const bytes = asBytes(value)
  if (bytes) return { payload: bytes, contentType: mediaType }
  if (kindOf(mediaType) === 'json') return { payload: stringifyJson(value), contentType: mediaType }
  if (typeof value === 'string' && isVerbatim) return { payload: value, contentType: mediaType }
  return (await import('./serialise.ts')).serialise(value, format)
}

function toChunks(events: readonly StreamEvent[], mediaType: string): Chunk[] {
  const isLines = kindOf(mediaType) !== 'events'
  return events.map(({ event, id, data = '', delay }) => ({
    text: isLines ? toLine(data, mediaType) : writeEvent({ event, id, data }),
    delay,
  }))
}

async function composeBody(
  reply: Reply,
  isDeclared: boolean,
  options: BodyOptions,
): Promise<ResponseBody> {
  const { mediaType } = options.format
  const usesSpec = reply.body === undefined && isDeclared
  const body = usesSpec
    ? await specBody(reply.example, options)
    : { value: reply.body === undefined ? {} : reply.body, mediaType, isVerbatim: true }
  if (reply.patch === undefined) return body
  return { ...body, value: applyPatch(body.value, reply.patch), serialised: undefined }
}

/** Under `data.examples: 'match'`, the reply with the example that the request chooses. */
async function withMatchingExample(
  reply: Reply,
  { node, request }: ComposeOptions,
): Promise<Reply> {
  const hasContent = (reply.body ?? reply.example ?? reply.stream) !== undefined
  if (!request || hasContent) return reply
  const { matchExample } = await import('./match-example.ts')
  return { ...reply, example: matchExample(node, request, reply.statusCode) }
}

/** Undefined where the answer is 406. */
export function formatOfReply(reply: Reply, options: ComposeOptions): Format | undefined {
  const { node } = options
  const declared = contentOf(node.spec, responseFor(node, statusOfReply(node, reply)))
  const ownType = headerOf({ headers: writtenHeaders(reply) }, 'content-type')
  return ownType ? namedFormat(node.spec, declared, ownType) : findFormat(reply, declared, options)
}

/** The answer to HEAD has no body to measure, so its Content-Length is that of a GET. */
function lengthForHead(
  reply: Reply,
  node: OperationNode,
  response: Located | undefined,
  payload: Payload,
): string | undefined {
  const written = headerOf({ headers: writtenHeaders(reply) }, 'content-length')
  if (written !== undefined) return /^\d+$/.test(written) ? written : undefined
  const declared = node.operation.method === 'HEAD' ? declaredLength(node, response) : undefined
  const bytes = typeof payload === 'string' ? new TextEncoder().encode(payload) : payload
  return declared ?? (ArrayBuffer.isView(bytes) ? String(bytes.length) : undefined)
}

/** Turns a reply into a response. The spec supplies whatever the reply leaves out. */
export async function compose(written: Reply, options: ComposeOptions): Promise<ComposedResponse> {
  const { node, request, dataConfig } = options
  const matches = dataConfig.options.examples === 'match'
  const reply = matches ? await withMatchingExample(written, options) : written
  const statusCode = statusOfReply(node, reply)
  const responseObject = responseFor(node, statusCode)
  const declared = contentOf(node.spec, responseObject)
  const target = { ...makeDataTarget(node, request, dataConfig.seed), statusCode }
  if (statusCode >= 400) target.subject = 'error'
  const ownHeaders = writtenHeaders(reply).filter(([name]) => !TRANSPORT_HEADERS.test(name))
  async function composeHeaders(
    payload: Payload,
    body?: ResponseBody,
  ): Promise<[string, string][]> {
    const headerOptions = { ...options, target, statusCode, payload, body }
    const headers = [
      ...(await declaredHeaders(responseObject, reply, headerOptions)),
      ...ownHeaders,
    ]
    const length = request?.method === 'HEAD' && lengthForHead(reply, node, responseObject, payload)
    return length ? [...headers, ['content-length', length]] : headers
  }

  const isUndeclaredStatus = !responseObject && node.responses.size > 0
  const hasOwnBody =
    reply.body !== undefined || reply.patch !== undefined || reply.stream !== undefined
  if (isBodiless(statusCode) || !(hasOwnBody || declared.size > 0 || isUndeclaredStatus)) {
    return { statusCode, headers: await composeHeaders(null), payload: null, bodyFrom: 'generated' }
  }

  const format = formatOfReply(reply, options)
  if (!format) return notAcceptable(node, [...declared.keys()])
  const { mediaType } = format
  const chunks = reply.stream && toChunks(reply.stream, mediaType)
  const body: ResponseBody = chunks
    ? { value: chunks.map(({ text }) => text).join(''), mediaType, isVerbatim: true }
    : await composeBody(reply, declared.size > 0, { ...options, format, target })
  const { payload, contentType } = await toPayload(body, format)
  // The type that a reply names stays, apart from the boundary that the parts were given.
  const rest = (await composeHeaders(payload, body)).filter(([name]) => name !== 'content-type')
  const isOwnKept =
    kindOf(contentType) !== 'multipart' && headerOf({ headers: ownHeaders }, 'content-type')
  const headers: [string, string][] = [['content-type', isOwnKept || contentType], ...rest]
  return { statusCode, headers, payload, bodyFrom: body.bodyFrom, value: body.value, chunks }
}
