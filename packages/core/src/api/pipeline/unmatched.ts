import { kindOf } from '../../http/media-type.ts'
import type { RawResponse } from '../../http/response.ts'
import { asBytes, headerOf, isRawResponse, problem } from '../../http/response.ts'
import { stringifyJson } from '../../json/text.ts'
import { clone } from '../../json/values.ts'
import type { Reply } from '../../response/reply.ts'
import { writtenHeaders } from '../../response/reply-parts.ts'
import { findNearMiss } from '../../routing/near-miss.ts'
import type { CallRecord } from '../control/call-record.ts'
import { type Mock, setScenario } from '../mock.ts'
import type { MockState } from '../state.ts'
import type { DelayedResponse } from './delivery.ts'
import { runUserCode } from './user-code.ts'

/** A hook's reply as a response. There is no operation, so `usual` supplies what it leaves out. */
function completeFrom(usual: RawResponse, reply: Reply): RawResponse {
  const { statusCode, body } = reply
  const written = writtenHeaders(reply)
  const named = headerOf({ headers: written }, 'content-type')
  const type = named ?? (body === undefined ? 'application/problem+json' : 'application/json')
  const text = typeof body === 'string' && kindOf(type) !== 'json' ? body : stringifyJson(body)
  const kept = [...usual.headers, ...written].filter(([name]) => name !== 'content-type')
  return {
    statusCode: statusCode ?? usual.statusCode,
    headers: [['content-type', type], ...kept],
    payload: body === undefined ? usual.payload : (asBytes(body) ?? text),
  }
}

/** Answers a request that matches no operation: 404 or 405, or what the hook for that gives. */
export async function answerUnmatched(
  mock: Mock,
  state: MockState,
  call: CallRecord,
  anyOrigin: boolean,
): Promise<DelayedResponse> {
  const { catalog, options } = mock.config
  const { method, url } = call.request
  const { allowed, hint } = findNearMiss(catalog.router, method, url, anyOrigin)
  const detail = hint ?? `${method} ${url.pathname} matches no operation of the spec.`
  const isWrongMethod = allowed.length > 0
  // A GET operation answers HEAD too.
  const methods = new Set(allowed.flatMap((each) => (each === 'GET' ? [each, 'HEAD'] : each)))
  const usual = isWrongMethod
    ? problem(405, detail, { allowed }, [['allow', [...methods].join(', ')]])
    : problem(404, detail)
  const name = isWrongMethod ? 'methodNotAllowed' : 'notFound'
  const hook = options.hooks?.[name]
  if (!hook) return { response: usual }
  const hookContext = { request: clone(call.request.parsed), allowed }
  const reply = await runUserCode(catalog, undefined, `The hook ${name}`, () => hook(hookContext))
  if (!reply) return { response: usual }
  call.answeredBy = { source: 'hook', name }
  if (isRawResponse(reply)) return { response: reply }
  if (reply.setScenario !== undefined) setScenario(mock, state, reply.setScenario)
  return { response: reply.error ? undefined : completeFrom(usual, reply), delay: reply.delay }
}
