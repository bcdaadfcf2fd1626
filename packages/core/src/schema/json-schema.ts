import type { Schema } from '@cfworker/json-schema'
import { SpecmockError } from '../diagnostics/error.ts'
import {
  asArray,
  asNumber,
  asObject,
  isObject,
  type JsonObject,
  mapLeaves,
  mapValues,
  remember,
} from '../json/values.ts'
import { follow, resolveRef } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'
import {
  boundsOf,
  discriminatorOf,
  ignoresRefSiblings,
  isNullable,
  itemsOf,
  mappedTags,
  nameOfRef,
  requiredOf,
  typesOf,
} from './dialect.ts'
import { registerFormat } from './formats.ts'
import { canBacktrackBadly, compilePattern, SAFE_LENGTH } from './pattern.ts'
import { type Shape, shapeOf } from './shape.ts'

/** `generated` is `response` read to the letter: a discriminator does not excuse matching two branches. */
export type Direction = 'request' | 'response' | 'generated'

const COUNTS = [
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minProperties',
  'maxProperties',
  'minContains',
  'maxContains',
]
const CHILDREN = [
  'additionalProperties',
  'unevaluatedProperties',
  'unevaluatedItems',
  'contains',
  'propertyNames',
]
const MAX_EXPANSION = 20_000
/** Nothing passes it, and its error can be told from that of an undeclared property. */
const WRITE_ONLY = { enum: [] }

/** The validator has no bigint. */
export const withoutBigInts = (value: unknown): unknown =>
  mapLeaves(value, (leaf) => (typeof leaf === 'bigint' ? Number(leaf) : leaf))

/** The schemas that apply to one value, on the way down from `whole`. */
interface Trail {
  whole: Shape
  open: Set<unknown>
  count: number
}

function scalarKeywords(schema: JsonObject): JsonObject {
  const types = typesOf(schema)
  const out: JsonObject = { type: types?.length === 1 ? types[0] : types }
  for (const key of COUNTS) if (key in schema) out[key] = asNumber(schema[key])
  if (asArray(schema.enum).length > 0) out.enum = withoutBigInts(schema.enum)
  if ('const' in schema) out.const = withoutBigInts(schema.const)
  if ((asNumber(schema.multipleOf) ?? 0) > 0) out.multipleOf = asNumber(schema.multipleOf)
  if (schema.uniqueItems === true) out.uniqueItems = true
  if (schema.format === 'int32') Object.assign(out, { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 })
  for (const { value, exclusive } of boundsOf(schema, 'minimum'))
    out[exclusive ? 'exclusiveMinimum' : 'minimum'] = value
  for (const { value, exclusive } of boundsOf(schema, 'maximum'))
    out[exclusive ? 'exclusiveMaximum' : 'maximum'] = value
  if (typeof schema.format === 'string') out.format = registerFormat(schema.format)
  return out
}

/** Turns OpenAPI schemas into JSON Schema 2020-12, each only when the validator reaches it. */
export class JsonSchemas {
  /** The validator resolves `$ref`s through this. Its entries are getters. */
  readonly lookup: Record<string, Schema | boolean> = Object.create(null)
  private readonly references = new Map<Shape, Schema>()
  private readonly spec: Spec
  private readonly direction: Direction

  constructor(spec: Spec, direction: Direction) {
    this.spec = spec
    this.direction = direction
  }

  reference(shape: Shape): Schema {
    return remember(this.references, shape, () => {
      const $ref = String(this.references.size)
      let converted: Schema | boolean | undefined
      const get = (): Schema | boolean => {
        const trail = { whole: shape, open: new Set(), count: 0 }
        converted ??=
          shape.roots.length === 1
            ? this.convert(shape.roots[0], trail)
            : this.convert({ allOf: shape.roots }, trail)
        return converted
      }
      Object.defineProperty(this.lookup, $ref, { get })
      return { $ref }
    })
  }

  private later(schema: unknown): Schema | boolean | undefined {
    return typeof schema === 'boolean'
      ? schema
      : isObject(schema)
        ? this.reference(shapeOf(this.spec, schema))
        : undefined
  }

  private convert(schema: unknown, trail: Trail): Schema | boolean {
    if (!isObject(schema) || trail.open.has(schema)) return schema !== false
    if (++trail.count > MAX_EXPANSION || trail.open.size > 200) {
      const text = `A schema expands to over ${MAX_EXPANSION} parts or 200 levels through allOf, oneOf and anyOf. Flatten it.`
      throw new SpecmockError('LIMIT_EXCEEDED', text, { file: this.spec.name })
    }
    trail.open.add(schema)
    const target =
      typeof schema.$ref === 'string'
        ? this.convert(resolveRef(this.spec, schema.$ref), trail)
        : undefined
    const isOnlyRef =
      target !== undefined && (ignoresRefSiblings(this.spec) || Object.keys(schema).length === 1)
    const out = isOnlyRef ? target : this.schemaObject(schema, target, trail)
    trail.open.delete(schema)
    // Authors mean `nullable` to admit null even beside an enum, allOf or $ref.
    return isNullable(schema) ? { if: { type: 'null' }, else: out as Schema } : out
  }

  private schemaObject(
    schema: JsonObject,
    target: Schema | boolean | undefined,
    trail: Trail,
  ): Schema {
    const out = scalarKeywords(schema)
    const allOf: unknown[] = asArray(schema.allOf).map((member) => this.convert(member, trail))
    if (target !== undefined) allOf.push(target)
    const pattern =
      typeof schema.pattern === 'string' ? compilePattern(schema.pattern)?.source : undefined
    if (pattern && canBacktrackBadly(pattern))
      allOf.push({ if: { not: { maxLength: SAFE_LENGTH } }, else: { pattern } })
    else out.pattern = pattern
    for (const key of ['not', 'if', 'then', 'else'])
      if (schema[key] !== undefined && schema[key] !== null)
        out[key] = this.convert(schema[key], trail)
    for (const key of ['oneOf', 'anyOf']) {
      const branches = asArray(schema[key])
      // Coming from a child that extends this schema, the branch is already chosen.
      if (
        branches.length === 0 ||
        branches.some((branch) => trail.open.has(follow(this.spec, branch).value))
      )
        continue
      allOf.push(this.union(key, branches, schema, trail))
    }
    for (const key of CHILDREN) if (key in schema) out[key] = this.later(schema[key])
    const { prefix, rest } = itemsOf(schema)
    if (prefix.length > 0) out.prefixItems = prefix.map((item) => this.later(item) ?? true)
    if (allOf.length > 0) out.allOf = allOf
    return { ...out, items: this.later(rest), ...this.propertyKeywords(schema, trail) } as Schema
  }

  private union(key: string, branches: unknown[], owner: JsonObject, trail: Trail): JsonObject {
    const converted = branches.map((branch) => this.convert(branch, trail))
    const discriminator = this.direction === 'generated' ? undefined : discriminatorOf(owner)
    if (!discriminator) return { [key]: converted }
    const { propertyName, mapping } = discriminator
    // An unknown tag falls back on trying every branch.
    return branches.reduceRight<JsonObject>(
      (otherwise, branch, index) => {
        const tags = [...mappedTags(this.spec, mapping, branch), nameOfRef(branch) ?? '']
        const test = {
          type: 'object',
          required: [propertyName],
          properties: { [propertyName]: { enum: tags } },
        }
        return {
          allOf: [
            { if: { not: test }, else: converted[index] },
            { if: test, else: otherwise },
          ],
        }
      },
      { [key]: converted },
    )
  }

  private propertyKeywords(schema: JsonObject, { whole }: Trail): JsonObject {
    const absent = this.direction === 'request' ? 'readOnly' : 'writeOnly'
    const isAbsent = (name: string): boolean =>
      [whole, shapeOf(this.spec, schema)].some(
        (shape) => shape.declares(name) && shape.property(name).get(absent) === true,
      )
    const property = (value: unknown, name: string): unknown =>
      this.direction !== 'request' && isAbsent(name) ? WRITE_ONLY : (this.later(value) ?? true)
    const patterns = Object.entries(asObject(schema.patternProperties)).flatMap(
      ([source, value]) => {
        const pattern = compilePattern(source)?.source
        return pattern && !canBacktrackBadly(pattern) ? [[pattern, this.later(value) ?? true]] : []
      },
    )
    const ifObject = (value: unknown, convert: (item: unknown, key: string) => unknown) =>
      isObject(value) ? mapValues(value, convert) : undefined
    return {
      required: schema.required ? requiredOf(schema).filter((name) => !isAbsent(name)) : undefined,
      properties: ifObject(schema.properties, property),
      patternProperties: patterns.length > 0 ? Object.fromEntries(patterns) : undefined,
      dependentRequired: ifObject(schema.dependentRequired, (required) => requiredOf({ required })),
      dependentSchemas: ifObject(schema.dependentSchemas, (value) => this.later(value) ?? true),
    }
  }
}
