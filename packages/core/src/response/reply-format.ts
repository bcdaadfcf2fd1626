import { isStreamType } from '../http/events.ts'
import { kindOf } from '../http/media-type.ts'
import { negotiate } from '../http/negotiate.ts'
import { asBytes } from '../http/response.ts'
import { getOwn } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { examplesOf } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { Located } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'
import type { DataConfig } from './data-config.ts'
import type { Format } from './format.ts'
import { chooseFormat, namedFormat } from './format.ts'
import type { Reply } from './reply.ts'

/** What a response is composed for. */
export interface ComposeOptions {
  node: OperationNode
  request?: DecodedRequest
  dataConfig: DataConfig
  accept?: string | null
  /** Whether to answer 406 where `accept` allows none of the declared media types. */
  mustBeAcceptable?: boolean
  /** The query parameters that the operation's rules test. */
  ruleParameters?: readonly string[]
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

export function asksForStream(request: DecodedRequest | undefined): boolean {
  if (!request) return false
  const flag = getOwn(request.body?.value, 'stream') ?? request.url.searchParams.get('stream')
  return (
    flag === true || flag === '1' || (typeof flag === 'string' && flag.toLowerCase() === 'true')
  )
}

/** SDKs that ask for a stream still send `Accept: application/json`, so that is no refusal. */
function streamFormat(
  { node, accept }: ComposeOptions,
  content: Map<string, Located>,
): Format | undefined {
  const streams = new Map([...content].filter(([type]) => isStreamType(type)))
  return chooseFormat(node.spec, streams, accept) ?? chooseFormat(node.spec, streams, null)
}

/** The media type for a reply that names none. Undefined where the answer is 406. */
export function findFormat(
  reply: Reply,
  declared: Map<string, Located>,
  options: ComposeOptions,
): Format | undefined {
  const { node, request, accept, mustBeAcceptable } = options
  const { spec } = node
  if (reply.stream) {
    const type = negotiate(
      ['text/event-stream', 'application/x-ndjson', 'application/jsonl'],
      accept,
    )?.type
    return (
      streamFormat(options, declared) ?? namedFormat(spec, new Map(), type ?? 'text/event-stream')
    )
  }
  const content = new Map(
    [...declared].filter(([type, media]) => canCarry(spec, type, media, reply)),
  )
  // A body or a patch was written for the usual type.
  const mayStream = reply.body === undefined && reply.patch === undefined && asksForStream(request)
  const chosen =
    (mayStream && streamFormat(options, content)) || chooseFormat(spec, content, accept)
  if (chosen) return chosen
  if (mustBeAcceptable && content.size > 0 && request?.method !== 'HEAD') return undefined
  const bytes = asBytes(reply.body)
  const fallback = bytes ? (bytes as Blob).type || 'application/octet-stream' : 'application/json'
  return chooseFormat(spec, content, null) ?? namedFormat(spec, content, fallback)
}
