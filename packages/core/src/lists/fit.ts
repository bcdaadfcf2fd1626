import { squash } from '../json/names.ts'
import { isEqual, isPlain } from '../json/values.ts'
import { compareValues, isDayText } from './compare.ts'
import { matchesFilter } from './filter-match.ts'
import { isRange } from './filter-operators.ts'
import type { Filter } from './filters.ts'
import { membersOfField } from './filters.ts'
import { textsWith } from './fit-value.ts'
import type { Candidates, FitOptions } from './fitter.ts'
import { Fitter } from './fitter.ts'
import type { ItemField, ItemFields } from './item-fields.ts'
import type { ListQuery } from './query.ts'
import { isRangeOfIds } from './query.ts'
import { matchesSearch } from './search.ts'

// Changes generated items so that they match a request's filters and search.

/** Fields that no two items share, so asking for one value gives one item. */
const UNIQUE_KEYS = ['uuid', 'slug', 'email', 'username', 'login', 'isbn', 'sku']
/** Where a search finds its words, most usual first. */
const TEXT_FIELDS = [
  ...[
    'title',
    'name',
    'fullName',
    'displayName',
    'lastName',
    'username',
    'login',
    'subject',
    'label',
  ],
  ...['summary', 'description', 'text', 'body', 'content', 'message', 'note', 'comment', 'email'],
]

/** An item that was moved into a range of dates is not updated before it was created. */
function withDatesInOrder(item: unknown, query: ListQuery): unknown {
  const [created, ...nested] = query.fields.findDate('created')?.keys ?? []
  const [updated] = query.fields.findDate('updated')?.keys ?? []
  if (!isPlain(item) || !created || !updated || nested.length > 0) return item
  if (
    (compareValues(item[created], item[updated]) ?? 0) <= 0 ||
    typeof item[created] !== typeof item[updated]
  )
    return item
  const isUpdatedAsked = query.filters.some(({ field }) => field.keys[0] === updated)
  const [from, to] = isUpdatedAsked ? [updated, created] : [created, updated]
  return isDayText(item[from]) === isDayText(item[to]) ? { ...item, [to]: item[from] } : item
}

/** `id=1,2` asks for two items, however many there are in all. */
function countRequested(filters: Filter[], fields: ItemFields): number {
  const isUnique = ({ keys }: ItemField): boolean =>
    isEqual(keys, fields.id?.keys) ||
    (keys.length === 1 && UNIQUE_KEYS.includes(squash(keys[0] ?? '')))
  const unique = filters.filter(({ field, operator }) => operator === 'eq' && isUnique(field))
  return Math.min(...unique.map(({ values }) => new Set(values).size))
}

function withSearchWords(item: unknown, index: number, query: ListQuery, fitter: Fitter): unknown {
  if (matchesSearch(item, query.search)) return item
  const candidates: Candidates = (current) => textsWith(query.search.join(' '), 'contains', current)
  if (typeof item === 'string') return fitter.variants(item, index, [], candidates)[0] ?? item
  for (const name of TEXT_FIELDS) {
    const field = query.fields.find(name)
    const variants = field ? fitter.variants(item, index, field.keys, candidates) : []
    const found = variants.find((each) =>
      query.filters.every((filter) => filter.isCatchAll || matchesFilter(each, filter)),
    )
    if (found !== undefined) return found
  }
  return item
}

/**
 * Whether a filter has a value that only the real server could read, such as `owner_id=me` for an
 * integer. A value that an enum lacks is different: that one is understood, and matches nothing.
 */
function isUnreadable(filter: Filter, item: unknown, options: FitOptions): boolean {
  const hasEnum = membersOfField(filter.field).length > 0
  return !hasEnum && new Fitter([filter], options).fit(item, 0) === undefined
}

/**
 * Generated items, changed to match a query's filters and search. An item that cannot match is left
 * out. The query comes back without the parts that no generated item could meet.
 */
export function fitItems(
  items: readonly unknown[],
  asked: ListQuery,
  options: FitOptions,
): { items: unknown[]; query: ListQuery } {
  const { fields, search } = asked
  const readable = asked.filters.filter(
    (filter) => isRangeOfIds(filter, fields) || !isUnreadable(filter, items[0], options),
  )
  const query = { ...asked, filters: readable }
  const filters = query.filters.filter(
    (filter) => !filter.isCatchAll && !isRangeOfIds(filter, fields),
  )
  const fitter = new Fitter(filters, options)
  let fitted = items.slice(0, countRequested(filters, fields))
  if (filters.length > 0) {
    fitted = fitted
      .map((item, index) => fitter.fit(item, index))
      .filter((item) => item !== undefined)
  }
  if (filters.some(({ operator }) => isRange(operator))) {
    fitted = fitted.map((item) => withDatesInOrder(item, query))
  }
  if (search.length === 0) return { items: fitted, query }
  fitted = fitted.map((item, index) => withSearchWords(item, index, query, fitter))
  const canSearch = fitted.some((item) => matchesSearch(item, search))
  return { items: fitted, query: canSearch ? query : { ...query, search: [] } }
}
