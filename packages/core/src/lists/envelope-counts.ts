import { countsList, findPagingRole, hasRole, type PagingRole } from '../conventions/paging.ts'
import { asNumber } from '../json/values.ts'
import type { Page } from './page.ts'
import { countPages, isPaged, toPageNumber } from './page.ts'
import { findOffset } from './page-links.ts'
import { isSent } from './parameters.ts'

// The true values of an envelope's numbers and flags. conventions/paging.ts has their names.

export interface CountField {
  key: string
  /** The keys of the fields in the same object. */
  siblings: readonly string[]
  /** The key of the list, such as `articles`. */
  listKey: string
  current: unknown
}

/** Undefined where the flag is not about paging. */
export function computeFlag(key: string, page: Page): boolean | undefined {
  const hasNext = findOffset(page, 'next') !== undefined
  const hasPrevious = page.offset > 0
  // For a client that pages backwards, "more" lies before this page.
  const goesBackwards = isSent(page.query.paging.parameters.before)
  if (hasRole(key, 'hasMore')) return goesBackwards ? hasPrevious : hasNext
  if (hasRole(key, 'hasNext')) return hasNext
  if (hasRole(key, 'hasPrevious')) return hasPrevious
  if (hasRole(key, 'isFirst')) return !hasPrevious
  if (hasRole(key, 'isLast')) return !hasNext
  if (hasRole(key, 'isEmpty')) return page.items.length === 0
  if (hasRole(key, 'isPaged')) return true
  return hasRole(key, 'isUnpaged') ? false : undefined
}

/** A larger `size` was generated as a number of bytes. */
const LARGEST_PAGE_SIZE = 1000

/** With no limit in force, any page size that holds the whole list is true. */
function computePageSize(current: unknown, { limit, total }: Page): number {
  if (limit !== undefined) return limit
  const least = Math.max(1, total)
  const stated = asNumber(current) ?? 0
  return Number.isInteger(stated) && stated >= least && stated <= LARGEST_PAGE_SIZE ? stated : least
}

const hasSibling = ({ key, siblings }: CountField, role: 'total' | 'pageCount'): boolean =>
  siblings.some((each) => each !== key && hasRole(each, role))

const hasClearSibling = ({ siblings }: CountField, role: PagingRole): boolean =>
  siblings.map(findPagingRole).some((found) => found?.role === role && found.isClear)

/** For a field that counts items or pages, as in `{ total: 45, count: 20, totalPages: 3 }`. */
function countItems(field: CountField, page: Page): number | undefined {
  const { key, listKey } = field
  const { items, total, offset } = page
  if (hasRole(key, 'pageCount')) return countPages(page)
  if (hasRole(key, 'total') || countsList(key, listKey)) return total
  if (hasRole(key, 'count')) {
    const isOfThisPage = hasSibling(field, 'total') && !key.includes('total')
    return isOfThisPage ? items.length : total
  }
  if (hasRole(key, 'returned')) return items.length
  return hasRole(key, 'remaining') ? Math.max(0, total - offset - items.length) : undefined
}

/** For a field that says what was asked for, as in `{ page: 2, per_page: 20 }`. */
function repeatParameter(field: CountField, page: Page): number | undefined {
  const { key, siblings, current } = field
  const { parameters, firstOffset } = page.query.paging
  const hasPageCount = hasSibling(field, 'pageCount')
  const hasPageSize = hasClearSibling(field, 'size')
  // In `{ limit: 20, size: 5 }`, and where there are no pages, `size` is that of the list.
  if (key === 'size' && (hasPageSize || !(isPaged(page) || hasPageCount))) return page.items.length

  const [ownRole] = Object.entries(parameters).find(([, each]) => each.key === key) ?? []
  const found = ownRole ? { role: ownRole, isClear: true } : findPagingRole(key)
  const isAmongPaging = hasSibling(field, 'total') || hasPageCount || hasPageSize
  if (!found || !(found.isClear || isAmongPaging)) return undefined
  if (found.role === 'size') return computePageSize(current, page)
  if (found.role === 'page') return toPageNumber(page, page.offset)
  const isRangeStart = key === 'start' && siblings.includes('end')
  if (found.role !== 'offset' || isRangeStart) return undefined
  if (parameters.offset) return page.offset + firstOffset
  // SCIM and OpenSearch count `startIndex` from 1.
  return key === 'startindex' ? page.offset + 1 : page.offset
}

/** Undefined where the field is no number about the list. */
export function computeCount(field: CountField, page: Page): number | undefined {
  const { key, siblings } = field
  const isRangeEnd = key === 'to' || (key === 'from' && siblings.includes('to'))
  if (!isRangeEnd) return countItems(field, page) ?? repeatParameter(field, page)
  // In `{ current_page: 2, from: 21, to: 40 }` these count items. Elsewhere they may be dates.
  if (!hasClearSibling(field, 'page')) return undefined
  return Math.min(page.total, page.offset + (key === 'from' ? 1 : page.items.length))
}
