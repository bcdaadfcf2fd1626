import type { Reporter } from '../diagnostics/fields.ts'
import { Fields } from '../diagnostics/fields.ts'
import { asNumber, isObject } from '../json/values.ts'
import { type PatternTest, patternTest } from '../schema/pattern.ts'
import { follow } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'
import {
  ARRAY_OPERATORS,
  type Comparison,
  GROUP_TYPES,
  type Group,
  isLowerBound,
  isUpperBound,
  LOCATIONS,
  OPERATORS,
  type Rule,
} from './types.ts'

export const RULE_KEYS = [
  'field',
  'value',
  'operator',
  'location',
  'caseSensitive',
  'arrayOperator',
  'index',
  'not',
]
export const GROUP_KEYS = ['type', 'rules', 'not']
const MAX_GROUP_DEPTH = 32
const MAX_RULES = 10_000

function parseRegex(fields: Fields, caseSensitive: boolean): PatternTest {
  return (
    patternTest(fields.text('value') ?? '', caseSensitive ? 'u' : 'iu') ??
    fields.expect('value', 'a JavaScript regular expression')
  )
}

function checkValue(fields: Fields, operator: Comparison['operator']): void {
  const { value } = fields.value
  if (operator === 'exists') {
    fields.flag('value')
  } else if (value === undefined) {
    fields.fail('value', `This rule has no "value". Add one, or use the operator exists.`)
  } else if (operator === 'in') {
    fields.list('value')
  } else if (operator === 'startsWith' || operator === 'endsWith') {
    fields.text('value')
  } else if ((isUpperBound(operator) || isLowerBound(operator)) && typeof value === 'object') {
    fields.expect('value', `a number or text for ${operator}`)
  }
}

function parseComparison(fields: Fields): Comparison {
  const operator = fields.word('operator', OPERATORS) ?? 'eq'
  const location = fields.word('location', LOCATIONS) ?? 'body'
  const arrayOperator = fields.word('arrayOperator', ARRAY_OPERATORS)
  const caseSensitive = fields.flag('caseSensitive') ?? true
  const field =
    fields.text('field') ??
    fields.fail('field', `This rule has no "field". Name the part of the ${location} to test.`)
  const index = asNumber(fields.value.index)
  const isValidIndex = index !== undefined && Number.isInteger(index) && index >= 0
  if (arrayOperator === 'indexOf' && !isValidIndex) {
    fields.expect('index', 'a whole number from 0, for indexOf')
  }
  checkValue(fields, operator)
  return {
    kind: 'comparison',
    location,
    field,
    operator,
    value: operator === 'exists' ? (fields.value.value ?? true) : fields.value.value,
    caseSensitive,
    not: fields.flag('not') ?? false,
    arrayOperator,
    index,
    regex: operator === 'regex' ? parseRegex(fields, caseSensitive) : undefined,
    pointer: fields.pointer,
  }
}

function parseRule(
  spec: Spec,
  written: unknown,
  at: string,
  reporter: Reporter,
  depth: number,
  total: { rules: number },
): Rule {
  const { value, pointer } = follow(spec, written, at)
  total.rules++
  if (depth > MAX_GROUP_DEPTH || total.rules > MAX_RULES) {
    const cause = `A condition may nest ${MAX_GROUP_DEPTH} groups and hold ${MAX_RULES} rules.`
    reporter.fail(at, `${cause} Check for a $ref that loops.`)
  }
  if (isObject(value) && 'rules' in value) {
    const fields = new Fields(value, pointer, reporter, 'a group of rules', GROUP_KEYS)
    return parseGroup(spec, fields, depth + 1, total)
  }
  return parseComparison(new Fields(value, pointer, reporter, 'a rule', RULE_KEYS))
}

/** Also reads a condition, which is a group with a response. */
export function parseGroup(spec: Spec, fields: Fields, depth = 0, total = { rules: 0 }): Group {
  const rules = fields.value.rules === null ? [] : (fields.list('rules') ?? [])
  return {
    kind: 'group',
    type: fields.word('type', GROUP_TYPES) ?? 'and',
    rules: rules.map((rule, index) =>
      parseRule(spec, rule, `${fields.pointer}/rules/${index}`, fields.reporter, depth, total),
    ),
    not: fields.flag('not') ?? false,
    pointer: fields.pointer,
  }
}
