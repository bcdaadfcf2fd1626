import type { RouteInfo } from '@specmock/core/internal'
import type { PanelContext, View } from './context.ts'
import { fill, h } from './dom.ts'
import { forceControls } from './force.ts'
import { bar, button, matcherOf, methodBadge, searchField } from './widgets.ts'

const PAGE_SIZE = 50

function searchTextOf({ name, operation }: RouteInfo): string {
  const { operationId = '', summary = '', tags } = operation
  return `${name} ${operationId} ${summary} ${tags.join(' ')}`
}

/** A searchable list of operations. Those with a choice come first. */
export function operationsView(context: PanelContext): View {
  const { choices } = context
  const search = searchField('Search operations', 'Search by path, name or tag', () => {
    limit = PAGE_SIZE
    refresh()
  })
  const count = h('span', { class: 'dim', role: 'status' })
  const rows = h('div', { class: 'operations' })
  const more = button('Show more', showMore, { class: 'more' })
  let limit = PAGE_SIZE
  let found: RouteInfo[] = []

  function rowOf(route: RouteInfo): HTMLElement {
    const { method, path, operationId, summary } = route.operation
    return h(
      'div',
      { class: 'operation' },
      methodBadge(method),
      h('span', { class: 'path' }, path),
      forceControls(context, route),
      h('span', { class: 'dim summary' }, summary ?? operationId),
    )
  }

  function showCount(): void {
    more.hidden = found.length <= limit
    count.textContent = more.hidden ? `${found.length} found` : `First ${limit} of ${found.length}`
  }

  function showMore(): void {
    const added = found.slice(limit, limit + PAGE_SIZE).map(rowOf)
    limit += PAGE_SIZE
    rows.append(...added)
    added[0]?.querySelector('select')?.focus()
    showCount()
  }

  function refresh(): void {
    const { forced, real } = choices.current
    const hasChoice = ({ name }: RouteInfo): number => Number(name in forced || name in real)
    const matches = matcherOf(search)
    found = choices.routes.filter((route) => matches(searchTextOf(route)))
    found.sort((a, b) => hasChoice(b) - hasChoice(a))
    fill(rows, ...found.slice(0, limit).map(rowOf))
    showCount()
  }

  const list = h('div', { class: 'scroll' }, rows, more)
  return {
    title: 'Operations',
    element: h('div', { class: 'column' }, bar(search, count), list),
    refresh,
  }
}
