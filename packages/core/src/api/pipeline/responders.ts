import { hash } from '../../data/engine/random.ts'
import type { Location } from '../../diagnostics/error.ts'
import { getFixtures, makeRequestKey } from '../../fixtures/match.ts'
import { problem } from '../../http/response.ts'
import type { Reply } from '../../response/reply.ts'
import { evaluateCondition } from '../../rules/evaluate.ts'
import { conditionsOf } from '../../rules/parse-logic.ts'
import { locate } from '../../spec/spec.ts'
import { forcedResponse, PANEL } from '../control/controls.ts'
import { fitsPattern } from '../control/request-pattern.ts'
import { findBinding, storeResponder } from '../stateful/store-responder.ts'
import type { Handler, OverrideOptions } from '../types.ts'
import type { RequestContext } from './context.ts'
import { toHandlerContext } from './context.ts'
import { choosesResponse, preferredReply } from './prefer.ts'
import { rejectInvalid, rejectUnauthorized } from './rejections.ts'
import type { Responder } from './responder.ts'
import { runUserCode } from './user-code.ts'

function userResponder(
  context: RequestContext,
  source: 'override' | 'handler' | 'hook',
  reply: Reply | Handler,
  name?: string,
): Responder {
  if (typeof reply !== 'function') return { source, name, hasTemplates: true, respond: () => reply }
  const { mock, node } = context
  const who = source === 'hook' ? `The hook ${name}` : `The ${source} for ${node.name}`
  const respond: Responder['respond'] = () => {
    const handlerContext = toHandlerContext(context)
    return runUserCode(mock.config.catalog, node, who, () => reply(handlerContext))
  }
  return { source, name, respond }
}

function* rejections(context: RequestContext): Iterable<Responder> {
  const { mock, node, request, call } = context
  const { validate, hooks } = mock.config.options
  const source = 'rejection'
  const refusal = request.body?.refusal
  if (refusal) {
    yield { source, name: 'limit', respond: () => problem(refusal.statusCode, refusal.detail) }
  }
  const ofSecurity = call.violations.filter((violation) => violation.in === 'security')
  const ofRequest = call.violations.filter((violation) => violation.in !== 'security')
  if (ofSecurity.length > 0) {
    if (hooks?.unauthorized)
      yield userResponder(context, 'hook', hooks.unauthorized, 'unauthorized')
    if (validate?.security === 'reject') {
      yield { source, name: 'security', respond: () => rejectUnauthorized(context, ofSecurity) }
    }
  }
  if (ofRequest.length > 0) {
    if (hooks?.validationFail) {
      yield userResponder(context, 'hook', hooks.validationFail, 'validationFail')
    }
    if (validate?.requests === 'reject') {
      yield { source, name: 'validation', respond: () => rejectInvalid(node, ofRequest) }
    }
  }
}

function meetsWhen(context: RequestContext, when: OverrideOptions['when']): boolean {
  if (!when) return true
  if (typeof when === 'function') return when(toHandlerContext(context))
  return fitsPattern(context.request.parsed, when)
}

function* overrides(context: RequestContext): Iterable<Responder> {
  const { mock, state, node } = context
  const forced = forcedResponse(mock.controls, node.operation)
  if (forced) yield { source: 'override', name: PANEL, respond: () => forced }
  for (const override of state.overrides.toReversed()) {
    const { uses } = override
    if (!override.nodes.includes(node) || uses?.isUsedUp) continue
    if (!meetsWhen(context, override.when)) continue
    const responder = userResponder(context, 'override', override.reply)
    yield uses ? { ...responder, respond: () => uses.use(responder.respond) } : responder
  }
}

function* rules(context: RequestContext): Iterable<Responder> {
  const { mock, state, node, request, call } = context
  for (const [index, condition] of conditionsOf(node).entries()) {
    const result = evaluateCondition(condition, request, state.scenario)
    call.conditions.push(result)
    if (!result.holds) continue
    let { pointer } = condition
    const respond = (): Reply => {
      mock.coverage.recordCondition(condition)
      const { specs } = mock.config.catalog
      const nameSequence = (): string =>
        `${node.route}, condition ${index + 1}, spec ${specs.indexOf(node.spec) + 1}`
      const next = state.sequences.next(condition.responses, nameSequence, request.url.pathname)
      pointer = next.pointer
      return next.overStore && findBinding(context) ? next.overStore : next.reply
    }
    const locateRule = (): Location => locate(node.spec, pointer)
    const { name, responses } = condition
    const changesState = responses.length > 1 || responses[0]?.reply.setScenario !== undefined
    yield { source: 'rule', name, hasTemplates: true, changesState, locate: locateRule, respond }
  }
}

function fixtureResponder({ mock, state, request }: RequestContext): Responder | undefined {
  const entries = getFixtures(mock.config.fixtures).find(request, mock.config.catalog.router)
  if (!entries?.[0]) return undefined
  let entry = entries[0]
  const respond: Responder['respond'] = () => {
    const nameSequence = (): string => `fixture ${hash(0, makeRequestKey(entry))}`
    entry = state.sequences.next(entries, nameSequence, request.url.pathname)
    return entry.reply
  }
  const changesState = entries.length > 1
  return {
    source: 'fixture',
    name: entry.name,
    changesState,
    locate: () => entry.locate(),
    respond,
  }
}

/** An empty reply leaves everything to the spec. It is one object, as it is a cache key. */
const EMPTY_REPLY: Reply = {}
const SPEC_RESPONDER: Responder = { source: 'generated', respond: () => EMPTY_REPLY }

/**
 * The responders that match a request, in order of precedence. The last always responds, unless the
 * operation is left to the real server. `fromRules` leaves out those that come before the rules.
 */
export function* findResponders(context: RequestContext, fromRules = false): Iterable<Responder> {
  const { mock, state, node, request, preference, call } = context
  const { handlers, options } = mock.config
  if (context.isReal) return yield* overrides(context)
  if (!fromRules) {
    if (call.violations.length > 0 || request.body?.refusal) yield* rejections(context)
    if (state.overrides.length > 0 || mock.controls.forced) yield* overrides(context)
    if (choosesResponse(preference)) {
      yield { source: 'prefer', respond: () => preferredReply(node, preference) }
    }
  }
  yield* rules(context)
  const handler = handlers.get(node)
  if (handler) yield userResponder(context, 'handler', handler)
  const fixture = fixtureResponder(context)
  if (fixture) yield fixture
  const stored = storeResponder(context)
  if (stored) yield stored
  const notImplemented = options.hooks?.notImplemented
  if (notImplemented) yield userResponder(context, 'hook', notImplemented, 'notImplemented')
  yield SPEC_RESPONDER
}
