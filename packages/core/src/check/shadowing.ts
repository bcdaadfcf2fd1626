import { asArray, isEqual } from '../json/values.ts'
import { compares } from '../rules/compare.ts'
import {
  type Comparison,
  type Condition,
  type Group,
  isLowerBound,
  isUpperBound,
  type Operator,
  type Rule,
} from '../rules/types.ts'

/** Under these, what passes the value of one rule also passes any rule that this value passes. */
const TRANSITIVE_OPERATORS: Operator[] = ['match', 'startsWith', 'endsWith']

const readSubject = ({ location, field }: Comparison): string =>
  `${location} ${location === 'header' ? field.toLowerCase() : field}`

const isSameTest = (a: Comparison, b: Comparison): boolean =>
  a.operator === b.operator && a.not === b.not && isEqual(a.value, b.value)

function areBoundsOnSameSide(a: Comparison, b: Comparison): boolean {
  const operators = [a.operator, b.operator]
  return operators.every(isUpperBound) || operators.every(isLowerBound)
}

function comparisonImplies(narrow: Comparison, wide: Comparison): boolean {
  if (readSubject(narrow) !== readSubject(wide)) return false
  const testsSameItems = narrow.arrayOperator === wide.arrayOperator && narrow.index === wide.index
  // A rule that ignores case accepts more than one that does not.
  const isCaseNoWider = narrow.caseSensitive || !wide.caseSensitive
  if (testsSameItems && isSameTest(narrow, wide)) {
    const isNegated = narrow.not || narrow.operator === 'ne'
    return isNegated ? narrow.caseSensitive === wide.caseSensitive : isCaseNoWider
  }
  if (narrow.not || wide.not) return false
  if (wide.operator === 'exists' && !wide.arrayOperator) {
    return wide.value === true && narrow.operator !== 'exists'
  }
  if (!testsSameItems || !isCaseNoWider) return false
  const passesWide = (value: unknown): boolean =>
    compares(value, { ...wide, arrayOperator: undefined })
  if (narrow.operator === 'eq') return passesWide(narrow.value)
  if (narrow.operator === 'in') return asArray(narrow.value).every(passesWide)
  if (areBoundsOnSameSide(narrow, wide)) {
    return typeof narrow.value === typeof wide.value && passesWide(narrow.value)
  }
  if (narrow.operator !== wide.operator) return false
  return TRANSITIVE_OPERATORS.includes(wide.operator) && passesWide(narrow.value)
}

const asPositiveGroup = (rule: Rule): Group | undefined =>
  rule.kind === 'group' && !rule.not ? rule : undefined

/** Whether `wide` is sure to hold whenever `narrow` does. False where that cannot be shown. */
function implies(narrow: Rule, wide: Rule): boolean {
  const narrowGroup = asPositiveGroup(narrow)
  const wideGroup = asPositiveGroup(wide)
  const followsFromNarrow = (rule: Rule): boolean => implies(narrow, rule)
  const impliesWide = (rule: Rule): boolean => implies(rule, wide)
  if (wideGroup?.type === 'and') return wideGroup.rules.every(followsFromNarrow)
  if (narrowGroup?.type === 'or') {
    return narrowGroup.rules.length > 0 && narrowGroup.rules.every(impliesWide)
  }
  if (wideGroup?.rules.some(followsFromNarrow) || narrowGroup?.rules.some(impliesWide)) return true
  // "Not A" implies "not B" where B implies A.
  if (narrow.kind === 'group' && wide.kind === 'group' && narrow.not && wide.not) {
    return implies({ ...wide, not: false }, { ...narrow, not: false })
  }
  if (narrow.kind === 'group' || wide.kind === 'group') return false
  return comparisonImplies(narrow, wide)
}

/** The earlier condition that holds for every request for which this one does. */
export function findShadow(condition: Condition, earlier: Condition[]): Condition | undefined {
  return earlier.find(
    ({ scenario, group }) =>
      (scenario === undefined || scenario === condition.scenario) &&
      implies(condition.group, group),
  )
}
