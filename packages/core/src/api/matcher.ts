import { asObject, getOwn, isMatch, isObject, mapValues } from '../json/values.ts'
import { adapterOf } from './adapter.ts'
import { fitsPattern } from './request-pattern.ts'
import type { Call, MockApi, RequestPattern } from './types.ts'

export interface RequestedPattern extends RequestPattern {
  /** The exact number of matching calls. Without it, one or more. */
  times?: number
}

/** What Vitest and Jest both give a matcher. */
interface MatcherContext {
  isNot?: boolean
  utils: { diff(expected: unknown, actual: unknown): string | null | undefined }
}

const isAsymmetric = (value: unknown): value is { asymmetricMatch(actual: unknown): boolean } =>
  typeof asObject(value).asymmetricMatch === 'function'

/** Puts the actual value wherever one such as `expect.any(String)` accepts it. */
function resolveMatchers(expected: unknown, actual: unknown): unknown {
  if (isAsymmetric(expected)) return expected.asymmetricMatch(actual) ? actual : new Unmet(expected)
  if (Array.isArray(expected)) {
    const candidates = Array.isArray(actual) ? actual : []
    return expected.map(
      (item, index) =>
        candidates
          .map((each) => resolveMatchers(item, each))
          .find((resolved, at) => isMatch(candidates[at], resolved)) ??
        resolveMatchers(item, candidates[index]),
    )
  }
  return isObject(expected)
    ? mapValues(expected, (item, key) =>
        resolveMatchers(item, getOwn(actual, key) ?? getOwn(actual, key.toLowerCase())),
      )
    : expected
}

/** Equals nothing, and prints as the matcher that it stands for. */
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

/** The parts of `actual` that `expected` speaks of, so that a diff shows nothing else. */
function relevant(actual: unknown, expected: unknown): unknown {
  if (!isObject(expected) || !isObject(actual) || expected instanceof Unmet) return actual
  const present = Object.keys(expected).filter(
    (key) =>
      (getOwn(actual, key) ?? getOwn(actual, key.toLowerCase())) !== undefined ||
      getOwn(actual, key) === null,
  )
  return Object.fromEntries(
    present.map((key) => [
      key,
      relevant(Object.hasOwn(actual, key) ? actual[key] : actual[key.toLowerCase()], expected[key]),
    ]),
  )
}

const agreement = (actual: unknown, expected: unknown): number =>
  isObject(expected)
    ? Object.keys(expected).reduce(
        (sum, key) => sum + agreement(getOwn(actual, key), expected[key]),
        0,
      )
    : Number(isMatch(actual, expected))

const listOf = (calls: Call[]): string =>
  calls
    .slice(-10)
    .map(({ request }) => `\n  ${request.method} ${request.url}`)
    .join('')
const count = (times: number): string => `${times} ${times === 1 ? 'time' : 'times'}`

export function toHaveBeenRequested(
  this: MatcherContext,
  api: MockApi,
  operation: string,
  { times, ...pattern }: RequestedPattern = {},
): { pass: boolean; message(): string } {
  // Throws where `expect` was given something other than a mock API.
  adapterOf(api)
  const calls = api
    .calls(operation)
    .map((call) => ({ call, expected: resolveMatchers(pattern, call.request) as RequestPattern }))
  const matching = calls
    .filter(({ call, expected }) => fitsPattern(call.request, expected))
    .map(({ call }) => call)
  const pass = times === undefined ? matching.length > 0 : matching.length === times
  const message = (): string => {
    const head = `Expected ${operation} ${pass ? 'not ' : ''}to have been requested${times === undefined ? '' : ` ${count(times)}`}${Object.keys(pattern).length > 0 ? ' like this' : ''}`
    if (matching.length > 0)
      return `${head}, but it was, ${count(matching.length)}:${listOf(matching)}`
    const [nearest] = calls.toSorted(
      (a, b) => agreement(b.call.request, b.expected) - agreement(a.call.request, a.expected),
    )
    if (!nearest)
      return `${head}, but it never was. ${api.calls().length > 0 ? `What did arrive:${listOf(api.calls())}` : 'No request arrived at all.'}`
    const { call, expected } = nearest
    return `${head}. The nearest of ${calls.length} was ${call.request.method} ${call.request.url}\n\n${this.utils.diff(expected, relevant(call.request, expected))}`
  }
  return { pass, message }
}
