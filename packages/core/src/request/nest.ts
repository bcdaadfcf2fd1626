import { getOwn, isPlain, type JsonObject, mapValues, setOwn } from '../json/values.ts'

/** A name with more brackets than this is not nested, as in most servers. */
const MAX_BRACKETS = 32

/** `lines[0][sku]` gives `lines`, `0` and `sku`. A name with unbalanced brackets is one key. */
function keysOf(name: string): string[] {
  const open = name.indexOf('[')
  if (open < 1 || !name.endsWith(']')) return [name]
  const keys = name.slice(open + 1, -1).split('][')
  if (keys.length > MAX_BRACKETS || keys.some((key) => /[[\]]/.test(key))) return [name]
  return [name.slice(0, open), ...keys]
}

/** Objects whose keys are all indexes become lists, without holes. */
function indexesToLists(value: unknown): unknown {
  if (!isPlain(value)) return value
  const mapped = mapValues(value, indexesToLists)
  const keys = Object.keys(mapped)
  const isList = keys.includes('0') && keys.every((key) => /^\d+$/.test(key))
  return isList ? Object.values(mapped) : mapped
}

/** The object at `keys`, made where it is missing. An empty key, as in `a[][b]`, is index 0. */
function objectAt(root: JsonObject, keys: string[]): JsonObject {
  let holder = root
  for (const written of keys) {
    const key = written || '0'
    if (!isPlain(getOwn(holder, key))) setOwn(holder, key, {})
    holder = getOwn(holder, key) as JsonObject
  }
  return holder
}

/** Form or query pairs as a tree: `user[role]=admin`, `tags[]=a`, `lines[0][sku]=x`, `a=1&a=2`. */
export function nest(pairs: Iterable<[string, unknown]>): JsonObject {
  const root: JsonObject = {}
  for (const [name, value] of pairs) {
    const keys = keysOf(name)
    const isList = keys.length > 1 && keys.at(-1) === ''
    if (isList) keys.pop()
    const holder = objectAt(root, keys.slice(0, -1))
    const key = keys.at(-1) ?? name
    const earlier = getOwn(holder, key)
    if (Array.isArray(earlier)) earlier.push(value)
    else if (earlier !== undefined) setOwn(holder, key, [earlier, value])
    else setOwn(holder, key, isList ? [value] : value)
  }
  return mapValues(root, indexesToLists)
}
