import { describeViolation } from '../contract/violation.ts'
import { hash, Random } from '../data/random.ts'
import { messageOf, SpecmockError } from '../diagnostics/error.ts'
import type { RawResponse } from '../http/response.ts'
import { isRawResponse, problem } from '../http/response.ts'
import { cancelStream, isStream, untilAborted } from '../http/streams.ts'
import { canHaveBody, readBody } from '../request/body.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { readPreference } from '../request/prefer.ts'
import type { ComposedResponse } from '../response/compose.ts'
import type { Delay, Reply } from '../response/reply.ts'
import { delayRange } from '../response/reply.ts'
import type { CallRecord } from './call-record.ts'
import { createCallRecord, describeAnswerer } from './call-record.ts'
import type { MockConfig } from './config.ts'
import type { RequestContext } from './context.ts'
import { createContext, withPreference } from './context.ts'
import type { Mock } from './mock.ts'
import { setScenario } from './mock.ts'
import { openState, saveState } from './open-store.ts'
import { runPostResponse } from './post-response.ts'
import { noteViolations } from './rejections.ts'
import { render } from './render.ts'
import type { Responder } from './responder.ts'
import { findResponders } from './responders.ts'
import type { MockState } from './state.ts'
import { storedBase, warnIfStateless } from './store-responder.ts'
import { timedStream } from './timed-stream.ts'
import type { Call } from './types.ts'
import { answerUnmatched } from './unmatched.ts'

/** What to send and when. No response stands for a network error. */
interface DelayedResponse {
  response?: ComposedResponse
  delay?: Delay
}

async function renderWithDelay(
  context: RequestContext,
  responder: Responder,
  reply: Reply | RawResponse,
  base?: Reply | RawResponse,
): Promise<DelayedResponse> {
  const { error, delay }: Reply = isRawResponse(reply) ? {} : reply
  return { response: error ? undefined : await render(context, responder, reply, base), delay }
}

function followScenario({ mock, state }: RequestContext, reply: Reply | RawResponse): void {
  if (!isRawResponse(reply) && reply.setScenario !== undefined) {
    setScenario(mock, state, reply.setScenario)
  }
}

async function answerOperation(context: RequestContext): Promise<DelayedResponse> {
  const { mock, state, node, call } = context
  const { logger, options } = mock.config
  if (options.stateful || mock.persists) context.store = await openState(mock, state)
  const validating = noteViolations(context)
  if (validating) await validating
  for (const violation of call.violations) {
    logger.warn(`${node.name}: ${describeViolation(violation)}.`)
  }
  for (const responder of findResponders(context)) {
    // No await stands between finding a responder and its change of state, so simultaneous
    // requests advance a sequence one by one.
    const pending = responder.respond()
    const reply = pending && 'then' in pending ? await pending : pending
    if (!reply) continue
    const { source, name } = responder
    call.answeredBy = name === undefined ? { source } : { source, name }
    call.locate = responder.locate
    followScenario(context, reply)
    const base = context.store && storedBase(context, responder, reply)
    if (source === 'generated') warnIfStateless(context)
    const usual = await renderWithDelay(context, responder, reply, base)
    const hook = options.hooks?.postResponse
    const changed = hook && usual.response && (await runPostResponse(context, hook, usual.response))
    if (!changed) return usual
    followScenario(context, changed.reply)
    const ofHook: Responder = { source: 'hook', respond: () => changed.reply }
    const hooked = await renderWithDelay(context, ofHook, changed.reply, changed.base)
    return { response: hooked.response, delay: hooked.delay ?? usual.delay }
  }
  return {}
}

/** A 500 that says what went wrong in the mock or in a user's function. */
function answerError(mock: Mock, call: CallRecord, error: unknown): RawResponse {
  const code = error instanceof SpecmockError ? error.code : undefined
  const operation = call.request.node?.name ?? 'this request'
  // The message of an invalid reply already names the operation.
  const prefix = code === 'INVALID_REPLY' ? '' : `Cannot answer ${operation}: `
  const detail = prefix + messageOf(error)
  mock.config.logger.warn(detail)
  call.answeredBy = { source: 'error' }
  return problem(500, detail, { code })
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
function delayInMilliseconds(mock: Mock, request: DecodedRequest, ofReply?: Delay): number {
  const { controls, config } = mock
  const forced = request.node && controls.forced?.get(request.node.operation)
  return toMilliseconds(
    forced?.delay ?? controls.delay ?? ofReply ?? config.options.delay,
    mock,
    request,
  )
}

function logCall({ logger }: MockConfig, { request, response, answeredBy }: CallRecord): void {
  if (!logger.info) return
  const { method, url } = request
  const status = response?.statusCode ?? 'network error'
  logger.info(
    `${method} ${url.pathname}${url.search} → ${status} (${describeAnswerer(answeredBy)})`,
  )
}

/**
 * Answers one request, and records it in the journal. Resolves to undefined for a network error,
 * and rejects only where the request is aborted. `anyOrigin` is for a server on a port, whose
 * origin no spec names.
 */
export async function respond(
  mock: Mock,
  request: Request,
  decoded: DecodedRequest,
  anyOrigin: boolean,
): Promise<RawResponse | undefined> {
  const { state } = mock
  const { node } = decoded
  if (canHaveBody(request)) decoded.body = await readBody(request, mock.dataConfig.limits)
  const call = createCallRecord(++mock.lastCallId, decoded)
  state.journal.add(call)
  const context = node && createContext(mock, state, node, call)
  const publish = (callState: Call['state']): void => {
    call.state = callState
    state.journal.changed(call)
    if (mock.events.hasListeners) mock.events.emit({ type: 'call', call })
  }
  // A user's function may never finish. Without one, no listener is worth its cost.
  const { handlers, options } = mock.config
  const mayStall = state.overrides.length > 0 || handlers.size > 0 || options.hooks !== undefined
  const onAbort = (): void => publish('aborted')
  if (mayStall) request.signal.addEventListener('abort', onAbort)
  let answer: DelayedResponse
  try {
    answer = context
      ? await answerOperation(context)
      : await answerUnmatched(mock, state, call, anyOrigin)
  } catch (error) {
    answer = { response: answerError(mock, call, error) }
  }
  if (mayStall) request.signal.removeEventListener('abort', onAbort)
  // Before the response is sent, so that a page may reload as soon as it has it.
  if (context) saveState(mock, context.store)
  const { response } = answer
  call.response = response
  call.isDecided = true
  if (node) mock.coverage.record(node, response?.statusCode)
  logCall(mock.config, call)

  try {
    request.signal.throwIfAborted()
    const delay = delayInMilliseconds(mock, decoded, answer.delay)
    const waiting = state.holds.wait(node, delay, request)
    if (waiting) {
      publish('pending')
      await waiting
    }
  } catch (reason) {
    publish('aborted')
    cancelStream(response?.payload)
    throw reason
  }
  publish(response ? 'answered' : 'failed')
  return response && withOwnStream(response, mock, state, request, decoded)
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
