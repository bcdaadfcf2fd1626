import { isStreamType } from '../../http/events.ts'
import type { RawResponse } from '../../http/response.ts'
import { isRawResponse } from '../../http/response.ts'
import type { Binding } from '../../model/types.ts'
import { baseOf } from '../../request/decoded.ts'
import type { Reply } from '../../response/reply.ts'
import { isAdjustment } from '../../response/reply.ts'
import { asksForStream } from '../../response/reply-format.ts'
import { contentOf } from '../../spec/examples.ts'
import { defaultStatus, responseFor } from '../../spec/responses.ts'
import type { OpenStore } from '../../store/lazy.ts'
import type { RequestContext } from '../pipeline/context.ts'
import type { Responder } from '../pipeline/responder.ts'

/** What the request's operation does to the store. Undefined where it is stateless. */
export function findBinding({ store, state, node }: RequestContext): Binding | undefined {
  const binding = store?.model.bindings.get(node)
  const isInUse =
    binding && store?.engine.isInUse(store.contextFor(state.store), binding.collection)
  return isInUse ? binding : undefined
}

function answerFromStore(
  { store, state, node, request }: RequestContext,
  binding: Binding,
): Reply | RawResponse {
  const { engine, contextFor } = store as OpenStore
  const context = contextFor(state.store, baseOf(request))
  const answer = engine.answerFromStore({ context, binding, request })
  // The events of a stream are no item, so the spec gives them.
  const isStream =
    asksForStream(request) &&
    [...contentOf(node.spec, responseFor(node, defaultStatus(node))).keys()].some(isStreamType)
  return isStream && !isRawResponse(answer) ? { ...answer, body: undefined } : answer
}

export function storeResponder(context: RequestContext): Responder | undefined {
  const binding = findBinding(context)
  if (!binding) return undefined
  const name = `${binding.action} ${binding.collection.path}`
  return { source: 'store', name, respond: () => answerFromStore(context, binding) }
}

/** The store's answer, where a user's reply only adjusts it. This makes the request's change. */
export function storedBase(
  context: RequestContext,
  { source }: Responder,
  reply: Reply | RawResponse,
): Reply | RawResponse | undefined {
  const isByUser = source === 'rule' || source === 'override' || source === 'handler'
  const binding = isByUser && !isRawResponse(reply) && isAdjustment(reply) && findBinding(context)
  return binding ? answerFromStore(context, binding) : undefined
}

/** The store's reply with a user's adjustments. A patch is not for a refusal such as a 404. */
export function adjustReply(base: Reply, { headers = {}, patch }: Reply): Reply {
  const own = Object.keys(headers).map((name) => name.toLowerCase())
  const kept = Object.entries(base.headers ?? {}).filter(
    ([name]) => !own.includes(name.toLowerCase()),
  )
  const isRefusal = (base.statusCode ?? 200) >= 400
  return {
    ...base,
    headers: { ...Object.fromEntries(kept), ...headers },
    patch: isRefusal ? undefined : patch,
  }
}

/** Says that a write was not stored. The logger says each thing once. */
export function warnIfStateless({ mock, store, node }: RequestContext): void {
  const reason = store?.model.reasons.get(node)
  if (!reason) return
  const remedy = 'Describe it with x-resource, or set "x-resource: false" if that is right.'
  mock.config.logger.warn(`${node.name} does not change the store, because ${reason}. ${remedy}`)
}
