import { toText } from '../json/text.ts'
import { asNumber, getOwn } from '../json/values.ts'
import { Cursors } from './cursors.ts'
import { applyFilters } from './filter-match.ts'
import { readValues } from './item-fields.ts'
import type { Paging } from './paging.ts'
import { USUAL_PAGE_SIZE } from './paging.ts'
import type { ListParameter } from './parameters.ts'
import { isSent } from './parameters.ts'
import type { ListQuery } from './query.ts'
import { matchesSearch } from './search.ts'
import { applySort } from './sort.ts'

/** The part of a list that a request selects, with all that an envelope can say about it. */
export interface Page<Item = unknown> {
  items: Item[]
  /** How many items match the filters, on all pages. */
  total: number
  /** How many of them come before this page. */
  offset: number
  limit: number | undefined
  query: ListQuery
  cursors: Cursors
  idOf(item: unknown): unknown
}

/** A client may send a whole `next` link back as the cursor. */
function findCursor({ name, values: [text = ''] }: ListParameter): string {
  return (
    (/^https?:/.test(text) && URL.canParse(text) && new URL(text).searchParams.get(name)) || text
  )
}

/** Past any list, and small enough that an envelope can repeat it as a whole number. */
const FARTHEST = 2 ** 31 - 2

/** How far a page number or an offset is from the start. */
function measureDistance(parameter: ListParameter | undefined, first: number): number {
  const distance = Math.floor(asNumber(parameter?.values[0]) ?? first) - first
  return Math.min(FARTHEST, Math.max(0, distance))
}

type IndexOf = (cursor: string) => number | undefined

function findWindow(total: number, paging: Paging, indexOf: IndexOf): [start: number, end: number] {
  const { after, before, offset, page } = paging.parameters
  const { limit = Infinity } = paging
  // An unknown cursor selects nothing. Starting again would send a client round in a circle.
  let start = isSent(after) ? Math.floor(indexOf(findCursor(after)) ?? total - 1) + 1 : 0
  const end = isSent(before) ? Math.max(0, Math.ceil(indexOf(findCursor(before)) ?? 0)) : Infinity
  if (isSent(before) && !isSent(after)) return [Math.max(0, end - limit), end]
  start += measureDistance(offset, paging.firstOffset)
  start += measureDistance(page, paging.firstPage) * (paging.limit ?? USUAL_PAGE_SIZE)
  return [start, Math.min(end, start + limit)]
}

function idReader({ fields }: ListQuery): (item: unknown) => unknown {
  // Relay's edges carry their own cursors.
  const field = fields.exact('cursor') ?? fields.id
  return (item) => (field ? readValues(item, field)[0] : getOwn(item, 'id'))
}

/** The cursors that a request sent. */
export function sentCursors({ paging }: ListQuery): string[] {
  const { after, before } = paging.parameters
  return [after, before].filter(isSent).map(findCursor)
}

export interface Selection<Item> {
  idOf?(item: unknown): unknown
  /** Items that are no longer in the list, and are there only for a cursor that names them. */
  absent?: ReadonlySet<Item>
}

/** Filters, searches, sorts and pages a collection. */
export function selectPage<Item>(
  collection: readonly Item[],
  query: ListQuery,
  { idOf = idReader(query), absent }: Selection<Item> = {},
): Page<Item> {
  const { filters, search, sort, paging } = query
  let matching = applyFilters(
    absent ? collection.filter((item) => !absent.has(item)) : collection,
    filters,
  )
  if (search.length > 0) matching = matching.filter((item) => matchesSearch(item, search))
  matching = applySort(matching, sort)
  const cursors = new Cursors(matching, idOf, paging.parameters.after ?? paging.parameters.before)
  // The item that a cursor names may have been deleted since, or may no longer match.
  function findIndex(cursor: string): number | undefined {
    const named = absent && collection.find((item) => toText(idOf(item)) === cursor)
    if (!named || matching.includes(named)) return cursors.findCursorIndex(cursor)
    const listed = new Set([...matching, named])
    return (
      applySort(
        collection.filter((item) => listed.has(item)),
        sort,
      ).indexOf(named) - 0.5
    )
  }
  const [offset, end] = findWindow(matching.length, paging, findIndex)
  const items = matching.slice(offset, end)
  return { items, total: matching.length, offset, limit: paging.limit, query, cursors, idOf }
}

/** A list that is sent as it stands. It is the first page, and later pages are empty. */
export function singlePage<Item>(list: readonly Item[], query: ListQuery): Page<Item> {
  const paging = { ...query.paging, limit: undefined }
  const page = selectPage(list, { ...query, filters: [], search: [], sort: [], paging })
  const isFirst = page.offset === 0 && page.items.length === list.length
  if (isFirst) return page
  return { ...page, items: [], offset: Math.max(page.offset, list.length), limit: USUAL_PAGE_SIZE }
}

/** Whether the operation declares a paging parameter, or the request sent one. */
export const isPaged = ({ query }: Page): boolean => Object.keys(query.paging.parameters).length > 0

export function countPages({ total, limit, query }: Page): number {
  // APIs that count pages from 1 show an empty list as "page 1 of 1".
  if (total === 0) return query.paging.firstPage
  return limit ? Math.ceil(total / limit) : 1
}

export function toPageNumber({ limit, query }: Page, offset: number): number {
  return query.paging.firstPage + Math.ceil(offset / (limit || Math.max(1, offset)))
}
