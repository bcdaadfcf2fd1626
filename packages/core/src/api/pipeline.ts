import { describeViolation } from '../contract/violation.ts'
import { hash, Random } from '../data/random.ts'
import { messageOf, SpecmockError } from '../diagnostics/error.ts'
import { readBody } from '../request/body.ts'
import { DecodedRequest } from '../request/decoded.ts'
import { type Answer, problem, toData } from '../response/answer.ts'
import { type Delay, delayRange, type Reply } from '../response/reply.ts'
import type { RouteMatch } from '../routing/router.ts'
import { contextOf, createExchange, type Exchange, type Turn } from './exchange.ts'
import type { Mock } from './mock.ts'
import { inspectRequest } from './rejections.ts'
import { isAnswer, render } from './render.ts'
import { offers, runUserCode } from './responders.ts'
import type { AnsweredBy } from './types.ts'
import { answerUnmatched } from './unmatched.ts'

export interface Incoming {
  request: Request
  url: URL
  match: RouteMatch | undefined
  /** Cookies that the browser sends but hides from the Cookie header. */
  cookies?: string
  /** For a server on a port, whose own origin no spec names. */
  anyOrigin?: boolean
}

/** No answer stands for a network error. */
interface Decision {
  answer?: Answer
  reply?: Reply
}

export const describeAnswerer = ({ source, name }: AnsweredBy): string =>
  name ? `${source} "${name}"` : source
export const canHaveBody = ({ method }: Request): boolean => method !== 'GET' && method !== 'HEAD'

async function afterResponse(
  turn: Turn,
  decision: Decision & { answer: Answer },
): Promise<Decision> {
  const { mock, node } = turn
  const hook = mock.options.hooks?.postResponse
  const response = toData(decision.answer)
  const result =
    hook &&
    (await runUserCode(mock, node, 'The hook postResponse', hook, { ...contextOf(turn), response }))
  if (!result || isAnswer(result)) return result ? { ...decision, answer: result } : decision
  // What the hook leaves out stays as it was, unless it picks another response of the spec.
  const isSame =
    result.example === undefined &&
    (result.statusCode ?? response.statusCode) === response.statusCode
  const reply = isSame
    ? {
        ...result,
        statusCode: response.statusCode,
        headers: { ...response.headers, ...result.headers },
        body: result.body === undefined ? response.body : result.body,
      }
    : result
  const answer = reply.error
    ? undefined
    : await render(turn, { source: 'hook', take: () => reply }, reply)
  return { answer, reply: { delay: reply.delay ?? decision.reply?.delay } }
}

async function decide(turn: Turn): Promise<Decision> {
  const { mock, state, node, exchange } = turn
  const inspecting = inspectRequest(turn)
  if (inspecting) await inspecting
  for (const violation of exchange.violations)
    mock.logger.warn(`${node.name}: ${describeViolation(violation)}.`)
  for (const offer of offers(turn)) {
    // No await between a match and its effect, so that simultaneous requests advance state one by one.
    const taken = offer.take()
    const result = taken && 'then' in taken ? await taken : taken
    if (!result) continue
    exchange.answeredBy =
      offer.name === undefined
        ? { source: offer.source }
        : { source: offer.source, name: offer.name }
    exchange.locate = offer.locate
    const reply = isAnswer(result) ? undefined : result
    if (reply?.setScenario !== undefined) mock.setScenario(reply.setScenario, state)
    if (reply?.error) return { reply }
    const decision = { answer: await render(turn, offer, result), reply }
    return mock.options.hooks?.postResponse ? afterResponse(turn, decision) : decision
  }
  return {}
}

function failure(mock: Mock, exchange: Exchange, error: unknown): Decision {
  const code = error instanceof SpecmockError ? error.code : undefined
  const detail =
    code === 'INVALID_REPLY'
      ? messageOf(error)
      : `Cannot answer ${exchange.request.node?.name ?? 'this request'}: ${messageOf(error)}`
  mock.logger.warn(detail)
  exchange.answeredBy = { source: 'error' }
  return { answer: problem(500, detail, { code }) }
}

function millisecondsOf(delay: Delay | undefined, { source, request }: Exchange): number {
  const [min, max] = (delay && delayRange(delay)) || [0, 0]
  return min === max ? min : new Random(hash(source.seed, request.url.href)).int(min, max)
}

/** Takes a request through once. It rejects only where the request is aborted; no answer is a network error. */
export async function respond(
  mock: Mock,
  { request, url, match, cookies, anyOrigin = false }: Incoming,
): Promise<Answer | undefined> {
  const { state } = mock
  const node = match?.node
  const decoded = new DecodedRequest(request, url, match, cookies)
  if (canHaveBody(request)) decoded.body = await readBody(request, mock.source.limits)
  const exchange = createExchange(mock, decoded, ++mock.calls)
  state.journal.add(exchange)
  let decision: Decision
  try {
    decision = await (node
      ? decide({ mock, state, node, exchange })
      : answerUnmatched(mock, exchange, anyOrigin))
  } catch (error) {
    decision = failure(mock, exchange, error)
  }
  const answer = decision.reply?.error ? undefined : decision.answer
  exchange.answer = answer
  exchange.isDecided = true
  if (node) mock.coverage.record(node, answer?.statusCode)
  mock.logger.info?.(
    `${decoded.method} ${url.pathname}${url.search} → ${answer?.statusCode ?? 'network error'} (${describeAnswerer(exchange.answeredBy)})`,
  )

  const { forced, delay: latency } = mock.controls
  const delay =
    (node && forced?.get(node.operation)?.delay) ??
    latency ??
    decision.reply?.delay ??
    mock.options.delay
  const waiting = state.gates.pass(node, millisecondsOf(delay, exchange), request)
  const settle = (outcome: Exchange['state']): void => {
    exchange.state = outcome
    state.journal.changed(exchange)
    if (mock.listeners.size > 0) mock.emit({ type: 'call', exchange })
  }
  if (waiting) {
    settle('pending')
    await waiting.catch((reason) => {
      settle('aborted')
      throw reason
    })
  }
  settle(answer ? 'answered' : 'failed')
  return answer
}

/** Journals a request that is left to the network, so that waitFor and the panel can show it. */
export function noteUnhandled(mock: Mock, request: Request, url: URL): void {
  const exchange = {
    ...createExchange(mock, new DecodedRequest(request, url, undefined), ++mock.calls),
    isDecided: true,
    state: 'failed' as const,
  }
  mock.state.journal.add(exchange)
  mock.emit({ type: 'call', exchange })
}
