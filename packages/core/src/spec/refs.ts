import { decodePercent, joinPointer, splitPointer, valueAt } from '../json/pointer.ts'
import { getOwn, isObject, type JsonObject, remember } from '../json/values.ts'
import { COPIES_KEY, FILES_KEY } from './key-context.ts'
import type { Spec } from './spec.ts'

/** An object of the document, and its JSON pointer. */
export interface Located {
  value: JsonObject
  pointer: string
}

export const pointerOfRef = (ref: string): string => decodePercent(ref.slice(1))

export const refOfPointer = (pointer: string): string => `#${pointer.replaceAll('%', '%25')}`

/** Whether a reference leads to what linking has added to the document. */
export const isLinkedRef = (ref: unknown): ref is string =>
  typeof ref === 'string' && [FILES_KEY, COPIES_KEY].some((key) => ref.startsWith(`#/${key}/`))

/** Shows a reference to an embedded file as `file#/…` again. */
export const showRef = (ref: string): string =>
  ref.replace(
    /^#\/x-specmock-files\/([^/]*)/,
    (_, file: string) => `${splitPointer(`/${file}`)[0]}#`,
  )

/** The key under which an upgraded document keeps Swagger's `paths`, if references lead there. */
export const SWAGGER_KEY = 'x-specmock-swagger'

/** What a `#/…` reference points at in a document, or undefined. */
export function targetIn(document: unknown, ref: string): unknown {
  if (ref !== '#' && !ref.startsWith('#/')) return undefined
  const keys = splitPointer(pointerOfRef(ref))
  const inSwagger = keys[0] === 'paths' ? valueAt(document, [SWAGGER_KEY, ...keys]) : undefined
  // Authors do not always escape a % that is part of a name.
  return inSwagger ?? valueAt(document, keys) ?? valueAt(document, splitPointer(ref))
}

const targets = new WeakMap<object, Map<string, unknown>>()

/** As `targetIn`, and cached. */
export function resolveRef(spec: Spec, ref: string): unknown {
  const known = remember(targets, spec, () => new Map<string, unknown>())
  return remember(known, ref, () => targetIn(spec.document, ref))
}

export const MAX_HOPS = 64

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

/** Whether data is a reference as a whole, as opposed to having a field that is named `$ref`. */
export function isOnlyRef(value: unknown): value is { $ref: string } {
  if (!isObject(value) || typeof value.$ref !== 'string') return false
  return Object.keys(value).every((key) => ['$ref', 'summary', 'description'].includes(key))
}

const EXAMPLE_REF = /\/components\/examples\/[^/]+$/

/**
 * Data such as an example. Where it is only a `$ref` that resolves, it is the target, or the value
 * of the Example Object there.
 */
export function literal(spec: Spec, written: unknown): unknown {
  let value = written
  let isExampleObject = false
  for (let hops = 0; hops < MAX_HOPS && isOnlyRef(value); hops++) {
    const target = resolveRef(spec, value.$ref)
    if (target === undefined || target === null) break
    isExampleObject ||= EXAMPLE_REF.test(value.$ref)
    const key =
      isExampleObject && ['dataValue', 'value'].find((each) => getOwn(target, each) !== undefined)
    value = key ? getOwn(target, key) : target
    if (key) isExampleObject = false
  }
  return value
}
