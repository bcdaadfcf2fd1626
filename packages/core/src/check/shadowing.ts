import { asArray, isEqual } from '../json/values.ts'
import { compares } from '../rules/compare.ts'
import type { Comparison, Condition, Rule } from '../rules/types.ts'

function comparisonImplies(narrow: Comparison, wide: Comparison): boolean {
  const nameOf = ({ location, field }: Comparison): string =>
    `${location} ${location === 'header' ? field.toLowerCase() : field}`
  if (nameOf(narrow) !== nameOf(wide)) return false
  const isSameList = narrow.arrayOperator === wide.arrayOperator && narrow.index === wide.index
  const keepsCase = narrow.caseSensitive || !wide.caseSensitive
  if (
    isSameList &&
    narrow.operator === wide.operator &&
    narrow.not === wide.not &&
    isEqual(narrow.value, wide.value)
  ) {
    return narrow.not || narrow.operator === 'ne'
      ? narrow.caseSensitive === wide.caseSensitive
      : keepsCase
  }
  if (narrow.not || wide.not) return false
  if (wide.operator === 'exists' && !wide.arrayOperator)
    return wide.value === true && narrow.operator !== 'exists'
  if (!isSameList || !keepsCase) return false
  const accepts = (value: unknown): boolean =>
    compares(value, { ...wide, arrayOperator: undefined })
  if (narrow.operator === 'eq' || narrow.operator === 'in')
    return (narrow.operator === 'in' ? asArray(narrow.value) : [narrow.value]).every(accepts)
  const isSameSide =
    /^[lg]te?$/.test(narrow.operator) &&
    /^[lg]te?$/.test(wide.operator) &&
    narrow.operator[0] === wide.operator[0]
  if (isSameSide && typeof narrow.value === typeof wide.value) return accepts(narrow.value)
  return (
    narrow.operator === wide.operator &&
    /^(match|startsWith|endsWith)$/.test(wide.operator) &&
    accepts(narrow.value)
  )
}

/** Whether `wide` is sure to hold whenever `narrow` does. Where that cannot be shown, the answer is no. */
function implies(narrow: Rule, wide: Rule): boolean {
  const [from, to] = [narrow, wide].map((rule) =>
    rule.kind === 'group' && !rule.not ? rule : undefined,
  )
  if (to?.type === 'and') return to.rules.every((rule) => implies(narrow, rule))
  if (from?.type === 'or')
    return from.rules.length > 0 && from.rules.every((rule) => implies(rule, wide))
  if (
    to?.rules.some((rule) => implies(narrow, rule)) ||
    from?.rules.some((rule) => implies(rule, wide))
  )
    return true
  if (narrow.kind === 'group' && wide.kind === 'group' && narrow.not && wide.not)
    return implies({ ...wide, not: false }, { ...narrow, not: false })
  return (
    narrow.kind === 'comparison' && wide.kind === 'comparison' && comparisonImplies(narrow, wide)
  )
}

/** The earlier condition that takes every request that this one would. */
export function shadowOf(condition: Condition, earlier: Condition[]): Condition | undefined {
  return earlier.find(
    ({ scenario, group }) =>
      (scenario === undefined || scenario === condition.scenario) &&
      implies(condition.group, group),
  )
}
