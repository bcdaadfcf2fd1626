import type { JsonObject } from './values.ts'
import { asObject, getOwn } from './values.ts'

/** Appends keys to a JSON pointer, escaping `~` and `/` in them. */
export function joinPointer(base: string, ...keys: (string | number)[]): string {
  let pointer = base
  for (const key of keys) pointer += `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`
  return pointer
}

export function splitPointer(pointer: string): string[] {
  const keys = pointer.split('/').slice(1)
  return pointer.includes('~')
    ? keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
    : keys
}

/** The pointer itself or its nearest ancestor that `matches`; otherwise the root. */
export function nearestPointer(pointer: string, matches: (pointer: string) => boolean): string {
  let prefix = pointer
  while (prefix && !matches(prefix)) prefix = prefix.slice(0, Math.max(0, prefix.lastIndexOf('/')))
  return prefix
}

export function valueAt(root: unknown, keys: readonly (string | number)[]): unknown {
  let value = root
  for (const key of keys) value = getOwn(value, key)
  return value
}

/** A copy of an object with a value at some keys. Only the objects on the way are copied. */
export function withValueAt(
  root: unknown,
  [key = '', ...rest]: readonly string[],
  value: unknown,
): JsonObject {
  const inner = rest.length === 0 ? value : withValueAt(getOwn(root, key), rest, value)
  return { ...asObject(root), [key]: inner }
}

/** Percent-decodes, and keeps text whose escapes are broken as it is. */
export function decodePercent(text: string): string {
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
