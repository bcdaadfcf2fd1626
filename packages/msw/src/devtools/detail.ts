import type { Call, ConditionResult, RuleResult } from '@specmock/core'
import {
  describeAnswerer,
  describeRule,
  describeViolation,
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

function row(depth: number, holds: boolean, label: string, ...values: unknown[]): HTMLElement {
  const cells = values.map((value) =>
    h(
      'td',
      {},
      value === undefined
        ? h('span', { class: 'dim' }, 'missing')
        : h('code', {}, preview(value, 300)),
    ),
  )
  return h(
    'tr',
    {},
    h(
      'td',
      { colspan: values.length > 0 ? 1 : 3 },
      '\u2003'.repeat(depth),
      verdict(holds),
      h('code', {}, label),
    ),
    ...cells,
  )
}

function ruleRows(rule: RuleResult, depth: number): HTMLElement[] {
  if (rule.kind === 'comparison')
    return [row(depth, rule.holds, describeRule(rule), rule.expected, rule.actual)]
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
  if (typeof leaf === 'string')
    return leaf.startsWith('data:') && leaf.length > 60 ? `${leaf.slice(0, 40)}…` : leaf
  if (typeof leaf !== 'object' || leaf === null) return leaf
  const { name = 'binary', size = (leaf as Uint8Array).byteLength } = leaf as Partial<File>
  return size === undefined ? '(stream)' : `(${name}, ${size} bytes)`
}

const display = (value: unknown, indent?: number): string =>
  typeof value === 'string' ? value : stringifyJson(value, indent)

function message(title: string, headers: Record<string, unknown>, body: unknown): HTMLElement {
  const text = display(mapLeaves(body, describeLeaf), 2)
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${display(value)}`)
  return h(
    'section',
    {},
    h('h3', {}, title),
    h(
      'details',
      {},
      h('summary', { class: 'dim' }, `Headers (${lines.length})`),
      h('pre', {}, lines.join('\n')),
    ),
    body === undefined
      ? h('p', { class: 'dim' }, 'No body')
      : h('pre', {}, text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}\n…` : text),
  )
}

/** Everything about one call. `controls` force the operation's next answers. */
export function detailOf(
  { operation, request, response, state, answeredBy, conditions, violations }: Call,
  controls: Child,
): Child[] {
  const { file, line } = answeredBy.location ?? {}
  const where = file && file.replace(/.*\//, '') + (line === undefined ? '' : `:${line}`)
  const answerer = [
    'Answered by ',
    h('strong', {}, describeAnswerer(answeredBy)),
    where && h('span', { class: 'dim' }, ` in ${where}`),
  ]
  const head = h(
    'tr',
    {},
    ...['Rule', 'Expected', 'Actual'].map((title) => h('th', { scope: 'col' }, title)),
  )
  return [
    h(
      'div',
      { class: 'title' },
      h('h2', {}, operation ? (operation.operationId ?? operation.path) : 'No operation'),
      controls,
    ),
    h('p', {}, h('code', {}, `${request.method} ${request.url}`)),
    answeredBy.source === 'none'
      ? h(
          'p',
          {},
          operation
            ? 'Waiting for a handler.'
            : 'Not answered by the spec; the console says what was off.',
        )
      : h('p', {}, ...answerer),
    violations.length > 0 &&
      h(
        'section',
        {},
        h('h3', {}, 'Contract violations'),
        h(
          'ul',
          { class: 'bad' },
          ...violations.map((each) => h('li', {}, describeViolation(each))),
        ),
      ),
    conditions.length > 0 &&
      h(
        'section',
        {},
        h('h3', {}, 'Conditions'),
        h('table', {}, head, ...conditions.flatMap(conditionRows)),
      ),
    h(
      'div',
      { class: 'pair' },
      message('Request', request.headers, request.body),
      message(
        `Response · ${response?.statusCode ?? (state === 'failed' ? 'none' : state)}`,
        response?.headers ?? {},
        response?.body,
      ),
    ),
  ]
}
