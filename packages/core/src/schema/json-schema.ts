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

/**
 * `generated` is a stricter `response`: despite a discriminator, only one `oneOf` branch may fit.
 */
export type Direction = 'request' | 'response' | 'generated'

const COUNT_KEYWORDS = [
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minProperties',
  'maxProperties',
  'minContains',
  'maxContains',
]
const SUBSCHEMA_KEYWORDS = [
  'additionalProperties',
  'unevaluatedProperties',
  'unevaluatedItems',
  'contains',
  'propertyNames',
]
const MAX_PARTS = 20_000
const MAX_LEVELS = 200
/** No value passes this. Unlike `false`, its error differs from that of an undeclared property. */
const WRITE_ONLY = { enum: [] }

/** The validator has no bigint. */
export const withoutBigInts = (value: unknown): unknown =>
  mapLeaves(value, (leaf) => (typeof leaf === 'bigint' ? Number(leaf) : leaf))

/** The state of converting all the schemas that apply to one value. */
interface Conversion {
  whole: Shape
  /** The schemas that are being converted, from `whole` down to the current one. */
  ancestors: Set<unknown>
  partCount: number
}

function scalarKeywords(schema: JsonObject): JsonObject {
  const types = typesOf(schema)
  const out: JsonObject = { type: types?.length === 1 ? types[0] : types }
  for (const key of COUNT_KEYWORDS) {
    if (key in schema) out[key] = asNumber(schema[key])
  }
  if (asArray(schema.enum).length > 0) out.enum = withoutBigInts(schema.enum)
  if ('const' in schema) out.const = withoutBigInts(schema.const)
  if ((asNumber(schema.multipleOf) ?? 0) > 0) out.multipleOf = asNumber(schema.multipleOf)
  if (schema.uniqueItems === true) out.uniqueItems = true
  if (schema.format === 'int32') Object.assign(out, { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 })
  for (const { value, exclusive } of boundsOf(schema, 'minimum')) {
    out[exclusive ? 'exclusiveMinimum' : 'minimum'] = value
  }
  for (const { value, exclusive } of boundsOf(schema, 'maximum')) {
    out[exclusive ? 'exclusiveMaximum' : 'maximum'] = value
  }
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
        const { roots } = shape
        const schema = roots.length === 1 ? roots[0] : { allOf: roots }
        converted ??= this.convert(schema, { whole: shape, ancestors: new Set(), partCount: 0 })
        return converted
      }
      Object.defineProperty(this.lookup, $ref, { get })
      return { $ref }
    })
  }

  private lazyReference(schema: unknown): Schema | boolean | undefined {
    if (typeof schema === 'boolean') return schema
    return isObject(schema) ? this.reference(shapeOf(this.spec, schema)) : undefined
  }

  private convert(schema: unknown, conversion: Conversion): Schema | boolean {
    const { ancestors } = conversion
    if (!isObject(schema) || ancestors.has(schema)) return schema !== false
    conversion.partCount++
    if (conversion.partCount > MAX_PARTS || ancestors.size > MAX_LEVELS) {
      const size = `over ${MAX_PARTS} parts or ${MAX_LEVELS} levels`
      const text = `A schema expands to ${size} through allOf, oneOf and anyOf. Flatten it.`
      throw new SpecmockError('LIMIT_EXCEEDED', text, { file: this.spec.name })
    }
    ancestors.add(schema)
    const target =
      typeof schema.$ref === 'string'
        ? this.convert(resolveRef(this.spec, schema.$ref), conversion)
        : undefined
    const isOnlyRef =
      target !== undefined && (ignoresRefSiblings(this.spec) || Object.keys(schema).length === 1)
    const out = isOnlyRef ? target : this.schemaObject(schema, target, conversion)
    ancestors.delete(schema)
    // Authors mean `nullable` to admit null even beside an enum, allOf or $ref.
    return isNullable(schema) ? { if: { type: 'null' }, else: out as Schema } : out
  }

  private schemaObject(
    schema: JsonObject,
    target: Schema | boolean | undefined,
    conversion: Conversion,
  ): Schema {
    const out = scalarKeywords(schema)
    const allOf: unknown[] = asArray(schema.allOf).map((member) => this.convert(member, conversion))
    if (target !== undefined) allOf.push(target)
    const pattern =
      typeof schema.pattern === 'string' ? compilePattern(schema.pattern)?.source : undefined
    // A pattern that can take exponential time is applied to short strings only.
    if (pattern && canBacktrackBadly(pattern)) {
      allOf.push({ if: { not: { maxLength: SAFE_LENGTH } }, else: { pattern } })
    } else {
      out.pattern = pattern
    }
    for (const key of ['not', 'if', 'then', 'else']) {
      if (schema[key] !== undefined && schema[key] !== null) {
        out[key] = this.convert(schema[key], conversion)
      }
    }
    for (const key of ['oneOf', 'anyOf']) {
      const branches = asArray(schema[key])
      if (branches.length === 0) continue
      // A branch that extends this schema through allOf has already been chosen.
      const isChosen = (branch: unknown): boolean =>
        conversion.ancestors.has(follow(this.spec, branch).value)
      if (branches.some(isChosen)) continue
      allOf.push(this.union(key, branches, schema, conversion))
    }
    for (const key of SUBSCHEMA_KEYWORDS) {
      if (key in schema) out[key] = this.lazyReference(schema[key])
    }
    const { prefix, rest } = itemsOf(schema)
    if (prefix.length > 0) out.prefixItems = prefix.map((item) => this.lazyReference(item) ?? true)
    if (allOf.length > 0) out.allOf = allOf
    return {
      ...out,
      items: this.lazyReference(rest),
      ...this.propertyKeywords(schema, conversion),
    } as Schema
  }

  private union(
    key: string,
    branches: unknown[],
    owner: JsonObject,
    conversion: Conversion,
  ): JsonObject {
    const converted = branches.map((branch) => this.convert(branch, conversion))
    const discriminator = this.direction === 'generated' ? undefined : discriminatorOf(owner)
    if (!discriminator) return { [key]: converted }
    const { propertyName, mapping } = discriminator
    // Builds an if-else chain over the tags, from its end. An unknown tag tries every branch.
    let chain: JsonObject = { [key]: converted }
    for (const [index, branch] of [...branches.entries()].reverse()) {
      const tags = [...mappedTags(this.spec, mapping, branch), nameOfRef(branch) ?? '']
      const hasTag = {
        type: 'object',
        required: [propertyName],
        properties: { [propertyName]: { enum: tags } },
      }
      chain = {
        allOf: [
          { if: { not: hasTag }, else: converted[index] },
          { if: hasTag, else: chain },
        ],
      }
    }
    return chain
  }

  private propertyKeywords(schema: JsonObject, { whole }: Conversion): JsonObject {
    const absent = this.direction === 'request' ? 'readOnly' : 'writeOnly'
    const isAbsent = (name: string): boolean =>
      [whole, shapeOf(this.spec, schema)].some(
        (shape) => shape.declares(name) && shape.property(name).get(absent) === true,
      )
    const property = (value: unknown, name: string): unknown =>
      this.direction !== 'request' && isAbsent(name)
        ? WRITE_ONLY
        : (this.lazyReference(value) ?? true)
    const patterns = Object.entries(asObject(schema.patternProperties)).flatMap(
      ([written, value]) => {
        const pattern = compilePattern(written)?.source
        return pattern && !canBacktrackBadly(pattern)
          ? [[pattern, this.lazyReference(value) ?? true]]
          : []
      },
    )
    const ifObject = (value: unknown, convert: (item: unknown, key: string) => unknown) =>
      isObject(value) ? mapValues(value, convert) : undefined
    return {
      required: schema.required ? requiredOf(schema).filter((name) => !isAbsent(name)) : undefined,
      properties: ifObject(schema.properties, property),
      patternProperties: patterns.length > 0 ? Object.fromEntries(patterns) : undefined,
      dependentRequired: ifObject(schema.dependentRequired, (required) => requiredOf({ required })),
      dependentSchemas: ifObject(
        schema.dependentSchemas,
        (value) => this.lazyReference(value) ?? true,
      ),
    }
  }
}
