import { describeViolation } from '../../contract/violation.ts'
import { describeLocation } from '../../diagnostics/error.ts'
import { clone } from '../../json/values.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import { compose } from '../../response/compose.ts'
import { findNearMiss, nearestRoutes } from '../../routing/near-miss.ts'
import type { Router } from '../../routing/router.ts'
import { describeCondition } from '../../rules/describe.ts'
import { evaluateCondition } from '../../rules/evaluate.ts'
import { conditionsOf } from '../../rules/parse-logic.ts'
import { isReal, type Mock } from '../mock.ts'
import type { RequestContext } from '../pipeline/context.ts'
import { createContext } from '../pipeline/context.ts'
import { noteViolations } from '../pipeline/rejections.ts'
import { findResponders } from '../pipeline/responders.ts'
import { openState } from '../stateful/open-store.ts'
import type { AnsweredBy, Explanation } from '../types.ts'
import { createCallRecord, describeAnswerer } from './call-record.ts'

function explainMiss(router: Router, { method, url }: DecodedRequest): Explanation {
  const nearest = nearestRoutes(router, method, url)
  const { hint } = findNearMiss(router, method, url)
  const lines = [hint ?? `${method} ${url.pathname} matches no operation.`]
  if (nearest.length > 0) lines.push('Nearest routes:', ...nearest.map((route) => `  ${route}`))
  return {
    operation: undefined,
    answeredBy: { source: 'none' },
    conditions: [],
    violations: [],
    nearest,
    text: lines.join('\n'),
  }
}

async function findAnswerer(context: RequestContext): Promise<AnsweredBy> {
  const [responder] = findResponders(context)
  if (!responder) return { source: 'passthrough' }
  if (responder.source !== 'generated') {
    const { source, name, locate } = responder
    return { source, ...(name && { name }), ...(locate && { location: locate() }) }
  }
  // Only composing the response shows whether the spec uses an example or generates.
  const { node, request, dataConfig } = context
  const accept = request.headers.get('accept')
  const response = await compose({}, { node, request, dataConfig, accept, mustBeAcceptable: true })
  return { source: response.bodyFrom ?? 'generated' }
}

/** Finds the responder as a real request would, but does not call it, so no state changes. */
export async function explain(mock: Mock, request: DecodedRequest): Promise<Explanation> {
  const { node, method, url } = request
  if (!node) return explainMiss(mock.config.catalog.router, request)
  const call = createCallRecord(0, request)
  const context = createContext(mock, mock.state, node, call)
  context.store = await openState(mock, context.state)
  context.isReal = isReal(mock, node.operation)
  await noteViolations(context)
  const answeredBy = await findAnswerer(context)
  const conditions = clone(
    conditionsOf(node).map((condition) =>
      evaluateCondition(condition, request, mock.state.scenario),
    ),
  )
  const { location } = answeredBy
  const where = location ? ` at ${describeLocation({ ...location, pointer: undefined })}` : ''
  const lines = [
    `${method} ${url.pathname}${url.search} is ${node.name}`,
    ...conditions.flatMap(describeCondition),
    ...call.violations.map((violation) => `! ${describeViolation(violation)}`),
    `Answered by: ${describeAnswerer(answeredBy)}${where}`,
  ]
  return {
    operation: node.operation,
    answeredBy,
    conditions,
    violations: call.violations,
    nearest: [],
    text: lines.join('\n'),
  }
}
