import { wholeFaker } from '../../data/engine/extras.ts'
import { hash } from '../../data/engine/random.ts'
import { loadLocale } from '../../data/lazy.ts'
import type { RawResponse } from '../../http/response.ts'
import { isRawResponse } from '../../http/response.ts'
import { stringifyJson } from '../../json/text.ts'
import { isPlain, remember } from '../../json/values.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import type { ComposedResponse } from '../../response/compose.ts'
import { compose, formatOfReply } from '../../response/compose.ts'
import { makeDataTarget } from '../../response/data-config.ts'
import type { Reply } from '../../response/reply.ts'
import type { ComposeOptions } from '../../response/reply-format.ts'
import { writtenHeaders } from '../../response/reply-parts.ts'
import { fillTemplates } from '../../response/template.ts'
import { listTemplates } from '../../response/template-syntax.ts'
import { testedQueryParameters } from '../../rules/tested-parameters.ts'
import type { RecentCache } from '../../runtime/cache.ts'
import { adjustReply } from '../stateful/store-responder.ts'
import type { AnsweredBy } from '../types.ts'
import type { RequestContext } from './context.ts'
import { checkDrift, isUserWritten } from './drift.ts'
import type { Responder } from './responder.ts'

/** These answer 406 to an Accept header that they cannot meet. What a user wrote is always sent. */
const NEGOTIATING_SOURCES: AnsweredBy['source'][] = ['generated', 'prefer', 'store']

const templates = new WeakMap<Reply, string[]>()
const ids = new WeakMap<object, number>()
let lastId = 0
const getId = (key: object): number => remember(ids, key, () => ++lastId)

async function withTemplatesFilled(
  reply: Reply,
  expressions: string[],
  options: ComposeOptions & { request: DecodedRequest },
): Promise<Reply> {
  const { node, request, dataConfig } = options
  const findMediaType = (each: Reply): string => formatOfReply(each, options)?.mediaType ?? ''
  const usesFaker = expressions.some((expression) => expression.startsWith('faker.'))
  if (!usesFaker) return fillTemplates(reply, { request, faker: () => undefined }, findMediaType)
  const [{ runFaker, fakerWithWords }, locale] = await Promise.all([
    wholeFaker.load(),
    loadLocale(dataConfig.options.locale),
  ])
  const target = makeDataTarget(node, request, dataConfig.seed)
  const seed = hash(target.seed, stringifyJson(request.parsed.body))
  let drawn = 0
  const faker = (expression: string): unknown =>
    runFaker(fakerWithWords(hash(seed, drawn++), locale), expression)
  return fillTemplates(reply, { request, faker }, findMediaType)
}

/** A larger request body is not worth comparing to find a cached response. */
const MAX_CACHED_REQUEST_BYTES = 4096

/** Undefined where the response cannot be cached. */
function makeCacheKey(
  context: RequestContext,
  responder: Responder,
  reply: Reply,
): string | undefined {
  const { mock, node, request, dataConfig } = context
  // Functions and the store make a new reply object each time, so it would never be found again.
  const isLasting =
    responder.hasTemplates || responder.source === 'fixture' || responder.source === 'generated'
  // Under 'match', any header may choose the example.
  if (!isLasting || dataConfig !== mock.dataConfig || dataConfig.options.examples === 'match')
    return undefined
  const { method, headers, url, body } = request
  const key = `${getId(reply)} ${getId(node)} ${method} ${headers.get('accept')} ${url.href}`
  const readsBody = reply.body === undefined && (isPlain(body?.value) || Array.isArray(body?.value))
  if (!body || !readsBody) return key
  if (body.kind === 'multipart' || (body.size ?? 0) > MAX_CACHED_REQUEST_BYTES) return undefined
  return `${key} ${headers.get('content-type')} ${stringifyJson(body.value)}`
}

function keep(cache: RecentCache<ComposedResponse>, key: string, response: ComposedResponse): void {
  const { payload } = response
  // A Blob or a stream has no known size, and a stream can be read only once.
  if (payload === null || typeof payload === 'string' || ArrayBuffer.isView(payload)) {
    cache.set(key, response, payload?.length ?? 0)
  }
}

/**
 * Turns what a responder gave into the response to send. A repeated request hits the cache. `base`
 * is the store's answer, where the reply only adjusts that.
 */
export async function render(
  context: RequestContext,
  responder: Responder,
  reply: Reply | RawResponse,
  base?: Reply | RawResponse,
): Promise<ComposedResponse> {
  if (isRawResponse(reply)) {
    return isUserWritten(responder) ? checkDrift(context, responder, reply) : reply
  }
  const { mock, node, request, dataConfig, call } = context
  const { responseCache } = mock
  const expressions = responder.hasTemplates
    ? remember(templates, reply, () => listTemplates(reply))
    : []
  const hasTemplates = expressions.length > 0
  const key = hasTemplates || base ? undefined : makeCacheKey(context, responder, reply)
  let response = key === undefined ? undefined : responseCache.get(key)
  if (!response) {
    const options = { node, request, dataConfig, accept: request.headers.get('accept') }
    // Templates are filled first, as stored text is never one.
    let filled = hasTemplates ? await withTemplatesFilled(reply, expressions, options) : reply
    if (base && isRawResponse(base))
      return { ...base, headers: [...base.headers, ...writtenHeaders(filled)] }
    if (base) filled = adjustReply(base, filled)
    // A status or an example that was asked for is sent, whatever the client accepts.
    const isAskedFor =
      responder.source === 'prefer' && (reply.statusCode ?? reply.example) !== undefined
    const isError = (reply.statusCode ?? 200) >= 400
    response = await compose(filled, {
      ...options,
      mustBeAcceptable: NEGOTIATING_SOURCES.includes(responder.source) && !isAskedFor && !isError,
      ruleParameters: testedQueryParameters(node),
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
