import { preview } from '../json/text.ts'
import type { ComparisonResult, ConditionResult, RuleResult } from './types.ts'

function describeSubject({ location, field, arrayOperator, index }: ComparisonResult): string {
  const separator = field && !field.startsWith('[') ? '.' : ''
  const subject = location + separator + field
  if (!arrayOperator) return subject
  if (arrayOperator === 'indexOf') return `${subject}[${index}]`
  return `${arrayOperator === 'all' ? 'all' : 'any'} of ${subject}`
}

/** A rule without its values, such as `not any of body.tags eq`, or `all of` for a group. */
export function describeRule(rule: RuleResult | ConditionResult): string {
  const not = rule.not ? 'not ' : ''
  if ('operator' in rule) return `${not}${describeSubject(rule)} ${rule.operator}`
  return `${not}${rule.type === 'and' ? 'all of' : 'any of'}`
}

const mark = (holds: boolean): string => (holds ? '✓' : '✗')
const indent = (line: string): string => `  ${line}`
const describeValues = ({ expected, actual }: { expected: unknown; actual: unknown }): string =>
  `${preview(expected)}; got ${preview(actual)}`

function ruleLines(rule: RuleResult): string[] {
  const head = `${mark(rule.holds)} ${describeRule(rule)}`
  if (rule.kind === 'comparison') return [`${head} ${describeValues(rule)}`]
  return [head, ...rule.rules.flatMap(ruleLines).map(indent)]
}

/** A condition's verdict, and under it one line for each rule. */
export function describeCondition(condition: ConditionResult): string[] {
  const { name, holds, scenario, rules } = condition
  const lines = rules.flatMap(ruleLines)
  if (scenario) {
    const isCurrent = scenario.expected === scenario.actual
    lines.unshift(`${mark(isCurrent)} scenario ${describeValues(scenario)}`)
  }
  const how = rules.length > 1 || condition.not ? ` (${describeRule(condition)})` : ''
  return [`${mark(holds)} ${name}${how}`, ...lines.map(indent)]
}
