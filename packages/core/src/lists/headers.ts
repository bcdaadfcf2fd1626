import type { Relation } from '../conventions/page-links.ts'
import { toHeaderKey } from '../conventions/page-links.ts'
import { toText } from '../json/text.ts'
import type { Shape } from '../schema/shape.ts'
import { computeCount, computeFlag } from './envelope-counts.ts'
import { findLinkField, guessForm, linkValues } from './envelope-links.ts'
import type { Page } from './page.ts'
import { findOffset, linkTo } from './page-links.ts'

/** An RFC 8288 value. `next` is first, for clients that read only the first link. */
function linkHeader(page: Page): string[] {
  const hasNext = findOffset(page, 'next') !== undefined
  const hasPrevious = page.offset > 0
  const relations: Relation[] = []
  if (hasNext) relations.push('next', 'last')
  if (hasPrevious) relations.push('prev', 'first')
  const links = relations.flatMap((relation) => {
    const url = linkTo(page, relation)
    return url === undefined ? [] : `<${url}>; rel="${relation}"`
  })
  return links.length > 0 ? [links.join(', ')] : []
}

function contentRange({ items, offset, total }: Page): string {
  const range = items.length > 0 ? `${offset}-${offset + items.length - 1}` : '*'
  return `items ${range}/${total}`
}

/**
 * The values of a declared header that describes a page: none where it has nothing to say, as for
 * `Link` on the only page. Undefined for any other header.
 */
export function pageHeader(name: string, shape: Shape, page: Page): string[] | undefined {
  const key = toHeaderKey(name)
  if (key === 'link') return linkHeader(page)
  if (key === 'contentrange') return [contentRange(page)]
  const flag = computeFlag(key, page)
  if (flag !== undefined && (key.startsWith('has') || shape.type === 'boolean'))
    return [String(flag)]
  const link = findLinkField(key, [], page)
  if (link) {
    const offset = findOffset(page, link.relation)
    if (offset === undefined) return []
    const form =
      link.form ?? guessForm({ key, shape, example: shape.get('example'), holderKey: '' }, page)
    return linkValues(page, link.relation, form, offset).slice(0, 1).map(toText)
  }
  // A product's name may come first, as in `X-Shop-Total`.
  const countKey = /total(count|pages)?$/.exec(key)?.[0] ?? key
  if (/rate|quota/.test(key)) return undefined
  const count = computeCount({ key: countKey, siblings: [], listKey: '', current: undefined }, page)
  return count === undefined || key === 'remaining' || key === 'size' ? undefined : [String(count)]
}
