import { type Exchange, type Mock, toCall } from '@specmock/core/internal'
import type { ChoiceStore } from './choices.ts'
import { detailOf } from './detail.ts'
import { type Child, fill, h } from './dom.ts'
import { forceControls } from './force.ts'

const MAX_ROWS = 200

function cellsOf({ request, answer, state, answeredBy, violations }: Exchange): Child[] {
  const status =
    state === 'pending'
      ? '…'
      : state === 'answered'
        ? String(answer?.statusCode)
        : request.node
          ? 'ERR'
          : '–'
  const isGood = state === 'answered' && (answer?.statusCode ?? 500) < 400
  return [
    h('span', { class: 'method' }, request.method),
    h('span', { class: 'path' }, request.url.pathname + request.url.search),
    h(
      'span',
      { class: 'dim' },
      violations.length > 0 && h('span', { class: 'bad', title: 'Breaks the contract' }, '⚠ '),
      answeredBy.source === 'rule' || answeredBy.name === 'panel'
        ? answeredBy.name
        : answeredBy.source,
    ),
    h('span', { class: `status ${state === 'pending' ? 'dim' : isGood ? 'good' : 'bad'}` }, status),
  ]
}

/** The live list of calls, newest first, and the one that is selected. */
export function requestsView(
  mock: Mock,
  choices: ChoiceStore,
  onChoice: () => void,
): { nodes: HTMLElement[]; refresh(): void; show(exchange: Exchange): void } {
  const rows = new Map<Exchange, HTMLButtonElement>()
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
  let selected: Exchange | undefined

  function select(exchange: Exchange | undefined): void {
    selected = exchange
    // The list is one tab stop, and arrow keys move within it.
    const stop = (exchange && rows.get(exchange)) ?? list.firstElementChild
    for (const [each, row] of rows) {
      row.setAttribute('aria-current', String(each === exchange))
      row.tabIndex = row === stop ? 0 : -1
    }
    const node = exchange?.request.node
    if (exchange)
      fill(detail, ...detailOf(toCall(exchange), node && forceControls(node, choices, onChoice)))
    else
      fill(
        detail,
        h(
          'p',
          { class: 'empty' },
          rows.size > 0
            ? 'Select a request to see why it got its answer.'
            : 'Requests appear here as the page makes them.',
        ),
      )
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

  function show(exchange: Exchange): void {
    let row = rows.get(exchange)
    if (!row) {
      row = h('button', {
        type: 'button',
        class: 'call',
        tabindex: -1,
        onclick: () => select(exchange),
      })
      rows.set(exchange, row)
      list.prepend(row)
    }
    fill(row, ...cellsOf(exchange))
    for (const [oldest, element] of rows) {
      if (rows.size <= MAX_ROWS) break
      if (oldest === selected) continue
      rows.delete(oldest)
      element.remove()
    }
    if (!selected || selected === exchange) select(selected)
  }

  function refresh(): void {
    const kept = mock.state.journal.list().slice(-MAX_ROWS)
    rows.clear()
    fill(list)
    for (const exchange of kept) show(exchange)
    select(kept.find((each) => each === selected))
  }

  return { nodes: [list, detail], refresh, show }
}
