import { hash, Random } from '../../data/engine/random.ts'
import type { RawResponse } from '../../http/response.ts'
import { cancelStream, isStream, untilAborted } from '../../http/streams.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import { readPreference } from '../../request/prefer.ts'
import type { ComposedResponse } from '../../response/compose.ts'
import type { Delay } from '../../response/reply.ts'
import { delayRange } from '../../response/reply.ts'
import type { CallRecord } from '../control/call-record.ts'
import type { Mock } from '../mock.ts'
import type { MockState } from '../state.ts'
import type { Call } from '../types.ts'
import { withPreference } from './context.ts'
import { timedStream } from './timed-stream.ts'

// Sends a response that is decided: after its holds and its delay, unless the request is aborted.

/** What to send and when. No response stands for a network error. */
export interface DelayedResponse {
  response?: ComposedResponse
  delay?: Delay
}

/** A range is drawn from the seed and the URL, so that a run repeats. */
function toMilliseconds(
  delay: Delay | undefined,
  mock: Mock,
  request: DecodedRequest,
  salt = '',
): number {
  const [min, max] = (delay && delayRange(delay)) || [0, 0]
  if (min === max) return min
  const { seed } = withPreference(mock.dataConfig, readPreference(request.headers, request.url))
  return new Random(hash(seed, request.url.href + salt)).int(min, max)
}

/** The panel's delay wins over the reply's, which wins over the option. */
export function delayInMilliseconds(mock: Mock, request: DecodedRequest, ofReply?: Delay): number {
  const { controls, config } = mock
  const forced = request.node && controls.forced?.get(request.node.operation)
  return toMilliseconds(
    forced?.delay ?? controls.delay ?? ofReply ?? config.options.delay,
    mock,
    request,
  )
}

/** A response whose stream, if it has one, ends with the request. */
function withOwnStream(
  response: ComposedResponse,
  mock: Mock,
  state: MockState,
  request: Request,
  decoded: DecodedRequest,
): RawResponse {
  const { payload } = response
  if (isStream(payload)) {
    if (decoded.method !== 'HEAD') return { ...response, payload: untilAborted(payload, request) }
    cancelStream(payload)
  }
  if (!response.chunks || decoded.method === 'HEAD') return response
  const parts = response.chunks.map(({ text, delay }, index) => ({
    text,
    milliseconds: toMilliseconds(delay, mock, decoded, ` ${index}`),
  }))
  return { ...response, payload: timedStream(parts, request, state.holds) }
}

/** Tells the journal and the listeners of a call's new state. */
export function publish(mock: Mock, state: MockState, call: CallRecord, next: Call['state']): void {
  call.state = next
  if (next !== 'pending') call.duration ??= Date.now() - call.startedAt
  state.journal.changed(call)
  if (mock.events.hasListeners) mock.events.emit({ type: 'call', call })
}

/** Resolves to undefined for a network error, and rejects where the request is aborted. */
export async function deliver(
  mock: Mock,
  state: MockState,
  call: CallRecord,
  request: Request,
  { response, delay }: DelayedResponse,
): Promise<RawResponse | undefined> {
  const decoded = call.request
  try {
    request.signal.throwIfAborted()
    const waiting = state.holds.wait(
      decoded.node,
      delayInMilliseconds(mock, decoded, delay),
      request,
    )
    if (waiting) {
      publish(mock, state, call, 'pending')
      await waiting
    }
  } catch (reason) {
    publish(mock, state, call, 'aborted')
    cancelStream(response?.payload)
    throw reason
  }
  publish(mock, state, call, response ? 'answered' : 'failed')
  return response && withOwnStream(response, mock, state, request, decoded)
}
