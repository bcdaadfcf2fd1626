import { contractChecks } from '../contract/lazy.ts'
import { describeViolation, type Violation } from '../contract/violation.ts'
import { type Answer, problem } from '../response/answer.ts'
import type { Reply } from '../response/reply.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { Turn } from './exchange.ts'

export const problemErrors = (violations: Violation[]) => ({
  errors: violations.map(({ direction, ...error }) => error),
})

/** Notes on the exchange how the request stands to the contract. It gives a promise only where it has to wait. */
export function inspectRequest(turn: Turn): Promise<void> | undefined {
  const { mock, node, exchange } = turn
  const { request } = exchange
  const { validate: { requests = 'warn', security = 'off', formats } = {}, security: checks } =
    mock.options
  const validates =
    requests !== 'off' &&
    !request.body?.refusal &&
    (node.parameters.length > 0 || node.value.requestBody !== undefined)
  const secures = security !== 'off' || checks !== undefined
  if (!validates && !secures) return undefined
  const contract = contractChecks.loaded
  if (!contract) return contractChecks.load().then(() => inspectRequest(turn))
  if (validates)
    exchange.violations = contract.requestViolations(request, node, formats, mock.validUrls)
  if (!secures) return undefined
  return contract.checkSecurity(request, node, checks ?? {}).then((outcome) => {
    exchange.security = outcome
    if (security !== 'off') exchange.violations.unshift(...outcome.violations)
  })
}

/** The spec's own response for the first of the statuses that it declares, or else a problem. */
function refusal(
  node: OperationNode,
  statuses: [number, ...number[]],
  violations: Violation[],
  headers: [string, string][] = [],
): Reply | Answer {
  const statusCode = statuses.find((each) => node.responses.has(String(each)))
  if (statusCode) return { statusCode, headers: Object.fromEntries(headers) }
  return problem(
    statuses[0],
    `${violations.map(describeViolation).join('; ')}.`,
    problemErrors(violations),
    headers,
  )
}

export function unauthorized({ node, exchange }: Turn, violations: Violation[]): Reply | Answer {
  return refusal(node, [401], violations, [
    ['www-authenticate', exchange.security?.challenges.join(', ') ?? ''],
  ])
}

export function invalid({ node }: Turn, violations: Violation[]): Reply | Answer {
  const has = (keyword: string): boolean =>
    violations.some((violation) => violation.keyword === keyword)
  return refusal(node, has('contentType') ? [415] : has('syntax') ? [400] : [422, 400], violations)
}
