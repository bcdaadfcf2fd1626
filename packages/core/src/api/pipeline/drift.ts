import { bodyViolations, headerViolations } from '../../contract/response.ts'
import type { Violation } from '../../contract/violation.ts'
import { describeViolation } from '../../contract/violation.ts'
import { SpecmockError } from '../../diagnostics/error.ts'
import { kindOf } from '../../http/media-type.ts'
import { headerOf, problem, toData } from '../../http/response.ts'
import type { ComposedResponse } from '../../response/compose.ts'
import type { Reply } from '../../response/reply.ts'
import { describeAnswerer } from '../control/call-record.ts'
import { PANEL } from '../control/controls.ts'
import type { Mock } from '../mock.ts'
import type { AnsweredBy } from '../types.ts'
import type { RequestContext } from './context.ts'
import { problemErrors } from './rejections.ts'
import type { Responder } from './responder.ts'

const USER_SOURCES: AnsweredBy['source'][] = ['rule', 'override', 'handler', 'fixture']

export const isUserWritten = ({ source }: Responder): boolean => USER_SOURCES.includes(source)

/** Whether the reply wrote the part that is wrong. The spec filled in the other parts. */
function isCausedBy(reply: Reply, violation: Violation): boolean {
  if (violation.in === 'body')
    return [reply.body, reply.patch, reply.stream].some((part) => part !== undefined)
  if (violation.in === 'status') return true
  const path = violation.instancePath.toLowerCase()
  return Object.keys(reply.headers ?? {}).some((name) => path.startsWith(`/${name.toLowerCase()}`))
}

export function findViolations(
  { mock, node }: Pick<RequestContext, 'mock' | 'node'>,
  response: ComposedResponse,
  reply?: Reply,
): Violation[] {
  const formats = mock.config.options.validate?.formats
  const data = toData(response)
  // XML and forms are checked as the data that they were written from.
  const kind = kindOf(headerOf(response, 'content-type') ?? '')
  if (response.value !== undefined && (kind === 'xml' || kind === 'form'))
    data.body = response.value
  const violations = bodyViolations(node, data, formats)
  // An undeclared status has no headers to check.
  if (violations[0]?.in !== 'status') {
    violations.unshift(...headerViolations(node, data, 'any', formats))
  }
  return reply ? violations.filter((violation) => isCausedBy(reply, violation)) : violations
}

/** A cached response is validated only once. */
const knownViolations = new WeakMap<ComposedResponse, Violation[]>()

/** Notes violations on the call and warns. Under `'reject'`, the running test will fail. */
export function reportDrift(
  { mock, state, node, call }: RequestContext,
  violations: Violation[],
  responder: Omit<Responder, 'respond'>,
): SpecmockError {
  call.violations.push(...violations)
  const who = responder.source === 'passthrough' ? 'real response' : describeAnswerer(responder)
  const causes = violations.map(describeViolation).join('; ')
  const text = `The ${who} for ${node.name} breaks the contract: ${causes}. Mend it or the spec.`
  const error = new SpecmockError('CONTRACT_VIOLATION', text, responder.locate?.())
  mock.config.logger.warn(error.message)
  // After a reset, the test that it would fail is another one.
  if (isRejected(mock, responder) && state === mock.state)
    mock.events.emit({ type: 'drift', error })
  return error
}

/** What the panel forces is sent in any case, as it is often meant to break the spec. */
const isRejected = ({ config }: Mock, { source, name }: AnsweredBy): boolean =>
  config.options.validate?.responses === 'reject' && !(source === 'override' && name === PANEL)

/**
 * Validates a response that a user wrote against the spec. Returns that response, or a 500 under
 * `validate.responses: 'reject'`. `reply` is absent where the user gave a whole Response.
 */
export function checkDrift(
  context: RequestContext,
  responder: Responder,
  response: ComposedResponse,
  reply?: Reply,
): ComposedResponse {
  const { mock } = context
  if (mock.config.options.validate?.responses === 'off') return response
  const violations = knownViolations.get(response) ?? findViolations(context, response, reply)
  knownViolations.set(response, violations)
  if (violations.length === 0) return response
  const { message } = reportDrift(context, violations, responder)
  return isRejected(mock, responder) ? problem(500, message, problemErrors(violations)) : response
}
