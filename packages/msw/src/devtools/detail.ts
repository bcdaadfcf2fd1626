import type { Call } from '@specmock/core'
import {
  type CallSummary,
  headerOf,
  mapLeaves,
  type RawResponse,
  type RouteInfo,
  stringifyJson,
  toText,
} from '@specmock/core/internal'
import { durationOf, isRealCall, timeOf } from './call-row.ts'
import { conditionsSection } from './conditions.ts'
import type { PanelContext } from './context.ts'
import { type Child, h } from './dom.ts'
import { forceControls } from './force.ts'
import { button, section } from './widgets.ts'

const MAX_TEXT = 50_000

function describeLeaf(leaf: unknown): unknown {
  if (typeof leaf === 'string') {
    return leaf.startsWith('data:') && leaf.length > 60 ? `${leaf.slice(0, 40)}…` : leaf
  }
  if (typeof leaf !== 'object' || leaf === null) return leaf
  const { name = 'binary', size = (leaf as Uint8Array).byteLength } = leaf as Partial<File>
  return size === undefined ? '(stream)' : `(${name}, ${size} bytes)`
}

function messageSection(
  title: string,
  headers: Record<string, unknown>,
  body: unknown,
  absent = 'No body',
): HTMLElement {
  const shown = mapLeaves(body, describeLeaf)
  const text = typeof shown === 'string' ? shown : stringifyJson(shown, 2)
  const shortened = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}\n…` : text
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${toText(value)}`)
  const summary = h('summary', { class: 'dim' }, `Headers (${lines.length})`)
  return section(
    title,
    h('details', {}, summary, h('pre', {}, lines.join('\n'))),
    body === undefined ? h('p', { class: 'dim' }, absent) : h('pre', {}, shortened),
  )
}

/** Whether a real response has a body that was not read, such as a stream or a file. */
function isBodyUnknown(summary: CallSummary): boolean {
  const { response } = summary
  if (!isRealCall(summary) || response?.payload) return false
  return !response || headerOf(response, 'content-type') !== undefined
}

function responseSection({ response, state }: Call, summary: CallSummary): HTMLElement {
  const status = response?.statusCode ?? (state === 'failed' ? 'none' : state)
  const absent =
    response && isBodyUnknown(summary) ? 'A stream or a file, which is not kept' : undefined
  return messageSection(`Response · ${status}`, response?.headers ?? {}, response?.body, absent)
}

function answererLine({ answeredBy, state }: Call, summary: CallSummary): HTMLElement {
  if (answeredBy.source === 'none') return h('p', {}, 'Waiting for a handler.')
  if (isRealCall(summary) && state !== 'answered') {
    return h(
      'p',
      {},
      state === 'pending' ? 'Waiting for the real server.' : 'The real server did not answer.',
    )
  }
  const { file, line } = answeredBy.location ?? {}
  const lineSuffix = line === undefined ? '' : `:${line}`
  const where = file && file.replace(/.*\//, '') + lineSuffix
  return h(
    'p',
    {},
    'Answered by ',
    h('strong', {}, isRealCall(summary) ? 'the real server' : summary.answerer),
    where && h('span', { class: 'dim' }, ` in ${where}`),
  )
}

function missSection({ inspector }: PanelContext, { method, url }: CallSummary): Child[] {
  const { hint, nearest } = inspector.explainMiss(method, url)
  const routes = nearest.map((route) => h('li', {}, h('code', {}, route)))
  return [
    h('p', {}, hint ?? 'No operation of the spec matches, so MSW left it to the network.'),
    routes.length > 0 && section('Nearest routes', h('ul', {}, ...routes)),
  ]
}

function violationsSection({ violations }: CallSummary): Child {
  if (violations.length === 0) return undefined
  const items = violations.map((each) => h('li', {}, each))
  return section('Contract violations', h('ul', { class: 'bad' }, ...items))
}

function controlsOf(
  context: PanelContext,
  summary: CallSummary,
  route: RouteInfo,
  redraw: () => void,
): HTMLElement {
  const { choices, inspector, say } = context
  const { response } = summary
  if (!response?.statusCode) return forceControls(context, route)
  const reusable = (): RawResponse => inspector.toReusable(response, isRealCall(summary))
  const controls = forceControls(context, route, reusable)
  function keep(): void {
    say(`${route.name} now gives this answer, without its credentials.`)
    choices.keep(route, reusable())
    redraw()
  }
  if (isRealCall(summary) && !isBodyUnknown(summary))
    controls.append(button('Keep as override', keep))
  return controls
}

/** Everything about one call, with the controls for its operation's next answers. */
export function detailOf(context: PanelContext, summary: CallSummary, redraw: () => void): Child[] {
  const call = summary.toCall()
  const { operation, request } = call
  const route = context.choices.routes.find((each) => each.operation === operation)
  const title = operation?.operationId ?? operation?.path ?? 'No operation'
  const timing = [timeOf(summary), durationOf(summary)].filter(Boolean).join(' · ')
  const isMiss = !operation && call.answeredBy.source === 'none'
  const requestSection = messageSection('Request', request.headers, request.body)
  return [
    h(
      'div',
      { class: 'title' },
      h('h2', {}, title),
      route && controlsOf(context, summary, route, redraw),
    ),
    h(
      'p',
      {},
      h('code', {}, `${request.method} ${request.url}`),
      ' ',
      h('span', { class: 'dim timing' }, timing),
    ),
    ...(isMiss ? missSection(context, summary) : [answererLine(call, summary)]),
    violationsSection(summary),
    conditionsSection(context.inspector, call),
    h('div', { class: 'pair' }, requestSection, !isMiss && responseSection(call, summary)),
  ]
}
