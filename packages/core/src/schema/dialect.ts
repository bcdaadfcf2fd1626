import { asArray, asNumber, asObject, isObject, type JsonObject } from '../json/values.ts'
import type { Spec } from '../spec/spec.ts'

export const TYPES = new Set(['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'])
const TYPE_ALIASES: Record<string, string> = {
  file: 'string',
  int: 'integer',
  long: 'integer',
  float: 'number',
  double: 'number',
  bool: 'boolean',
}

/**
 * The JSON types that one schema object allows, `nullable` aside; undefined where it does not say.
 */
export function typesOf({ type }: JsonObject): string[] | undefined {
  if (type === undefined || type === null) return undefined
  const names = (Array.isArray(type) ? type : [type]).map((each) =>
    isObject(each) ? '' : String(each).toLowerCase(),
  )
  const known = names
    .map((name) => (Object.hasOwn(TYPE_ALIASES, name) ? (TYPE_ALIASES[name] ?? name) : name))
    .filter((name) => TYPES.has(name))
  return known.length > 0 ? known : undefined
}

export const isSchema = (value: unknown): boolean => typeof value === 'boolean' || isObject(value)

export const isNullable = (schema: JsonObject): boolean =>
  schema.nullable === true || schema['x-nullable'] === true

export interface Bound {
  value: number
  exclusive: boolean
}

/** OpenAPI 3.0 writes `exclusiveMinimum: true` beside `minimum`; 3.1 writes the number there. */
export function boundsOf(schema: JsonObject, side: 'minimum' | 'maximum'): Bound[] {
  const flag = schema[side === 'minimum' ? 'exclusiveMinimum' : 'exclusiveMaximum']
  const bounds = [
    { value: asNumber(schema[side]), exclusive: flag === true },
    { value: asNumber(flag), exclusive: true },
  ]
  return bounds.filter((bound): bound is Bound => Number.isFinite(bound.value))
}

/** OpenAPI 3.0 ignores the keywords beside a `$ref`; 3.1 applies them. */
export const ignoresRefSiblings = (spec: Spec): boolean =>
  /^3(\.0|$)/.test(String(spec.document.openapi))

export const requiredOf = (schema: JsonObject): string[] =>
  asArray(schema.required)
    .filter((name) => typeof name === 'string' || typeof name === 'number')
    .map(String)

/** Draft 4 writes a tuple as a list in `items`. */
export function itemsOf(schema: JsonObject): { prefix: unknown[]; rest: unknown } {
  if (Array.isArray(schema.items)) return { prefix: schema.items, rest: schema.additionalItems }
  return { prefix: asArray(schema.prefixItems), rest: schema.items }
}

/** The last part of a schema's `$ref`, such as `User`; undefined for an inline schema. */
export const nameOfRef = (schema: unknown): string | undefined => {
  const { $ref } = asObject(schema)
  if (typeof $ref !== 'string') return undefined
  return $ref.replace(/^.*(\/|~1)/, '').replace(/\.(ya?ml|json)$/i, '')
}

/** Reads both OpenAPI's Discriminator Object and Swagger's bare property name. */
export function discriminatorOf({
  discriminator,
}: JsonObject): { propertyName: string; mapping: JsonObject } | undefined {
  const { propertyName, mapping } =
    typeof discriminator === 'string'
      ? { propertyName: discriminator, mapping: {} }
      : asObject(discriminator)
  return typeof propertyName === 'string' ? { propertyName, mapping: asObject(mapping) } : undefined
}
