import { joinPointer, splitPointer } from '../json/pointer.ts'
import { asArray, isObject, type JsonObject, mapValues, remember } from '../json/values.ts'
import { nearestAbove } from './identifiers.ts'
import { COPIES_KEY, contextBelow, type KeyContext } from './key-context.ts'
import { pointerOfRef, refOfPointer, targetIn } from './refs.ts'
import type { Spec } from './spec.ts'

// What a `$dynamicRef` means depends on the way by which it is reached. So a generic schema is
// copied for each way that binds it differently, and every reference becomes a plain `$ref`.

const MAX_COPIES = 5000
/** A copy is reached only through its own reference, so it needs no names. */
const NAMING_KEYS = ['$defs', '$id', '$anchor', '$dynamicAnchor']

/** For each name, the pointer of the outermost `$dynamicAnchor` on the way so far. */
type Bindings = ReadonlyMap<string, string>

/** An object with a `$ref` or a `$dynamicRef`, both already rewritten as `#/…`. */
export interface LinkedReference {
  pointer: string
  /** The name of the `$dynamicAnchor` that its `$dynamicRef` points at, if it does. */
  anchor?: string
}

const keyOf = (bindings: Bindings): string => JSON.stringify([...bindings].sort())

/** `{ $ref }` for one reference. A second one goes into `allOf`. */
function withRefs({ $dynamicRef, ...schema }: JsonObject, [$ref, second]: string[]): JsonObject {
  const allOf = second && { allOf: [...asArray(schema.allOf), { $ref: second }] }
  return { ...schema, $ref, ...allOf }
}

/** Replaces each `$dynamicRef` among `references` with a `$ref`, in place. */
export function bindDynamicRefs(
  { document }: Spec,
  references: Map<JsonObject, LinkedReference>,
  scopes: Map<string, Bindings>,
): void {
  const copies = asArray(document[COPIES_KEY])
  const copyRefs = new Map<string, string>()
  const unfilled: (() => void)[] = []
  const generic = new Map<string, boolean>()

  const enter = (outer: Bindings, pointer: string): Bindings =>
    new Map([...(nearestAbove(scopes, pointer) ?? []), ...outer])

  /** The bindings at a pointer, on the shortest way to it. */
  function usualBindings(pointer: string): Bindings {
    const start = /^.*\/\$defs\/[^/]+/.exec(pointer)?.[0] ?? ''
    let [bindings, at] = [enter(new Map(), start), start]
    for (const key of splitPointer(pointer.slice(start.length))) {
      at = joinPointer(at, key)
      if (scopes.has(at)) bindings = enter(bindings, at)
    }
    return bindings
  }

  function leadsToDynamicRef(ref: string): boolean {
    const reached = new Set([targetIn(document, ref)])
    for (const value of reached) {
      if (typeof value !== 'object' || value === null) continue
      const holder = value as JsonObject
      if (references.get(holder)?.anchor !== undefined) return true
      for (const [key, inner] of Object.entries(holder)) {
        const isRef = references.has(holder) && (key === '$ref' || key === '$dynamicRef')
        reached.add(isRef ? targetIn(document, String(inner)) : inner)
      }
    }
    return false
  }

  function copy(value: unknown, pointer: string, outer: Bindings, context: KeyContext): unknown {
    if (context === 'value' || context === 'data') return value
    const bindings = scopes.has(pointer) ? enter(outer, pointer) : outer
    const copyBelow = (inner: unknown, key: string | number): unknown =>
      copy(inner, joinPointer(pointer, key), bindings, contextBelow(context, key))
    if (Array.isArray(value)) return value.map(copyBelow)
    if (!isObject(value)) return value
    const copied = mapValues(value, (inner, key) =>
      context === 'keywords' && NAMING_KEYS.includes(key) ? undefined : copyBelow(inner, key),
    )
    return references.has(value) ? withRefs(copied, boundRefs(value, bindings)) : copied
  }

  /** A reference to a schema as it is under some bindings. */
  function bind(ref: string, outer: Bindings): string {
    if (outer.size === 0 || copies.length >= MAX_COPIES) return ref
    const pointer = pointerOfRef(ref)
    const bindings = enter(outer, pointer)
    const isUsual = keyOf(bindings) === keyOf(usualBindings(pointer))
    if (isUsual || !remember(generic, ref, () => leadsToDynamicRef(ref))) return ref
    return remember(copyRefs, ref + keyOf(bindings), () => {
      // The last key stays, as it is the schema's name.
      const name = splitPointer(pointer).at(-1) ?? ''
      const index = copies.push({}) - 1
      unfilled.push(() => {
        copies[index] = { [name]: copy(targetIn(document, ref), pointer, bindings, 'keywords') }
      })
      return refOfPointer(joinPointer('', COPIES_KEY, index, name))
    })
  }

  function boundRefs(holder: JsonObject, bindings: Bindings): string[] {
    const bound = bindings.get(references.get(holder)?.anchor ?? '')
    const refs = [holder.$ref, bound === undefined ? holder.$dynamicRef : refOfPointer(bound)]
    return refs.filter((ref) => typeof ref === 'string').map((ref) => bind(ref, bindings))
  }

  const changes = [...references].map(
    ([holder, { pointer }]) => [holder, boundRefs(holder, usualBindings(pointer))] as const,
  )
  // Filling one copy may ask for more. The originals change last, as the copies are made from them.
  for (const fill of unfilled) fill()
  for (const [holder, refs] of changes) {
    Object.assign(holder, withRefs(holder, refs))
    delete holder.$dynamicRef
  }
  if (copies.length > 0) document[COPIES_KEY] = copies
}
