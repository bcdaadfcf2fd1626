import type { Call, ConditionResult, RuleResult } from '@specmock/core'
import {
  type CallSummary,
  describeRule,
  mapLeaves,
  preview,
  stringifyJson,
} from '@specmock/core/internal'
import { type Child, h } from './dom.ts'

const MAX_TEXT = 50_000

const verdict = (holds: boolean): Child =>
  h(
    'span',
    { class: holds ? 'good' : 'bad', role: 'img', 'aria-label': holds ? 'holds' : 'does not hold' },
    holds ? '✓ ' : '✗ ',
  )

const section = (title: string, ...children: Child[]): HTMLElement =>
  h('section', {}, h('h3', {}, title), ...children)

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

function ruleRows(rule: RuleResult, depth: number): HTMLElement[] {
  if (rule.kind === 'comparison') {
    return [row(depth, rule.holds, describeRule(rule), rule.expected, rule.actual)]
  }
  return [
    row(depth, rule.holds, describeRule(rule)),
    ...rule.rules.flatMap((each) => ruleRows(each, depth + 1)),
  ]
}

function conditionRows(condition: ConditionResult): Child[] {
  const { name, holds, scenario, rules } = condition
  const how =
    (rules.length > 1 || condition.not) &&
    h('span', { class: 'dim' }, ` · ${describeRule(condition)}`)
  return [
    h('tr', { class: 'condition' }, h('td', { colspan: 3 }, verdict(holds), name, how)),
    scenario &&
      row(1, scenario.expected === scenario.actual, 'scenario', scenario.expected, scenario.actual),
    ...rules.flatMap((rule) => ruleRows(rule, 1)),
  ]
}

function describeLeaf(leaf: unknown): unknown {
  if (typeof leaf === 'string') {
    return leaf.startsWith('data:') && leaf.length > 60 ? `${leaf.slice(0, 40)}…` : leaf
  }
  if (typeof leaf !== 'object' || leaf === null) return leaf
  const { name = 'binary', size = (leaf as Uint8Array).byteLength } = leaf as Partial<File>
  return size === undefined ? '(stream)' : `(${name}, ${size} bytes)`
}

const display = (value: unknown, indent?: number): string =>
  typeof value === 'string' ? value : stringifyJson(value, indent)

function messageSection(
  title: string,
  headers: Record<string, unknown>,
  body: unknown,
): HTMLElement {
  const text = display(mapLeaves(body, describeLeaf), 2)
  const shortened = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}\n…` : text
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${display(value)}`)
  const summary = h('summary', { class: 'dim' }, `Headers (${lines.length})`)
  return section(
    title,
    h('details', {}, summary, h('pre', {}, lines.join('\n'))),
    body === undefined ? h('p', { class: 'dim' }, 'No body') : h('pre', {}, shortened),
  )
}

function responseSection({ response, state }: Call): HTMLElement {
  const status = response?.statusCode ?? (state === 'failed' ? 'none' : state)
  return messageSection(`Response · ${status}`, response?.headers ?? {}, response?.body)
}

function answererLine({ operation, answeredBy }: Call, answerer: string): HTMLElement {
  if (answeredBy.source === 'none') {
    if (operation) return h('p', {}, 'Waiting for a handler.')
    return h('p', {}, 'Not answered by the spec; the console says what was off.')
  }
  const { file, line } = answeredBy.location ?? {}
  const lineSuffix = line === undefined ? '' : `:${line}`
  const where = file && file.replace(/.*\//, '') + lineSuffix
  return h(
    'p',
    {},
    'Answered by ',
    h('strong', {}, answerer),
    where && h('span', { class: 'dim' }, ` in ${where}`),
  )
}

function violationsSection({ violations }: CallSummary): Child {
  if (violations.length === 0) return undefined
  const items = violations.map((each) => h('li', {}, each))
  return section('Contract violations', h('ul', { class: 'bad' }, ...items))
}

function conditionsSection({ conditions }: Call): Child {
  if (conditions.length === 0) return undefined
  const heads = ['Rule', 'Expected', 'Actual'].map((title) => h('th', { scope: 'col' }, title))
  const rows = conditions.flatMap(conditionRows)
  return section('Conditions', h('table', {}, h('tr', {}, ...heads), ...rows))
}

/** Everything about one call. `controls` force the operation's next answers. */
export function detailOf(summary: CallSummary, controls: Child): Child[] {
  const call = summary.toCall()
  const { operation, request } = call
  const title = operation?.operationId ?? operation?.path ?? 'No operation'
  const requestSection = messageSection('Request', request.headers, request.body)
  return [
    h('div', { class: 'title' }, h('h2', {}, title), controls),
    h('p', {}, h('code', {}, `${request.method} ${request.url}`)),
    answererLine(call, summary.answerer),
    violationsSection(summary),
    conditionsSection(call),
    h('div', { class: 'pair' }, requestSection, responseSection(call)),
  ]
}
