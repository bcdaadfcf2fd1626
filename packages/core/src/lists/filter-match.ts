import { identifyingNames } from '../json/identity.ts'
import { toText } from '../json/text.ts'
import { isPlain } from '../json/values.ts'
import { compareValues, isDateText } from './compare.ts'
import type { FilterOperator } from './filter-operators.ts'
import type { Filter } from './filters.ts'
import { readValues } from './item-fields.ts'

/** Query strings spell booleans in several ways. */
export function toBoolean(text: string): boolean | undefined {
  if (/^(true|1|yes)$/i.test(text)) return true
  return /^(false|0|no)$/i.test(text) ? false : undefined
}

/** An object equals the text that is its id, name or value. */
function equalsText(value: unknown, text: string): boolean {
  if (isPlain(value)) {
    return identifyingNames(Object.keys(value), text).some((name) => toText(value[name]) === text)
  }
  if (typeof value === 'boolean') return toBoolean(text) === value
  if (toText(value) === text) return true
  const isComparable = typeof value === 'number' || (isDateText(value) && isDateText(text))
  return isComparable && compareValues(value, text) === 0
}

/** `%ada%` and `*ada*` are written as patterns, and mean "contains ada". */
export const withoutWildcards = (text: string): string => text.replace(/^[%*]|[%*]$/g, '')

function passes(value: unknown, operator: FilterOperator, text: string): boolean {
  if (operator === 'contains' || operator === 'startsWith' || operator === 'endsWith') {
    const whole = toText(value).toLowerCase()
    const part = withoutWildcards(text).toLowerCase()
    return operator === 'contains' ? whole.includes(part) : whole[operator](part)
  }
  const order = compareValues(value, text)
  if (order === undefined) return false
  if (operator === 'gt') return order > 0
  if (operator === 'gte') return order >= 0
  return operator === 'lt' ? order < 0 : order <= 0
}

/** Where the field is a list, one member that passes is enough. */
export function matchesFilter(item: unknown, { field, operator, values: texts }: Filter): boolean {
  const values = readValues(item, field)
  if (operator === 'isNull') return (values.length === 0) === (toBoolean(texts[0] ?? '') ?? true)
  if (operator === 'eq' || operator === 'ne') {
    const isEqual = values.some((value) => texts.some((text) => equalsText(value, text)))
    return isEqual === (operator === 'eq')
  }
  return texts.every((text) => values.some((value) => passes(value, operator, text)))
}

export function applyFilters<Item>(items: readonly Item[], filters: Filter[]): Item[] {
  const active = filters.filter(
    (filter) => !filter.isCatchAll || items.some((item) => matchesFilter(item, filter)),
  )
  return items.filter((item) => active.every((filter) => matchesFilter(item, filter)))
}
