import { type Location, messageOf, SpecmockError } from '../diagnostics/error.ts'
import { tagOf } from '../json/values.ts'
import { type Answer, fromResponse, problem } from '../response/answer.ts'
import { exampleNames } from '../response/examples.ts'
import type { Reply } from '../response/reply.ts'
import { generatorFor } from '../response/source.ts'
import { responseKey, statusFor } from '../response/status.ts'
import { evaluateCondition } from '../rules/evaluate.ts'
import { conditionsOf } from '../rules/parse-logic.ts'
import type { OperationNode } from '../spec/operation.ts'
import { locate } from '../spec/spec.ts'
import { crud } from '../state/store.ts'
import { contextOf, type Turn } from './exchange.ts'
import { fitsPattern } from './journal.ts'
import type { Mock } from './mock.ts'
import { invalid, unauthorized } from './rejections.ts'
import type { AnsweredBy, Handler } from './types.ts'

export type Result = Reply | Answer

/** Somebody who is ready to answer. Finding one changes nothing; `take` does. */
export interface Offer extends Omit<AnsweredBy, 'location'> {
  /** Whether the result is data that a user wrote, in which `{{…}}` is a template. What code returns never is. */
  hasTemplates?: boolean
  locate?: () => Location
  /** Gives nothing to pass the request on. */
  take(): Result | undefined | Promise<Result | undefined>
}

/** Runs a user's function. Whatever goes wrong in it is put down to `who`. */
export async function runUserCode<Context>(
  mock: Mock,
  node: OperationNode | undefined,
  who: string,
  code: (context: Context) => unknown,
  context: Context,
): Promise<Result | undefined> {
  let outcome: unknown
  try {
    outcome = await code(context)
  } catch (error) {
    if (tagOf(error) !== 'Response')
      throw new SpecmockError(
        'INVALID_REPLY',
        `${who} threw: ${messageOf(error)}`,
        {},
        { cause: error },
      )
    outcome = error
  }
  if (outcome === undefined) return undefined
  if (tagOf(outcome) !== 'Response') return mock.replyOf(node, outcome, who)
  return (outcome as Response).type === 'error'
    ? { error: 'network' }
    : fromResponse(outcome as Response)
}

function offerOf(
  turn: Turn,
  source: Offer['source'],
  responder: Reply | Handler,
  name?: string,
): Offer {
  if (typeof responder !== 'function')
    return { source, name, hasTemplates: true, take: () => responder }
  const who = source === 'hook' ? `The hook ${name}` : `The ${source} for ${turn.node.name}`
  return {
    source,
    name,
    take: () => runUserCode(turn.mock, turn.node, who, responder, contextOf(turn)),
  }
}

function* rejections(turn: Turn): Generator<Offer> {
  const { validate, hooks } = turn.mock.options
  const { violations, request } = turn.exchange
  const refusal = request.body?.refusal
  if (refusal)
    yield {
      source: 'rejection',
      name: 'limit',
      take: () => problem(refusal.statusCode, refusal.detail),
    }
  const ofSecurity = violations.filter((each) => each.in === 'security')
  const ofRequest = violations.filter((each) => each.in !== 'security')
  if (ofSecurity.length > 0) {
    if (hooks?.unauthorized) yield offerOf(turn, 'hook', hooks.unauthorized, 'unauthorized')
    if (validate?.security === 'reject')
      yield { source: 'rejection', name: 'security', take: () => unauthorized(turn, ofSecurity) }
  }
  if (ofRequest.length > 0) {
    if (hooks?.validationFail) yield offerOf(turn, 'hook', hooks.validationFail, 'validationFail')
    if (validate?.requests === 'reject')
      yield { source: 'rejection', name: 'validation', take: () => invalid(turn, ofRequest) }
  }
}

function* overrides(turn: Turn): Generator<Offer> {
  const { mock, state, node, exchange } = turn
  const forced = mock.controls.forced?.get(node.operation)
  if (forced && (forced.statusCode ?? forced.example ?? forced.error))
    yield { source: 'override', name: 'panel', take: () => forced }
  for (const override of state.overrides.toReversed()) {
    const { nodes, when, times, responder } = override
    if (!nodes.includes(node) || times === 0) continue
    if (
      when &&
      !(typeof when === 'function'
        ? when(contextOf(turn))
        : fitsPattern(exchange.request.parsed, when))
    )
      continue
    const offer = offerOf(turn, 'override', responder)
    const take = async (): Promise<Result | undefined> => {
      if (override.times !== undefined) override.times--
      const result = await offer.take()
      if (result === undefined && override.times !== undefined) override.times++
      return result
    }
    yield { ...offer, take }
  }
}

function preferred({ node, exchange }: Turn): Result {
  const { code, example } = exchange.preference ?? {}
  const key =
    code &&
    (/^[2-5]\d\d$/.test(code)
      ? responseKey(node, Number(code))
      : [code, code.toUpperCase()].find((each) => node.responses.has(each) && each[0] !== '1'))
  if (code && !key) {
    const available = [...node.responses.keys()]
    return problem(
      404,
      `${node.name} has no response for the code ${code}. It has: ${available.join(', ')}.`,
      {
        available,
      },
    )
  }
  const statusCode = key ? Number(code) || statusFor(node, key) : undefined
  const available = exampleNames(node, statusCode)
  if (example === undefined || available.includes(example)) return { statusCode, example }
  return problem(
    404,
    `${node.name} has no example "${example}"${code ? ` under ${code}` : ''}. It has: ${available.join(', ') || 'none'}.`,
    { available },
  )
}

function* rules({ mock, state, node, exchange }: Turn): Generator<Offer> {
  for (const condition of conditionsOf(node)) {
    const result = evaluateCondition(condition, exchange.request, state.scenario)
    exchange.conditions.push(result)
    if (!result.holds) continue
    let { pointer } = condition
    const take = (): Reply => {
      mock.coverage.recordCondition(condition)
      const next = state.sequences.next(condition.responses, exchange.request.url.pathname)
      pointer = next.pointer
      return next.reply
    }
    yield {
      source: 'rule',
      name: condition.name,
      hasTemplates: true,
      locate: () => locate(node.spec, pointer),
      take,
    }
  }
}

/** Who may answer, in order. The last, the spec itself, always does. */
export function* offers(turn: Turn): Generator<Offer> {
  const { mock, state, node, exchange } = turn
  const { request, preference } = exchange
  if (exchange.violations.length > 0 || request.body?.refusal) yield* rejections(turn)
  if (state.overrides.length > 0 || mock.controls.forced) yield* overrides(turn)
  if (preference && (preference.code || preference.example || preference.dynamic === 'true'))
    yield { source: 'prefer', take: () => preferred(turn) }
  yield* rules(turn)
  const handler = mock.handlers.get(node)
  if (handler) yield offerOf(turn, 'handler', handler)
  const entries = mock.fixtures.find(request, mock.catalog.router)
  if (entries?.[0]) {
    let [entry] = entries
    const take = (): Reply => {
      entry = state.sequences.next(entries, request.url.pathname)
      return entry.reply
    }
    yield { source: 'fixture', name: entry.name, locate: () => entry.locate(), take }
  }
  const binding = mock.bindings.get(node)
  if (binding) {
    const { source } = mock
    const take = async (): Promise<Result> => {
      const [{ answerFromStore }, generator] = await Promise.all([
        crud.load(),
        generatorFor(source),
      ])
      return answerFromStore({
        node,
        binding,
        request,
        source,
        generator,
        collections: state.collections,
      })
    }
    yield { source: 'store', name: `${binding.action} ${binding.resource.path}`, take }
  }
  if (mock.options.hooks?.notImplemented)
    yield offerOf(turn, 'hook', mock.options.hooks.notImplemented, 'notImplemented')
  yield FROM_SPEC
}

const NO_REPLY: Reply = {}
const FROM_SPEC: Offer = { source: 'generated', take: () => NO_REPLY }
