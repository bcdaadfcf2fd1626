import { requestViolations } from '../../contract/request.ts'
import { checkSecurity } from '../../contract/security.ts'
import type { Violation } from '../../contract/violation.ts'
import { describeViolation } from '../../contract/violation.ts'
import type { RawResponse } from '../../http/response.ts'
import { problem } from '../../http/response.ts'
import type { Reply } from '../../response/reply.ts'
import type { OperationNode } from '../../spec/operation.ts'
import type { RequestContext } from './context.ts'

/** Violations as the `errors` member of a problem. */
export function problemErrors(violations: Violation[]): object {
  return { errors: violations.map(({ direction, ...error }) => error) }
}

/**
 * Validates the request and its credentials, and notes the violations on the call. Returns a
 * promise only where it has to wait, which spares a warm request a turn of the event loop.
 */
export function noteViolations(context: RequestContext): Promise<void> | undefined {
  const { mock, node, request, call } = context
  const { validate = {}, security: securityChecks } = mock.config.options
  const { requests = 'warn', security = 'off', formats } = validate
  const declaresInput = node.parameters.length > 0 || node.value.requestBody !== undefined
  const checksRequest = requests !== 'off' && declaresInput && !request.body?.refusal
  const checksSecurity = security !== 'off' || securityChecks !== undefined
  if (checksRequest) call.violations = requestViolations(request, node, formats, mock.validUrls)
  if (!checksSecurity) return undefined
  return checkSecurity(request, node, securityChecks ?? {}).then((outcome) => {
    context.security = outcome
    if (security !== 'off') call.violations.unshift(...outcome.violations)
  })
}

/** The spec's response for the first of the statuses that it declares, or else a problem. */
function rejection(
  node: OperationNode,
  statuses: [number, ...number[]],
  violations: Violation[],
  headers: [string, string][] = [],
): Reply | RawResponse {
  const statusCode = statuses.find((each) => node.responses.has(String(each)))
  if (statusCode) return { statusCode, headers: Object.fromEntries(headers) }
  const detail = `${violations.map(describeViolation).join('; ')}.`
  return problem(statuses[0], detail, problemErrors(violations), headers)
}

export function rejectUnauthorized(
  { node, security }: RequestContext,
  violations: Violation[],
): Reply | RawResponse {
  const challenges = security?.challenges.join(', ') ?? ''
  return rejection(node, [401], violations, [['www-authenticate', challenges]])
}

export function rejectInvalid(node: OperationNode, violations: Violation[]): Reply | RawResponse {
  const keywords = violations.map((violation) => violation.keyword)
  if (keywords.includes('contentType')) return rejection(node, [415], violations)
  if (keywords.includes('syntax')) return rejection(node, [400], violations)
  return rejection(node, [422, 400], violations)
}
