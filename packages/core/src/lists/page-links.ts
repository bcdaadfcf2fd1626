import type { Relation } from '../conventions/page-links.ts'
import type { Page } from './page.ts'
import { toPageNumber } from './page.ts'
import type { ListParameter } from './parameters.ts'
import { isSent } from './parameters.ts'

export const RELATIONS: readonly Relation[] = ['next', 'prev', 'first', 'last', 'self']

/** Where the related page starts. Undefined where there is no such page. */
export function findOffset(page: Page, relation: Relation): number | undefined {
  const { items, offset, total, limit } = page
  switch (relation) {
    case 'self':
      return offset
    case 'first':
      return 0
    case 'last':
      return limit ? Math.max(0, Math.ceil(total / limit) - 1) * limit : 0
    case 'prev':
      return offset > 0 ? Math.max(0, offset - (limit || offset)) : undefined
    case 'next':
      // With `limit=0` the next page would be this one again.
      return items.length > 0 && offset + items.length < total ? offset + items.length : undefined
  }
}

/** The way of paging that the request used, or else one that the operation declares. */
export function findStyle({ query }: Page): 'page' | 'offset' | 'after' {
  const { parameters } = query.paging
  if (isSent(parameters.after) || isSent(parameters.before)) return 'after'
  if (isSent(parameters.offset)) return 'offset'
  return (['page', 'offset', 'after'] as const).find((role) => parameters[role]) ?? 'offset'
}

/** For an operation that declares no position. Undeclared names are read too, so this works. */
function chooseOffsetName(size: ListParameter | undefined): string {
  if (size?.name === '$top') return '$skip'
  return size?.name.startsWith('page[') ? 'page[offset]' : 'offset'
}

/** The page before this one is named by this page's first item, where the API has `before`. */
function goesBackwards(page: Page, relation: Relation): boolean {
  return relation === 'prev' && page.query.paging.parameters.before !== undefined
}

/** Values for the cursor parameter that select a related page, best first. */
export function listCursors(page: Page, relation: Relation, offset: number): string[] {
  const index = goesBackwards(page, relation) ? Math.min(page.offset, page.total) : offset - 1
  return page.cursors.of(index)
}

/** The request's own URL, changed to select the page at an offset. */
export function buildUrl(page: Page, relation: Relation, offset: number): string | undefined {
  const { url: requestUrl, paging } = page.query
  if (!requestUrl || relation === 'self') return requestUrl?.href
  const { size, ...positions } = paging.parameters
  const url = new URL(requestUrl)
  for (const { name } of Object.values(positions)) url.searchParams.delete(name)
  const style = findStyle(page)
  if (style === 'page' && positions.page) {
    // Without a size, a page number would cut a list that this request got whole.
    const isWhole = page.limit === undefined && offset === 0
    if (!isWhole) url.searchParams.set(positions.page.name, String(toPageNumber(page, offset)))
  } else if (style === 'after') {
    const isBackwards = goesBackwards(page, relation)
    const name = isBackwards ? positions.before?.name : (positions.after?.name ?? 'after')
    const [cursor = ''] = listCursors(page, relation, offset)
    if (name && (isBackwards || offset > 0)) url.searchParams.set(name, cursor)
  } else if (offset > 0 || positions.offset) {
    const name = positions.offset?.name ?? chooseOffsetName(size)
    url.searchParams.set(name, String(offset + paging.firstOffset))
  }
  return url.href
}

/** The URL of a related page. Undefined where there is no such page. */
export function linkTo(page: Page, relation: Relation): string | undefined {
  const offset = findOffset(page, relation)
  return offset === undefined ? undefined : buildUrl(page, relation, offset)
}
