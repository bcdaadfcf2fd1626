import { describeViolation } from '../contract/violation.ts'
import { describeLocation } from '../diagnostics/error.ts'
import { clone } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { compose } from '../response/compose.ts'
import { findNearMiss, nearestRoutes } from '../routing/near-miss.ts'
import { describeCondition } from '../rules/describe.ts'
import { evaluateCondition } from '../rules/evaluate.ts'
import { conditionsOf } from '../rules/parse-logic.ts'
import { createExchange } from './exchange.ts'
import type { Mock } from './mock.ts'
import { describeAnswerer } from './pipeline.ts'
import { inspectRequest } from './rejections.ts'
import { offers } from './responders.ts'
import type { AnsweredBy, Explanation } from './types.ts'

function explainMiss({ catalog: { router } }: Mock, { method, url }: DecodedRequest): Explanation {
  const nearest = nearestRoutes(router, method, url)
  const head =
    findNearMiss(router, method, url).hint ?? `${method} ${url.pathname} matches no operation.`
  const text = [
    head,
    ...(nearest.length > 0 ? ['Nearest routes:'] : []),
    ...nearest.map((route) => `  ${route}`),
  ].join('\n')
  return {
    operation: undefined,
    answeredBy: { source: 'none' },
    conditions: [],
    violations: [],
    nearest,
    text,
  }
}

export async function explain(mock: Mock, request: DecodedRequest): Promise<Explanation> {
  const { node } = request
  if (!node) return explainMiss(mock, request)
  const exchange = createExchange(mock, request, 0)
  const turn = { mock, state: mock.state, node, exchange }
  await inspectRequest(turn)
  const [offer] = offers(turn)
  const { source = 'generated', name, locate } = offer ?? {}
  const answeredBy: AnsweredBy = {
    source,
    ...(name && { name }),
    ...(locate && { location: locate() }),
  }
  if (source === 'generated')
    answeredBy.source =
      (
        await compose(
          {},
          {
            node,
            request,
            source: exchange.source,
            accept: request.headers.get('accept'),
            isStrict: true,
          },
        )
      ).source ?? 'rejection'
  const conditions = clone(
    conditionsOf(node).map((condition) =>
      evaluateCondition(condition, request, mock.state.scenario),
    ),
  )
  const where = answeredBy.location
    ? ` at ${describeLocation({ ...answeredBy.location, pointer: undefined })}`
    : ''
  const lines = [
    `${request.method} ${request.url.pathname}${request.url.search} is ${node.name}`,
    ...conditions.flatMap(describeCondition),
    ...exchange.violations.map((violation) => `! ${describeViolation(violation)}`),
    `Answered by: ${describeAnswerer(answeredBy)}${where}`,
  ]
  return {
    operation: node.operation,
    answeredBy,
    conditions,
    violations: exchange.violations,
    nearest: [],
    text: lines.join('\n'),
  }
}
