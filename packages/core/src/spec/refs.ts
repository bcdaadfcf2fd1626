import { decodePercent, joinPointer, splitPointer, valueAt } from '../json/pointer.ts'
import { getOwn, isObject, type JsonObject, remember } from '../json/values.ts'
import type { Spec } from './spec.ts'

/** An object of the document, and its JSON pointer. */
export interface Located {
  value: JsonObject
  pointer: string
}

export const pointerOfRef = (ref: string): string => decodePercent(ref.slice(1))

const targets = new WeakMap<object, Map<string, unknown>>()

/** What a `#/…` reference points at, or undefined. */
export function resolveRef(spec: Spec, ref: string): unknown {
  const known = remember(targets, spec, () => new Map<string, unknown>())
  return remember(known, ref, () => {
    if (ref !== '#' && !ref.startsWith('#/')) return undefined
    // Authors do not always escape a % that is part of a name.
    return (
      valueAt(spec.document, splitPointer(pointerOfRef(ref))) ??
      valueAt(spec.document, splitPointer(ref))
    )
  })
}

const MAX_HOPS = 64

/** Follows `$ref`s to their end. Where one is broken or loops, the value is undefined. */
export function follow(
  spec: Spec,
  start: unknown,
  startPointer = '',
): { value: unknown; pointer: string } {
  let value = start
  let pointer = startPointer
  for (let hops = 0; isObject(value) && typeof value.$ref === 'string'; hops++) {
    if (hops === MAX_HOPS) return { value: undefined, pointer }
    pointer = pointerOfRef(value.$ref)
    value = resolveRef(spec, value.$ref)
  }
  return { value, pointer }
}

/** The object under `key`, with `$ref`s followed. */
export function child(
  spec: Spec,
  parent: { value: unknown; pointer: string },
  key: string | number,
): Located | undefined {
  const written = getOwn(parent.value, key)
  if (!isObject(written)) return undefined
  const { value, pointer } = follow(spec, written, joinPointer(parent.pointer, key))
  return isObject(value) ? { value, pointer } : undefined
}

/** The objects in the map or list under `key`, by name or index, with `$ref`s followed. */
export function children(spec: Spec, parent: Located, key: string): [string, Located][] {
  const holder = follow(spec, getOwn(parent.value, key), joinPointer(parent.pointer, key))
  if (typeof holder.value !== 'object' || holder.value === null) return []
  return Object.keys(holder.value).flatMap((name): [string, Located][] => {
    const found = child(spec, holder, name)
    return found ? [[name, found]] : []
  })
}

/** Data such as an example, with a `$ref` followed. A `$ref` that does not resolve is kept. */
export function literal(spec: Spec, written: unknown): unknown {
  return follow(spec, written).value ?? written
}
