import { identifyingNames } from '../json/identity.ts'
import { toText } from '../json/text.ts'
import { asArray, isPlain } from '../json/values.ts'
import { coerce } from '../request/coerce.ts'
import { branchesOf, mainBranch } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { isDateText, isDayText, toInstant } from './compare.ts'
import { toBoolean } from './filter-match.ts'
import type { FilterOperator } from './filter-operators.ts'

/** Text from a query as a value that a schema allows, or undefined. */
function typedValue(text: string, shape: Shape, current: unknown): unknown {
  const candidates = [coerce(text, shape), text, toBoolean(text)]
  // `date=2025-03-01` on a date-time keeps the time of day.
  if (isDayText(text) && isDateText(current)) candidates.unshift(text + current.slice(text.length))
  if (isDateText(text) && typeof current === 'number')
    candidates.push((toInstant(text) ?? 0) / 1000)
  return candidates.find((each) => each !== undefined && isValid(shape, each))
}

/** `current`, changed to equal a filter's text. An object gets the text as its id or name. */
export function valueEqualTo(text: string, shape: Shape, current: unknown): unknown {
  if (!isPlain(current)) return typedValue(text, shape, current)
  for (const name of identifyingNames(Object.keys(current), text)) {
    const value = typedValue(text, mainBranch(shape).property(name), current[name])
    if (value !== undefined) return { ...current, [name]: value }
  }
  return undefined
}

/** Values that hold a piece of text, best first. */
export function textsWith(part: string, operator: FilterOperator, current: unknown): string[] {
  if (typeof current !== 'string') return [part]
  const joined = operator === 'endsWith' ? [current, part] : [part, current]
  return [joined.join(current.includes('@') ? '' : ' '), joined.join(''), part]
}

/** Values other than those that a filter excludes. */
export function otherValues(shape: Shape, current: unknown): unknown[] {
  const members = branchesOf(shape).flatMap((branch) => asArray(branch.get('enum')))
  if (members.length > 0) return members
  if (typeof current === 'boolean') return [!current]
  return typeof current === 'number' ? [current + 1, current - 1] : [`${toText(current)}2`]
}
