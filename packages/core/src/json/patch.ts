import { getOwn, isPlain, setOwn } from './values.ts'

/**
 * A copy of `base` with `patch` applied. Objects merge, and anything else replaces. An object
 * patches a list by index where its keys are indexes, and otherwise patches every item.
 */
export function applyPatch(base: unknown, patch: unknown): unknown {
  if (!isPlain(patch)) return patch
  const keys = Object.keys(patch)
  if (Array.isArray(base)) {
    if (!keys.every((key) => /^\d+$/.test(key))) return base.map((item) => applyPatch(item, patch))
    return base.map((item, index) =>
      Object.hasOwn(patch, index) ? applyPatch(item, patch[index]) : item,
    )
  }
  const result = isPlain(base) ? { ...base } : {}
  for (const key of keys) {
    if (patch[key] === undefined) delete result[key]
    else setOwn(result, key, applyPatch(getOwn(result, key), patch[key]))
  }
  return result
}
