import { squash } from '../json/names.ts'

export type FilterOperator =
  'eq' | 'ne' | 'gt' | 'gte' | 'lt' | 'lte' | 'contains' | 'startsWith' | 'endsWith' | 'isNull'

/** Words after a field's name, as in `price__lt`, `created[gte]` and `priceFrom`. */
const SUFFIXES: Record<FilterOperator, string[]> = {
  eq: ['eq', 'equals', 'equal', 'is', 'in', 'exact', 'iexact', 'any', 'anyof', 'filter'],
  ne: ['ne', 'neq', 'n', 'not', 'notequals', 'notin', 'nin'],
  gt: ['gt', 'greaterthan', 'after', 'above'],
  gte: ['gte', 'ge', 'greaterthanorequal', 'min', 'from', 'since', 'start', 'onorafter'],
  lt: ['lt', 'lessthan', 'before', 'below'],
  lte: ['lte', 'le', 'lessthanorequal', 'max', 'to', 'until', 'end', 'onorbefore'],
  contains: ['contains', 'icontains', 'containsi', 'cont', 'like', 'ilike', 'ic'],
  startsWith: ['startswith', 'istartswith', 'prefix'],
  endsWith: ['endswith', 'iendswith'],
  isNull: ['isnull', 'null'],
}

/** Words before a field's name, as in `minPrice` and `from_date`. */
const PREFIXES: Partial<Record<FilterOperator, string[]>> = {
  ne: ['exclude', 'not'],
  gt: ['after'],
  gte: ['min', 'minimum', 'from', 'since', 'start'],
  lt: ['before'],
  lte: ['max', 'maximum', 'to', 'until', 'end'],
}

function lookUp(table: typeof PREFIXES, word: string): FilterOperator | undefined {
  return (Object.keys(table) as FilterOperator[]).find((operator) =>
    table[operator]?.includes(word),
  )
}

export const operatorNamed = (word: string): FilterOperator | undefined =>
  lookUp(SUFFIXES, squash(word))

/** As in `greater than or equal`. */
const MAX_OPERATOR_WORDS = 4

/** Each way to read a parameter's words as a field's name and an operator. */
export function splitOperator(words: string[]): { name: string; operator: FilterOperator }[] {
  const readings: { name: string; operator: FilterOperator }[] = []
  for (let count = Math.min(MAX_OPERATOR_WORDS, words.length); count > 0; count--) {
    const operator = operatorNamed(words.slice(-count).join(''))
    if (operator) readings.push({ name: words.slice(0, -count).join(''), operator })
  }
  const operator = lookUp(PREFIXES, words[0] ?? '')
  if (operator) readings.push({ name: words.slice(1).join(''), operator })
  return readings
}

export const isRange = (operator: FilterOperator): boolean =>
  operator === 'gt' || operator === 'gte' || operator === 'lt' || operator === 'lte'
