import { getOwn } from './values.ts'

const FILE_PROPERTIES = ['name', 'size', 'type']

/** `lines[1].sku`, `lines.1.sku` and `a["b.c"]` as keys. */
export function splitField(field: string): string[] {
  return Array.from(
    field.matchAll(/\[(?:"([^"]*)"|'([^']*)'|([^[\]]*))\]|[^.[\]]+/g),
    (found) => found[1] ?? found[2] ?? found[3] ?? found[0],
  )
}

function readKey(value: unknown, key: string): unknown {
  if (typeof value === 'string' && key === 'length') return value.length
  const isFile = typeof (value as Blob | undefined)?.arrayBuffer === 'function'
  // An uploaded file has these on its prototype, where getOwn does not look.
  if (isFile && FILE_PROPERTIES.includes(key)) return (value as File)[key as keyof File]
  return getOwn(value, key)
}

/** The value at a field path. A literal key wins over the path, and an empty path gives `root`. */
export function readField(root: unknown, field: string): unknown {
  const literal = getOwn(root, field)
  if (literal !== undefined) return literal
  let value = root
  for (const key of splitField(field)) value = readKey(value, key)
  return value
}
