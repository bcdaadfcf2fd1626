import type { RouteInfo } from '@specmock/core/internal'
import type { ChoiceStore } from './choices.ts'
import { fill, h } from './dom.ts'
import { forceControls } from './force.ts'

const MAX_ROWS = 50

/** A searchable list of operations. Those with a forced answer come first. */
export function operationsView(
  choices: ChoiceStore,
  onChoice: () => void,
): { nodes: HTMLElement[]; refresh(): void } {
  const search = h('input', {
    type: 'search',
    placeholder: 'Search by path, name or tag',
    'aria-label': 'Search operations',
    oninput: () => refresh(),
  })
  const count = h('span', { class: 'dim', role: 'status' })
  const rows = h('div', { class: 'rows' })

  function rowOf(route: RouteInfo): HTMLElement {
    const { method, path, operationId, summary } = route.operation
    const texts = [
      h('span', { class: 'method' }, method),
      h('span', { class: 'path', title: path }, path),
      h('span', { class: 'dim' }, summary ?? operationId),
    ]
    return h('div', { class: 'operation' }, ...texts, forceControls(route, choices, onChoice))
  }

  function refresh(): void {
    const words = search.value.toLowerCase().split(/\s+/)
    const isForced = (route: RouteInfo): number => Number(route.name in choices.current.forced)
    const found = choices.routes.filter(
      ({ name, operation: { operationId = '', summary = '', tags } }) => {
        const text = `${name} ${operationId} ${summary} ${tags.join(' ')}`.toLowerCase()
        return words.every((word) => text.includes(word))
      },
    )
    count.textContent =
      found.length > MAX_ROWS
        ? `First ${MAX_ROWS} of ${found.length}; search to narrow them`
        : `${found.length} found`
    found.sort((a, b) => isForced(b) - isForced(a))
    fill(rows, ...found.slice(0, MAX_ROWS).map(rowOf))
  }

  return {
    nodes: [h('div', { class: 'operations' }, h('div', { class: 'search' }, search, count), rows)],
    refresh,
  }
}
