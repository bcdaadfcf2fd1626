import { SpecmockError } from '../diagnostics/error.ts'
import {
  asArray,
  asNumber,
  asObject,
  getOwn,
  isObject,
  type JsonObject,
  remember,
} from '../json/values.ts'
import { follow, resolveRef } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'
import { ignoresRefSiblings, isNullable, itemsOf, nameOfRef, requiredOf } from './dialect.ts'
import { patternTest } from './pattern.ts'
import { commonTypes, impliedType } from './types.ts'

/** A `oneOf` or `anyOf` from which no branch is chosen yet. */
export interface Union {
  owner: JsonObject
  branches: unknown[]
}

/** Kept beside a `$ref` even in OpenAPI 3.0, as authors expect them to apply. */
const REF_ANNOTATIONS = [
  'nullable',
  'example',
  'default',
  'readOnly',
  'writeOnly',
  'xml',
  'x-faker',
  'x-count',
]
const MAX_LEVELS = 2000

export function tooManyLevels({ name }: Spec, limit: number): SpecmockError {
  const text = `A schema leads through over ${limit} levels of other schemas. Flatten it.`
  return new SpecmockError('LIMIT_EXCEEDED', text, { file: name })
}

/** The name of the last referenced schema. An `allOf` of one counts as a reference. */
function nameOfRoots(roots: readonly unknown[]): string | undefined {
  const schemas = roots.flatMap((root) => {
    const allOf = asArray(asObject(root).allOf)
    return allOf.length === 1 ? [allOf[0], root] : [root]
  })
  return schemas.map(nameOfRef).findLast(Boolean)
}

/** The schemas that one part applies to a property, whether it declares the property or not. */
function propertySchemas(part: JsonObject, name: string): unknown[] {
  const schemas = Object.entries(asObject(part.patternProperties))
    .filter(([pattern]) => patternTest(pattern)?.(name))
    .map(([, schema]) => schema)
  const declared = getOwn(part.properties, name)
  if (declared !== undefined) schemas.push(declared)
  if (schemas.length > 0 || part.additionalProperties === undefined) return schemas
  return [part.additionalProperties]
}

/**
 * Schemas that all apply to one value, with `$ref` and `allOf` flattened. Children are made on
 * demand and kept, so a cyclic schema is a finite graph and the document is never changed.
 */
export class Shape {
  readonly spec: Spec
  readonly roots: readonly unknown[]
  /** Most general first, so that the last to give an annotation wins. */
  readonly parts: JsonObject[] = []
  /** The name of the outermost referenced schema, such as `User`. */
  readonly name: string | undefined
  /** Whether a part is the schema `false`. */
  isNever = false
  /** The types that every part allows. Absent where no part says. */
  readonly types: string[] | undefined
  /** Lists of branches from which one is already among the roots. */
  readonly choicesMade: readonly unknown[]
  /** What functions from `perShape` have found out about it. */
  readonly slots: unknown[] = []
  private readonly properties = new Map<string, Shape>()
  private readonly items = new Map<number, Shape>()
  private memo: { type?: string; names?: string[]; required?: Set<string>; unions?: Union[] } = {}

  constructor(spec: Spec, roots: readonly unknown[], choicesMade: readonly unknown[] = []) {
    this.spec = spec
    this.roots = roots
    this.choicesMade = choicesMade
    const seen = new Set<unknown>()
    for (const root of roots) this.add(root, seen, 0)
    this.name = nameOfRoots(roots)
    this.types = commonTypes(this.parts)
  }

  private add(schema: unknown, seen: Set<unknown>, level: number): void {
    if (schema === false) this.isNever = true
    if (!isObject(schema) || seen.has(schema)) return
    if (level > MAX_LEVELS) throw tooManyLevels(this.spec, MAX_LEVELS)
    seen.add(schema)
    if (typeof schema.$ref === 'string') {
      this.add(resolveRef(this.spec, schema.$ref), seen, level + 1)
      if (Object.keys(schema).length === 1) return
      if (ignoresRefSiblings(this.spec)) {
        const annotations = Object.entries(schema).filter(([key]) => REF_ANNOTATIONS.includes(key))
        this.parts.push(Object.fromEntries(annotations))
        return
      }
    }
    for (const member of asArray(schema.allOf)) this.add(member, seen, level + 1)
    this.parts.push(schema)
  }

  /** The most specific part's value for a keyword. */
  get(keyword: string): unknown {
    for (let index = this.parts.length - 1; index >= 0; index--) {
      const value = this.parts[index]?.[keyword]
      if (value !== undefined) return value
    }
    return undefined
  }

  /** Every part's value for a keyword. */
  all(keyword: string): unknown[] {
    return this.parts.map((part) => part[keyword]).filter((value) => value !== undefined)
  }

  /** The tightest of the parts' `min<Noun>` and `max<Noun>`. */
  range(noun: 'Length' | 'Items' | 'Properties'): [min: number, max: number] {
    const numbers = (keyword: string): number[] =>
      this.all(keyword).flatMap((value) => asNumber(value) ?? [])
    return [
      Math.ceil(Math.max(0, ...numbers(`min${noun}`))),
      Math.floor(Math.min(...numbers(`max${noun}`))),
    ]
  }

  get isNullable(): boolean {
    return this.parts.some(isNullable) || (this.types?.includes('null') ?? false)
  }

  /**
   * The declared type other than null, or the one that the keywords imply; `any` where nothing
   * does.
   */
  get type(): string {
    this.memo.type ??= this.findType()
    return this.memo.type
  }

  private findType(): string {
    if (this.types) return this.types.find((type) => type !== 'null') ?? 'null'
    const has = (keyword: string): boolean =>
      keyword === 'required' ? this.required.size > 0 : this.get(keyword) !== undefined
    return impliedType(has, this.get('format'))
  }

  get required(): Set<string> {
    this.memo.required ??= new Set(this.parts.flatMap(requiredOf))
    return this.memo.required
  }

  /** Declared properties in their order, then those that are only required. */
  get propertyNames(): string[] {
    this.memo.names ??= [
      ...new Set([
        ...this.all('properties').flatMap((each) => Object.keys(asObject(each))),
        ...this.required,
      ]),
    ]
    return this.memo.names
  }

  declares(name: string): boolean {
    return this.parts.some((part) => getOwn(part.properties, name) !== undefined)
  }

  /** A property's shape. Only declared ones are cached, as a request can name any property. */
  property(name: string): Shape {
    const known = this.properties.get(name)
    if (known) return known
    const schemas = this.parts.flatMap((part) => propertySchemas(part, name))
    const shape = shapeOf(this.spec, ...schemas)
    if (this.declares(name)) this.properties.set(name, shape)
    return shape
  }

  /** A property's shape from `properties` alone, without pattern or additional properties. */
  declaredProperty(name: string): Shape {
    const schemas = this.parts.map((part) => getOwn(part.properties, name))
    return shapeOf(this.spec, ...schemas.filter((schema) => schema !== undefined))
  }

  get tupleLength(): number {
    return Math.max(0, ...this.parts.map((part) => itemsOf(part).prefix.length))
  }

  item(index = Infinity): Shape {
    return remember(this.items, Math.min(index, this.tupleLength), () => {
      const schemas = this.parts
        .map(itemsOf)
        .map(({ prefix, rest }) => (index < prefix.length ? prefix[index] : rest))
      return shapeOf(this.spec, ...schemas.filter((schema) => schema !== undefined))
    })
  }

  /** The unions still to choose from. A branch that is already among the parts counts as chosen. */
  get unions(): Union[] {
    const isChosen = (branch: unknown): boolean =>
      this.parts.includes(follow(this.spec, branch).value as JsonObject)
    this.memo.unions ??= this.parts
      .flatMap((owner) =>
        [owner.oneOf, owner.anyOf].map((branches) => ({ owner, branches: asArray(branches) })),
      )
      .filter(
        ({ branches }) =>
          branches.length > 0 && !this.choicesMade.includes(branches) && !branches.some(isChosen),
      )
    return this.memo.unions
  }

  /** This shape with more schemas. `choice` is the list of branches that they were chosen from. */
  with(schemas: unknown[], choice?: unknown): Shape {
    const choicesMade = choice ? [...this.choicesMade, choice] : this.choicesMade
    return new Shape(this.spec, [...this.roots, ...schemas], choicesMade)
  }

  /** One shape for each branch of the first union, or this shape alone where it has no union. */
  alternatives(): Shape[] {
    const [union] = this.unions
    if (!union) return [this]
    const { branches } = union
    return remember(alternatives, this, () => branches.map((each) => this.with([each], branches)))
  }
}

const alternatives = new WeakMap<Shape, Shape[]>()

/** A trie of shapes, keyed by one schema at each level. */
interface ShapeCache {
  shape?: Shape
  next: Map<unknown, ShapeCache>
}
const shapeCaches = new WeakMap<Spec, ShapeCache>()

/** The same schemas give the same Shape, so that whatever is cached by shape is shared. */
export function shapeOf(spec: Spec, ...schemas: unknown[]): Shape {
  let cache: ShapeCache = remember(shapeCaches, spec, () => ({ next: new Map() }))
  for (const schema of schemas) {
    const isBareRef =
      isObject(schema) && typeof schema.$ref === 'string' && Object.keys(schema).length === 1
    cache = remember(cache.next, isBareRef ? schema.$ref : schema, () => ({ next: new Map() }))
  }
  cache.shape ??= new Shape(spec, schemas)
  return cache.shape
}
