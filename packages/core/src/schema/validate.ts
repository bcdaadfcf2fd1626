import { SpecmockError } from '../diagnostics/error.ts'
import { joinPointer } from '../json/pointer.ts'
import { afterToJson, isObject, type JsonObject, remember } from '../json/values.ts'
import { resolveRef } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'
import { arrayChecks } from './checks/arrays.ts'
import { combinatorChecks } from './checks/combinators.ts'
import { objectChecks } from './checks/objects.ts'
import { numberChecks, stringChecks, valueChecks } from './checks/scalars.ts'
import type { Check, Direction, SchemaError, Settings, Visit } from './checks/types.ts'
import { ignoresRefSiblings, isNullable } from './dialect.ts'
import type { FormatChecks } from './formats.ts'
import type { Shape } from './shape.ts'

const MAX_ERRORS = 100
/** For the schemas that apply to one value. */
const MAX_PARTS = 20_000
const MAX_LEVELS = 200
/** A verdict takes more memory than a small object, and a body may hold millions of those. */
const MIN_VISITS_TO_REMEMBER = 16

const CHECKS_BY_KIND = {
  object: objectChecks,
  array: arrayChecks,
  number: numberChecks,
  string: stringChecks,
  other: () => [],
}
type Kind = keyof typeof CHECKS_BY_KIND

function kindOf(value: unknown): Kind {
  if (typeof value === 'string') return 'string'
  if (typeof value === 'number' || typeof value === 'bigint') return 'number'
  if (Array.isArray(value)) return 'array'
  return isObject(value) ? 'object' : 'other'
}

/** What all the visits of one validation share. */
interface Validation {
  settings: Settings
  /**
   * Whether an object or list fits a schema. Each branch of a recursive union asks again, which
   * would otherwise multiply the work at every level.
   */
  verdicts: Map<unknown, Map<unknown, boolean>>
  /** How many values have been visited so far. */
  visits: number
  errors: Map<string, SchemaError>
  /** The schemas whose errors have been collected, by the pointer of the value. */
  reported: Map<string, Set<unknown>>
}

const knownChecks = new WeakMap<Spec, WeakMap<JsonObject, Partial<Record<Kind, Check[]>>>>()

function readChecks(spec: Spec, schema: JsonObject, kind: Kind): Check[] {
  const { $ref } = schema
  const ofRef: Check[] =
    typeof $ref === 'string' ? [(_, visit) => visit.apply(resolveRef(spec, $ref))] : []
  if (ofRef.length > 0 && ignoresRefSiblings(spec)) return ofRef
  // The `unevaluated…` keywords come last, as they depend on all the others.
  const ofKind = CHECKS_BY_KIND[kind](schema) as Check[]
  return [...valueChecks(schema), ...ofRef, ...combinatorChecks(schema), ...ofKind]
}

function checksOf(spec: Spec, schema: JsonObject, kind: Kind): Check[] {
  const bySchema = remember(knownChecks, spec, () => new WeakMap())
  const byKind = remember(bySchema, schema, (): Partial<Record<Kind, Check[]>> => ({}))
  byKind[kind] ??= readChecks(spec, schema, kind)
  return byKind[kind]
}

/** A value as JSON.stringify sees it, for the bodies that users' code returns. */
const asSent = (value: unknown): unknown => afterToJson(value) ?? null

class ValueVisit implements Visit {
  readonly settings: Settings
  readonly value: unknown
  readonly roots: unknown[]
  readonly ancestors: unknown[] = []
  evaluated: Set<string | number> | undefined
  isExact = false
  private readonly validation: Validation
  /** The value's pointer. Undefined while errors are not wanted. */
  private pointer: string | undefined
  private partCount = 0

  constructor(validation: Validation, value: unknown, roots: unknown[], pointer?: string) {
    this.validation = validation
    this.settings = validation.settings
    this.value = asSent(value)
    this.roots = roots
    this.pointer = pointer
  }

  get isReporting(): boolean {
    return this.pointer !== undefined && this.validation.errors.size < MAX_ERRORS
  }

  apply(schema: unknown): boolean {
    const { value, ancestors, settings, evaluated } = this
    if (schema === false) return this.fail('additionalProperties', 'is not allowed by the schema')
    if (!isObject(schema) || ancestors.includes(schema)) return true
    // Authors mean `nullable` to admit null even beside an enum, allOf or $ref.
    if (value === null && isNullable(schema)) return true
    if (++this.partCount > MAX_PARTS || ancestors.length > MAX_LEVELS) {
      const size = `over ${MAX_PARTS} parts or ${MAX_LEVELS} levels`
      const text = `A schema expands to ${size} through $ref, allOf, oneOf and anyOf. Flatten it.`
      throw new SpecmockError('LIMIT_EXCEEDED', text, { file: settings.spec.name })
    }
    const hasOwnScope = (schema.unevaluatedProperties ?? schema.unevaluatedItems) !== undefined
    if (hasOwnScope) this.evaluated = new Set()
    ancestors.push(schema)
    let isValid = true
    // A plain loop, as `allPass` would add two stack frames for each level of a deep value.
    for (const check of checksOf(settings.spec, schema, kindOf(value))) {
      isValid = check(value, this) && isValid
      if (!isValid && !this.isReporting) break
    }
    ancestors.pop()
    if (hasOwnScope) this.closeScope(evaluated, true)
    return isValid
  }

  private closeScope(outer: Visit['evaluated'], isKept: boolean): void {
    if (isKept && outer) for (const key of this.evaluated ?? []) outer.add(key)
    this.evaluated = outer
  }

  applyBranch(schema: unknown): boolean {
    this.roots.push(schema)
    const isValid = this.apply(schema)
    this.roots.pop()
    return isValid
  }

  tryBranch(schema: unknown, isExact = false): boolean {
    const { pointer, evaluated, isExact: wasExact } = this
    this.isExact ||= isExact
    this.pointer = undefined
    this.evaluated &&= new Set()
    const isValid = this.applyBranch(schema)
    this.closeScope(evaluated, isValid)
    this.pointer = pointer
    this.isExact = wasExact
    return isValid
  }

  fits(schema: unknown, value: unknown): boolean {
    const { validation } = this
    const start = validation.visits++
    const known =
      typeof value === 'object' ? validation.verdicts.get(value)?.get(schema) : undefined
    if (known !== undefined) return known
    const isValid = new ValueVisit(validation, value, [schema]).apply(schema)
    if (validation.visits - start > MIN_VISITS_TO_REMEMBER) {
      remember(validation.verdicts, value, () => new Map()).set(schema, isValid)
    }
    return isValid
  }

  applyAt(key: string | number, schema: unknown): boolean {
    const { validation } = this
    const value = (this.value as JsonObject)[key]
    this.evaluated?.add(key)
    if (this.fits(schema, value)) return true
    if (!this.isReporting) return false
    const pointer = joinPointer(this.pointer ?? '', key)
    const reported = remember(validation.reported, pointer, () => new Set())
    if (reported.has(schema)) return false
    reported.add(schema)
    const visit = new ValueVisit(validation, value, [schema], pointer)
    const isExtraItem = schema === false && typeof key === 'number'
    return isExtraItem ? visit.fail('items', 'is not allowed by the schema') : visit.apply(schema)
  }

  fail(keyword: string, message: string, key?: string): false {
    if (this.isReporting) {
      const instancePath = joinPointer(this.pointer ?? '', ...(key === undefined ? [] : [key]))
      this.validation.errors.set(joinPointer(instancePath, message), {
        keyword,
        instancePath,
        message,
      })
    }
    return false
  }
}

function validate({ roots }: Shape, value: unknown, settings: Settings, pointer?: string) {
  const errors = new Map<string, SchemaError>()
  const validation = { settings, errors, verdicts: new Map(), visits: 0, reported: new Map() }
  const visit = new ValueVisit(validation, value, [...roots], pointer)
  let isValid = true
  for (const root of roots) {
    if (isValid || visit.isReporting) isValid = visit.apply(root) && isValid
  }
  return { isValid, errors }
}

export const isValid = (
  shape: Shape,
  value: unknown,
  direction: Direction = 'generated',
): boolean => validate(shape, value, { spec: shape.spec, direction }).isValid

/** Why a value does not fit a shape, in words for users and without repeats. */
export function schemaErrors(
  shape: Shape,
  value: unknown,
  direction: Direction,
  formats?: FormatChecks,
): SchemaError[] {
  return [...validate(shape, value, { spec: shape.spec, direction, formats }, '').errors.values()]
}
