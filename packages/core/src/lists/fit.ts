import { hash, Random } from '../data/random.ts'
import { squash } from '../json/names.ts'
import { getOwn, isEqual, isPlain, remember } from '../json/values.ts'
import { branchesOf, firstBranch, mainBranch } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { compareValues, isDayText } from './compare.ts'
import { matchesFilter, withoutWildcards } from './filter-match.ts'
import { isRange } from './filter-operators.ts'
import type { Filter } from './filters.ts'
import { valuesInRange } from './fit-range.ts'
import { otherValues, textsWith, valueEqualTo } from './fit-value.ts'
import type { ItemField, ItemFields } from './item-fields.ts'
import type { ListQuery } from './query.ts'
import { isRangeOfIds } from './query.ts'
import { matchesSearch } from './search.ts'

// Changes generated items so that they match a request's filters and search.

export interface FitOptions {
  item: Shape
  seed: number
  /** Generates a value for a field that an item lacks, or an item of another variant. */
  generate(shape: Shape, name: string, index: number): unknown
}

/** Gives values to try in place of `current`, best first. */
type Candidates = (current: unknown, shape: Shape) => unknown[]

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

/** Copies of `value` with each candidate under `keys`. In a list, the first member changes. */
function variantsOf(
  value: unknown,
  shape: Shape,
  keys: readonly string[],
  candidates: Candidates,
  generate: (shape: Shape, name: string) => unknown,
): unknown[] {
  if (Array.isArray(value)) {
    const [first, ...rest] = value
    const item = mainBranch(shape).item()
    const changed = variantsOf(first ?? generate(item, ''), item, keys, candidates, generate)
    return changed.map((each) => [each, ...rest.filter((other) => !isEqual(other, each))])
  }
  const [key, ...rest] = keys
  if (key === undefined) {
    return candidates(value, shape).filter((each) => each !== undefined && isValid(shape, each))
  }
  if (!isPlain(value)) return []
  const holders = branchesOf(shape).filter((branch) => branch.declares(key))
  // The variant that the item is, if it has this field.
  const holder =
    holders.length > 0 && shape.unions.length > 0
      ? holders.find((each) => isValid(each, value))
      : holders[0]
  if (!holder) return []
  const property = holder.property(key)
  const current = getOwn(value, key) ?? generate(firstBranch(property), key)
  return variantsOf(current, property, rest, candidates, generate).map((each) => ({
    ...value,
    [key]: each,
  }))
}

class Fitter {
  private readonly options: FitOptions
  private readonly filters: Filter[]
  /** By field and text: `author=ada` gives every item the same author. */
  private readonly objects = new Map<string, unknown>()

  constructor(filters: Filter[], options: FitOptions) {
    this.filters = filters
    this.options = options
  }

  private candidatesFor(filter: Filter, index: number): Candidates {
    const { field, operator, values } = filter
    // Items take the values of `status=open,closed` in turn.
    const texts = [...values.slice(index % values.length), ...values]
    const [text = ''] = texts
    if (operator === 'eq') {
      return (current, shape) =>
        texts.map((each) => {
          const make = (): unknown => valueEqualTo(each, shape, current)
          return isPlain(current) ? remember(this.objects, `${field.keys} ${each}`, make) : make()
        })
    }
    if (operator === 'ne') return (current, shape) => otherValues(shape, current)
    if (operator === 'isNull') return (current) => [null, current]
    if (!isRange(operator)) return (current) => textsWith(withoutWildcards(text), operator, current)
    const ranges = this.filters.filter(
      (other) => isRange(other.operator) && isEqual(other.field.keys, field.keys),
    )
    const share = new Random(hash(this.options.seed, `${field.keys} ${index}`)).next()
    return (current, shape) => valuesInRange(current, firstBranch(shape), ranges, share)
  }

  variants(item: unknown, index: number, keys: string[], candidates: Candidates): unknown[] {
    const { item: shape, generate } = this.options
    return variantsOf(item, shape, keys, candidates, (each, name) => generate(each, name, index))
  }

  /** Undefined where the item's schema allows no value that matches. */
  private fitAll(item: unknown, index: number): unknown {
    let fitted = item
    for (const [position, filter] of this.filters.entries()) {
      // Even an item that matches takes its turn, so that each value that was asked for shows.
      if (filter.operator !== 'eq' && matchesFilter(fitted, filter)) continue
      const earlier = this.filters.slice(0, position + 1)
      const variants = this.variants(
        fitted,
        index,
        filter.field.keys,
        this.candidatesFor(filter, index),
      )
      fitted = [...variants, fitted].find((each) =>
        earlier.every((one) => matchesFilter(each, one)),
      )
      if (fitted === undefined) return undefined
    }
    return fitted
  }

  /** An item that matches: this one changed or, for `type=cat` on a dog, one of another variant. */
  fit(item: unknown, index: number): unknown {
    const fitted = this.fitAll(item, index)
    const { item: shape, generate } = this.options
    if (fitted !== undefined || shape.unions.length === 0) return fitted
    for (const branch of branchesOf(shape)) {
      const other = this.fitAll(generate(branch, '', index), index)
      if (other !== undefined) return other
    }
    return undefined
  }
}

/** An item that was moved into a range of dates is not updated before it was created. */
function withDatesInOrder(item: unknown, query: ListQuery): unknown {
  const [created, ...nested] = query.fields.find('created')?.keys ?? []
  const updatedField = query.fields.findFirst(['updated', 'modified'])
  const [updated] = updatedField?.keys ?? []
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
function countAskedFor(filters: Filter[], fields: ItemFields): number {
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
 * Generated items, changed to match a query's filters and search. An item that cannot match a
 * filter is left out. The query comes back without its search where no item has text to hold it.
 */
export function fitItems(
  items: readonly unknown[],
  query: ListQuery,
  options: FitOptions,
): { items: unknown[]; query: ListQuery } {
  const { fields, search } = query
  const filters = query.filters.filter(
    (filter) => !filter.isCatchAll && !isRangeOfIds(filter, fields),
  )
  const fitter = new Fitter(filters, options)
  let fitted = items.slice(0, countAskedFor(filters, fields))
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
