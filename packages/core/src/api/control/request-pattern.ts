import { isMatch, mapValues } from '../../json/values.ts'
import type { ParsedRequest } from '../../request/decoded.ts'
import type { RequestPattern } from '../types.ts'

/** Parameters are text on the wire, so `1` and `'1'` are the same value. */
function isSameText(actual: unknown, expected: unknown): boolean {
  if (actual === expected) return true
  return actual !== undefined && typeof actual !== 'object' && String(actual) === String(expected)
}

/** Whether a request has every part that the pattern names. */
export function fitsPattern(request: ParsedRequest, pattern: RequestPattern): boolean {
  const { body, headers = {}, ...parameters } = pattern
  const lowerCased = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
  )
  const wanted = mapValues({ ...parameters, headers: lowerCased }, (part) => part ?? {})
  if (!isMatch({ ...request }, wanted, isSameText)) return false
  return body === undefined || isMatch(request.body, body)
}
