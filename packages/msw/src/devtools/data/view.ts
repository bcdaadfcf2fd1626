import type { PanelContext, View } from '../context.ts'
import { fill, h } from '../dom.ts'
import { bar, button, keepingFocus, reporting, searchField } from '../widgets.ts'
import { openItemForm } from './item-form.ts'
import { itemTable } from './item-table.ts'
import { storeControls } from './store-controls.ts'
import { tablePicker } from './table-picker.ts'

const PAGE_SIZE = 50
/** A burst of requests redraws the table once. */
const REFRESH_DELAY_MS = 100

const NOT_STATEFUL = 'With the option stateful: true, the items that the mock keeps appear here.'
const NO_TABLES = 'The spec has nothing that the store can keep. x-resource can say what it should.'
const NO_PARENT = 'The item that this table is nested under does not exist.'

/** The store's entities as tables. */
export function dataView(context: PanelContext): View & { refreshSoon(): void } {
  const { adapter, inspector } = context
  let offset = 0
  let lastDraw = 0
  let isRefreshDue = false
  const refresh = reporting(context, draw)
  function goTo(next: number): void {
    offset = next
    rows.scrollTop = 0
    refresh()
  }
  const picker = tablePicker(context, () => goTo(0))
  const search = searchField('Search items', 'Search items', () => goTo(0))
  const controls = storeControls(context, refresh)
  const count = h('span', { class: 'dim count', role: 'status' })
  const previous = button('‹', () => goTo(Math.max(0, offset - PAGE_SIZE)), {
    'aria-label': 'Previous page',
  })
  const next = button('›', () => goTo(offset + PAGE_SIZE), { 'aria-label': 'Next page' })
  const adder = button('Add item', reporting(context, add))
  const rows = h('div', {
    class: 'scroll items',
    role: 'region',
    'aria-label': 'Items',
    tabindex: 0,
  })
  const top = bar(
    picker.element,
    search,
    adder,
    h('span', { class: 'pager' }, count, previous, next),
  )
  top.hidden = true

  async function add(): Promise<void> {
    const { path = '' } = (await picker.read()) ?? {}
    async function save(fields: object): Promise<string> {
      await adapter.api.store.create(path, fields)
      // A new item is the last one.
      search.value = ''
      offset = Number.MAX_SAFE_INTEGER
      return `Added an item to ${path}.`
    }
    const hint = 'Leave out what the mock should fill in.'
    openItemForm(context, { title: `New item in ${path}`, hint, fields: {}, save })
  }

  const showText = (text: string): void => fill(rows, h('p', { class: 'empty' }, text))

  async function draw(): Promise<void> {
    const own = ++lastDraw
    const table = await picker.read()
    const query = { search: search.value, offset, limit: PAGE_SIZE }
    const page = table && (await inspector.readTable(table.path, query))
    if (own !== lastDraw) return
    top.hidden = !table
    if (!table) return showText(adapter.options.stateful ? NO_TABLES : NOT_STATEFUL)
    const { total = 0, items = [] } = page ?? {}
    if (offset > 0 && offset >= total) {
      offset = Math.max(0, Math.ceil(total / PAGE_SIZE) - 1) * PAGE_SIZE
      return draw()
    }
    adder.hidden = table.isSingleton
    count.textContent = total > 0 ? `${offset + 1}–${offset + items.length} of ${total}` : '0 items'
    // A disabled button would lose the focus.
    previous.setAttribute('aria-disabled', String(offset === 0))
    next.setAttribute('aria-disabled', String(offset + PAGE_SIZE >= total))
    keepingFocus(rows, () => {
      if (items.length > 0) fill(rows, itemTable(context, table, items, refresh))
      else showText(page ? 'No items.' : NO_PARENT)
    })
  }

  const element = h('div', { class: 'column' }, top, rows, controls.element)
  return {
    title: 'Data',
    element,
    refresh() {
      controls.refresh()
      refresh()
    },
    refreshSoon() {
      if (isRefreshDue) return
      isRefreshDue = true
      setTimeout(() => {
        isRefreshDue = false
        if (element.offsetParent) refresh()
      }, REFRESH_DELAY_MS)
    },
  }
}
