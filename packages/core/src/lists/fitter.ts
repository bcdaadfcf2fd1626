import { hash, Random } from '../data/engine/random.ts'
import { getOwn, isEqual, isPlain, remember } from '../json/values.ts'
import { branchesOf, firstBranch, mainBranch, propertyOf } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { matchesFilter, withoutWildcards } from './filter-match.ts'
import { isRange } from './filter-operators.ts'
import type { Filter } from './filters.ts'
import { valuesInRange } from './fit-range.ts'
import { otherValues, textsWith, valueEqualTo } from './fit-value.ts'

export interface FitOptions {
  item: Shape
  seed: number
  /** Generates a value for a field that an item lacks, or an item of another variant. */
  generate(shape: Shape, name: string, index: number): unknown
}

/** Gives values to try in place of `current`, best first. */
export type Candidates = (current: unknown, shape: Shape) => unknown[]

/** Copies of `value` with each candidate under `keys`. In a list, the first member changes. */
function listVariants(
  value: unknown,
  shape: Shape,
  keys: readonly string[],
  candidates: Candidates,
  generate: (shape: Shape, name: string) => unknown,
): unknown[] {
  if (Array.isArray(value)) {
    const [first, ...rest] = value
    const item = mainBranch(shape).item()
    const changed = listVariants(first ?? generate(item, ''), item, keys, candidates, generate)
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
  const property = propertyOf(value, holder, key)
  const current = getOwn(value, key) ?? generate(firstBranch(property), key)
  return listVariants(current, property, rest, candidates, generate).map((each) => ({
    ...value,
    [key]: each,
  }))
}

/** Changes one generated item at a time so that it matches filters. */
export class Fitter {
  private readonly options: FitOptions
  private readonly filters: Filter[]
  /** By field and text: `author=ada` gives every item the same author. */
  private readonly objects = new Map<string, unknown>()

  constructor(filters: Filter[], options: FitOptions) {
    this.filters = filters
    this.options = options
  }

  private listCandidates(filter: Filter, index: number): Candidates {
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
    return listVariants(item, shape, keys, candidates, (each, name) => generate(each, name, index))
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
        this.listCandidates(filter, index),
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
