import { bodyViolations, headerViolations } from '../contract/response.ts'
import { describeViolation } from '../contract/violation.ts'
import { hash } from '../data/random.ts'
import { SpecmockError } from '../diagnostics/error.ts'
import { stringifyJson } from '../json/text.ts'
import { remember } from '../json/values.ts'
import { kindOf } from '../request/media-type.ts'
import { type Answer, headerOf, problem, toData } from '../response/answer.ts'
import { type Composed, compose } from '../response/compose.ts'
import type { Reply } from '../response/reply.ts'
import { generatorFor, targetOf } from '../response/source.ts'
import { expandTemplates, templatesOf } from '../response/template.ts'
import type { Turn } from './exchange.ts'
import { problemErrors } from './rejections.ts'
import type { Offer, Result } from './responders.ts'

export const isAnswer = (result: Result): result is Answer => 'payload' in result

const templates = new WeakMap<Reply, string[]>()
const ids = new WeakMap<object, number>()
let lastId = 0
const idOf = (key: object): number => remember(ids, key, () => ++lastId)

async function withTemplates(reply: Reply, expressions: string[], { node, exchange }: Turn): Promise<Reply> {
  const { request, source } = exchange
  const generator = expressions.some((each) => each.startsWith('faker.')) ? await generatorFor(source) : undefined
  const seed = generator ? hash(targetOf(node, request, source.seed).seed, stringifyJson(request.parsed.body)) : 0
  let drawn = 0
  return expandTemplates(reply, { request, faker: (expression) => generator?.fake(expression, hash(seed, drawn++)) })
}

/** Checks what a user wrote against the spec. */
function driftOf({ mock, node }: Turn, { answer, value }: Composed) {
  const formats = mock.options.validate?.formats
  const data = toData(answer)
  // XML, forms and the like are checked as the data that they were written from.
  if (value !== undefined && /xml|form/.test(kindOf(headerOf(answer, 'content-type') ?? ''))) data.body = value
  const ofBody = bodyViolations(node, data, formats)
  return ofBody[0]?.in === 'status' ? ofBody : [...headerViolations(node, data, 'any', formats), ...ofBody]
}

const drifts = new WeakMap<Composed, ReturnType<typeof driftOf>>()

function checked(turn: Turn, offer: Offer, result: Result, composed: Composed): Answer {
  const { mock, node, exchange } = turn
  const mode = mock.options.validate?.responses ?? 'warn'
  if (mode === 'off' || !/^(rule|override|handler|fixture)$/.test(offer.source)) return composed.answer
  // The spec's own example and headers are not the user's to answer for.
  const wrote = (part: string, name: string): boolean =>
    isAnswer(result) ||
    part === 'status' ||
    (part === 'body'
      ? (result.body ?? result.patch) !== undefined || result.body === null
      : Object.keys(result.headers ?? {}).some((each) => name.toLowerCase().startsWith(`/${each.toLowerCase()}`)))
  const violations = remember(drifts, composed, () =>
    driftOf(turn, composed).filter((each) => wrote(each.in, each.instancePath)),
  )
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

/** The bytes for a result. Those that depend only on the reply and the URL are kept, so a warm request does no work. */
export async function render(turn: Turn, offer: Offer, result: Result): Promise<Answer> {
  if (isAnswer(result)) return checked(turn, offer, result, { answer: result })
  const { mock, node, exchange } = turn
  const { request, source } = exchange
  const accept = request.headers.get('accept')
  const expressions = offer.hasTemplates ? remember(templates, result, () => templatesOf(result)) : []
  const isFixed =
    expressions.length === 0 &&
    (offer.hasTemplates || offer.source === 'fixture' || offer.source === 'generated') &&
    source === mock.source
  const key = isFixed ? `${idOf(result)} ${idOf(node)} ${request.method} ${accept} ${request.url.href}` : undefined
  const { cache } = mock
  let composed = key === undefined ? undefined : cache.get(key)
  if (!composed) {
    const reply = expressions.length > 0 ? await withTemplates(result, expressions, turn) : result
    composed = await compose(reply, {
      node,
      request,
      source,
      accept,
      isStrict: /^(generated|prefer|store)$/.test(offer.source),
    })
    const { payload } = composed.answer
    if (key !== undefined && (payload === null || typeof payload === 'string' || ArrayBuffer.isView(payload))) {
      // Only the check of a user's reply needs the value.
      if (offer.source === 'generated') composed.value = undefined
      cache.set(key, composed, payload?.length ?? 0)
    }
  }
  if (offer.source === 'generated')
    exchange.answeredBy = composed.source ? { source: composed.source } : { source: 'rejection', name: 'Accept' }
  return checked(turn, offer, result, composed)
}
