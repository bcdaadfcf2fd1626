import { stringifyJson } from '../json/text.ts'
import { clone } from '../json/values.ts'
import { kindOf } from '../request/media-type.ts'
import { type Answer, asBytes, headerOf, problem } from '../response/answer.ts'
import { writtenHeaders } from '../response/compose.ts'
import type { Reply } from '../response/reply.ts'

import { findNearMiss } from '../routing/near-miss.ts'
import type { Exchange } from './exchange.ts'
import type { Mock } from './mock.ts'
import { isAnswer } from './render.ts'
import { runUserCode } from './responders.ts'

/** With no operation there is no spec to fill a reply out from, so the problem does that. */
function overlay(reply: Reply, usual: Answer): Answer {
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

/** 404 or 405, or what the hook for it gives. */
export async function answerUnmatched(
  mock: Mock,
  exchange: Exchange,
  anyOrigin: boolean,
): Promise<{ answer: Answer; reply?: Reply }> {
  const { method, url } = exchange.request
  const { allowed, hint } = findNearMiss(mock.catalog.router, method, url, anyOrigin)
  const detail = hint ?? `${method} ${url.pathname} matches no operation of the spec.`
  const usual =
    allowed.length > 0
      ? problem(405, detail, { allowed }, [['allow', allowed.join(', ')]])
      : problem(404, detail)
  const name = allowed.length > 0 ? 'methodNotAllowed' : 'notFound'
  const hook = mock.options.hooks?.[name]
  const result =
    hook &&
    (await runUserCode(mock, undefined, `The hook ${name}`, hook, {
      request: clone(exchange.request.parsed),
      allowed,
    }))
  if (!result) return { answer: usual }
  exchange.answeredBy = { source: 'hook', name }
  return isAnswer(result) ? { answer: result } : { answer: overlay(result, usual), reply: result }
}
