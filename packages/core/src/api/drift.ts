import { contractChecks } from '../contract/lazy.ts'
import type { Violation } from '../contract/violation.ts'
import { describeViolation } from '../contract/violation.ts'
import { SpecmockError } from '../diagnostics/error.ts'
import { kindOf } from '../http/media-type.ts'
import { headerOf, problem, toData } from '../http/response.ts'
import type { ComposedResponse } from '../response/compose.ts'
import type { Reply } from '../response/reply.ts'
import { describeAnswerer } from './call-record.ts'
import type { RequestContext } from './context.ts'
import { problemErrors } from './rejections.ts'
import type { Responder } from './responder.ts'
import type { AnsweredBy } from './types.ts'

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

async function findViolations(
  { mock, node }: RequestContext,
  response: ComposedResponse,
  reply: Reply | undefined,
): Promise<Violation[]> {
  const { bodyViolations, headerViolations } = await contractChecks.load()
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

/**
 * Validates a response that a user wrote against the spec. Returns that response, or a 500 under
 * `validate.responses: 'reject'`. `reply` is absent where the user gave a whole Response.
 */
export async function checkDrift(
  context: RequestContext,
  responder: Responder,
  response: ComposedResponse,
  reply?: Reply,
): Promise<ComposedResponse> {
  const { mock, node, call } = context
  const mode = mock.config.options.validate?.responses ?? 'warn'
  if (mode === 'off') return response
  const violations =
    knownViolations.get(response) ?? (await findViolations(context, response, reply))
  knownViolations.set(response, violations)
  if (violations.length === 0) return response
  call.violations.push(...violations)
  const who = `The ${describeAnswerer(responder)} for ${node.name}`
  const causes = violations.map(describeViolation).join('; ')
  const text = `${who} breaks the contract: ${causes}. Mend it or the spec.`
  const error = new SpecmockError('CONTRACT_VIOLATION', text, responder.locate?.())
  mock.config.logger.warn(error.message)
  if (mode !== 'reject') return response
  // After a reset, the test that it would fail is another one.
  if (context.state === mock.state) mock.events.emit({ type: 'drift', error })
  return problem(500, error.message, problemErrors(violations))
}
