import { SpecmockError } from '../../diagnostics/error.ts'
import { isLoading } from '../../runtime/lazy.ts'
import { clearRealTimeout, setRealTimeout } from '../../runtime/timers.ts'
import type { OperationNode } from '../../spec/operation.ts'
import type { Call, WaitOptions } from '../types.ts'
import type { CallRecord } from './call-record.ts'
import { toCall } from './call-record.ts'
import type { Journal } from './journal.ts'
import { fitsPattern } from './request-pattern.ts'

/** Milliseconds that a handler may run before `waitFor` gives its call without a response. */
const HANDLER_GRACE = 250

function timeoutError(journal: Journal, name: string, timeout: number, count: number) {
  const lines = journal
    .list()
    .slice(-10)
    .map(({ request, response }) => {
      const operation = request.node?.name ?? 'no operation'
      const status = response?.statusCode ?? 'no answer'
      return `\n  ${request.method} ${request.url} (${operation}) → ${status}`
    })
  const arrived =
    lines.length > 0
      ? `What did arrive:${lines.join('')}`
      : 'No request arrived at all. Check that the mock is listening and that the base URL matches.'
  const wanted = count > 1 ? `${count} matching calls` : 'a matching call'
  return new SpecmockError(
    'WAIT_TIMEOUT',
    `Waited ${timeout} ms for ${wanted} to ${name}. ${arrived}`,
  )
}

/** Runs `read` after each change of the journal until it gives a call, or the time is up. */
function watchJournal(
  journal: Journal,
  milliseconds: number,
  read: () => Call | undefined,
): Promise<Call | undefined> {
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      clearRealTimeout(timer)
      unsubscribe()
    }
    const timer = setRealTimeout(() => {
      stop()
      resolve(undefined)
    }, milliseconds)
    const unsubscribe = journal.changes.subscribe(() => {
      try {
        const call = read()
        if (!call) return
        resolve(call)
      } catch (error) {
        // The user's `when` threw. That must fail the wait, and not the request.
        reject(error)
      }
      stop()
    })
  })
}

/** The `count`th matching call to some operations, whether it is past or yet to come. */
export async function waitForCall(
  journal: Journal,
  nodes: readonly OperationNode[],
  { timeout = 2000, count = 1, when }: WaitOptions,
): Promise<Call> {
  function matches(record: CallRecord): boolean {
    if (typeof when === 'function') return when(toCall(record))
    return !when || fitsPattern(record.request.parsed, when)
  }
  // A record is judged again only when it has changed, as `when` gets a copy of the whole call.
  const verdicts = new WeakMap<CallRecord, { isMatch: boolean; stage: string }>()
  function isMatch(record: CallRecord): boolean {
    const stage = `${record.state} ${record.isDecided}`
    if (verdicts.get(record)?.stage !== stage)
      verdicts.set(record, { isMatch: matches(record), stage })
    return verdicts.get(record)?.isMatch === true
  }
  const findRecord = (): CallRecord | undefined => journal.list(nodes).filter(isMatch)[count - 1]
  function findDecidedCall(): Call | undefined {
    const record = findRecord()
    return record?.isDecided ? toCall(record) : undefined
  }

  let seenLastRound: CallRecord | undefined
  let call = findDecidedCall()
  let left = timeout
  while (!call && left > 0) {
    call = await watchJournal(journal, Math.min(HANDLER_GRACE, left), findDecidedCall)
    // The time that a first request spends loading our code is not the app's or a handler's.
    if (call || isLoading()) continue
    // A handler may never finish, but the test still wants to see the request.
    const record = findRecord()
    const isLastRound = left <= HANDLER_GRACE
    const isStalled = record === seenLastRound && record?.answeredBy.source !== 'passthrough'
    if (record && (record.isDecided || isStalled || isLastRound)) call = toCall(record)
    seenLastRound = record
    left -= HANDLER_GRACE
  }
  if (call) return call
  throw timeoutError(journal, nodes[0]?.name ?? '', timeout, count)
}
