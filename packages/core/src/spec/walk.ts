import { type Limits, limitError } from '../diagnostics/limits.ts'
import { joinPointer } from '../json/pointer.ts'
import type { JsonObject } from '../json/values.ts'
import type { KeyPath } from './key-context.ts'

interface WalkOptions {
  file: string
  limits: Limits
  /** Parsed text has no shared or cyclic objects, which saves remembering them. */
  isTree?: boolean
}

const isKeyword = (key: unknown): boolean =>
  key === '$ref' ||
  key === '$id' ||
  key === '$anchor' ||
  key === '$dynamicAnchor' ||
  key === '$dynamicRef' ||
  key === 'externalValue' ||
  key === 'x-faker'

/**
 * Visits each keyword that makes or names a reference, each `x-faker`, `discriminator` and null,
 * and enforces the limit on nesting. It runs over the whole document at load, so it has to stay
 * fast. `path` leads to `holder`.
 */
export function walkKeywords(
  root: object,
  { file, limits, isTree }: WalkOptions,
  visit: (holder: JsonObject, key: string, path: KeyPath) => void,
): void {
  const path: (string | number)[] = []
  const seen = isTree ? undefined : new Set<object>()
  const enter = (holder: JsonObject): void => {
    if (seen) {
      if (seen.has(holder)) return
      seen.add(holder)
    }
    if (path.length >= limits.depth) {
      throw limitError('The nesting', 'depth', limits, {
        file,
        pointer: joinPointer('', ...path.slice(0, 8)),
      })
    }
    // By index, as for-in would make a string of each.
    if (Array.isArray(holder)) {
      for (let index = 0; index < holder.length; index++) step(holder, index)
    } else {
      for (const key in holder) step(holder, key)
    }
  }
  const step = (holder: JsonObject, key: string | number): void => {
    const value = holder[key]
    if (typeof value === 'object' && value !== null) {
      if (key === 'discriminator') visit(holder, key, path)
      path.push(key)
      enter(value as JsonObject)
      path.pop()
    } else if (value === null || (typeof value === 'string' && isKeyword(key))) {
      visit(holder, String(key), path)
    }
  }
  enter(root as JsonObject)
}

/**
 * The pointer of an object, by identity. It searches the document, so it is for error paths only.
 */
export function findPointer(root: object, wanted: object): string | undefined {
  const pointers = new Map<object, string>([[root, '']])
  for (const [holder, pointer] of pointers) {
    if (holder === wanted) return pointer
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === 'object' && value && !pointers.has(value)) {
        pointers.set(value, joinPointer(pointer, key))
      }
    }
  }
  return undefined
}
