import { hash } from '../data/random.ts'
import type { RawResponse } from '../http/response.ts'
import { isRawResponse } from '../http/response.ts'
import { stringifyJson } from '../json/text.ts'
import { remember } from '../json/values.ts'
import type { ComposedResponse } from '../response/compose.ts'
import { compose } from '../response/compose.ts'
import { dataTargetOf, generatorFor } from '../response/data-config.ts'
import type { Reply } from '../response/reply.ts'
import { fillTemplates, templatesOf } from '../response/template.ts'
import type { RecentCache } from '../runtime/cache.ts'
import type { RequestContext } from './context.ts'
import { checkDrift, isUserWritten } from './drift.ts'
import type { Responder } from './responders.ts'
import type { AnsweredBy } from './types.ts'

/** These answer 406 to an Accept header that they cannot meet. What a user wrote is always sent. */
const NEGOTIATING_SOURCES: AnsweredBy['source'][] = ['generated', 'prefer', 'store']

const templates = new WeakMap<Reply, string[]>()
const ids = new WeakMap<object, number>()
let lastId = 0
const idOf = (key: object): number => remember(ids, key, () => ++lastId)

async function withTemplatesFilled(
  reply: Reply,
  expressions: string[],
  { node, request, dataConfig }: RequestContext,
): Promise<Reply> {
  const usesFaker = expressions.some((expression) => expression.startsWith('faker.'))
  if (!usesFaker) return fillTemplates(reply, { request, faker: () => undefined })
  const generator = await generatorFor(dataConfig)
  const target = dataTargetOf(node, request, dataConfig.seed)
  const seed = hash(target.seed, stringifyJson(request.parsed.body))
  let drawn = 0
  const faker = (expression: string): unknown => generator.fake(expression, hash(seed, drawn++))
  return fillTemplates(reply, { request, faker })
}

/** Undefined where the response depends on more than the reply, the URL and the Accept header. */
function cacheKeyOf(
  context: RequestContext,
  responder: Responder,
  reply: Reply,
): string | undefined {
  const { mock, node, request, dataConfig } = context
  // Functions and the store make a new reply object each time, so it would never be found again.
  const isLasting =
    responder.hasTemplates || responder.source === 'fixture' || responder.source === 'generated'
  if (!isLasting || dataConfig !== mock.dataConfig) return undefined
  const accept = request.headers.get('accept')
  return `${idOf(reply)} ${idOf(node)} ${request.method} ${accept} ${request.url.href}`
}

function keep(cache: RecentCache<ComposedResponse>, key: string, response: ComposedResponse): void {
  const { payload } = response
  // A Blob or a stream has no known size, and a stream can be read only once.
  if (payload === null || typeof payload === 'string' || ArrayBuffer.isView(payload)) {
    cache.set(key, response, payload?.length ?? 0)
  }
}

/** Turns what a responder gave into the response to send. A repeated request hits the cache. */
export async function render(
  context: RequestContext,
  responder: Responder,
  reply: Reply | RawResponse,
): Promise<RawResponse> {
  if (isRawResponse(reply)) {
    return isUserWritten(responder) ? checkDrift(context, responder, reply) : reply
  }
  const { mock, node, request, dataConfig, call } = context
  const { responseCache } = mock
  const expressions = responder.hasTemplates
    ? remember(templates, reply, () => templatesOf(reply))
    : []
  const hasTemplates = expressions.length > 0
  const key = hasTemplates ? undefined : cacheKeyOf(context, responder, reply)
  let response = key === undefined ? undefined : responseCache.get(key)
  if (!response) {
    const filled = hasTemplates ? await withTemplatesFilled(reply, expressions, context) : reply
    response = await compose(filled, {
      node,
      request,
      dataConfig,
      accept: request.headers.get('accept'),
      mustBeAcceptable: NEGOTIATING_SOURCES.includes(responder.source),
    })
    // Only the drift check reads the value, and the cache and the journal would keep it alive.
    if (!isUserWritten(responder)) response.value = undefined
    if (key !== undefined) keep(responseCache, key, response)
  }
  if (responder.source === 'generated') {
    const source = response.bodyFrom ?? 'generated'
    call.answeredBy = source === 'rejection' ? { source, name: 'Accept' } : { source }
  }
  return isUserWritten(responder) ? checkDrift(context, responder, response, reply) : response
}
