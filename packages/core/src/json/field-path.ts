import { getOwn } from '../json/values.ts'

/** `lines[1].sku`, `lines.1.sku` and `a["b.c"]` as keys. */
export function splitField(field: string): string[] {
  return Array.from(
    field.matchAll(/\[(?:"([^"]*)"|'([^']*)'|([^[\]]*))\]|[^.[\]]+/g),
    (found) => found[1] ?? found[2] ?? found[3] ?? found[0],
  )
}

/** The value at a field path. A literal key wins over the path, and an empty field is the whole. */
export function readField(root: unknown, field: string): unknown {
  const literal = getOwn(root, field)
  if (literal !== undefined) return literal
  let value = root
  for (const key of splitField(field)) {
    if (typeof value === 'string' && key === 'length') value = value.length
    // An uploaded file keeps these on its prototype.
    else if (
      /^(name|size|type)$/.test(key) &&
      typeof (value as Blob | undefined)?.arrayBuffer === 'function'
    )
      value = (value as File)[key as 'name']
    else value = getOwn(value, key)
  }
  return value
}
