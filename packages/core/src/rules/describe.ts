import { preview } from '../json/text.ts'
import type { ComparisonResult, ConditionResult, RuleResult } from './types.ts'

/** A rule's left side and operator: `not any of body.tags eq`. */
export function describeTest({
  not,
  location,
  field,
  operator,
  arrayOperator,
  index,
}: ComparisonResult): string {
  const subject = `${location}${field && !field.startsWith('[') ? '.' : ''}${field}`
  const each =
    arrayOperator === 'indexOf'
      ? `${subject}[${index}]`
      : arrayOperator
        ? `${arrayOperator === 'all' ? 'all' : 'any'} of ${subject}`
        : subject
  return `${not ? 'not ' : ''}${each} ${operator}`
}

export const describeGroup = ({ not, type }: { not: boolean; type: string }): string =>
  `${not ? 'not ' : ''}${type === 'and' ? 'all of' : 'any of'}`

const mark = (holds: boolean): string => (holds ? '✓' : '✗')

function ruleLines(rule: RuleResult): string[] {
  if (rule.kind === 'comparison')
    return [
      `${mark(rule.holds)} ${describeTest(rule)} ${preview(rule.expected)}; got ${preview(rule.actual)}`,
    ]
  return [
    `${mark(rule.holds)} ${describeGroup(rule)}`,
    ...rule.rules.flatMap(ruleLines).map((line) => `  ${line}`),
  ]
}

export function describeCondition(condition: ConditionResult): string[] {
  const { name, holds, scenario, rules } = condition
  const scenarioLine =
    scenario &&
    `${mark(scenario.expected === scenario.actual)} scenario ${preview(scenario.expected)}; got ${preview(scenario.actual)}`
  const lines = [...(scenarioLine ? [scenarioLine] : []), ...rules.flatMap(ruleLines)]
  const how = rules.length > 1 || condition.not ? ` (${describeGroup(condition)})` : ''
  return [`${mark(holds)} ${name}${how}`, ...lines.map((line) => `  ${line}`)]
}
