import { singular, squash } from '../json/names.ts'
import { perText } from '../runtime/cache.ts'
import { readLinkKey } from './page-links.ts'
import { matchNames } from './words.ts'

// What APIs call the parameters that page a list, and the fields that describe a page.

/** What a request pages by. An envelope may repeat these. */
export type PagingRole = 'size' | 'offset' | 'page' | 'after' | 'before'

/** What only an envelope has. */
type EnvelopeRole =
  | 'total'
  | 'count'
  | 'pageCount'
  | 'returned'
  | 'remaining'
  | 'hasMore'
  | 'hasNext'
  | 'hasPrevious'
  | 'isFirst'
  | 'isLast'
  | 'isEmpty'
  | 'isPaged'
  | 'isUnpaged'
  /** An object that has such fields. */
  | 'holder'

interface PagingName {
  role: PagingRole | EnvelopeRole
  example: string
  /** In lower case, without punctuation. words.ts explains the brackets. */
  names: string[]
  /**
   * Where the name means paging. Without this, in a list's parameters and in its envelope.
   *
   * - `anywhere`: an object that has it is a page, as no resource has a `pageSize`.
   * - `perhaps`: just as often it is a filter or something else, so more evidence is needed.
   */
  holds?: 'anywhere' | 'perhaps'
  /** The number that is generated for it, where no request says otherwise. */
  usual?: number
}

const PAGING = '(page,paging,pagination)'
const THINGS = '{item,result,element,record,row}(s),entry,entries,hits,docs,objects,matches'

/** For a name that is in several rows of parameters, the first counts. */
// biome-ignore format: one row on each line
export const PAGING_NAMES: PagingName[] = [
  { role: 'size', example: 'per_page', holds: 'anywhere', usual: 20, names: [`${PAGING}limit`, 'paginatelimit', '*perpage', '*pagesize', 'pagelen', '*pagelength', '*pagelimit'] },
  { role: 'size', example: 'maxResults', usual: 20, names: ['*maxresults'] },
  { role: 'size', example: '$top', names: ['per', 'top', 'take', 'max{items,records,count,keys,rows,entries}', 'maxresult(s)(count)'] },
  { role: 'offset', example: 'skip', holds: 'anywhere', usual: 0, names: [`${PAGING}{offset,skip}`] },
  { role: 'offset', example: 'startAt', usual: 0, names: ['startat', 'startindex'] },
  { role: 'offset', example: 'skipCount', names: ['skipcount', 'start{position,row,record}', 'firstresult', 'pagestart', 'recordindex'] },
  { role: 'page', example: 'pageIndex', holds: 'anywhere', usual: 0, names: ['(current,paging,pagination)pageindex'] },
  { role: 'page', example: 'pageNo', holds: 'anywhere', usual: 1, names: ['(current,paging,pagination)page(number,num,no,nr)'] },
  { role: 'after', example: 'next_cursor', holds: 'anywhere', names: [`(next,start,after)${PAGING}cursor`, 'next', 'nextpage'] },
  { role: 'after', example: 'pageToken', holds: 'anywhere', names: ['{next,paging,pagination}token', '(next){page,continuation}token'] },
  { role: 'after', example: 'Marker', names: [`(next,start,after)${PAGING}marker`, '{start,skip}token', 'continue', 'continuation', 'bookmark'] },
  { role: 'after', example: 'starting_after', names: ['(page,start,starting)after(id)', '{since,last,scroll}id', '{page,start,exclusivestart}key'] },
  { role: 'before', example: 'ending_before', names: ['(page,ending)before(id,cursor)', '{prev,previous}{cursor,token}'] },
  { role: 'size', example: 'size', holds: 'perhaps', usual: 20, names: ['size'] },
  { role: 'size', example: 'rows', holds: 'perhaps', names: ['count', 'first', 'max', 'rows', 'num'] },
  { role: 'offset', example: 'start', holds: 'perhaps', usual: 0, names: ['start'] },
  { role: 'offset', example: 'from', holds: 'perhaps', names: ['from'] },
  { role: 'page', example: 'number', holds: 'perhaps', usual: 0, names: ['number'] },
  { role: 'after', example: 'since', holds: 'perhaps', names: ['*token', 'since', 'iterator', 'position'] },

  { role: 'total', example: 'totalElements', names: [`total(number,numberof,estimated)(${THINGS})(count,size,found,available)`, 'numfound', 'nbhits'] },
  { role: 'count', example: 'numberOfElements', names: ['count', `{${THINGS}}{count,total,totalavailable}`, `{num,number,numberof}{${THINGS}}`] },
  { role: 'pageCount', example: 'total_pages', holds: 'anywhere', names: ['total(numberof)page(s)(count)', 'page(s){count,total}', '(num,nb,numberof)pages'] },
  { role: 'returned', example: 'itemsOnPage', names: ['returned(count,results,items)', 'pageitem(s)count', 'items{on,in}page'] },
  { role: 'remaining', example: 'remaining', names: ['remaining(count,items)'] },
  { role: 'hasMore', example: 'has_more', holds: 'anywhere', names: ['hasmore(items,results,page,pages,data,available)'] },
  { role: 'hasMore', example: 'IsTruncated', names: ['more(items,results,page,pages,data,available)', '(is)truncated'] },
  { role: 'hasNext', example: 'hasNextPage', holds: 'anywhere', names: ['(has)next(page)'] },
  { role: 'hasPrevious', example: 'hasPrevious', names: ['(has){prev,previous}(page)'] },
  { role: 'isFirst', example: 'isFirst', names: ['(is)first', 'isfirstpage'] },
  { role: 'isFirst', example: 'firstPage', usual: 1, names: ['firstpage'] },
  { role: 'isLast', example: 'last', names: ['(is)last(page)', 'done'] },
  { role: 'isEmpty', example: 'empty', names: ['(is)empty'] },
  { role: 'isPaged', example: 'paged', names: ['paged'] },
  { role: 'isUnpaged', example: 'unpaged', names: ['unpaged'] },
  { role: 'holder', example: 'pageInfo', holds: 'anywhere', names: ['pagination', 'paging', 'pageinfo', 'pageable'] },
  { role: 'holder', example: 'meta', names: ['*{meta,page,paging,pagination}*', '*{links,cursor,cursors}', 'view', 'info', 'navigation', 'summary', 'stats', 'query'] },
]

const PARAMETER_ROLES: PagingName['role'][] = ['size', 'offset', 'page', 'after', 'before']
const MATCHERS = PAGING_NAMES.map((row) => ({ row, matches: matchNames(row.names) }))

const findRows = perText((key) =>
  MATCHERS.filter(({ matches }) => matches(key)).map(({ row }) => row),
)

/** A name as the table has it: without case, punctuation or the prefix of Hydra and OData. */
export const toPagingKey = (name: string): string => squash(name).replace(/^(hydra|odata)/, '')

/** One name may have several roles: `next` is a cursor as text, and `hasNext` as a flag. */
export const hasRole = (key: string, role: PagingName['role']): boolean =>
  findRows(key).some((row) => row.role === role)

/** What a parameter of this name would page by. */
export function findPagingRole(key: string): { role: PagingRole; isClear: boolean } | undefined {
  const row = findRows(key).find(({ role }) => PARAMETER_ROLES.includes(role))
  return row && { role: row.role as PagingRole, isClear: row.holds !== 'perhaps' }
}

/** Whether an object that has this name says which page of a list it is. */
export const marksPage = (key: string): boolean =>
  findRows(key).some(({ holds }) => holds === 'anywhere')

/** The row that says which number to generate for a name, if one does. */
export const findUsualNumber = (key: string): Pick<PagingName, 'usual' | 'holds'> | undefined =>
  findRows(key).find(({ usual }) => usual !== undefined)

/** Whether an envelope may have this name for its paging. */
export const isPagingKey = (key: string): boolean =>
  findRows(key).length > 0 || readLinkKey(key) !== undefined

/** `articlesCount` and `totalArticles` beside the list `articles`. */
export function countsList(key: string, listKey: string): boolean {
  const nouns = listKey === '' ? [] : [listKey, singular(listKey)]
  return nouns.some((noun) =>
    [`${noun}count`, `total${noun}`, `total${noun}count`, `${noun}total`, `num${noun}`].includes(
      key,
    ),
  )
}

function provesEnvelope(key: string): boolean {
  // A bill has a `total` too.
  if (key === 'total') return false
  const link = readLinkKey(key)
  const leadsOn = link?.relation === 'next' && link.form !== 'number' && link.form !== 'offset'
  const isPagingObject = hasRole(key, 'holder') && marksPage(key) && !findPagingRole(key)
  const roles = ['total', 'pageCount', 'hasMore'] as const
  return leadsOn || isPagingObject || roles.some((role) => hasRole(key, role))
}

/** Whether an object with these properties has to be an envelope, as `{ total, limit }` does. */
export function describesPage(names: readonly string[]): boolean {
  const keys = names.map(toPagingKey)
  const hasPagedTotal = keys.includes('total') && keys.some((key) => findPagingRole(key)?.isClear)
  return hasPagedTotal || keys.some(provesEnvelope)
}
