import { joinPointer } from '../json/pointer.ts'
import { toText } from '../json/text.ts'
import { asArray, asObject, getOwn, type JsonObject, remember } from '../json/values.ts'
import { follow } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'
import { branchesOf } from './branches.ts'
import { discriminatorOf, nameOfRef } from './dialect.ts'
import { type Shape, shapeOf } from './shape.ts'

// A tag is the value of a discriminator's property, which says what schema an object has.

export const SECTIONS = ['#/components/schemas', '#/definitions']

/** A mapping's value is a reference or a schema's name. */
export function mappedSchema(spec: Spec, target: unknown): JsonObject {
  const text = toText(target)
  if (/[#/]/.test(text)) return { $ref: text }
  const named = SECTIONS.map((section) => ({ $ref: joinPointer(section, text) }))
  return named.find((schema) => follow(spec, schema).value) ?? (named[0] as JsonObject)
}

/** A cache by spec and by an object, which documents that were built in code may share. */
function cacheBySpec<Value>(): (spec: Spec, key: object, make: () => Value) => Value {
  const bySpec = new WeakMap<Spec, WeakMap<object, Value>>()
  return (spec, key, make) =>
    remember(
      remember(bySpec, spec, () => new WeakMap()),
      key,
      make,
    )
}

interface NamedSchemas {
  /** References to the named schemas, by the schema that they extend through `allOf`. */
  subtypes: Map<unknown, JsonObject[]>
  /** The names of components that only refer to another file, by the schema in that file. */
  aliases: Map<unknown, string>
}

function indexNamedSchemas(spec: Spec): NamedSchemas {
  const index: NamedSchemas = { subtypes: new Map(), aliases: new Map() }
  for (const section of SECTIONS) {
    const schemas = asObject(follow(spec, { $ref: section }).value)
    for (const [name, written] of Object.entries(schemas)) {
      const { value: schema, pointer } = follow(spec, written)
      const isAlias = pointer !== '' && !SECTIONS.some((each) => `#${pointer}`.startsWith(each))
      if (isAlias) index.aliases.set(schema, name)
      for (const member of asArray(asObject(isAlias ? schema : written).allOf)) {
        const subtypes = remember(index.subtypes, follow(spec, member).value, () => [])
        subtypes.push({ $ref: joinPointer(section, name) })
      }
    }
  }
  return index
}

const indexes = new WeakMap<Spec, NamedSchemas>()
const namedSchemas = (spec: Spec): NamedSchemas =>
  remember(indexes, spec, () => indexNamedSchemas(spec))

export const schemasExtending = (spec: Spec, base: JsonObject): JsonObject[] =>
  namedSchemas(spec).subtypes.get(base) ?? []

const tagIndexes = cacheBySpec<Map<unknown, string[]>>()

/** The tags that a discriminator's mapping gives to a schema. */
export function mappedTags(spec: Spec, mapping: JsonObject, schema: unknown): string[] {
  const index = tagIndexes(spec, mapping, () => {
    const byTarget = new Map<unknown, string[]>()
    for (const [tag, written] of Object.entries(mapping)) {
      const target = mappedSchema(spec, written)
      // A reference that leads nowhere still says the schema's name.
      remember(byTarget, follow(spec, target).value ?? nameOfRef(target), () => []).push(tag)
    }
    return byTarget
  })
  return index.get(follow(spec, schema).value) ?? index.get(nameOfRef(schema)) ?? []
}

/** The tags that a schema has without a mapping, best first. */
export function implicitTags(shape: Shape): string[] {
  const stated = shape.get('x-ms-discriminator-value') ?? shape.get('x-discriminator-value')
  const alias = namedSchemas(shape.spec).aliases.get(follow(shape.spec, shape.roots.at(-1)).value)
  return [stated, alias, shape.name].filter((tag) => tag !== undefined).map(toText)
}

/** A mapping's keys are text, also where the property is a number or a boolean. */
function tagOf(value: unknown, propertyName: string): string | undefined {
  const tag = getOwn(value, propertyName)
  return tag === undefined || typeof tag === 'object' ? undefined : String(tag)
}

interface TagTable {
  propertyName: string
  branches: Map<string, unknown>
}

/** The discriminator stands beside the union, or on a schema that its branches extend. */
function readTagTable(spec: Spec, owner: JsonObject, branches: unknown[]): TagTable | undefined {
  // A branch may be a union itself.
  const variants = branches.map((branch) => {
    const shape = shapeOf(spec, branch)
    return [shape, ...branchesOf(shape).filter((each) => each !== shape)]
  })
  const parts = new Set([owner, ...variants.flat().flatMap((shape) => shape.parts)])
  const all = [...parts].flatMap((part) => discriminatorOf(part) ?? [])
  const propertyName = all[0]?.propertyName
  if (propertyName === undefined) return undefined
  const table = new Map<string, unknown>()
  const add = (tagsOf: (variant: Shape) => string[]): void => {
    for (const [index, shapes] of variants.entries()) {
      for (const tag of shapes.flatMap(tagsOf)) remember(table, tag, () => branches[index])
    }
  }
  for (const { mapping } of all.filter((each) => each.propertyName === propertyName)) {
    if (Object.keys(mapping).length > 0) add(({ roots }) => mappedTags(spec, mapping, roots.at(-1)))
  }
  add(implicitTags)
  return { propertyName, branches: table }
}

const tagTables = cacheBySpec<TagTable | undefined>()

/** The branch of a union that an object's tag names. Undefined where it names none. */
export function branchNamedBy(
  value: unknown,
  spec: Spec,
  owner: JsonObject,
  branches: unknown[],
): unknown {
  if (typeof value !== 'object') return undefined
  const table = tagTables(spec, branches, () => readTagTable(spec, owner, branches))
  const tag = table && tagOf(value, table.propertyName)
  return tag === undefined ? undefined : table?.branches.get(tag)
}

const subtypeTables = cacheBySpec<Map<string, Shape>>()

function readSubtypes(spec: Spec, base: JsonObject, mapping: JsonObject): Map<string, Shape> {
  const table = new Map<string, Shape>()
  const family = new Set([base])
  for (const parent of family) {
    for (const child of schemasExtending(spec, parent)) {
      family.add(asObject(follow(spec, child).value))
      const shape = shapeOf(spec, child)
      for (const tag of implicitTags(shape)) remember(table, tag, () => shape)
    }
  }
  for (const [tag, target] of Object.entries(mapping)) {
    table.set(tag, shapeOf(spec, mappedSchema(spec, target)))
  }
  return table
}

/** The schema that an object's tag names, where that is more specific than `shape`. */
export function subtypeNamedBy(value: unknown, shape: Shape, base: JsonObject): unknown {
  const { propertyName = '', mapping = {} } = discriminatorOf(base) ?? {}
  const tag = tagOf(value, propertyName)
  if (tag === undefined) return undefined
  const subtype = subtypeTables(shape.spec, base, () =>
    readSubtypes(shape.spec, base, mapping),
  ).get(tag)
  if (!subtype) return undefined
  // `shape` may be a subtype itself. The tag then must not turn it into another.
  const own = shape.parts.filter((part) => part !== base && (part.properties || part.discriminator))
  const isPart = shape.parts.includes(subtype.parts.at(-1) ?? base)
  return !isPart && own.every((part) => subtype.parts.includes(part)) ? subtype.roots[0] : undefined
}
