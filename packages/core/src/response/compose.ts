import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { toLine, writeEvent } from '../http/events.ts'
import { safeHeaderValue, TRANSPORT_HEADERS } from '../http/headers.ts'
import { kindOf } from '../http/media-type.ts'
import type { Payload, RawResponse } from '../http/response.ts'
import { asBytes, headerOf, problem } from '../http/response.ts'
import { isBodiless } from '../http/status.ts'
import { applyPatch } from '../json/patch.ts'
import { stringifyJson, toText } from '../json/text.ts'
import { asList } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { contentOf, exampleNames, statusOfExample } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import { defaultStatus, responseFor } from '../spec/responses.ts'
import type { BodyOptions, ResponseBody } from './body.ts'
import { dataTargetOf } from './data-config.ts'
import { declaredHeaders } from './declared-headers.ts'
import { namedFormat } from './format.ts'
import type { Delay, Reply, StreamEvent } from './reply.ts'
import type { ComposeOptions } from './reply-format.ts'
import { formatFor } from './reply-format.ts'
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

/** Throws where a reply names an example that its status lacks. */
export function statusOfReply(node: OperationNode, { statusCode, example }: Reply): number {
  if (example === undefined) return statusCode ?? defaultStatus(node)
  const names = exampleNames(node, statusCode)
  if (names.includes(example)) {
    return statusCode ?? statusOfExample(node, example) ?? defaultStatus(node)
  }
  const under = statusCode ? ` under ${statusCode}` : ''
  const text = `${node.name} has no example "${example}"${under}. ${suggest(example, names)}`
  throw new SpecmockError('UNKNOWN_RESPONSE', text)
}

export function writtenHeaders({ headers = {} }: Reply): [string, string][] {
  return Object.entries(headers).flatMap(([name, values]) =>
    asList(values).map((value): [string, string] => [
      name.toLowerCase(),
      safeHeaderValue(toText(value)),
    ]),
  )
}

function notAcceptable(node: OperationNode, available: string[]): ComposedResponse {
  const detail = `${node.name} answers only with ${available.join(', ')}. Accept one of those.`
  return { ...problem(406, detail, { available }), bodyFrom: 'rejection' }
}

async function toPayload(
  { value, mediaType, isVerbatim }: ResponseBody,
  shape: Shape,
): Promise<{ payload: Payload; contentType: string }> {
  const bytes = asBytes(value)
  if (bytes) return { payload: bytes, contentType: mediaType }
  if (kindOf(mediaType) === 'json') return { payload: stringifyJson(value), contentType: mediaType }
  if (typeof value === 'string' && isVerbatim) return { payload: value, contentType: mediaType }
  return (await import('./serialise.ts')).serialise(value, mediaType, shape)
}

function toChunks(events: readonly StreamEvent[], mediaType: string): Chunk[] {
  const isLines = kindOf(mediaType) !== 'events'
  return events.map(({ event, id, data = '', delay }) => ({
    text: isLines ? toLine(data, mediaType) : writeEvent({ event, id, data }),
    delay,
  }))
}

async function bodyOf(
  reply: Reply,
  isDeclared: boolean,
  options: BodyOptions,
): Promise<ResponseBody> {
  const { mediaType } = options.format
  const usesSpec = reply.body === undefined && isDeclared
  const body = usesSpec
    ? await specBody(reply.example, options)
    : { value: reply.body === undefined ? {} : reply.body, mediaType, isVerbatim: true }
  return reply.patch === undefined ? body : { ...body, value: applyPatch(body.value, reply.patch) }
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

/** Turns a reply into a response. The spec supplies whatever the reply leaves out. */
export async function compose(written: Reply, options: ComposeOptions): Promise<ComposedResponse> {
  const { node, request, dataConfig } = options
  const matches = dataConfig.options.examples === 'match'
  const reply = matches ? await withMatchingExample(written, options) : written
  const statusCode = statusOfReply(node, reply)
  const responseObject = responseFor(node, statusCode)
  const declared = contentOf(node.spec, responseObject)
  const target = { ...dataTargetOf(node, request, dataConfig.seed), statusCode }
  if (statusCode >= 400) target.subject = 'error'
  const ownHeaders = writtenHeaders(reply).filter(([name]) => !TRANSPORT_HEADERS.test(name))
  async function headersFor(payload: Payload, body?: ResponseBody): Promise<[string, string][]> {
    const headerOptions = { ...options, target, statusCode, payload, body }
    return [...(await declaredHeaders(responseObject, reply, headerOptions)), ...ownHeaders]
  }

  const isUndeclaredStatus = !responseObject && node.responses.size > 0
  const hasOwnBody =
    reply.body !== undefined || reply.patch !== undefined || reply.stream !== undefined
  if (isBodiless(statusCode) || !(hasOwnBody || declared.size > 0 || isUndeclaredStatus)) {
    return { statusCode, headers: await headersFor(null), payload: null, bodyFrom: 'generated' }
  }

  const ownType = headerOf({ headers: ownHeaders }, 'content-type')
  const format = ownType
    ? namedFormat(node.spec, declared, ownType)
    : formatFor(reply, declared, options)
  if (!format) return notAcceptable(node, [...declared.keys()])
  const { mediaType, shape } = format
  const chunks = reply.stream && toChunks(reply.stream, mediaType)
  const body: ResponseBody = chunks
    ? { value: chunks.map(({ text }) => text).join(''), mediaType, isVerbatim: true }
    : await bodyOf(reply, declared.size > 0, { ...options, format, target })
  const { payload, contentType } = await toPayload(body, shape)
  const headers = await headersFor(payload, body)
  if (!ownType) headers.unshift(['content-type', contentType])
  return { statusCode, headers, payload, bodyFrom: body.bodyFrom, value: body.value, chunks }
}
