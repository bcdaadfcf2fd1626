import { asArray, asNumber, isEqual, isMatch } from '../json/values.ts'
import type { Comparison } from './types.ts'

const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint'

/** Negative, zero or positive; undefined where the two cannot be compared. The type of `expected` decides how. */
function order(actual: unknown, expected: unknown, caseSensitive: boolean): number | undefined {
  const sign = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0)
  if (isNumeric(expected)) {
    const isInteger =
      typeof actual === 'bigint' || (typeof actual === 'string' && /^-?\d{1,400}$/.test(actual))
    const number = isInteger ? BigInt(actual) : asNumber(actual)
    return number === undefined ? undefined : sign<number | bigint>(number, expected)
  }
  if (typeof expected === 'boolean') {
    const flag = actual === 'true' || actual === 'false' ? actual === 'true' : actual
    return typeof flag === 'boolean' ? sign(flag, expected) : undefined
  }
  if (typeof expected !== 'string' || typeof actual !== 'string') return undefined
  return caseSensitive ? sign(actual, expected) : sign(actual.toLowerCase(), expected.toLowerCase())
}

/** Inside an object or list nothing is coerced. */
const sameLeaf =
  (caseSensitive: boolean) =>
  (actual: unknown, expected: unknown): boolean =>
    actual === expected ||
    (typeof actual === typeof expected && order(actual, expected, caseSensitive) === 0)

function equals(actual: unknown, expected: unknown, caseSensitive: boolean): boolean {
  return typeof expected === 'object'
    ? isEqual(actual, expected, sameLeaf(caseSensitive))
    : order(actual, expected, caseSensitive) === 0
}

function comparesAsText(
  actual: unknown,
  { operator, value, caseSensitive, regex }: Comparison,
): boolean {
  if (typeof actual !== 'string' && !isNumeric(actual)) return false
  if (regex) return regex.test(String(actual))
  if (typeof value === 'object') return false
  const [text = '', part = ''] = [actual, value].map((each) =>
    caseSensitive ? String(each) : String(each).toLowerCase(),
  )
  return operator === 'startsWith'
    ? text.startsWith(part)
    : operator === 'endsWith'
      ? text.endsWith(part)
      : text.includes(part)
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
    default: {
      const sign = order(actual, value, caseSensitive)
      if (sign === undefined) return false
      return sign === 0 ? operator.endsWith('e') : sign < 0 === operator.startsWith('l')
    }
  }
}

/** Whether a value passes a rule, `not` aside. */
export function compares(actual: unknown, rule: Comparison): boolean {
  if (!rule.arrayOperator || actual === undefined) return comparesOne(actual, rule)
  const items: unknown[] = Array.isArray(actual) ? actual : [actual]
  if (rule.arrayOperator === 'indexOf') return comparesOne(items[rule.index ?? 0], rule)
  if (rule.arrayOperator === 'all') return items.every((item) => comparesOne(item, rule))
  return items.some((item) => comparesOne(item, rule))
}
