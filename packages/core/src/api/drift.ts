import { contractChecks } from '../contract/lazy.ts'
import { describeViolation, type Violation } from '../contract/violation.ts'
import { SpecmockError } from '../diagnostics/error.ts'
import { kindOf } from '../request/media-type.ts'
import { type Answer, headerOf, problem, toData } from '../response/answer.ts'
import type { Composed } from '../response/compose.ts'
import type { Reply } from '../response/reply.ts'
import type { Turn } from './exchange.ts'
import { problemErrors } from './rejections.ts'
import type { Offer } from './responders.ts'

/** The spec's own example and headers are not the user's to answer for. */
function wrote(reply: Reply, { in: part, instancePath }: Violation): boolean {
  if (part === 'body') return reply.body !== undefined || reply.patch !== undefined
  return (
    part === 'status' ||
    Object.keys(reply.headers ?? {}).some((name) =>
      instancePath.toLowerCase().startsWith(`/${name.toLowerCase()}`),
    )
  )
}

async function driftOf(
  { mock, node }: Turn,
  { answer, value }: Composed,
  reply: Reply | undefined,
): Promise<Violation[]> {
  const { bodyViolations, headerViolations } = await contractChecks.load()
  const formats = mock.options.validate?.formats
  const data = toData(answer)
  // XML and forms are checked as the data that they were written from.
  if (value !== undefined && /xml|form/.test(kindOf(headerOf(answer, 'content-type') ?? '')))
    data.body = value
  const ofBody = bodyViolations(node, data, formats)
  const all =
    ofBody[0]?.in === 'status'
      ? ofBody
      : [...headerViolations(node, data, 'any', formats), ...ofBody]
  return reply ? all.filter((violation) => wrote(reply, violation)) : all
}

const known = new WeakMap<Composed, Violation[]>()

export const isUserWritten = ({ source }: Offer): boolean =>
  source === 'rule' || source === 'override' || source === 'handler' || source === 'fixture'

/** Holds what a user wrote to the spec. There is no `reply` where they gave a whole Response. */
export async function checkDrift(
  turn: Turn,
  offer: Offer,
  composed: Composed,
  reply?: Reply,
): Promise<Answer> {
  const { mock, node, exchange } = turn
  const mode = mock.options.validate?.responses ?? 'warn'
  const violations =
    mode === 'off' ? [] : (known.get(composed) ?? (await driftOf(turn, composed, reply)))
  known.set(composed, violations)
  if (violations.length === 0) return composed.answer
  exchange.violations.push(...violations)
  const who = `The ${offer.source}${offer.name ? ` "${offer.name}"` : ''} for ${node.name} breaks the contract`
  const error = new SpecmockError(
    'CONTRACT_VIOLATION',
    `${who}: ${violations.map(describeViolation).join('; ')}. Mend it or the spec.`,
    offer.locate?.(),
  )
  mock.logger.warn(error.message)
  if (mode !== 'reject') return composed.answer
  mock.emit({ type: 'drift', error })
  return problem(500, error.message, problemErrors(violations))
}
