import type { CallSummary } from '@specmock/core/internal'
import { type Child, h } from './dom.ts'
import { methodBadge } from './widgets.ts'

export const isRealCall = ({ answeredBy }: CallSummary): boolean =>
  answeredBy.source === 'passthrough'

function statusOf(call: CallSummary): [text: string, style: string] {
  const { state, statusCode = 500, operation } = call
  if (state === 'pending') return ['…', 'dim']
  if (state === 'answered') return [String(statusCode || '?'), statusCode < 400 ? 'good' : 'bad']
  return operation ? ['ERR', 'bad'] : ['–', 'dim']
}

function sourceOf(call: CallSummary): string {
  const { source, name = source } = call.answeredBy
  if (isRealCall(call)) return 'real'
  if (source === 'none') return call.operation ? '' : 'unmatched'
  return source === 'rule' || name === 'panel' ? name : source
}

export const timeOf = ({ startedAt }: CallSummary): string =>
  new Date(startedAt).toTimeString().slice(0, 'hh:mm:ss'.length)

export function durationOf({ duration }: CallSummary): string {
  if (duration === undefined) return ''
  return duration < 1000 ? `${duration} ms` : `${(duration / 1000).toFixed(1)} s`
}

/** What the filter looks in. */
export function searchTextOf(call: CallSummary): string {
  const { method, url, operation } = call
  const name = operation?.operationId ?? ''
  return `${method} ${url.pathname}${url.search} ${name} ${statusOf(call)[0]} ${sourceOf(call)}`
}

/** The cells of a call's row in the list. */
export function cellsOf(call: CallSummary): Child[] {
  const { method, url, violations } = call
  const [status, style] = statusOf(call)
  const warning = { class: 'bad', role: 'img', 'aria-label': 'Breaks the contract' }
  const sourceStyle = isRealCall(call) ? 'real' : 'dim'
  return [
    h('span', { class: 'dim time' }, timeOf(call)),
    methodBadge(method),
    h('span', { class: 'path' }, url.pathname + url.search),
    h(
      'span',
      { class: `source ${sourceStyle}` },
      violations.length > 0 && h('span', warning, '⚠ '),
      sourceOf(call),
    ),
    h('span', { class: `status ${style}` }, status),
    h('span', { class: 'dim duration' }, durationOf(call)),
  ]
}
