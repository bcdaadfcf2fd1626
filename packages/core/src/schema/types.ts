import type { JsonObject } from '../json/values.ts'
import { typesOf } from './dialect.ts'

/** The keywords that imply a type in a schema that declares none. */
const TYPE_HINTS: [type: string, keywords: string[]][] = [
  [
    'object',
    ['properties', 'additionalProperties', 'patternProperties', 'minProperties', 'required'],
  ],
  ['array', ['items', 'prefixItems', 'minItems', 'maxItems', 'contains', 'x-count']],
  ['string', ['pattern', 'minLength', 'maxLength']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
]

const allowedBy = (types: string[], other: string[]): string[] =>
  types.filter((type) => other.includes(type) || (type === 'integer' && other.includes('number')))

/** The types that all the schemas allow; undefined where none declares a type. */
export function commonTypes(schemas: JsonObject[]): string[] | undefined {
  let types: string[] | undefined
  for (const schema of schemas) {
    const own = typesOf(schema)
    if (!own) continue
    const common = types ? [...new Set([...allowedBy(types, own), ...allowedBy(own, types)])] : own
    // Where schemas contradict each other, the later, more specific one is the best guess.
    types = common.length > 0 ? common : own
  }
  return types
}

/** The type that a schema's keywords and format imply; `any` where they imply none. */
export function impliedType(has: (keyword: string) => boolean, format: unknown): string {
  const hinted = TYPE_HINTS.find(([, keywords]) => keywords.some(has))?.[0]
  if (hinted === 'object' || hinted === 'array') return hinted
  if (typeof format !== 'string') return hinted ?? 'any'
  if (/^u?int\d+$/.test(format)) return 'integer'
  if (format === 'float' || format === 'double') return 'number'
  return hinted ?? 'string'
}
