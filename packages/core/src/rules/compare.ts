import { asArray, asNumber, isEqual, isMatch } from '../json/values.ts'
import type { Comparison } from './types.ts'

const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint'

/** How the actual value stands to the expected one. */
type Order = 'less' | 'equal' | 'greater' | 'incomparable'

function orderOf<T>(actual: T, expected: T): Order {
  if (actual < expected) return 'less'
  return actual > expected ? 'greater' : 'equal'
}

/** Integers become bigints, so that long ids keep every digit. */
function toNumeric(value: unknown): number | bigint | undefined {
  if (typeof value === 'bigint') return value
  if (typeof value === 'string' && /^-?\d{1,400}$/.test(value)) return BigInt(value)
  return asNumber(value)
}

function toBoolean(value: unknown): boolean | undefined {
  if (value === true || value === 'true') return true
  if (value === false || value === 'false') return false
  return undefined
}

/** The type of `expected` decides whether the two are compared as numbers, booleans or text. */
function order(actual: unknown, expected: unknown, caseSensitive: boolean): Order {
  if (isNumeric(expected)) {
    const number = toNumeric(actual)
    return number === undefined ? 'incomparable' : orderOf<number | bigint>(number, expected)
  }
  if (typeof expected === 'boolean') {
    const flag = toBoolean(actual)
    return flag === undefined ? 'incomparable' : orderOf(flag, expected)
  }
  if (typeof expected !== 'string' || typeof actual !== 'string') return 'incomparable'
  if (caseSensitive) return orderOf(actual, expected)
  return orderOf(actual.toLowerCase(), expected.toLowerCase())
}

/** Inside an object or list nothing is coerced. */
const sameLeaf =
  (caseSensitive: boolean) =>
  (actual: unknown, expected: unknown): boolean =>
    actual === expected ||
    (typeof actual === typeof expected && order(actual, expected, caseSensitive) === 'equal')

function equals(actual: unknown, expected: unknown, caseSensitive: boolean): boolean {
  return typeof expected === 'object'
    ? isEqual(actual, expected, sameLeaf(caseSensitive))
    : order(actual, expected, caseSensitive) === 'equal'
}

function comparesAsText(
  actual: unknown,
  { operator, value, caseSensitive, regex }: Comparison,
): boolean {
  if (typeof actual !== 'string' && !isNumeric(actual)) return false
  if (regex) return regex(String(actual)) ?? false
  if (typeof value === 'object') return false
  const text = caseSensitive ? String(actual) : String(actual).toLowerCase()
  const part = caseSensitive ? String(value) : String(value).toLowerCase()
  if (operator === 'startsWith') return text.startsWith(part)
  if (operator === 'endsWith') return text.endsWith(part)
  return text.includes(part)
}

function comparesOne(actual: unknown, rule: Comparison): boolean {
  const { operator, value, caseSensitive } = rule
  if (operator === 'exists') return (actual !== undefined) === value
  if (actual === undefined) return false
  switch (operator) {
    case 'eq':
      return equals(actual, value, caseSensitive)
    case 'ne':
      return !equals(actual, value, caseSensitive)
    case 'in':
      return asArray(value).some((member) => equals(actual, member, caseSensitive))
    case 'match':
      return typeof value === 'object'
        ? isMatch(actual, value, sameLeaf(caseSensitive))
        : equals(actual, value, caseSensitive)
    case 'contains':
      return Array.isArray(actual)
        ? actual.some((item) => equals(item, value, caseSensitive))
        : comparesAsText(actual, rule)
    case 'startsWith':
    case 'endsWith':
    case 'regex':
      return comparesAsText(actual, rule)
    case 'lt':
      return order(actual, value, caseSensitive) === 'less'
    case 'lte':
      return ['less', 'equal'].includes(order(actual, value, caseSensitive))
    case 'gt':
      return order(actual, value, caseSensitive) === 'greater'
    case 'gte':
      return ['greater', 'equal'].includes(order(actual, value, caseSensitive))
  }
}

/** Whether a value passes a rule. The caller applies the rule's `not`. */
export function compares(actual: unknown, rule: Comparison): boolean {
  if (!rule.arrayOperator || actual === undefined) return comparesOne(actual, rule)
  const items: unknown[] = Array.isArray(actual) ? actual : [actual]
  if (rule.arrayOperator === 'indexOf') return comparesOne(items[rule.index ?? 0], rule)
  if (rule.arrayOperator === 'all') return items.every((item) => comparesOne(item, rule))
  return items.some((item) => comparesOne(item, rule))
}
