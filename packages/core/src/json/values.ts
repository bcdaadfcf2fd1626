export type JsonObject = Record<string, unknown>

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Such as `Date` or `URL`. Unlike instanceof, it works across realms (Jest, jsdom). */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** An object that holds data, as opposed to a Date, a File or bytes. */
export const isPlain = (value: unknown): value is JsonObject => tagOf(value) === 'Object'

export const isSet = (value: unknown): boolean => value !== undefined

export const asObject = (value: unknown): JsonObject => (isObject(value) ? value : {})
export const asArray = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])
export const asString = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined

/** One value, several or none, as a list. */
export function asList<T>(value: T | readonly T[] | undefined): T[] {
  if (value === undefined) return []
  return Array.isArray(value) ? value : [value as T]
}

const NUMERIC = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

/** The number in a number or in numeric text; `30abc` holds none. */
export function asNumber(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value
  if (typeof value === 'bigint') return Number(value)
  return typeof value === 'string' && NUMERIC.test(value) ? Number(value) : undefined
}

/** Reads own keys only, so that `constructor` and `__proto__` are keys like any other. */
export function getOwn(holder: unknown, key: string | number): unknown {
  return typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key)
    ? (holder as JsonObject)[key]
    : undefined
}

/** Assigns a key. `__proto__` becomes an own key, and does not change the prototype. */
export function setOwn(holder: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') {
    ;(holder as JsonObject)[key] = value
  } else {
    Object.defineProperty(holder, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
  }
}

export function mapValues<T>(
  object: JsonObject,
  convert: (value: unknown, key: string) => T,
): Record<string, T> {
  const result: Record<string, T> = {}
  for (const key of Object.keys(object)) setOwn(result, key, convert(object[key], key))
  return result
}

export const withoutKeys = (object: JsonObject, keys: readonly string[]): JsonObject =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)))

/**
 * A copy of the arrays and plain objects in `value`, with every other value passed through
 * `convert`.
 */
export function mapLeaves(value: unknown, convert: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, convert))
  return isPlain(value) ? mapValues(value, (item) => mapLeaves(item, convert)) : convert(value)
}

/** What JSON.stringify would write in a value's place. */
export function afterToJson(value: unknown): unknown {
  const toJSON = (value as { toJSON?: unknown } | undefined)?.toJSON
  return typeof toJSON === 'function' ? toJSON.call(value) : value
}

/**
 * A deep copy that keeps cycles. Unlike structuredClone it stays in this realm and tolerates
 * functions.
 */
export function clone<T>(value: T, copies = new Map<unknown, object>()): T {
  if (!Array.isArray(value) && !isPlain(value)) return value
  if (copies.has(value)) return copies.get(value) as T
  // A copy has no methods, so it takes the form that the original would have been sent in.
  const json = afterToJson(value)
  if (json !== value) return clone(json as T, copies)
  if (Array.isArray(value)) {
    const items: unknown[] = []
    copies.set(value, items)
    for (const item of value) items.push(clone(item, copies))
    return items as T
  }
  const copy = {}
  copies.set(value, copy)
  for (const key of Object.keys(value)) setOwn(copy, key, clone((value as JsonObject)[key], copies))
  return copy as T
}

type LeafComparison = (actual: unknown, expected: unknown) => boolean

/** Deep equality of arrays and plain objects. `same` compares all other values. */
export function isEqual(
  actual: unknown,
  expected: unknown,
  same: LeafComparison = (a, b) => a === b,
): boolean {
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual) || actual.length !== expected.length) return false
    return expected.every((item, index) => isEqual(actual[index], item, same))
  }
  if (!isPlain(expected)) return same(actual, expected)
  const keys = Object.keys(expected)
  if (!isPlain(actual) || Object.keys(actual).length !== keys.length) return false
  return keys.every(
    (key) => Object.hasOwn(actual, key) && isEqual(actual[key], expected[key], same),
  )
}

/**
 * Whether `actual` has all that `expected` has: more keys and more items are fine, in any order.
 */
export function isMatch(
  actual: unknown,
  expected: unknown,
  same: LeafComparison = (a, b) => a === b,
): boolean {
  if (Array.isArray(expected)) {
    return (
      Array.isArray(actual) &&
      expected.every((item) => actual.some((found) => isMatch(found, item, same)))
    )
  }
  if (!isPlain(expected)) return same(actual, expected)
  return (
    isPlain(actual) &&
    Object.keys(expected).every((key) => isMatch(getOwn(actual, key), expected[key], same))
  )
}

export function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  if (depth <= 0) return true
  // for-in would make a string of each index.
  if (Array.isArray(value)) return value.some((item) => isDeeperThan(item, depth - 1))
  for (const key in value) {
    if (isDeeperThan((value as JsonObject)[key], depth - 1)) return true
  }
  return false
}

/** How many objects, lists and leaves a value is made of. */
export function countValues(value: unknown): number {
  if (!Array.isArray(value) && !isPlain(value)) return 1
  let count = 1
  for (const item of Array.isArray(value) ? value : Object.values(value)) count += countValues(item)
  return count
}

/** The cached value under `key`. On first use, `make` computes it. */
export function remember<K, V>(
  cache: { get(key: K): V | undefined; has(key: K): boolean; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  const known = cache.get(key)
  if (known !== undefined || cache.has(key)) return known as V
  const value = make()
  cache.set(key, value)
  return value
}
