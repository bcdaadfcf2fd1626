import { SpecmockError } from '../diagnostics/error.ts'
import { clone, isMatch, mapValues } from '../json/values.ts'
import type { ParsedRequest } from '../request/decoded.ts'
import { toData } from '../response/answer.ts'
import type { OperationNode } from '../spec/operation.ts'
import { clearRealTimeout, setRealTimeout } from '../timers.ts'
import type { Exchange } from './exchange.ts'
import type { Call, RequestPattern, WaitOptions } from './types.ts'

/** How long a handler may take before waitFor gives its call without a response. */
const HANDLER_GRACE = 250
/** A thousand bodies of the largest size would use up the heap. */
const MAX_BYTES = 64 * 1024 * 1024

/** A copy, so that changing it changes no later one. */
export function toCall({
  id,
  request,
  answer,
  state,
  answeredBy,
  locate,
  conditions,
  violations,
}: Exchange): Call {
  const location = locate?.()
  const details = clone({
    request: request.parsed,
    answeredBy: location ? { ...answeredBy, location } : answeredBy,
    conditions,
    violations,
  })
  return {
    id,
    operation: request.node?.operation,
    response: answer && toData(answer),
    state,
    ...details,
  }
}

/** Parameters are text on the wire, so `1` and `'1'` are the same one. */
export function fitsPattern(
  request: ParsedRequest,
  { body, headers = {}, ...parameters }: RequestPattern,
): boolean {
  const asText = (actual: unknown, expected: unknown): boolean =>
    actual === expected ||
    (actual !== undefined && typeof actual !== 'object' && String(actual) === String(expected))
  const lowered = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
  )
  const wanted = mapValues({ ...parameters, headers: lowered }, (part) => part ?? {})
  return (
    isMatch({ ...request }, wanted, asText) && (body === undefined || isMatch(request.body, body))
  )
}

export class Journal {
  private readonly entries: Exchange[] = []
  private bytes = 0
  private readonly capacity: number
  private readonly watchers = new Set<() => void>()

  constructor(capacity: number) {
    this.capacity = capacity
  }

  add(exchange: Exchange): void {
    this.entries.push(exchange)
    if (this.entries.length > this.capacity) this.dropOldest()
  }

  private dropOldest(): void {
    this.bytes -= this.entries.shift()?.bytes ?? 0
  }

  /** Call when an exchange has its answer, and again whenever its state changes. */
  changed(exchange: Exchange): void {
    if (exchange.bytes === undefined) {
      const { request, answer } = exchange
      const isKept = exchange.id >= (this.entries[0]?.id ?? Infinity)
      exchange.bytes = isKept
        ? (request.body?.size ?? 0) + ((answer?.payload as string | undefined)?.length ?? 0)
        : 0
      this.bytes += exchange.bytes
      while (this.bytes > MAX_BYTES && this.entries.length > 1) this.dropOldest()
    }
    for (const watcher of this.watchers) watcher()
  }

  list(nodes?: readonly OperationNode[]): Exchange[] {
    return nodes
      ? this.entries.filter(({ request }) => nodes.some((node) => node === request.node))
      : [...this.entries]
  }

  private timeoutError(name: string, timeout: number, count: number): SpecmockError {
    const lines = this.entries
      .slice(-10)
      .map(
        ({ request, answer }) =>
          `\n  ${request.method} ${request.url} (${request.node?.name ?? 'no operation'}) → ${answer?.statusCode ?? 'no answer'}`,
      )
    const arrived =
      lines.length > 0
        ? `What did arrive:${lines.join('')}`
        : 'No request arrived at all. Check that the mock is listening and that the base URL matches.'
    return new SpecmockError(
      'WAIT_TIMEOUT',
      `Waited ${timeout} ms for ${count > 1 ? `${count} matching calls` : 'a matching call'} to ${name}. ${arrived}`,
    )
  }

  waitFor(
    nodes: readonly OperationNode[],
    { timeout = 2000, count = 1, when }: WaitOptions,
  ): Promise<Call> {
    const fits = (exchange: Exchange): boolean =>
      typeof when === 'function'
        ? when(toCall(exchange))
        : !when || fitsPattern(exchange.request.parsed, when)
    return new Promise((resolve, reject) => {
      let waited = 0
      let timer: ReturnType<typeof setRealTimeout> | undefined
      let unanswered: Exchange | undefined
      const check = (isTick = false): void => {
        try {
          const found = this.list(nodes).filter(fits)[count - 1]
          const isReady =
            found && (found.isDecided || (isTick && (found === unanswered || waited >= timeout)))
          if (isTick) unanswered = found
          if (!isReady && waited < timeout) return
          if (isReady) resolve(toCall(found))
          else reject(this.timeoutError(nodes[0]?.name ?? '', timeout, count))
        } catch (error) {
          reject(error)
        }
        clearRealTimeout(timer)
        this.watchers.delete(check)
      }
      const tick = (): void => {
        if (!this.watchers.has(check)) return
        const step = Math.min(HANDLER_GRACE, timeout - waited)
        timer = setRealTimeout(() => {
          waited += step
          check(true)
          tick()
        }, step)
      }
      this.watchers.add(check)
      check()
      tick()
    })
  }
}
