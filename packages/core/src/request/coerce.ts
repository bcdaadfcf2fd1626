import { tryParseJson } from '../json/text.ts'
import { asNumber, isPlain, mapValues } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'

function accepts(branch: Shape, value: unknown): boolean {
  if (Array.isArray(value)) return branch.type === 'array'
  if (isPlain(value)) return branch.type === 'object'
  return coerceScalar(value, branch) !== value
}

/** The first branch of a union that accepts the value; else a string branch; else the first. */
function branchFor(value: unknown, shape: Shape): Shape {
  if (shape.unions.length === 0) return shape
  const branches = shape.alternatives()
  return (
    branches.find((branch) => accepts(branch, value)) ??
    branches.find((branch) => branch.type === 'string') ??
    branches[0] ??
    shape
  )
}

function parseNumber(text: string): number | bigint | undefined {
  const number = asNumber(text)
  const losesDigits = /^-?\d{16,400}$/.test(text) && !Number.isSafeInteger(number)
  return losesDigits ? BigInt(text) : number
}

function coerceScalar(value: unknown, shape: Shape): unknown {
  if (typeof value !== 'string') return value
  const types = shape.types ?? [shape.type]
  if (types.includes('integer') || types.includes('number')) {
    const number = parseNumber(value)
    if (number !== undefined) return number
  }
  if (types.includes('boolean') && (value === 'true' || value === 'false')) return value === 'true'
  if (shape.isNullable && !types.includes('string') && (value === '' || value === 'null')) {
    return null
  }
  // An enum without a type shows the type by its members.
  const members = shape.type === 'any' ? shape.get('enum') : undefined
  if (!Array.isArray(members)) return value
  return members.find((member) => typeof member !== 'object' && String(member) === value) ?? value
}

/** Converts text from a URL, header or form to its schema's types. What does not fit is kept. */
export function coerce(value: unknown, declared: Shape): unknown {
  const shape = branchFor(value, declared)
  const wantsList = shape.type === 'array'
  if (typeof value === 'string' && (wantsList || shape.type === 'object') && /^[{[]/.test(value)) {
    const parsed = tryParseJson(value)
    if (parsed !== undefined) return wantsList && !Array.isArray(parsed) ? [parsed] : parsed
  }
  if (Array.isArray(value)) {
    return value.map((item, index) => coerce(item, wantsList ? shape.item(index) : shape))
  }
  if (isPlain(value)) return mapValues(value, (item, name) => coerce(item, shape.property(name)))
  if (!wantsList) return coerceScalar(value, shape)
  // One value for a list of lists is wrapped only once, as the schema may contain itself.
  const item = shape.item(0)
  return [item.type === 'array' ? value : coerce(value, item)]
}
