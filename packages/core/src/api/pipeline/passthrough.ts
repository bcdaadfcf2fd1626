// A request that goes to the real server. The adapter sends it; this only watches.

import { messageOf } from '../../diagnostics/error.ts'
import { readBytes } from '../../http/bytes.ts'
import { canDecompress, codingsOf, decompress } from '../../http/codings.ts'
import { decodeAs, kindOf } from '../../http/media-type.ts'
import type { Payload, RawResponse } from '../../http/response.ts'
import { cancelStream } from '../../http/streams.ts'
import { readBody } from '../../request/body.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import { canHaveBody } from '../../request/method.ts'
import type { RealCall } from '../adapter/adapter-types.ts'
import type { CallRecord } from '../control/call-record.ts'
import { forcedResponse } from '../control/controls.ts'
import type { Mock } from '../mock.ts'
import { openCall } from '../mock.ts'
import type { MockState } from '../state.ts'
import { createContext, type RequestContext } from './context.ts'
import { delayInMilliseconds, deliver, publish } from './delivery.ts'
import { findViolations, reportDrift } from './drift.ts'
import { checkRequest, decideOperation, noteResponse } from './pipeline.ts'

/** Other bodies are streams or files. They are not read, so that none is held in memory. */
const READ_KINDS = ['json', 'xml', 'form', 'text']

/** The text of a copy of the real response. Undefined where it is too large or breaks off. */
async function readText(copy: Response, limit: number): Promise<string | undefined> {
  const bytes = await readBytes(copy, limit).catch(() => undefined)
  // The original goes on to the app, and would otherwise fill this copy's queue.
  if (!bytes) return void cancelStream(copy.body)
  const codings = codingsOf(copy.headers)
  if (!codings.every(canDecompress)) return undefined
  // fetch decompresses a body and keeps its Content-Encoding, whereas node:http does neither.
  const plain = await decompress(bytes, codings, limit).catch(() => bytes)
  return plain && decodeAs(plain, copy.headers.get('content-type') ?? '')
}

function checkResponse(context: RequestContext, response: RawResponse, isRead: boolean): void {
  if (context.mock.config.options.validate?.responses === 'off') return
  // A redirect that the spec does not declare is the server's way to the answer.
  const { statusCode } = response
  if (statusCode >= 300 && statusCode < 400 && !context.node.responses.has(`${statusCode}`)) return
  const found = findViolations(context, response)
  // Of a body that was not read, only the type is known.
  const violations = found.filter(
    (violation) => isRead || violation.in !== 'body' || violation.keyword === 'contentType',
  )
  if (violations.length > 0) reportDrift(context, violations, { source: 'passthrough' })
}

interface Watched {
  mock: Mock
  state: MockState
  call: CallRecord
  request: Request
  /** Absent for a path outside the spec. */
  context: RequestContext | undefined
  /** Resolves when the request's body has been read and checked. */
  requestChecked: Promise<unknown>
}

function watch({ mock, state, call, request, context, requestChecked }: Watched): RealCall {
  let isOver = false
  function end(next: 'failed' | 'aborted'): void {
    if (isOver) return
    isOver = true
    noteResponse(mock, call)
    publish(mock, state, call, next)
  }
  const onAbort = (): void => end('aborted')

  async function record(head: RawResponse, copy: Response | undefined): Promise<void> {
    const text = copy && (await readText(copy, mock.dataConfig.limits.requestBytes))
    const payload: Payload = text || null
    const response = { ...head, payload }
    try {
      await requestChecked
      const isRead = text !== undefined && request.method !== 'HEAD'
      if (context) checkResponse(context, response, isRead)
    } catch (error) {
      mock.config.logger.warn(`Cannot check a real response: ${messageOf(error)}`)
    }
    noteResponse(mock, call, response)
    publish(mock, state, call, 'answered')
  }

  request.signal.addEventListener('abort', onAbort)
  return {
    answered(response) {
      if (response.type === 'error') return end('failed')
      isOver = true
      // An adapter may have taken another request's failure for this one's.
      call.isDecided = false
      call.duration = undefined
      const head = { statusCode: response.status, headers: [...response.headers], payload: null }
      call.response = head
      publish(mock, state, call, 'answered')
      // A page is not told the status of an opaque response.
      if (response.status === 0) return noteResponse(mock, call, head)
      const type = response.headers.get('content-type')
      const isRead = READ_KINDS.includes(kindOf(type ?? 'text/plain'))
      void record(head, isRead ? response.clone() : undefined)
    },
    failed: () => end(request.signal.aborted ? 'aborted' : 'failed'),
  }
}

async function readCopy(mock: Mock, request: Request, decoded: DecodedRequest): Promise<void> {
  if (!canHaveBody(request)) return
  const copy = request.clone()
  decoded.setLateBody(await readBody(copy, mock.dataConfig.limits))
  cancelStream(copy.body)
}

function mayBeOverridden({ mock, state, node }: RequestContext): boolean {
  const isForced = forcedResponse(mock.controls, node.operation) !== undefined
  return isForced || state.overrides.some(({ nodes }) => nodes.includes(node))
}

/**
 * For a request that is left to the real server: an override's response, as `respond` gives one, or
 * else a call for the adapter to complete. The request's body stays unread.
 */
export async function passThrough(
  mock: Mock,
  request: Request,
  decoded: DecodedRequest,
): Promise<RawResponse | RealCall | undefined> {
  const { state } = mock
  const { node } = decoded
  const call = openCall(mock, state, decoded)
  const context = node && { ...createContext(mock, state, node, call), isReal: true }
  let requestChecked = readCopy(mock, request, decoded)
  if (context && mayBeOverridden(context)) {
    // An override may look at the body, so only here does the request wait for it.
    await requestChecked
    const answer = await decideOperation(context, request)
    if (answer) return deliver(mock, state, call, request, answer)
  } else if (context) {
    // A check that throws must not fail a request that the mock does not answer.
    requestChecked = requestChecked.then(() => checkRequest(context)).catch(() => {})
  }
  call.answeredBy = { source: 'passthrough' }
  publish(mock, state, call, 'pending')
  const real = watch({ mock, state, call, request, context, requestChecked })
  // Holds and the panel's delays apply, but not the option `delay`.
  await state.holds.wait(node, delayInMilliseconds(mock, decoded, 0), request)
  return real
}
