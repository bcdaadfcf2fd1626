import { asNumber, type JsonObject } from '../../json/values.ts'
import { isSchema, itemsOf } from '../dialect.ts'
import { canonicalText } from './scalars.ts'
import { allPass, type Check } from './types.ts'

type ArrayCheck = Check<unknown[]>

function lengthCheck(min: number, max: number): ArrayCheck {
  return ({ length }, visit) => {
    if (length > max) return visit.fail('maxItems', `has too many items (${length} > ${max})`)
    return length >= min || visit.fail('minItems', `has too few items (${length} < ${min})`)
  }
}

function containsCheck({ contains, minContains, maxContains }: JsonObject): ArrayCheck {
  const [min, max] = [asNumber(minContains) ?? 1, asNumber(maxContains) ?? Infinity]
  return (items, visit) => {
    const matching = [...items.keys()].filter((index) => visit.fits(contains, items[index]))
    for (const index of matching) visit.evaluated?.add(index)
    const found = `of its items must match "contains"; found ${matching.length}`
    if (matching.length > max) return visit.fail('maxContains', `at most ${max} ${found}`)
    const keyword = minContains === undefined ? 'contains' : 'minContains'
    return matching.length >= min || visit.fail(keyword, `at least ${min} ${found}`)
  }
}

const uniquenessCheck: ArrayCheck = (items, visit) => {
  const indexes = new Map<string, number>()
  for (const [index, item] of items.entries()) {
    const text = canonicalText(item)
    const first = indexes.get(text)
    if (first !== undefined) {
      return visit.fail('uniqueItems', `Duplicate items at indexes ${first} and ${index}`)
    }
    indexes.set(text, index)
  }
  return true
}

export function arrayChecks(schema: JsonObject): ArrayCheck[] {
  const checks: ArrayCheck[] = []
  const [min, max] = [asNumber(schema.minItems) ?? 0, asNumber(schema.maxItems) ?? Infinity]
  if (min > 0 || max < Infinity) checks.push(lengthCheck(min, max))
  const { prefix, rest } = itemsOf(schema)
  if (prefix.length > 0 || isSchema(rest)) {
    checks.push((items, visit) =>
      allPass(visit, isSchema(rest) ? items : items.slice(0, prefix.length), (_, index) =>
        visit.applyAt(index, index < prefix.length ? prefix[index] : rest),
      ),
    )
  }
  if (isSchema(schema.contains)) checks.push(containsCheck(schema))
  if (schema.uniqueItems === true) checks.push(uniquenessCheck)
  const { unevaluatedItems } = schema
  if (isSchema(unevaluatedItems)) {
    checks.push((items, visit) =>
      allPass(
        visit,
        items,
        (_, index) => visit.evaluated?.has(index) || visit.applyAt(index, unevaluatedItems),
      ),
    )
  }
  return checks
}
