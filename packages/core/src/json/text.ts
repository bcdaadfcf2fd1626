import { mapLeaves } from './values.ts'

// JSON.parse and JSON.stringify have no bigint, so an integer past 2^53 passes through them as a
// string with this prefix.
const BIGINT_PREFIX = '\u0000bigint:'
const PREFIXED_BIGINT = /"\\u0000bigint:(-?\d+)"/g
// Spelt out, this scans several times faster than \d{16}.
const LONG_DIGITS = new RegExp(`${'\\d'.repeat(16)}\\d*`, 'g')
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

function parseInteger(digits: string): number | bigint {
  const number = Number(digits)
  return Number.isSafeInteger(number) ? number : BigInt(digits)
}

function mayHoldBigInteger(text: string, keepsBounds: boolean): boolean {
  for (const { 0: digits, index } of text.matchAll(LONG_DIGITS)) {
    const before = text
      .slice(Math.max(0, index - 200), index)
      .replace(/-$/, '')
      .trimEnd()
    // Bounds are only ever compared as floats, and many specs spell out int64's.
    const isValue = /(^|[:,[])$/.test(before) && (keepsBounds || !/imum"\s*:$/.test(before))
    if (isValue && !Number.isSafeInteger(Number(digits))) return true
  }
  return false
}

function restoreBigInteger(leaf: unknown): unknown {
  if (typeof leaf !== 'string' || !leaf.startsWith(BIGINT_PREFIX)) return leaf
  const digits = leaf.slice(BIGINT_PREFIX.length)
  return /^-?\d+$/.test(digits) ? parseInteger(digits) : leaf
}

/**
 * As JSON.parse, but an integer past 2^53 becomes a bigint and keeps its digits. A `minimum` or
 * `maximum` is sure to only with `keepsBounds`.
 */
export function parseJson(text: string, keepsBounds = false): unknown {
  const value: unknown = JSON.parse(text)
  if (text.search(LONG_DIGITS) < 0 || !mayHoldBigInteger(text, keepsBounds)) return value
  const quoted = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d{16,400}$/.test(token) ? JSON.stringify(BIGINT_PREFIX + token) : token,
  )
  return mapLeaves(JSON.parse(quoted), restoreBigInteger)
}

/** The parsed value, or undefined for text that is not JSON. */
export function tryParseJson(text: string): unknown {
  try {
    return parseJson(text)
  } catch {
    return undefined
  }
}

/** As JSON.stringify, but it writes a bigint as a number. */
export function stringifyJson(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(value, undefined, indent) ?? 'null'
  } catch {
    const quoteBigInt = (_key: string, item: unknown): unknown =>
      typeof item === 'bigint' ? BIGINT_PREFIX + item : item
    return JSON.stringify(value, quoteBigInt, indent).replace(PREFIXED_BIGINT, '$1')
  }
}

/** A value as it reads inside other text: strings bare, the rest as JSON. */
export const toText = (value: unknown): string =>
  typeof value === 'string' ? value : stringifyJson(value)

/** A short rendering for messages. */
export function preview(value: unknown, length = 80): string {
  if (value === undefined) return 'nothing'
  if (typeof value === 'function') return 'a function'
  try {
    const text = typeof value === 'number' ? String(value) : stringifyJson(value)
    return text.length > length ? `${text.slice(0, length - 1)}…` : text
  } catch {
    return 'a value that refers to itself'
  }
}

/** Whether a global pattern matches more than `count` times. Its `lastIndex` then shows where. */
export function hasMoreMatches(text: string, pattern: RegExp, count: number): boolean {
  if (text.length <= count) return false
  for (let found = 1; pattern.test(text); found++) if (found > count) return true
  return false
}
