import { getOwn, isPlain, type JsonObject, mapValues, setOwn } from '../json/values.ts'
import { branchOfType, declaredInBranch } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import type { Pair } from './pairs.ts'

/** A name with more levels than this is not nested, as in most servers. */
const MAX_LEVELS = 32

export const isStructured = (shape: Shape | undefined): boolean =>
  shape !== undefined &&
  (branchOfType(shape, 'object') ?? branchOfType(shape, 'array')) !== undefined

function shapeBelow(shape: Shape | undefined, key: string): Shape | undefined {
  if (!shape) return undefined
  const list = /^\d*$/.test(key) ? branchOfType(shape, 'array') : undefined
  return (
    list?.item() ?? declaredInBranch(shape, key) ?? branchOfType(shape, 'object')?.property(key)
  )
}

/** Whether a pair's name goes on with a key, as `rest` does in `lines[0]` and `place.city`. */
export const continuesName = (rest: string, shape: Shape | undefined): boolean =>
  rest.startsWith('[') || (rest.startsWith('.') && isStructured(shape))

/**
 * The keys in what follows a name: `[0].sku` or `[0][sku]`. Undefined where it has another form.
 */
function keysIn(suffix: string, shape: Shape | undefined): string[] | undefined {
  const keys: string[] = []
  let [rest, holder] = [suffix, shape]
  while (rest !== '') {
    const found = /^(?:\[([^[\]]*)\]|\.([^.[]+))/.exec(rest)
    if (!found || !continuesName(rest, holder) || keys.length === MAX_LEVELS) return undefined
    const key = found[1] ?? found[2] ?? ''
    const after = rest.slice(found[0].length)
    holder = shapeBelow(holder, key)
    // The key of a map may have dots of its own.
    if (found[2] && after.startsWith('.') && !isStructured(holder)) return [...keys, rest.slice(1)]
    keys.push(key)
    rest = after
  }
  return keys
}

/**
 * Puts values at their keys. Lists with indexes are objects until the end, as they may have holes.
 */
class Builder {
  readonly root: JsonObject = {}
  private readonly lastIndexes = new Map<object, number>()

  /** For the empty key in `a[][b]`: the last item, or a new one where that has its `b` already. */
  private indexFor(list: JsonObject, rest: string[]): string {
    let index = this.lastIndexes.get(list) ?? 0
    const taken = rest.reduce(getOwn, getOwn(list, index))
    if (taken !== undefined && !rest.includes('')) index++
    this.lastIndexes.set(list, index)
    return String(index)
  }

  add(path: string[], value: unknown): void {
    const isList = path.length > 1 && path.at(-1) === ''
    const keys = isList ? path.slice(0, -1) : path
    let holder = this.root
    for (const [level, written] of keys.slice(0, -1).entries()) {
      const key = written || this.indexFor(holder, path.slice(level + 1))
      if (!isPlain(getOwn(holder, key))) setOwn(holder, key, {})
      holder = getOwn(holder, key) as JsonObject
    }
    const key = keys.at(-1) ?? ''
    const earlier = getOwn(holder, key)
    if (Array.isArray(earlier)) earlier.push(value)
    else if (earlier !== undefined) setOwn(holder, key, [earlier, value])
    else setOwn(holder, key, isList ? [value] : value)
  }
}

/** Objects whose keys are all indexes become lists, unless the schema describes a map. */
function indexesToLists(value: unknown, shape: Shape | undefined): unknown {
  if (!isPlain(value)) return value
  const mapped = mapValues(value, (inner, key) => indexesToLists(inner, shapeBelow(shape, key)))
  const keys = Object.keys(mapped)
  const isList = shape && isStructured(shape) ? branchOfType(shape, 'array') : keys.includes('0')
  return isList && keys.every((key) => /^\d+$/.test(key)) ? Object.values(mapped) : mapped
}

/**
 * Pairs as a tree: `user[role]=admin`, `tags[]=a`, `lines[0][sku]=x`, `a=1&a=2`. With the shape of
 * the whole, a name that it declares stays as it is, and `lines[0].sku` is read too.
 */
export function nest(pairs: readonly Pair[], shape?: Shape): JsonObject {
  const builder = new Builder()
  for (const { name, value } of pairs) {
    const isWhole = !/[[.]/.test(name) || (shape && declaredInBranch(shape, name) !== undefined)
    const heads = isWhole ? [] : [/^[^[.]+/.exec(name)?.[0], /^[^[]+/.exec(name)?.[0]]
    const paths = heads.flatMap((head) => {
      const keys = head && keysIn(name.slice(head.length), shapeBelow(shape, head))
      return keys ? [[head, ...keys]] : []
    })
    builder.add(paths[0] ?? [name], value)
  }
  return mapValues(builder.root, (value, key) =>
    isPlain(value) ? indexesToLists(value, shapeBelow(shape, key)) : value,
  )
}

/** The value of one field, from pairs whose names all start with the field's. */
export function nestUnder(name: string, pairs: readonly Pair[], shape: Shape): unknown {
  const builder = new Builder()
  for (const pair of pairs) {
    const keys = keysIn(pair.name.slice(name.length), shape)
    if (keys) builder.add(['value', ...keys], pair.value)
  }
  return indexesToLists(builder.root.value, shape)
}
