import type { Faker } from '@faker-js/faker'
import type { ErrorCode, Location } from '../diagnostics/error.ts'
import { type Limits, limitError } from '../diagnostics/limits.ts'
import type { JsonObject } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { locate } from '../spec/spec.ts'
import { findPointer } from '../spec/walk.ts'
import { seededFaker } from './faker.ts'
import type { DataOptions, FakerLocale } from './options.ts'
import { hash } from './random.ts'

/** No value can stand here. The nearest optional property, list, union or nullable schema makes way. */
export const NONE = Symbol('none')

/** A value from the request's path that the answer should agree with. */
export interface PathValue {
  /** The parameter's name. */
  name: string
  /** The path's word before the parameter, such as `users`. */
  resource: string
  value: string
  /** Whether it ends the path, and so names the thing that is returned. */
  isLast: boolean
}

/** Where in the output a value goes. Its seed comes from that alone, so that siblings cannot disturb it. */
export interface Place {
  seed: number
  /** The seed of the object around it, from which values that must agree are drawn. */
  owner: number
  /** The property's name, and what the object around it is. */
  name: string
  subject: string
  depth: number
  /** The position in the nearest list, and a seed that is the same at every position. */
  index: number
  listSeed: number
  /** After a list's first item, examples are a model to vary, so that the items differ. */
  examples: 'use' | 'vary' | 'ignore'
  /** This place's part of an example further up. */
  model?: unknown
  isMinimal: boolean
  /** Whether the value may be left out, which ends cycles and keeps bodies small. */
  isOptional?: boolean
  isListItem?: boolean
  /** Optional properties to leave out of this one object. */
  omit?: ReadonlySet<string>
  pathValues?: readonly PathValue[]
  ancestors?: { key: object; next: Place['ancestors'] }
  /** What a value here counts towards the body's budget; lists that are long on request count as short ones. */
  weight: number
}

export interface Settings extends Omit<DataOptions, 'locale'> {
  locale?: FakerLocale
  limits: Limits
  warn(code: ErrorCode, text: string, location: Location): void
}

export const retry = (place: Place, attempt: number): Place =>
  attempt === 0
    ? place
    : {
        ...place,
        seed: hash(place.seed, attempt),
        owner: hash(place.owner, attempt),
        listSeed: hash(place.listSeed, attempt),
      }

export function locateKeyword(shape: Shape, keyword: string): Location {
  const part = shape.parts.findLast((each: JsonObject) => each[keyword] !== undefined)
  const pointer = part && findPointer(shape.spec.document, part)
  return pointer === undefined ? {} : locate(shape.spec, `${pointer}/${keyword}`)
}

/** Counts as this many bytes, beside its text, so that work on values that are thrown away is bounded too. */
const VALUE_BYTES = 8

/** The making of one value. */
export class Run {
  readonly settings: Settings
  /** Below this depth optional objects are left out and lists are empty. */
  readonly maxDepth: number
  /** Only counts values, to find a depth that keeps the body small. */
  readonly isDry: boolean
  /** Leaves out required properties that can have no value, for a schema that nothing satisfies. */
  isLenient = false
  /** Gives lists one item, for an object with so many of them that no depth keeps it small. */
  isCrowded = false
  /** Whether `maxDepth` left anything out. */
  wasCut = false
  values = 0
  /** Attempts left at satisfying `oneOf`, `not` and the like. Nested ones would otherwise multiply. */
  retries = 600
  private bytes = 0
  private readonly budget: number

  constructor(settings: Settings, maxDepth: number, budget: number, isDry = false) {
    this.settings = settings
    this.maxDepth = maxDepth
    this.budget = budget
    this.isDry = isDry
  }

  get isOverBudget(): boolean {
    return this.values > this.budget
  }

  faker(seed: number): Faker {
    return seededFaker(seed, this.settings.locale)
  }

  count(place: Place): void {
    this.values += place.weight
    this.spend(VALUE_BYTES + place.name.length)
  }

  /** Call before making something large. */
  spend(bytes: number): void {
    this.bytes += bytes
    const { limits } = this.settings
    if (this.bytes > limits.generatedBytes)
      throw limitError("The generated body's size", 'generatedBytes', limits)
  }
}
