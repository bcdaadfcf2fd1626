import type { CallSummary, MockAdapter } from '@specmock/core/internal'
import type { ChoiceStore } from './choices.ts'
import { detailOf } from './detail.ts'
import { type Child, fill, h } from './dom.ts'
import { forceControls } from './force.ts'

const MAX_ROWS = 200

function statusOf({
  state,
  statusCode = 500,
  operation,
}: CallSummary): [text: string, style: string] {
  if (state === 'pending') return ['…', 'dim']
  if (state === 'answered') return [String(statusCode), statusCode < 400 ? 'good' : 'bad']
  return [operation ? 'ERR' : '–', 'bad']
}

function cellsOf(call: CallSummary): Child[] {
  const { method, url, answeredBy, violations } = call
  const [status, style] = statusOf(call)
  const showsName = answeredBy.source === 'rule' || answeredBy.name === 'panel'
  return [
    h('span', { class: 'method' }, method),
    h('span', { class: 'path' }, url.pathname + url.search),
    h(
      'span',
      { class: 'dim' },
      violations.length > 0 && h('span', { class: 'bad', title: 'Breaks the contract' }, '⚠ '),
      showsName ? answeredBy.name : answeredBy.source,
    ),
    h('span', { class: `status ${style}` }, status),
  ]
}

/** The live list of calls, newest first, and the one that is selected. */
export function requestsView(
  adapter: MockAdapter,
  choices: ChoiceStore,
  onChoice: () => void,
): { nodes: HTMLElement[]; refresh(): void; show(call: CallSummary): void } {
  /** By the call's id. */
  const rows = new Map<number, HTMLButtonElement>()
  const list = h('div', {
    class: 'calls',
    role: 'group',
    'aria-label': 'Requests',
    onkeydown: (event) => move(event as KeyboardEvent),
  })
  const detail = h('div', {
    class: 'detail',
    role: 'region',
    'aria-label': 'Selected request',
    tabindex: 0,
  })
  let selected: CallSummary | undefined

  function select(call: CallSummary | undefined): void {
    selected = call
    // The list is one tab stop, and arrow keys move within it.
    const stop = (call && rows.get(call.id)) ?? list.firstElementChild
    for (const [id, row] of rows) {
      row.setAttribute('aria-current', String(id === call?.id))
      row.tabIndex = row === stop ? 0 : -1
    }
    if (call) {
      const route = choices.routes.find(({ operation }) => operation === call.operation)
      fill(detail, ...detailOf(call, route && forceControls(route, choices, onChoice)))
      return
    }
    const hint =
      rows.size > 0
        ? 'Select a request to see why it got its answer.'
        : 'Requests appear here as the page makes them.'
    fill(detail, h('p', { class: 'empty' }, hint))
  }

  function move(event: KeyboardEvent): void {
    const row = event.target as HTMLElement
    const next = {
      ArrowDown: row.nextElementSibling,
      ArrowUp: row.previousElementSibling,
      Home: list.firstElementChild,
      End: list.lastElementChild,
    }[event.key]
    if (!(next instanceof HTMLElement)) return
    event.preventDefault()
    next.focus()
    next.click()
  }

  function show(call: CallSummary): void {
    let row = rows.get(call.id)
    if (!row) {
      row = h('button', {
        type: 'button',
        class: 'call',
        tabindex: -1,
        onclick: () => select(call),
      })
      rows.set(call.id, row)
      list.prepend(row)
    }
    fill(row, ...cellsOf(call))
    for (const [oldest, element] of rows) {
      if (rows.size <= MAX_ROWS) break
      if (oldest === selected?.id) continue
      rows.delete(oldest)
      element.remove()
    }
    if (!selected || selected.id === call.id) select(selected)
  }

  function refresh(): void {
    const kept = adapter.listCalls().slice(-MAX_ROWS)
    rows.clear()
    fill(list)
    for (const call of kept) show(call)
    select(kept.find((each) => each.id === selected?.id))
  }

  return { nodes: [list, detail], refresh, show }
}
