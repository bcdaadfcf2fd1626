import { tryParseJson } from '../json/text.ts'
import { asNumber, isPlain, mapValues } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'

/** The branch of a union that text is meant for: the first that can take it. */
function branchFor(value: unknown, shape: Shape): Shape {
  if (shape.unions.length === 0) return shape
  const options = shape.alternatives()
  const wanted = Array.isArray(value) ? 'array' : isPlain(value) ? 'object' : undefined
  const takes = (option: Shape): boolean =>
    wanted ? option.type === wanted : coerceScalar(value, option) !== value
  return (
    options.find(takes) ?? options.find((option) => option.type === 'string') ?? options[0] ?? shape
  )
}

function coerceScalar(value: unknown, shape: Shape): unknown {
  if (typeof value !== 'string') return value
  const types = shape.types ?? [shape.type]
  if (types.includes('integer') || types.includes('number')) {
    const number = asNumber(value)
    if (number !== undefined)
      return /^-?\d{16,400}$/.test(value) && !Number.isSafeInteger(number) ? BigInt(value) : number
  }
  if (types.includes('boolean') && (value === 'true' || value === 'false')) return value === 'true'
  if (shape.isNullable && !types.includes('string') && (value === '' || value === 'null'))
    return null
  const members = shape.type === 'any' ? shape.get('enum') : undefined
  return Array.isArray(members)
    ? (members.find((member) => typeof member !== 'object' && String(member) === value) ?? value)
    : value
}

/** Text from a URL, header or form as the types that its schema declares. What does not fit stays as it came. */
export function coerce(value: unknown, declared: Shape): unknown {
  const shape = branchFor(value, declared)
  if (
    typeof value === 'string' &&
    /^[{[]/.test(value) &&
    (shape.type === 'object' || shape.type === 'array')
  ) {
    const parsed = tryParseJson(value)
    if (parsed !== undefined)
      return shape.type === 'array' && !Array.isArray(parsed) ? [parsed] : parsed
  }
  if (Array.isArray(value))
    return value.map((item, index) =>
      coerce(item, shape.type === 'array' ? shape.item(index) : shape),
    )
  if (shape.type === 'array' && !isPlain(value))
    return [shape.item(0).type === 'array' ? value : coerce(value, shape.item(0))]
  return isPlain(value)
    ? mapValues(value, (item, name) => coerce(item, shape.property(name)))
    : coerceScalar(value, shape)
}
