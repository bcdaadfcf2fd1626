import type { CallSummary } from '@specmock/core/internal'
import { cellsOf, searchTextOf } from './call-row.ts'
import type { PanelContext, View } from './context.ts'
import { detailOf } from './detail.ts'
import { fill, h } from './dom.ts'
import { bar, button, keepingFocus, matcherOf, searchField } from './widgets.ts'

const MAX_ROWS = 200

/** The live list of calls, newest first, and the one that is selected. */
export function requestsView(context: PanelContext): View & { show(call: CallSummary): void } {
  const { adapter } = context
  /** By the call's id, oldest first. */
  const rows = new Map<number, { element: HTMLButtonElement; call: CallSummary }>()
  /** Clear only hides calls, as the app's own code may still read the journal. */
  let cleared = new Set<number>()
  let selectedId: number | undefined
  const filter = searchField('Filter requests', 'Filter by path, method or status', refresh)
  const list = h('div', {
    class: 'calls',
    role: 'group',
    'aria-label': 'Requests',
    onkeydown: move,
  })
  const detail = h('div', {
    class: 'detail',
    role: 'region',
    'aria-label': 'Selected request',
    tabindex: 0,
  })

  function hint(): string {
    if (rows.size > 0) return 'Select a request to see why it got its answer.'
    return filter.value
      ? 'No request matches the filter.'
      : 'Requests appear here as the page makes them.'
  }

  function select(id: number | undefined): void {
    const row = rows.get(id ?? 0)
    selectedId = row?.call.id
    // The list is one tab stop, and arrow keys move within it.
    const stop = row?.element ?? list.firstElementChild
    for (const [each, { element }] of rows) {
      element.setAttribute('aria-current', String(each === id))
      element.tabIndex = element === stop ? 0 : -1
    }
    const content = row
      ? detailOf(context, row.call, () => select(id))
      : [h('p', { class: 'empty' }, hint())]
    keepingFocus(detail, () => fill(detail, ...content))
  }

  function move(event: Event): void {
    const row = event.target as HTMLElement
    const next = {
      ArrowDown: row.nextElementSibling,
      ArrowUp: row.previousElementSibling,
      Home: list.firstElementChild,
      End: list.lastElementChild,
    }[(event as KeyboardEvent).key]
    if (!(next instanceof HTMLElement)) return
    event.preventDefault()
    next.focus()
    next.click()
  }

  function isListed(call: CallSummary): boolean {
    return !cleared.has(call.id) && matcherOf(filter)(searchTextOf(call))
  }

  function draw(call: CallSummary): void {
    const known = rows.get(call.id)?.element
    const element = known ?? button('', () => select(call.id), { class: 'call', tabindex: -1 })
    if (!known) list.prepend(element)
    rows.set(call.id, { element, call })
    fill(element, ...cellsOf(call))
  }

  function show(call: CallSummary): void {
    if (!list.isConnected || !(rows.has(call.id) || isListed(call))) return
    draw(call)
    for (const [oldest, { element }] of rows) {
      if (rows.size <= MAX_ROWS) break
      if (oldest === selectedId) continue
      rows.delete(oldest)
      element.remove()
    }
    if (selectedId === undefined || selectedId === call.id) select(selectedId)
  }

  function refresh(): void {
    rows.clear()
    fill(list)
    for (const call of adapter.listCalls().filter(isListed).slice(-MAX_ROWS)) draw(call)
    select(selectedId)
  }

  function clear(): void {
    cleared = new Set(adapter.listCalls().map(({ id }) => id))
    refresh()
  }

  const side = h('div', { class: 'column side' }, bar(filter, button('Clear', clear)), list)
  return {
    title: 'Requests',
    element: h('div', { class: 'requests' }, side, detail),
    refresh,
    show,
  }
}
