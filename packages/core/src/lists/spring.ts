import type { JsonObject } from '../json/values.ts'
import { asArray, getOwn, isPlain, mapValues } from '../json/values.ts'
import type { SortKey } from './sort.ts'

/** Spring Data's page numbers start at 0, which its specs do not always say. */
export function isSpringPage(envelopeKeys: readonly string[]): boolean {
  return envelopeKeys.includes('totalelements') && envelopeKeys.includes('number')
}

/** What the `sort` of a Spring page should say: flags, or a list with one object for each key. */
export function springSort(current: unknown, sort: SortKey[]): unknown {
  const isSorted = sort.length > 0
  if (isPlain(current) && 'unsorted' in current) {
    return withKnownKeys(current, { sorted: isSorted, unsorted: !isSorted, empty: !isSorted })
  }
  const [first] = asArray(current)
  if (!isPlain(first) || !('property' in first && 'direction' in first)) return current
  return sort.map(({ field, isDescending }) =>
    withKnownKeys(first, {
      property: field.keys.join('.'),
      direction: isDescending ? 'DESC' : 'ASC',
      ascending: !isDescending,
      descending: isDescending,
      nullHandling: 'NATIVE',
    }),
  )
}

function withKnownKeys(object: JsonObject, values: JsonObject): JsonObject {
  return mapValues(object, (value, name) => getOwn(values, name) ?? value)
}
