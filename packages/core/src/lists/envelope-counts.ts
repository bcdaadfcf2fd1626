import { singular, squash } from '../json/names.ts'
import { asNumber } from '../json/values.ts'
import type { Page } from './page.ts'
import { isPaged, pageCountOf, pageNumberAt } from './page.ts'
import { offsetOf } from './page-links.ts'
import type { PagingRole } from './paging-names.ts'
import { pagingRoleOf } from './paging-names.ts'
import { isSent } from './parameters.ts'

// The numbers and flags of an envelope, by the names that APIs give them.

/** A field's name without case, punctuation or the prefix of Hydra and OData. */
export const envelopeKey = (name: string): string => squash(name).replace(/^(hydra|odata)/, '')

const THINGS = '(items?|results?|elements?|records?|entry|entries|rows?|hits|docs|objects|matches)'
const TOTAL = new RegExp(
  `^(total(number(of)?|estimated)?${THINGS}?(count|size|found|available)?|numfound|nbhits)$`,
)
const COUNT = new RegExp(`^(count|${THINGS}(count|total(available)?)|(num|number(of)?)${THINGS})$`)
const PAGE_COUNT = /^(total(numberof)?pages?(count)?|pages?(count|total)|(num|nb|numberof)?pages)$/
const HAS_MORE = /^(has)?more(items|results|pages?|data|available)?$|^(is)?truncated$/

/** Whether a name shows that the object around it is an envelope. */
function isClearEnvelopeName(name: string): boolean {
  const key = envelopeKey(name)
  if (key === 'total') return false
  const isLink = /^next(page)?(url|uri|link|cursor|token)?$|^(pagination|paging|pageinfo)$/.test(
    key,
  )
  return isLink || [TOTAL, PAGE_COUNT, HAS_MORE].some((pattern) => pattern.test(key))
}

/** Whether an object with these properties describes a page, as `{ total, limit }` does. */
export function describesPage(names: readonly string[]): boolean {
  const keys = names.map(envelopeKey)
  const hasPagedTotal = keys.includes('total') && keys.some((key) => pagingRoleOf(key)?.isClear)
  return hasPagedTotal || names.some(isClearEnvelopeName)
}

export interface CountField {
  key: string
  /** The keys of the other fields in the same object. */
  siblings: readonly string[]
  /** The key of the list, such as `articles`. */
  listKey: string
  current: unknown
}

export function flagFor(key: string, page: Page): boolean | undefined {
  const hasNext = offsetOf(page, 'next') !== undefined
  const hasPrevious = page.offset > 0
  // For a client that pages backwards, "more" lies before this page.
  if (HAS_MORE.test(key)) return isSent(page.query.paging.parameters.before) ? hasPrevious : hasNext
  if (/^(has)?next(page)?$/.test(key)) return hasNext
  if (/^(has)?prev(ious)?(page)?$/.test(key)) return hasPrevious
  if (/^(is)?first(page)?$/.test(key)) return !hasPrevious
  if (/^(is)?last(page)?$/.test(key) || key === 'done') return !hasNext
  if (/^(is)?empty$/.test(key)) return page.items.length === 0
  if (key === 'paged' || key === 'unpaged') return key === 'paged'
  return undefined
}

/** A larger `size` was generated as a number of bytes. */
const LARGEST_PAGE_SIZE = 1000

/** With no limit in force, any page size that holds the whole list is true. */
function pageSizeFor(current: unknown, { limit, total }: Page): number {
  if (limit !== undefined) return limit
  const least = Math.max(1, total)
  const stated = asNumber(current) ?? 0
  return Number.isInteger(stated) && stated >= least && stated <= LARGEST_PAGE_SIZE ? stated : least
}

function isNamedAfterList(key: string, listKey: string): boolean {
  const nouns = [listKey, singular(listKey)]
  return nouns.some((noun) =>
    [`${noun}count`, `total${noun}`, `total${noun}count`, `${noun}total`, `num${noun}`].includes(
      key,
    ),
  )
}

/** Undefined where the field is no count of the list. */
export function countFor(
  { key, siblings, listKey, current }: CountField,
  page: Page,
): number | undefined {
  const { items, total, offset, query } = page
  const has = (pattern: RegExp): boolean =>
    siblings.some((each) => each !== key && pattern.test(each))
  const hasSibling = (role: PagingRole): boolean =>
    siblings.map(pagingRoleOf).some((found) => found?.role === role && found.isClear)
  if (PAGE_COUNT.test(key)) return pageCountOf(page)
  if (TOTAL.test(key) || (listKey !== '' && isNamedAfterList(key, listKey))) return total
  // Beside a total, a count is that of this page.
  if (COUNT.test(key)) return has(TOTAL) && !key.includes('total') ? items.length : total
  if (/^(returned(count|results|items)?|pageitems?count|items(on|in)page)$/.test(key))
    return items.length
  if (/^remaining(count|items)?$/.test(key)) return Math.max(0, total - offset - items.length)
  // The positions of the page's first and last item, counted from 1.
  if (key === 'from' && has(/^to$/))
    return hasSibling('page') ? Math.min(total, offset + 1) : undefined
  if (key === 'to') return hasSibling('page') ? Math.min(total, offset + items.length) : undefined

  // A field that has a parameter's name repeats that parameter.
  const [ownRole] =
    Object.entries(query.paging.parameters).find(([, each]) => each.key === key) ?? []
  const found = ownRole ? { role: ownRole, isClear: true } : pagingRoleOf(key)

  if (key === 'size' && (hasSibling('size') || !(isPaged(page) || has(PAGE_COUNT))))
    return items.length
  if (!found || !(found.isClear || has(TOTAL) || has(PAGE_COUNT) || hasSibling('size')))
    return undefined
  if (found.role === 'size') return pageSizeFor(current, page)
  if (found.role === 'page') return pageNumberAt(page, offset)
  if (found.role !== 'offset' || (key === 'start' && has(/^end$/))) return undefined
  // SCIM and OpenSearch count `startIndex` from 1.
  return (
    offset +
    (query.paging.parameters.offset ? query.paging.firstOffset : Number(key === 'startindex'))
  )
}
