import { preview, stringifyJson } from '../../json/text.ts'
import { asNumber, isObject, type JsonObject } from '../../json/values.ts'
import { boundsOf, ignoresRefSiblings, typesOf } from '../dialect.ts'
import { formatCheck, hasFormat } from '../formats.ts'
import { patternTest } from '../pattern.ts'
import type { Check, Visit } from './types.ts'

// The keywords for any value, for numbers and for strings.

/** Equal for values that JSON Schema calls equal, whatever the order of their keys. */
export function canonicalText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalText).join()}]`
  if (!isObject(value)) return stringifyJson(value)
  const keys = Object.keys(value).filter((key) => value[key] !== undefined)
  return `{${keys.sort().map((key) => JSON.stringify(key) + canonicalText(value[key]))}}`
}

function hasType(value: unknown, type: string): boolean {
  if (typeof value === 'bigint') return type === 'integer' || type === 'number'
  if (type === 'integer') return Number.isInteger(value)
  if (type === 'null') return value === null
  if (type === 'array') return Array.isArray(value)
  return type === 'object' ? isObject(value) : typeof value === type
}

/** The message is built only where it is wanted, as most failures are of a branch that is tried. */
export function failWithValue(visit: Visit, keyword: string, wanted: () => string): false {
  return visit.isReporting && visit.fail(keyword, `${wanted()}; found ${preview(visit.value, 60)}`)
}

function enumCheck(members: unknown[]): Check {
  const strings = new Set(members.filter((member) => typeof member === 'string'))
  const others = new Set(members.filter((member) => typeof member !== 'string').map(canonicalText))
  return (value, visit) => {
    const { spec, direction } = visit.settings
    // Before OpenAPI 3.1 an empty enum is a mistake, and not a way to forbid every value.
    if (members.length === 0 && (ignoresRefSiblings(spec) || direction === 'generated')) return true
    if (typeof value === 'string' && strings.has(value)) return true
    if (others.size > 0 && others.has(canonicalText(value))) return true
    return failWithValue(visit, 'enum', () => `must be one of ${preview(members, 300)}`)
  }
}

export function valueChecks(schema: JsonObject): Check[] {
  const checks: Check[] = []
  const types = typesOf(schema)
  if (types) {
    checks.push(
      (value, visit) =>
        types.some((type) => hasType(value, type)) ||
        failWithValue(visit, 'type', () => `must be ${types.join(' or ')}`),
    )
  }
  if (schema.const !== undefined) {
    const wanted = canonicalText(schema.const)
    checks.push(
      (value, visit) =>
        canonicalText(value) === wanted ||
        failWithValue(visit, 'const', () => `does not match ${preview(schema.const, 300)}`),
    )
  }
  if (Array.isArray(schema.enum)) checks.push(enumCheck(schema.enum))
  return checks
}

/** A number as its digits and a power of ten, in which 0.07 is an exact multiple of 0.01. */
function toDecimal(number: number | bigint): [digits: bigint, exponent: number] {
  if (typeof number === 'bigint') return [number, 0]
  const [mantissa = '', exponent] = number.toExponential().split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return [BigInt(whole + fraction), Number(exponent) - fraction.length]
}

function isMultiple(value: number | bigint, divisor: number): boolean {
  if (!Number.isFinite(Number(value))) return false
  const [digits, exponent] = toDecimal(value)
  const [divisorDigits, divisorExponent] = toDecimal(divisor)
  const scale = 10n ** BigInt(Math.abs(exponent - divisorExponent))
  if (exponent < divisorExponent) return digits % (divisorDigits * scale) === 0n
  return (digits * scale) % divisorDigits === 0n
}

const INT32 = { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 }

function boundChecks(schema: JsonObject, side: 'minimum' | 'maximum'): Check<number | bigint>[] {
  const bounds = boundsOf(schema, side)
  if (bounds.length === 0 && schema.format === 'int32') {
    bounds.push({ value: INT32[side], exclusive: false })
  }
  const isMinimum = side === 'minimum'
  return bounds.map(({ value: bound, exclusive }) => (value, visit) => {
    const margin = isMinimum ? Number(value) - bound : bound - Number(value)
    if (margin > 0 || (margin === 0 && !exclusive)) return true
    const relation = `${isMinimum ? 'less' : 'greater'} than${exclusive ? ' or equal to' : ''}`
    const keyword = exclusive ? side.replace('m', 'exclusiveM') : side
    return visit.fail(keyword, `${value} is ${relation} ${bound}`)
  })
}

export function numberChecks(schema: JsonObject): Check<number | bigint>[] {
  const checks = [...boundChecks(schema, 'minimum'), ...boundChecks(schema, 'maximum')]
  const divisor = asNumber(schema.multipleOf) ?? 0
  if (divisor > 0 && divisor < Infinity) {
    checks.push(
      (value, visit) =>
        isMultiple(value, divisor) ||
        visit.fail('multipleOf', `${value} is not a multiple of ${divisor}`),
    )
  }
  return checks
}

function countCodePoints(text: string): number {
  let count = 0
  for (let index = 0; index < text.length; count++) {
    index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1
  }
  return count
}

export function stringChecks({
  minLength,
  maxLength,
  pattern,
  format,
}: JsonObject): Check<string>[] {
  const checks: Check<string>[] = []
  const [min, max] = [asNumber(minLength) ?? 0, asNumber(maxLength) ?? Infinity]
  if (min > 0 || max < Infinity) {
    checks.push((text, visit) => {
      const length = countCodePoints(text)
      if (length < min) {
        return failWithValue(visit, 'minLength', () => `is too short (${length} < ${min})`)
      }
      return (
        length <= max || failWithValue(visit, 'maxLength', () => `is too long (${length} > ${max})`)
      )
    })
  }
  const matches = typeof pattern === 'string' && patternTest(pattern)
  if (matches) {
    checks.push(
      (text, visit) =>
        matches(text) !== false || failWithValue(visit, 'pattern', () => 'does not match pattern'),
    )
  }
  if (typeof format === 'string') {
    checks.push((text, visit) => {
      const { direction, formats } = visit.settings
      const isValid =
        direction === 'generated'
          ? formatCheck(format)?.(text) !== false
          : hasFormat(text, format, formats)
      return isValid || failWithValue(visit, 'format', () => `does not match format "${format}"`)
    })
  }
  return checks
}
