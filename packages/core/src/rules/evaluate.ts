import { readField } from '../json/field-path.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { compares } from './compare.ts'
import type {
  Comparison,
  Condition,
  ConditionResult,
  Group,
  GroupResult,
  Rule,
  RuleResult,
} from './types.ts'

/**
 * Rules get text as it was sent, so that `007` is not `7`. A parameter is split by its declared
 * style only where the rule is about a list.
 */
function actualValue(
  { location, field, arrayOperator, value }: Comparison,
  request: DecodedRequest,
): unknown {
  if (location === 'body') return readField(request.body?.value, field)
  if (arrayOperator || Array.isArray(value)) {
    const isNamed = (name: string): boolean =>
      location === 'header' ? name.toLowerCase() === field.toLowerCase() : name === field
    const parameter = request.node?.parameters.find(
      (each) => each.in === location && isNamed(each.name),
    )
    const split = parameter && request.read(parameter)?.split
    if (Array.isArray(split)) return split
  }
  const text = request.text(location, field)
  if (text !== undefined || location !== 'query' || !request.url.search) return text
  // A field such as `filter.status` names a part of `filter[status]=…`.
  return readField(request.query, field)
}

function evaluateGroup({ type, rules, not }: Group, request: DecodedRequest): GroupResult {
  const results = rules.map((rule) => evaluateRule(rule, request))
  const holds =
    type === 'and'
      ? results.every((result) => result.holds)
      : results.some((result) => result.holds)
  return { kind: 'group', holds: holds !== not, not, type, rules: results }
}

function evaluateRule(rule: Rule, request: DecodedRequest): RuleResult {
  if (rule.kind === 'group') return evaluateGroup(rule, request)
  const { kind, not, location, field, operator, arrayOperator, index, value: expected } = rule
  const actual = actualValue(rule, request)
  const list = arrayOperator && (index === undefined ? { arrayOperator } : { arrayOperator, index })
  return {
    kind,
    holds: compares(actual, rule) !== not,
    not,
    location,
    field,
    operator,
    ...list,
    expected,
    actual,
  }
}

/** Whether a condition holds, with the result of each rule. It changes no state. */
export function evaluateCondition(
  condition: Condition,
  request: DecodedRequest,
  scenario: string | undefined,
): ConditionResult {
  const { holds, not, type, rules } = evaluateGroup(condition.group, request)
  const { name, scenario: expected } = condition
  if (expected === undefined) return { name, holds, not, type, rules }
  return {
    name,
    holds: holds && expected === scenario,
    not,
    type,
    scenario: { expected, actual: scenario },
    rules,
  }
}
