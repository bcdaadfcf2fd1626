import { hash } from '../data/random.ts'

import { stringifyJson } from '../json/text.ts'
import { remember } from '../json/values.ts'

import type { Answer } from '../response/answer.ts'
import { compose } from '../response/compose.ts'
import type { Reply } from '../response/reply.ts'
import { generatorFor, targetOf } from '../response/source.ts'
import { expandTemplates, templatesOf } from '../response/template.ts'
import { checkDrift, isUserWritten } from './drift.ts'
import type { Turn } from './exchange.ts'
import type { Offer, Result } from './responders.ts'

export const isAnswer = (result: Result): result is Answer => 'payload' in result

const templates = new WeakMap<Reply, string[]>()
const ids = new WeakMap<object, number>()
let lastId = 0
const idOf = (key: object): number => remember(ids, key, () => ++lastId)

async function withTemplates(
  reply: Reply,
  expressions: string[],
  { node, exchange }: Turn,
): Promise<Reply> {
  const { request, source } = exchange
  const generator = expressions.some((each) => each.startsWith('faker.'))
    ? await generatorFor(source)
    : undefined
  const seed = generator
    ? hash(targetOf(node, request, source.seed).seed, stringifyJson(request.parsed.body))
    : 0
  let drawn = 0
  return expandTemplates(reply, {
    request,
    faker: (expression) => generator?.fake(expression, hash(seed, drawn++)),
  })
}

/** The bytes for a result. Those that depend only on the reply and the URL are kept, so a warm request does no work. */
export async function render(turn: Turn, offer: Offer, result: Result): Promise<Answer> {
  if (isAnswer(result))
    return isUserWritten(offer) ? checkDrift(turn, offer, { answer: result }) : result
  const { mock, node, exchange } = turn
  const { request, source } = exchange
  const accept = request.headers.get('accept')
  const expressions = offer.hasTemplates
    ? remember(templates, result, () => templatesOf(result))
    : []
  const isFixed =
    expressions.length === 0 &&
    (offer.hasTemplates || offer.source === 'fixture' || offer.source === 'generated') &&
    source === mock.source
  const key = isFixed
    ? `${idOf(result)} ${idOf(node)} ${request.method} ${accept} ${request.url.href}`
    : undefined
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
    if (
      key !== undefined &&
      (payload === null || typeof payload === 'string' || ArrayBuffer.isView(payload))
    ) {
      // Only the check of a user's reply needs the value.
      if (offer.source === 'generated') composed.value = undefined
      cache.set(key, composed, payload?.length ?? 0)
    }
  }
  if (offer.source === 'generated')
    exchange.answeredBy = composed.source
      ? { source: composed.source }
      : { source: 'rejection', name: 'Accept' }
  return isUserWritten(offer) ? checkDrift(turn, offer, composed, result) : composed.answer
}
