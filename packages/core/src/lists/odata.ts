import type { FilterOperator } from './filter-operators.ts'
import { operatorNamed } from './filter-operators.ts'

const LITERAL = String.raw`'(?:[^']|'')*'|[\w.:+-]+`
const COMPARISON = new RegExp(String.raw`^([\w/.]+) +(eq|ne|gt|ge|lt|le) +(${LITERAL})$`, 'i')
const CALL = new RegExp(
  String.raw`^(contains|startswith|endswith)\(([\w/.]+), *(${LITERAL})\)$`,
  'i',
)
/** Text up to the next `and` that is outside quotes. */
const CLAUSE = /(?:'[^']*'|(?! and )[^'])+/gi

export interface ODataClause {
  name: string
  operator: FilterOperator
  value: string
}

function parseClause(text: string): ODataClause | undefined {
  const comparison = COMPARISON.exec(text)
  const call = CALL.exec(text)
  const name = comparison?.[1] ?? call?.[2]
  const operator = operatorNamed(comparison?.[2] ?? call?.[1] ?? '')
  const literal = comparison?.[3] ?? call?.[3]
  if (name === undefined || !operator || literal === undefined) return undefined
  if (literal === 'null') return { name, operator: 'isNull', value: String(operator === 'eq') }
  const value = literal.startsWith("'") ? literal.slice(1, -1).replaceAll("''", "'") : literal
  return { name, operator, value }
}

/**
 * The clauses of a `$filter` such as `status eq 'open' and price lt 5`. An expression with
 * anything else, such as `or`, gives none: applying a part of it could drop items that match.
 */
export function parseODataFilter(expression: string): ODataClause[] {
  const texts = expression.match(CLAUSE) ?? []
  const clauses = texts.map((text) => parseClause(text.trim().replace(/^and +/i, '')))
  return clauses.every((clause) => clause !== undefined) ? clauses : []
}
