import { getOwn, isPlain, type JsonObject, mapValues, setOwn } from '../json/values.ts'

/** Deeper keys stay whole, as they do in most servers. */
const MAX_BRACKETS = 32

function keysOf(name: string): string[] {
  const open = name.indexOf('[')
  if (open < 1 || !name.endsWith(']')) return [name]
  const keys = name.slice(open + 1, -1).split('][')
  return keys.length > MAX_BRACKETS || keys.some((key) => /[[\]]/.test(key))
    ? [name]
    : [name.slice(0, open), ...keys]
}

/** Objects whose keys are all indexes become lists, without holes. */
function compact(value: unknown, isRoot = false): unknown {
  if (!isPlain(value)) return value
  const mapped = mapValues(value, (item) => compact(item))
  const keys = Object.keys(mapped)
  return !isRoot && keys.includes('0') && keys.every((key) => /^\d+$/.test(key))
    ? Object.values(mapped)
    : mapped
}

/** Form or query pairs as a tree: `user[role]=admin`, `tags[]=a`, `lines[0][sku]=x`, and repeated names. */
export function nest(pairs: Iterable<[string, unknown]>): JsonObject {
  const root: JsonObject = {}
  for (const [name, value] of pairs) {
    const keys = keysOf(name)
    const isList = keys.length > 1 && keys.at(-1) === ''
    if (isList) keys.pop()
    let holder = root
    for (const key of keys.slice(0, -1).map((each) => each || '0')) {
      if (!isPlain(getOwn(holder, key))) setOwn(holder, key, {})
      holder = getOwn(holder, key) as JsonObject
    }
    const last = keys.at(-1) ?? name
    const known = getOwn(holder, last)
    if (Array.isArray(known)) known.push(value)
    else setOwn(holder, last, known !== undefined ? [known, value] : isList ? [value] : value)
  }
  return compact(root, true) as JsonObject
}
