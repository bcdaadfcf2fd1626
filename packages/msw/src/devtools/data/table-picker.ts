import type { Table } from '@specmock/core/internal'
import type { PanelContext } from '../context.ts'
import { fill, h } from '../dom.ts'
import { labelled } from '../widgets.ts'

export interface TablePicker {
  element: HTMLElement
  /** The chosen table, with its parameters filled in. Undefined where the store has none. */
  read(): Promise<{ path: string; isSingleton: boolean } | undefined>
}

const isParameter = (segment: string): boolean => segment.includes('{')

function fillIn(template: string, values: string[]): string {
  const left = [...values]
  const segments = template.split('/')
  return segments
    .map((each) => (isParameter(each) ? encodeURIComponent(left.shift() ?? '') : each))
    .join('/')
}

/** Chooses an entity and, for a nested one, the items that it is nested under. */
export function tablePicker({ inspector }: PanelContext, onChange: () => void): TablePicker {
  const select = h('select', { 'aria-label': 'Table', onchange: onChange })
  const parameters = h('span', { class: 'parameters' })
  let tables: Table[] | undefined
  let fieldsOf: { table: Table; fields: Promise<HTMLInputElement[]> } | undefined

  /** Where the app has been, or else under the first item of each parent. */
  async function startingValues({ path, scope }: Table, known: Table[]): Promise<string[]> {
    const segments = path.split('/')
    if (scope.length === segments.filter(isParameter).length) return scope
    const values: string[] = []
    for (const [index, segment] of segments.entries()) {
      if (!isParameter(segment)) continue
      const parent = segments.slice(0, index).join('/')
      const page = known.some((table) => table.path === parent)
        ? await inspector.readTable(fillIn(parent, values), { search: '', offset: 0, limit: 1 })
        : undefined
      values.push(page?.items[0]?.key ?? '1')
    }
    return values
  }

  async function showFields({ path }: Table): Promise<HTMLInputElement[]> {
    const known = await inspector.listTables()
    const values = await startingValues(known.find((each) => each.path === path) as Table, known)
    const names = path.split('/').filter(isParameter)
    const fields = values.map((value) => h('input', { value, size: 8, onchange: onChange }))
    fill(parameters, ...fields.map((field, index) => labelled(names[index] ?? '', field)))
    return fields
  }

  async function read(): ReturnType<TablePicker['read']> {
    if (!tables) {
      tables = await inspector.listTables()
      fill(select, ...tables.map(({ path }) => h('option', {}, path)))
    }
    const table = tables[select.selectedIndex]
    if (!table) return undefined
    if (fieldsOf?.table !== table) fieldsOf = { table, fields: showFields(table) }
    const values = (await fieldsOf.fields).map(({ value }) => value)
    return { path: fillIn(table.path, values), isSingleton: table.isSingleton }
  }

  return { element: h('span', { class: 'picker' }, select, parameters), read }
}
