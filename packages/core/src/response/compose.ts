import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { safeHeaderValue, TRANSPORT_HEADERS } from '../http/headers.ts'
import { kindOf } from '../http/media-type.ts'
import type { Payload, RawResponse } from '../http/response.ts'
import { asBytes, headerOf, problem } from '../http/response.ts'
import { isBodiless } from '../http/status.ts'
import { applyPatch } from '../json/patch.ts'
import { stringifyJson, toText } from '../json/text.ts'
import { asList } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import type { Shape } from '../schema/shape.ts'
import { contentOf, exampleNames, examplesOf, statusOfExample } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { Located } from '../spec/refs.ts'
import { defaultStatus, responseFor } from '../spec/responses.ts'
import type { Spec } from '../spec/spec.ts'
import type { Format, SpecBody } from './content.ts'
import { chooseFormat, namedFormat, specBody } from './content.ts'
import type { DataConfig } from './data-config.ts'
import { dataTargetOf } from './data-config.ts'
import { declaredHeaders } from './declared-headers.ts'
import type { Reply } from './reply.ts'

export interface ComposedResponse extends RawResponse {
  /** Absent where the reply gave the body. `rejection` marks a 406. */
  bodyFrom?: SpecBody['bodyFrom'] | 'rejection'
  /** The body before it was serialised. */
  value?: unknown
}

export interface ComposeOptions {
  node: OperationNode
  request?: DecodedRequest
  dataConfig: DataConfig
  accept?: string | null
  /** Whether to answer 406 where `accept` allows none of the declared media types. */
  mustBeAcceptable?: boolean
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

/** Whether a declared media type can carry the reply's example or body. */
function canCarry(spec: Spec, type: string, media: Located, reply: Reply): boolean {
  if (reply.example !== undefined) return examplesOf(spec, media).has(reply.example)
  const kind = kindOf(type)
  if (asBytes(reply.body)) return kind !== 'json'
  if (typeof reply.body !== 'object') return true
  // An object cannot be written as an image or as plain text.
  return (kind !== 'binary' && kind !== 'text') || /\*|csv|yaml/.test(type)
}

/** Undefined where the answer is 406. */
function formatFor(
  { node: { spec }, request, accept, mustBeAcceptable }: ComposeOptions,
  declared: Map<string, Located>,
  reply: Reply,
): Format | undefined {
  const content = new Map(
    [...declared].filter(([type, media]) => canCarry(spec, type, media, reply)),
  )
  const chosen = chooseFormat(spec, content, accept)
  if (chosen) return chosen
  if (mustBeAcceptable && content.size > 0 && request?.method !== 'HEAD') return undefined
  const bytes = asBytes(reply.body)
  const fallback = bytes ? (bytes as Blob).type || 'application/octet-stream' : 'application/json'
  return chooseFormat(spec, content, null) ?? namedFormat(spec, content, fallback)
}

function notAcceptable(node: OperationNode, available: string[]): ComposedResponse {
  const detail = `${node.name} answers only with ${available.join(', ')}. Accept one of those.`
  return { ...problem(406, detail, { available }), bodyFrom: 'rejection' }
}

async function toPayload(
  value: unknown,
  mediaType: string,
  shape: Shape,
  isVerbatim: boolean,
): Promise<{ payload: Payload; contentType: string }> {
  const bytes = asBytes(value)
  if (bytes) return { payload: bytes, contentType: mediaType }
  if (kindOf(mediaType) === 'json') return { payload: stringifyJson(value), contentType: mediaType }
  if (typeof value === 'string' && isVerbatim) return { payload: value, contentType: mediaType }
  return (await import('./serialise.ts')).serialise(value, mediaType, shape)
}

/** Turns a reply into a response. The spec supplies whatever the reply leaves out. */
export async function compose(reply: Reply, options: ComposeOptions): Promise<ComposedResponse> {
  const { node, request, dataConfig } = options
  const statusCode = statusOfReply(node, reply)
  const responseObject = responseFor(node, statusCode)
  const declared = contentOf(node.spec, responseObject)
  const target = { ...dataTargetOf(node, request, dataConfig.seed), statusCode }
  if (statusCode >= 400) target.subject = 'error'

  const written = writtenHeaders(reply).filter(([name]) => !TRANSPORT_HEADERS.test(name))
  const writtenNames = Object.keys(reply.headers ?? {}).map((name) => name.toLowerCase())
  const fromSpec = await declaredHeaders(node, responseObject, target, dataConfig)
  const headers = [...fromSpec.filter(([name]) => !writtenNames.includes(name)), ...written]

  const isUndeclaredStatus = !responseObject && node.responses.size > 0
  const hasBody =
    reply.body !== undefined || reply.patch !== undefined || declared.size > 0 || isUndeclaredStatus
  if (!hasBody || isBodiless(statusCode)) {
    return { statusCode, headers, payload: null, bodyFrom: 'generated' }
  }

  const writtenType = headerOf({ headers: written }, 'content-type')
  const format = writtenType
    ? namedFormat(node.spec, declared, writtenType)
    : formatFor(options, declared, reply)
  if (!format) return notAcceptable(node, [...declared.keys()])

  let body: SpecBody | undefined
  let value = reply.body
  if (value === undefined && declared.size > 0) {
    body = await specBody(node.spec, format, reply.example, target, dataConfig)
    value = body.value
  } else if (value === undefined) {
    value = {}
  }
  if (reply.patch !== undefined) value = applyPatch(value, reply.patch)

  const mediaType = body?.mediaType ?? format.mediaType
  const isVerbatim = body?.isVerbatim ?? true
  const { payload, contentType } = await toPayload(value, mediaType, format.shape, isVerbatim)
  if (!writtenType) headers.unshift(['content-type', contentType])
  return { statusCode, headers, payload, bodyFrom: body?.bodyFrom, value }
}
