import { asArray, asObject, getOwn, isMatch, isObject, mapValues } from '../../json/values.ts'
import { getAdapter } from '../adapter/adapter.ts'
import type { AnyMockApi, Call, RequestPattern } from '../types.ts'
import { fitsPattern } from './request-pattern.ts'

export interface RequestedPattern extends RequestPattern {
  /** The exact number of matching calls. Without it, one or more. */
  times?: number
}

/** What Vitest, Jest and Playwright all give a matcher. */
interface MatcherContext {
  utils: { diff(expected: unknown, actual: unknown): string | null | undefined }
}

const isAsymmetric = (value: unknown): value is { asymmetricMatch(actual: unknown): boolean } =>
  typeof asObject(value).asymmetricMatch === 'function'

/** Request headers are in lower case, however the pattern spells them. */
const getIgnoringCase = (holder: unknown, key: string): unknown =>
  getOwn(holder, key) ?? getOwn(holder, key.toLowerCase())

/** Replaces each matcher such as `expect.any(String)` with the actual value, if it accepts that. */
function resolveMatchers(expected: unknown, actual: unknown): unknown {
  if (isAsymmetric(expected)) return expected.asymmetricMatch(actual) ? actual : new Unmet(expected)
  if (Array.isArray(expected)) {
    return expected.map((item, index) => resolveItem(item, asArray(actual), index))
  }
  if (!isObject(expected)) return expected
  return mapValues(expected, (item, key) => resolveMatchers(item, getIgnoringCase(actual, key)))
}

/** Items may come in any order. One that fits none is resolved against the item at its index. */
function resolveItem(expected: unknown, items: unknown[], index: number): unknown {
  const resolved = items.map((item) => resolveMatchers(expected, item))
  const fitting = resolved.find((each, at) => isMatch(items[at], each))
  return fitting ?? resolveMatchers(expected, items[index])
}

/** Stands for a matcher that refused its value. It equals nothing, and prints as that matcher. */
class Unmet {
  readonly matcher: unknown
  constructor(matcher: unknown) {
    this.matcher = matcher
  }
  get [Symbol.toStringTag](): string {
    return 'Unmet'
  }
  toJSON(): unknown {
    return this.matcher
  }
}

/** Only the parts of `actual` that `expected` has keys for, so that a diff shows nothing else. */
function relevantParts(actual: unknown, expected: unknown): unknown {
  if (!isObject(expected) || !isObject(actual) || expected instanceof Unmet) return actual
  const isPresent = (key: string): boolean =>
    getIgnoringCase(actual, key) !== undefined || getOwn(actual, key) === null
  const parts = Object.keys(expected)
    .filter(isPresent)
    .map((key) => {
      const value = Object.hasOwn(actual, key) ? actual[key] : actual[key.toLowerCase()]
      return [key, relevantParts(value, expected[key])]
    })
  return Object.fromEntries(parts)
}

function countMatchingValues(actual: unknown, expected: unknown): number {
  if (!isObject(expected)) return isMatch(actual, expected) ? 1 : 0
  let count = 0
  for (const [key, value] of Object.entries(expected)) {
    count += countMatchingValues(getOwn(actual, key), value)
  }
  return count
}

/** A call, and the pattern with its matchers resolved against that call. */
interface Candidate {
  call: Call
  expected: RequestPattern
}

function findNearest(candidates: Candidate[]): Candidate | undefined {
  const score = ({ call, expected }: Candidate): number =>
    countMatchingValues(call.request, expected)
  return candidates.toSorted((a, b) => score(b) - score(a))[0]
}

const listCalls = (calls: Call[]): string =>
  calls
    .slice(-10)
    .map(({ request }) => `\n  ${request.method} ${request.url}`)
    .join('')

const describeTimes = (times: number): string => `${times} ${times === 1 ? 'time' : 'times'}`

const describeArrivals = (calls: Call[]): string =>
  calls.length > 0 ? `What did arrive:${listCalls(calls)}` : 'No request arrived at all.'

/**
 * A matcher for Vitest, Jest and Playwright. It passes where a call to the operation has all the
 * parts given.
 *
 * @example
 * export const expect = baseExpect.extend({ toHaveBeenRequested })
 */
export function toHaveBeenRequested(
  this: MatcherContext,
  received: AnyMockApi,
  operation: string,
  requested: RequestedPattern = {},
): { pass: boolean; message(): string } {
  const { times, ...pattern } = requested
  // Throws where `expect` was given something other than a mock API.
  const { api } = getAdapter(received)
  const candidates = api
    .calls(operation)
    .map((call) => ({ call, expected: resolveMatchers(pattern, call.request) as RequestPattern }))
  const matching = candidates
    .filter(({ call, expected }) => fitsPattern(call.request, expected))
    .map(({ call }) => call)
  const pass = times === undefined ? matching.length > 0 : matching.length === times

  const message = (): string => {
    let head = `Expected ${operation} ${pass ? 'not to' : 'to'} have been requested`
    if (times !== undefined) head += ` ${describeTimes(times)}`
    if (Object.keys(pattern).length > 0) head += ' like this'
    if (matching.length > 0) {
      return `${head}, but it was, ${describeTimes(matching.length)}:${listCalls(matching)}`
    }
    const nearest = findNearest(candidates)
    if (!nearest) return `${head}, but it never was. ${describeArrivals(api.calls())}`
    const { request } = nearest.call
    const diff = this.utils.diff(nearest.expected, relevantParts(request, nearest.expected))
    const nearestLine = `The nearest of ${candidates.length} was ${request.method} ${request.url}`
    return `${head}. ${nearestLine}\n\n${diff}`
  }
  return { pass, message }
}
