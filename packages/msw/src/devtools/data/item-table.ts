import { preview, type TablePage } from '@specmock/core/internal'
import type { PanelContext } from '../context.ts'
import { h } from '../dom.ts'
import { button, reporting } from '../widgets.ts'
import { changesOf, openItemForm } from './item-form.ts'

type Item = TablePage['items'][number]

/** The form shows the rest. */
const MAX_COLUMNS = 24
const MAX_CELL_LENGTH = 120

/** The fields that tell items apart come first, as a large schema may list them last. */
const LEADING = ['id', 'uuid', 'key', 'number', 'slug', 'login', 'username', 'name', 'title']

function columnsOf(items: Item[]): string[] {
  const names = new Set(items.flatMap(({ fields }) => Object.keys(fields)))
  const leading = LEADING.filter((name) => names.has(name))
  return [...new Set([...leading, ...names])].slice(0, MAX_COLUMNS)
}

function cellOf(value: unknown): HTMLElement {
  if (typeof value === 'string') return h('td', {}, value.slice(0, MAX_CELL_LENGTH))
  return h('td', {}, value !== undefined && h('code', {}, preview(value, MAX_CELL_LENGTH)))
}

/** One page of a table, with buttons to edit and delete each item. */
export function itemTable(
  context: PanelContext,
  { path, isSingleton }: { path: string; isSingleton: boolean },
  items: Item[],
  onChange: () => void,
): HTMLElement {
  const { store } = context.adapter.api
  const names = columnsOf(items)

  function edit({ key, fields }: Item, name: string): void {
    async function save(edited: Record<string, unknown>): Promise<string> {
      if (await store.update(path, key, changesOf(fields, edited))) return `Saved ${name}.`
      throw new Error(`${name} has been deleted meanwhile. Copy the text, and add it again.`)
    }
    openItemForm(context, { title: name, hint: '', fields, save })
  }

  function rowOf(item: Item): HTMLElement {
    const name = isSingleton ? path : `${path}/${item.key}`
    const remove = reporting(context, async () => {
      await store.remove(path, item.key)
      context.say(`Deleted ${name}.`)
      onChange()
    })
    const actions = h(
      'td',
      {},
      button('Edit', () => edit(item, name), { 'aria-label': `Edit ${name}` }),
      !isSingleton && button('Delete', remove, { 'aria-label': `Delete ${name}` }),
    )
    return h('tr', {}, actions, ...names.map((each) => cellOf(item.fields[each])))
  }

  const heads = ['Item', ...names].map((name) => h('th', { scope: 'col' }, name))
  return h('table', {}, h('thead', {}, h('tr', {}, ...heads)), h('tbody', {}, ...items.map(rowOf)))
}
