import type { RawResponse } from '../../http/response.ts'
import { isRawResponse } from '../../http/response.ts'
import type { Reply } from '../../response/reply.ts'
import { setScenario } from '../mock.ts'
import type { RequestContext } from '../pipeline/context.ts'
import type { Responder } from '../pipeline/responder.ts'
import { findResponders } from '../pipeline/responders.ts'
import { withState } from './open-store.ts'
import { findBinding, storedBase } from './store-responder.ts'

// The step in which a request gets its reply, and changes the scenario, a sequence or the store.

export interface Turn {
  responder: Responder
  reply: Reply | RawResponse
  /** The store's answer, where the reply only adjusts it. */
  base: Reply | RawResponse | undefined
}

const setsScenario = (reply: Reply | RawResponse): reply is Reply =>
  !isRawResponse(reply) && reply.setScenario !== undefined

export function followScenario({ mock, state }: RequestContext, reply: Reply | RawResponse): void {
  if (setsScenario(reply)) setScenario(mock, state, reply.setScenario)
}

/** Makes the changes that a reply asks for. */
export function applyReply(
  context: RequestContext,
  responder: Responder,
  reply: Reply | RawResponse,
): Turn {
  const { call } = context
  const { source, name } = responder
  call.answeredBy = name === undefined ? { source } : { source, name }
  call.locate = responder.locate
  followScenario(context, reply)
  return { responder, reply, base: context.store && storedBase(context, responder, reply) }
}

/** Their `respond` uses the state, is synchronous, and always gives a reply. */
const STATEFUL_SOURCES = ['rule', 'fixture', 'store']

/**
 * Under `persist`, the changes are made under the lock, on the latest state. Finding a responder
 * and running a user's function happen outside it. Undefined where nothing answers.
 */
export async function takePersistedTurn(
  context: RequestContext,
  fromRules = false,
): Promise<Turn | undefined> {
  const { mock, state, call } = context
  for (const responder of findResponders(context, fromRules)) {
    const { source, hasTemplates, changesState } = responder
    const { scenario } = state
    const isStateful = STATEFUL_SOURCES.includes(source)
    const given = isStateful ? undefined : await responder.respond()
    if (!isStateful && !given) continue
    const action = findBinding(context)?.action ?? 'read'
    const isWrite =
      changesState || (given && setsScenario(given)) || (action !== 'read' && action !== 'list')
    // The scenario chose these two, and no function has run since, so they can be chosen again.
    const isByScenario = source === 'rule' || (source === 'handler' && hasTemplates)
    const turn = await withState(mock, state, isWrite ? 'write' : 'read', () => {
      if (isByScenario && state.scenario !== scenario) return undefined
      return applyReply(context, responder, given ?? (responder.respond() as Reply | RawResponse))
    })
    if (turn) return turn
    call.conditions.length = 0
    return takePersistedTurn(context, true)
  }
  return undefined
}
