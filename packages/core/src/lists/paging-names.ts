// What APIs call their paging parameters, without case or punctuation.

export type PagingRole = 'size' | 'offset' | 'page' | 'after' | 'before'

const anyOf = (...names: string[]): RegExp => new RegExp(`^(${names.join('|')})$`)

/** Names that mean paging wherever they stand. */
const CLEAR_NAMES: [PagingRole, RegExp][] = [
  [
    'size',
    anyOf(
      '(page|paging|paginate|pagination)?limit|.*(perpage|pagesize)|pagelen(gth)?|per|top|take',
      'max(results?(count)?|items|records|count|keys|rows|entries)',
    ),
  ],
  [
    'offset',
    anyOf(
      '(page|paging|pagination)?(offset|skip)|skipcount|firstresult|pagestart|recordindex',
      'start(at|index|position|row|record)',
    ),
  ],
  ['page', anyOf('(current|paging|pagination)?page(number|num|no|nr|index)?')],
  [
    'after',
    anyOf(
      '(next|start|after)?(page|paging|pagination)?(cursor|marker)|next|nextpage|pagekey',
      '(next|start|skip|(next)?(page|continuation)|paging|pagination)token|continu(e|ation)',
      '(page|start|starting)?after(id)?|(since|last)id|(exclusive)?startkey|bookmark|scrollid',
    ),
  ],
  ['before', anyOf('(page|ending)?before(id|cursor)?|prev(ious)?(cursor|token)')],
]

/** Names that are just as often a filter or something else. */
const UNCLEAR_NAMES: [PagingRole, RegExp][] = [
  ['size', anyOf('size|count|first|max|rows|num')],
  ['offset', anyOf('start|from')],
  ['page', anyOf('number')],
  ['after', anyOf('.*token|since|iterator|position')],
]

/** The role that a name without case or punctuation suggests. */
export function pagingRoleOf(key: string): { role: PagingRole; isClear: boolean } | undefined {
  const clear = CLEAR_NAMES.find(([, pattern]) => pattern.test(key))
  const [role] = clear ?? UNCLEAR_NAMES.find(([, pattern]) => pattern.test(key)) ?? []
  return role && { role, isClear: clear !== undefined }
}
