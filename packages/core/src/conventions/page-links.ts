import { squash } from '../json/names.ts'
import { matchNames } from './words.ts'

// The names of fields that lead to another page are made of parts: `next` + `Page` + `Url`.

export type Relation = 'next' | 'prev' | 'first' | 'last' | 'self'
export type LinkForm = 'url' | 'cursor' | 'number' | 'offset'

export interface LinkField {
  relation: Relation
  /** Absent where the name does not say, as with `next`. */
  form?: LinkForm
}

const LINK_KEY = /^(next|prev|first|last|self|current)(?:ious)?(page|results?|records)?(.*)$/

const FORMS: [LinkForm, (ending: string) => boolean][] = [
  ['url', matchNames(['url', 'uri', 'link', 'href', 'path'])],
  ['cursor', matchNames(['cursor', '(continuation,pagination)token', 'marker', 'iterator', 'key'])],
  ['cursor', matchNames(['after', 'before', 'startingafter'])],
  ['number', matchNames(['page', 'pagenumber', 'number', 'num', 'no', 'index'])],
  ['offset', matchNames(['offset', 'skip', 'start', 'startindex'])],
]

/** The form that the last part of a link's name stands for. */
export const findLinkForm = (ending: string): LinkForm | undefined =>
  FORMS.find(([, matches]) => matches(ending))?.[0]

/** Undefined where a name, in lower case and without punctuation, is not made like a link's. */
export function readLinkKey(key: string): LinkField | undefined {
  // Relay's names.
  if (key === 'endcursor') return { relation: 'next', form: 'cursor' }
  if (key === 'startcursor') return { relation: 'prev', form: 'cursor' }
  const [, word, noun, ending = ''] = LINK_KEY.exec(key) ?? []
  const form = findLinkForm(ending)
  if (!word || (!form && ending !== '')) return undefined
  if (word !== 'current') return { relation: word as Relation, form }
  // `currentPage` is a number, and `currentPageUrl` a link.
  return form === 'url' || !(noun || form) ? { relation: 'self', form } : undefined
}

/** Whether a name is that of a link to the next or the previous page. */
export function leadsToOtherPage(key: string): boolean {
  const relation = readLinkKey(key)?.relation
  return relation === 'next' || relation === 'prev'
}

/** `X-Pagination-Total-Count` is `totalcount`. */
export const toHeaderKey = (name: string): string =>
  squash(name.replace(/^(x-)?(pagination-|paging-)?/i, ''))
