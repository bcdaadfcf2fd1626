import {
  type LinkField,
  type LinkForm,
  type Relation,
  readLinkKey,
} from '../conventions/page-links.ts'
import { findPagingRole } from '../conventions/paging.ts'
import { toText } from '../json/text.ts'
import { asString } from '../json/values.ts'
import { isNumeric } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import type { Page } from './page.ts'
import { toPageNumber } from './page.ts'
import { buildUrl, findStyle, listCursors } from './page-links.ts'

// The fields of an envelope that lead to another page: URLs, cursors and page numbers.

/** Undefined where a field's name is not that of a link. */
export function findLinkField(
  key: string,
  siblings: readonly string[],
  page: Page,
): LinkField | undefined {
  const named = readLinkKey(key)
  if (named) return named
  const found = findPagingRole(key)
  const isCursor =
    page.query.paging.parameters.after?.key === key || (found?.role === 'after' && found.isClear)
  if (found?.role === 'before') return { relation: 'prev', form: 'cursor' }
  if (!isCursor) return undefined
  // Beside `nextMarker`, `marker` repeats what was sent.
  const hasNext = siblings.some((each) => /^next.*(cursor|token|marker)$/.test(each))
  return { relation: hasNext ? 'self' : 'next', form: 'cursor' }
}

export const looksLikeUrl = (value: unknown): value is string =>
  typeof value === 'string' && /^(https?:\/)?\/|^\?/.test(value)

export interface LinkHints {
  key: string
  shape: Shape
  /** The value that the spec's author wrote, where there is one. */
  example: unknown
  /** The key of the object around the field; empty at the top. */
  holderKey: string
}

/** What a field such as `next` or `next_page` holds, by its schema and its neighbours. */
export function guessForm({ key, shape, example, holderKey }: LinkHints, page: Page): LinkForm {
  const { after, page: pageNumber } = page.query.paging.parameters
  const style = findStyle(page)
  const byStyle = style === 'offset' && !key.includes('page') ? 'offset' : 'number'
  if (isNumeric(shape) || typeof example === 'number') return style === 'after' ? 'cursor' : byStyle
  if (looksLikeUrl(example) || /^(ur[il]|iri)/.test(toText(shape.get('format')))) return 'url'
  const description = asString(shape.get('description')) ?? ''
  if (/\b(url|uri|link)\b/i.test(description) || /links|view/.test(holderKey)) return 'url'
  if (!after) return key.includes('page') && pageNumber && !key.includes('url') ? 'number' : 'url'
  const isCursor =
    /cursor|token/i.test(description) ||
    typeof example === 'string' ||
    after.key === key ||
    holderKey !== ''
  // A URL is the safer guess, as it is also accepted as a cursor.
  return isCursor ? 'cursor' : 'url'
}

/** Values that select the page at an offset, best first. */
export function linkValues(
  page: Page,
  relation: Relation,
  form: LinkForm,
  offset: number,
): unknown[] {
  const { parameters, firstOffset } = page.query.paging
  const number = toPageNumber(page, offset)
  if (form === 'number') return [number]
  if (form === 'offset') return [offset + firstOffset]
  if (form === 'url') {
    const url = buildUrl(page, relation, offset)
    return url === undefined ? [] : [url, url.slice(new URL(url).origin.length)]
  }
  if (relation === 'self') return parameters.after?.values ?? []
  // With no parameter for a cursor, the client can only send it as the page number or offset.
  if (!parameters.after && parameters.page) return [number]
  if (!parameters.after && parameters.offset) return [offset + firstOffset]
  return listCursors(page, relation, offset)
}
