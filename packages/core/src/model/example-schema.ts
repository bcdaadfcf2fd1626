import { isPlain, type JsonObject, mapValues } from '../json/values.ts'

const MAX_DEPTH = 12
const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/

/** One value that has what any of several has. Of the same field, the first that is not null. */
function mergeExamples(values: readonly unknown[]): unknown {
  const objects = values.filter(isPlain)
  if (objects.length === 0) return values.find((value) => value !== null) ?? values[0]
  const entries = objects.flatMap((object) => Object.entries(object))
  const known = entries.filter(([, value]) => value !== null).reverse()
  return Object.fromEntries([...entries, ...known])
}

/** A schema for values like an example. It requires nothing, and a null allows any value. */
export function schemaOfExample(value: unknown, depth = 0): JsonObject {
  if (value === undefined || depth >= MAX_DEPTH) return {}
  if (value === null) return { default: null }
  if (Array.isArray(value)) {
    const items = schemaOfExample(mergeExamples(value), depth + 1)
    return value.length > 0 ? { type: 'array', items } : { type: 'array', items, example: [] }
  }
  if (isPlain(value)) {
    const properties = mapValues(value, (each) => schemaOfExample(each, depth + 1))
    return { type: 'object', properties }
  }
  if (typeof value === 'bigint') return { type: 'integer', example: value }
  const isDateTime = typeof value === 'string' && DATE_TIME.test(value)
  return { type: typeof value, example: value, ...(isDateTime && { format: 'date-time' }) }
}
