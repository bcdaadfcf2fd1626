import { describeViolation } from '../../contract/violation.ts'
import { messageOf, SpecmockError } from '../../diagnostics/error.ts'
import type { RawResponse } from '../../http/response.ts'
import { isRawResponse, problem } from '../../http/response.ts'
import { readBody } from '../../request/body.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import type { Reply } from '../../response/reply.ts'
import type { CallRecord } from '../control/call-record.ts'
import { describeAnswerer } from '../control/call-record.ts'
import type { Mock } from '../mock.ts'
import { openCall } from '../mock.ts'
import type { MockConfig } from '../setup/config.ts'
import { hasUnsaved } from '../state.ts'
import { openState, saveStateSoon } from '../stateful/open-store.ts'
import { warnIfStateless } from '../stateful/store-responder.ts'
import { applyReply, followScenario, type Turn, takePersistedTurn } from '../stateful/take-turn.ts'
import type { RequestContext } from './context.ts'
import { createContext } from './context.ts'
import { type DelayedResponse, deliver, publish } from './delivery.ts'
import { runPostResponse } from './post-response.ts'
import { noteViolations } from './rejections.ts'
import { render } from './render.ts'
import type { Responder } from './responder.ts'
import { findResponders } from './responders.ts'
import { answerUnmatched } from './unmatched.ts'

async function renderWithDelay(
  context: RequestContext,
  responder: Responder,
  reply: Reply | RawResponse,
  base?: Reply | RawResponse,
): Promise<DelayedResponse> {
  const { error, delay }: Reply = isRawResponse(reply) ? {} : reply
  return { response: error ? undefined : await render(context, responder, reply, base), delay }
}

/** Validates the request, and warns of what is wrong with it. */
export function checkRequest(context: RequestContext): Promise<void> | undefined {
  const { mock, node, call } = context
  function warn(): undefined {
    for (const violation of call.violations) {
      mock.config.logger.warn(`${node.name}: ${describeViolation(violation)}.`)
    }
    return undefined
  }
  return noteViolations(context)?.then(warn) ?? warn()
}

/** Undefined where nothing answers, which leaves the request to the real server. */
async function answerOperation(context: RequestContext): Promise<DelayedResponse | undefined> {
  const { mock, state } = context
  const { options } = mock.config
  if (options.stateful || state.unsaved) context.store = await openState(mock, state)
  const validating = checkRequest(context)
  if (validating) await validating
  let turn: Turn | undefined
  if (state.unsaved) {
    turn = await takePersistedTurn(context)
  } else {
    for (const responder of findResponders(context)) {
      // No await stands between finding a responder and its change of state, so simultaneous
      // requests advance a sequence one by one.
      const pending = responder.respond()
      const reply = pending && 'then' in pending ? await pending : pending
      if (!reply) continue
      turn = applyReply(context, responder, reply)
      break
    }
  }
  if (!turn) return undefined
  const { responder, reply, base } = turn
  if (responder.source === 'generated') warnIfStateless(context)
  const usual = await renderWithDelay(context, responder, reply, base)
  const hook = options.hooks?.postResponse
  const changed = hook && usual.response && (await runPostResponse(context, hook, usual.response))
  if (!changed) return usual
  followScenario(context, changed.reply)
  const ofHook: Responder = { source: 'hook', respond: () => changed.reply }
  const hooked = await renderWithDelay(context, ofHook, changed.reply, changed.base)
  return { response: hooked.response, delay: hooked.delay ?? usual.delay }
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

function logCall({ logger }: MockConfig, { request, response, answeredBy }: CallRecord): void {
  if (!logger.info) return
  const { method, url } = request
  const status = response?.statusCode ?? 'network error'
  logger.info(
    `${method} ${url.pathname}${url.search} → ${status} (${describeAnswerer(answeredBy)})`,
  )
}

/** Finds the answer, and notes it on the call. Undefined as for `answerOperation`. */
async function decide(
  mock: Mock,
  request: Request,
  { state, call }: Pick<RequestContext, 'state' | 'call'>,
  find: () => Promise<DelayedResponse | undefined>,
): Promise<DelayedResponse | undefined> {
  // A user's function may never finish. Without one, no listener is worth its cost.
  const { handlers, options } = mock.config
  const mayStall = state.overrides.length > 0 || handlers.size > 0 || options.hooks !== undefined
  const onAbort = (): void => publish(mock, state, call, 'aborted')
  if (mayStall) request.signal.addEventListener('abort', onAbort)
  let answer: DelayedResponse | undefined
  try {
    answer = await find()
  } catch (error) {
    answer = { response: answerError(mock, call, error) }
  }
  if (mayStall) request.signal.removeEventListener('abort', onAbort)
  if (answer) noteResponse(mock, call, answer.response)
  return answer
}

/** No response stands for a network error. */
export function noteResponse(mock: Mock, call: CallRecord, response?: RawResponse): void {
  call.response = response
  call.isDecided = true
  if (call.request.node) mock.coverage.record(call.request.node, response?.statusCode)
  logCall(mock.config, call)
}

/** As `decide`, for a request that has an operation. */
export async function decideOperation(
  context: RequestContext,
  request: Request,
): Promise<DelayedResponse | undefined> {
  const answer = await decide(context.mock, request, context, () => answerOperation(context))
  // Before the response is sent, so that a page may reload as soon as it has it.
  if (hasUnsaved(context.state)) await saveStateSoon(context.mock, context.state)
  return answer
}

/** A request as it arrived. One without a body is in the journal already. */
interface Arrival extends Pick<RequestContext, 'mock' | 'state'> {
  request: Request
  decoded: DecodedRequest
  call: CallRecord | undefined
  anyOrigin: boolean
}

/** The work of `respond`. */
export async function answerRequest(arrival: Arrival): Promise<RawResponse | undefined> {
  const { mock, state, request, decoded, anyOrigin } = arrival
  const { node } = decoded
  if (!arrival.call) decoded.body = await readBody(request, mock.dataConfig.limits)
  const call = arrival.call ?? openCall(mock, state, decoded)
  const answer = node
    ? await decideOperation(createContext(mock, state, node, call), request)
    : await decide(mock, request, { state, call }, () =>
        answerUnmatched(mock, state, call, anyOrigin),
      )
  return deliver(mock, state, call, request, answer ?? {})
}
