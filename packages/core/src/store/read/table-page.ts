import { type JsonObject, remember } from '../../json/values.ts'
import { show } from '../direct.ts'
import type { StoreContext, StoreState } from '../state.ts'
import { listRows, type OpenCollection } from '../tables/collections.ts'
import type { Row } from '../tables/table.ts'

/** One page of a collection, for the panel. */
export interface TablePage {
  /** Of the items that hold every word of the search. */
  total: number
  items: { key: string; fields: JsonObject }[]
}

/** Each row as text to search in, until the next write. */
const searchTexts = new WeakMap<StoreState, { revision: number; texts: Map<Row, string> }>()

function search(context: StoreContext, opened: OpenCollection, words: string[]): Row[] {
  const { state } = context
  const rows = listRows(opened)
  if (words.length === 0) return rows
  const known = searchTexts.get(state)
  const texts = known?.revision === state.revision ? known.texts : new Map<Row, string>()
  searchTexts.set(state, { revision: state.revision, texts })
  const toSearchText = (row: Row): string =>
    collectTexts(show(context, opened, row))
      .join('\n')
      .toLowerCase()
  return rows.filter((row) => {
    const text = remember(texts, row, () => toSearchText(row))
    return words.every((word) => text.includes(word))
  })
}

function collectTexts(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [String(value)]
  return Object.values(value).flatMap(collectTexts)
}

export function readPage(
  context: StoreContext,
  opened: OpenCollection,
  query: { search: string; offset: number; limit: number },
): TablePage {
  const rows = search(context, opened, query.search.toLowerCase().split(/\s+/).filter(Boolean))
  const items = rows
    .slice(query.offset, query.offset + query.limit)
    .map((row) => ({ key: row.key, fields: show(context, opened, row) }))
  return { total: rows.length, items }
}
