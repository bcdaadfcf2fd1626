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
import {
  ignoresRefSiblings,
  isNullable,
  itemsOf,
  nameOfRef,
  requiredOf,
  typesOf,
} from './dialect.ts'
import { compilePattern } from './pattern.ts'

/** A `oneOf` or `anyOf` from which no branch is chosen yet. */
export interface Union {
  owner: JsonObject
  branches: unknown[]
}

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
const TYPE_HINTS: [string, string[]][] = [
  [
    'object',
    ['properties', 'additionalProperties', 'patternProperties', 'minProperties', 'required'],
  ],
  ['array', ['items', 'prefixItems', 'minItems', 'maxItems', 'contains', 'x-count']],
  ['string', ['pattern', 'minLength', 'maxLength']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
]

const intersect = (a: string[], b: string[]): string[] => {
  const narrow = (types: string[], other: string[]) =>
    types.filter((type) => other.includes(type) || (type === 'integer' && other.includes('number')))
  return [...new Set([...narrow(a, b), ...narrow(b, a)])]
}

/**
 * Schemas that all apply to one value, with `$ref` and `allOf` flattened. Children are made on demand and kept, so a
 * cyclic schema is a finite graph and the document is never changed.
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
  private readonly properties = new Map<string, Shape>()
  private readonly items = new Map<number, Shape>()
  private memo: { type?: string; names?: string[]; required?: Set<string>; unions?: Union[] } = {}

  constructor(spec: Spec, roots: readonly unknown[], choicesMade: readonly unknown[] = []) {
    this.spec = spec
    this.roots = roots
    this.choicesMade = choicesMade
    const seen = new Set<unknown>()
    for (const root of roots) this.add(root, seen)
    const members = roots.flatMap((root) =>
      asArray(asObject(root).allOf).length === 1
        ? [...asArray(asObject(root).allOf), root]
        : [root],
    )
    this.name = members.map(nameOfRef).findLast(Boolean)
    let types: string[] | undefined
    for (const part of this.parts) {
      const own = typesOf(part)
      const common = own && types ? intersect(types, own) : own
      // Parts that contradict each other: the most specific is the best guess at what was meant.
      if (common) types = common.length > 0 ? common : own
    }
    this.types = types
  }

  private add(schema: unknown, seen: Set<unknown>): void {
    if (schema === false) this.isNever = true
    if (!isObject(schema) || seen.has(schema) || seen.size > 2000) return
    seen.add(schema)
    if (typeof schema.$ref === 'string') {
      this.add(resolveRef(this.spec, schema.$ref), seen)
      if (Object.keys(schema).length === 1) return
      if (ignoresRefSiblings(this.spec)) {
        this.parts.push(
          Object.fromEntries(
            Object.entries(schema).filter(([key]) => REF_ANNOTATIONS.includes(key)),
          ),
        )
        return
      }
    }
    for (const member of asArray(schema.allOf)) this.add(member, seen)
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

  /** The declared type other than null, or the one that the keywords imply; `any` where nothing does. */
  get type(): string {
    this.memo.type ??= this.types
      ? (this.types.find((type) => type !== 'null') ?? 'null')
      : this.impliedType()
    return this.memo.type
  }

  private impliedType(): string {
    const has = (keyword: string): boolean =>
      keyword === 'required' ? this.required.size > 0 : this.get(keyword) !== undefined
    const hinted = TYPE_HINTS.find(([, keywords]) => keywords.some(has))?.[0]
    const format = this.get('format')
    if (typeof format !== 'string' || hinted === 'object' || hinted === 'array')
      return hinted ?? 'any'
    return /^u?int\d+$/.test(format)
      ? 'integer'
      : /^(float|double)$/.test(format)
        ? 'number'
        : (hinted ?? 'string')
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

  /** The shape of a property, declared or not. Only declared ones are kept, as requests can name any. */
  property(name: string): Shape {
    const known = this.properties.get(name)
    if (known) return known
    const schemas = this.parts.flatMap((part) => {
      const declared = getOwn(part.properties, name)
      const patterns = Object.entries(asObject(part.patternProperties)).filter(([pattern]) =>
        compilePattern(pattern)?.test(name),
      )
      const own = [
        ...patterns.map(([, schema]) => schema),
        ...(declared === undefined ? [] : [declared]),
      ]
      return own.length > 0
        ? own
        : part.additionalProperties === undefined
          ? []
          : [part.additionalProperties]
    })
    const shape = shapeOf(this.spec, ...schemas)
    if (this.declares(name)) this.properties.set(name, shape)
    return shape
  }

  /** A property as its declarations alone describe it, whatever other parts say of additional ones. */
  declaredProperty(name: string): Shape {
    return shapeOf(
      this.spec,
      ...this.parts
        .map((part) => getOwn(part.properties, name))
        .filter((schema) => schema !== undefined),
    )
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

  /** A child that extends its parent through `allOf` has thereby made the parent's choice. */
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

  /** This shape and more schemas. `choice` names the choice that they make. */
  with(schemas: unknown[], choice?: unknown): Shape {
    return new Shape(
      this.spec,
      [...this.roots, ...schemas],
      choice ? [...this.choicesMade, choice] : this.choicesMade,
    )
  }

  /** The shapes of the first union's branches, for looking at; this shape itself where it has none. */
  alternatives(): Shape[] {
    const [union] = this.unions
    return union
      ? remember(alternatives, this, () =>
          union.branches.map((branch) => this.with([branch], union.branches)),
        )
      : [this]
  }
}

const alternatives = new WeakMap<Shape, Shape[]>()

interface Interned {
  shape?: Shape
  next: Map<unknown, Interned>
}
const interned = new WeakMap<Spec, Interned>()

/** The same schemas give the same Shape, and so share whatever is worked out for it. */
export function shapeOf(spec: Spec, ...schemas: unknown[]): Shape {
  let entry: Interned = remember(interned, spec, () => ({ next: new Map() }))
  for (const schema of schemas) {
    const isBareRef =
      isObject(schema) && typeof schema.$ref === 'string' && Object.keys(schema).length === 1
    entry = remember(entry.next, isBareRef ? schema.$ref : schema, () => ({ next: new Map() }))
  }
  entry.shape ??= new Shape(spec, schemas)
  return entry.shape
}
