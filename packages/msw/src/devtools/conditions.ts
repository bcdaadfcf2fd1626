import type { Call, ConditionResult, RuleResult } from '@specmock/core'
import { type Inspector, preview } from '@specmock/core/internal'
import { type Child, h } from './dom.ts'
import { section } from './widgets.ts'

const verdict = (holds: boolean): Child =>
  h(
    'span',
    { class: holds ? 'good' : 'bad', role: 'img', 'aria-label': holds ? 'holds' : 'does not hold' },
    holds ? '✓ ' : '✗ ',
  )

function valueCell(value: unknown): HTMLElement {
  if (value === undefined) return h('td', {}, h('span', { class: 'dim' }, 'missing'))
  return h('td', {}, h('code', {}, preview(value, 300)))
}

function row(depth: number, holds: boolean, label: string, ...values: unknown[]): HTMLElement {
  const indent = '\u2003'.repeat(depth)
  const colspan = values.length > 0 ? 1 : 3
  const labelCell = h('td', { colspan }, indent, verdict(holds), h('code', {}, label))
  return h('tr', {}, labelCell, ...values.map(valueCell))
}

function ruleRows(inspector: Inspector, rule: RuleResult, depth: number): HTMLElement[] {
  if (rule.kind === 'comparison') {
    return [row(depth, rule.holds, inspector.describeRule(rule), rule.expected, rule.actual)]
  }
  return [
    row(depth, rule.holds, inspector.describeRule(rule)),
    ...rule.rules.flatMap((each) => ruleRows(inspector, each, depth + 1)),
  ]
}

function conditionRows(inspector: Inspector, condition: ConditionResult): Child[] {
  const { name, holds, scenario, rules } = condition
  const how =
    (rules.length > 1 || condition.not) &&
    h('span', { class: 'dim' }, ` · ${inspector.describeRule(condition)}`)
  return [
    h('tr', { class: 'condition' }, h('td', { colspan: 3 }, verdict(holds), name, how)),
    scenario &&
      row(1, scenario.expected === scenario.actual, 'scenario', scenario.expected, scenario.actual),
    ...rules.flatMap((rule) => ruleRows(inspector, rule, 1)),
  ]
}

/** Each rule that was tried, with its expected and its actual value. */
export function conditionsSection(inspector: Inspector, { conditions }: Call): Child {
  if (conditions.length === 0) return undefined
  const heads = ['Rule', 'Expected', 'Actual'].map((title) => h('th', { scope: 'col' }, title))
  const rows = conditions.flatMap((condition) => conditionRows(inspector, condition))
  return section('Conditions', h('table', { class: 'conditions' }, h('tr', {}, ...heads), ...rows))
}
