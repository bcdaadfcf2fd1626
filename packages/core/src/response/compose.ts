import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { applyPatch } from '../json/patch.ts'
import { stringifyJson, toText } from '../json/text.ts'
import { asList } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { kindOf } from '../request/media-type.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { Located } from '../spec/refs.ts'
import { type Answer, asBytes, headerOf, problem, safeHeaderValue } from './answer.ts'
import { type Content, chooseFormat, defaultContent, type Format, namedFormat } from './content.ts'
import { declaredHeaders, TRANSPORT_HEADERS } from './declared-headers.ts'
import { contentOf, exampleNames, examplesOf, statusOfExample } from './examples.ts'
import type { Reply } from './reply.ts'

import { type DataSource, targetOf } from './source.ts'
import { defaultStatus, isBodiless, responseFor } from './status.ts'

export interface Composed {
  answer: Answer
  /** Where the body came from, unless the reply gave it. */
  source?: Content['source']
  /** The body before it was serialised. */
  value?: unknown
}

export interface Composition {
  node: OperationNode
  request?: DecodedRequest
  source: DataSource
  accept?: string | null
  /** Whether to answer 406 where the client accepts nothing on offer. What a user wrote is sent regardless. */
  isStrict?: boolean
}

/** Throws where a reply names an example that its status lacks. */
export function statusOfReply(node: OperationNode, { statusCode, example }: Reply): number {
  if (example === undefined) return statusCode ?? defaultStatus(node)
  const names = exampleNames(node, statusCode)
  if (names.includes(example))
    return statusCode ?? statusOfExample(node, example) ?? defaultStatus(node)
  const under = statusCode ? ` under ${statusCode}` : ''
  throw new SpecmockError(
    'UNKNOWN_RESPONSE',
    `${node.name} has no example "${example}"${under}. ${suggest(example, names)}`,
  )
}

export const writtenHeaders = ({ headers = {} }: Reply): [string, string][] =>
  Object.entries(headers).flatMap(([name, values]) =>
    asList(values).map((value): [string, string] => [
      name.toLowerCase(),
      safeHeaderValue(toText(value)),
    ]),
  )

function formatFor(
  { node: { spec }, accept, isStrict }: Composition,
  declared: Map<string, Located>,
  reply: Reply,
  named?: string,
): Format | undefined {
  if (named) return namedFormat(spec, declared, named)
  const bytes = asBytes(reply.body)
  const offers = ([type, media]: [string, Located]): boolean => {
    if (reply.example !== undefined) return examplesOf(spec, media).has(reply.example)
    // Bytes are no JSON, and an object is neither an image nor plain text.
    return bytes
      ? kindOf(type) !== 'json'
      : typeof reply.body !== 'object' ||
          !/^(binary|text)$/.test(kindOf(type)) ||
          /\*|csv|yaml/.test(type)
  }
  const content = new Map([...declared].filter(offers))
  const chosen = chooseFormat(spec, content, accept)
  if (chosen || (isStrict && content.size > 0)) return chosen
  const fallback = bytes ? (bytes as Blob).type || 'application/octet-stream' : 'application/json'
  return chooseFormat(spec, content, null) ?? namedFormat(spec, content, fallback)
}

/** A reply, with whatever it leaves out taken from the spec. */
export async function compose(reply: Reply, composition: Composition): Promise<Composed> {
  const { node, request, source } = composition
  const statusCode = statusOfReply(node, reply)
  const response = responseFor(node, statusCode)
  const declared = contentOf(node.spec, response)
  const target = {
    ...targetOf(node, request, source.seed),
    statusCode,
    ...(statusCode >= 400 && { subject: 'error' }),
  }
  const written = writtenHeaders(reply).filter(([name]) => !TRANSPORT_HEADERS.test(name))
  const named = headerOf({ headers: written }, 'content-type')
  const isUnset = ([name]: [string, string]): boolean =>
    !Object.keys(reply.headers ?? {}).some((each) => each.toLowerCase() === name)
  const headers = [
    ...(await declaredHeaders(node, response, target, source)).filter(isUnset),
    ...written,
  ]

  const isUndeclared = !response && node.responses.size > 0
  const hasBody =
    reply.body !== undefined || reply.patch !== undefined || declared.size > 0 || isUndeclared
  if (!hasBody || isBodiless(statusCode))
    return { answer: { statusCode, headers, payload: null }, source: 'generated' }
  const format = formatFor(
    { ...composition, isStrict: composition.isStrict && request?.method !== 'HEAD' },
    declared,
    reply,
    named,
  )
  if (!format) {
    const available = [...declared.keys()]
    return {
      answer: problem(
        406,
        `${node.name} answers only with ${available.join(', ')}. Accept one of those.`,
        {
          available,
        },
      ),
    }
  }
  const own = reply.body !== undefined ? reply.body : declared.size > 0 ? undefined : {}
  const content =
    own === undefined
      ? await defaultContent(node.spec, format, reply.example, target, source)
      : undefined
  const base = content ? content.value : own
  const value = reply.patch === undefined ? base : applyPatch(base, reply.patch)
  const mediaType = content?.mediaType ?? format.mediaType
  const ready =
    asBytes(value) ??
    (kindOf(mediaType) === 'json'
      ? stringifyJson(value)
      : typeof value === 'string' && content?.isVerbatim !== false
        ? value
        : undefined)
  const { payload, contentType } =
    ready === undefined
      ? (await import('./serialise.ts')).serialise(value, mediaType, format.shape)
      : { payload: ready, contentType: mediaType }
  if (!named) headers.unshift(['content-type', contentType])
  return { answer: { statusCode, headers, payload }, source: content?.source, value }
}
