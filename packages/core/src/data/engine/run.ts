import type { Faker } from '@faker-js/faker'
import type { ErrorCode, Location } from '../../diagnostics/error.ts'
import { type Limits, limitError } from '../../diagnostics/limits.ts'
import { need } from '../../runtime/lazy.ts'
import type { Shape } from '../../schema/shape.ts'
import { type CommonFaker, commonFaker } from '../faker/common-faker.ts'
import type { DataOptions, FakerLocale } from '../options.ts'
import { baseFaker, wholeFaker } from './extras.ts'
import { hash } from './random.ts'

/**
 * Returned when no valid value could be generated. The caller then leaves the property out, ends
 * the list, tries another branch or uses null. If it can do none of these, it returns NONE too.
 */
export const NONE = Symbol('none')

/** A value from the request's path that the answer should agree with. */
export interface PathValue {
  /** The parameter's name. */
  name: string
  /** The path's word before the parameter, such as `users`. */
  resource: string
  value: string
  /** Whether the parameter ends the path, and so identifies the thing that is returned. */
  isLast: boolean
}

/** A linked list of the objects and arrays around a value, innermost first. */
export interface Ancestor {
  /** The result of `identityOf` for the container's shape. */
  identity: object
  /** The HTTP status that suits the values inside: the response's, or 400 within an error. */
  statusCode: number
  parent: Ancestor | undefined
  /** How many there are, with this one. */
  count: number
}

/** A list that holds a whole collection, of which a response will show one page. */
export interface CollectionTarget {
  /** The property names that lead to the list. */
  keys: readonly string[]
  /** Applies unless the list has an `x-count`. Undefined stands for the typical length. */
  length: number | undefined
}

/** Where in the output a value goes. */
export interface Place {
  /** Derived from the path to the value, so that adding a property does not change the others. */
  seed: number
  /** The same for all properties of an object, so that its name and email can match. */
  sharedSeed: number
  /** The property's name. */
  name: string
  /** What the object around the value is, such as `user` or `address`. */
  subject: string
  depth: number
  /** The position in the nearest list. */
  index: number
  /** Like `seed`, but the same at every position of a list. */
  listSeed: number
  /**
   * - `use`: return the schema's first example.
   * - `vary`: return the example at `index`, or else generate a value like the first example.
   * - `ignore`: do not read the schema's examples.
   */
  exampleMode: 'use' | 'vary' | 'ignore'
  /** An example that the generated value should resemble. It may be part of a parent's example. */
  baseExample?: unknown
  /** Whether to leave out optional properties and keep lists short. */
  isMinimal: boolean
  /** Whether the value may be left out, which ends cycles and keeps bodies small. */
  isOptional?: boolean
  isListItem?: boolean
  /** The object that has this property, or that has the list which this item is in. */
  owner?: Shape
  /** For an item and its own properties, the item's position in its list alone. */
  position?: number
  /** Set when a list needs more unique items than the usual words for the name can give. */
  needsVariety?: boolean
  /** Optional properties to leave out of this one object. */
  omit?: ReadonlySet<string>
  pathValues?: readonly PathValue[]
  /** Set on the way to the collection, with the keys that are still to go. */
  collection?: CollectionTarget
  ancestors?: Ancestor
  /** How much a value here adds to `Run.valueCount`. It is 1 unless a list above scales it. */
  weight: number
}

/** The user's data options, with the locale loaded and the limits resolved. */
export interface Settings extends Omit<DataOptions, 'locale'> {
  locale?: FakerLocale
  limits: Limits
  warn(code: ErrorCode, text: string, location: Location): void
}

/** The type of `generateValue`. It is passed as an argument to avoid an import cycle. */
export type Generate = (shape: Shape, place: Place, run: Run) => unknown

/** The same place with other seeds, so that a retry gives another value. */
export function reseed(place: Place, attempt: number): Place {
  if (attempt === 0) return place
  return {
    ...place,
    seed: hash(place.seed, attempt),
    sharedSeed: hash(place.sharedSeed, attempt),
    listSeed: hash(place.listSeed, attempt),
  }
}

/** Bytes counted for every value on top of its text, so that values without text count too. */
const BYTES_PER_VALUE = 8
const MAX_RETRIES = 600

interface RunOptions {
  /** Deeper than this, optional objects are left out and lists are empty. */
  maxDepth: number
  /** After this many values, optional objects and lists are left out at any depth. */
  valueBudget: number
  /** Counts values without generating them, to find a depth that keeps the body small. */
  isCountOnly?: boolean
  /** Accepts an invalid value rather than none, for a schema that nothing satisfies. */
  isLenient?: boolean
  /** Gives lists one item, for a wide object that exceeds the budget at every depth. */
  hasSingleItemLists?: boolean
  /** The status of the response whose body the value is. */
  statusCode?: number
}

/** The settings and counters for generating one top-level value, such as a response body. */
export class Run {
  readonly settings: Settings
  readonly maxDepth: number
  readonly isCountOnly: boolean
  readonly isLenient: boolean
  readonly hasSingleItemLists: boolean
  readonly statusCode: number
  /** Whether anything was left out because of `maxDepth` or the value budget. */
  wasTruncated = false
  /** How many values so far fit several branches of a `oneOf`, of which their tag names one. */
  taggedCount = 0
  private readonly valueBudget: number
  private valueCount = 0
  private byteCount = 0
  private retriesLeft = MAX_RETRIES

  constructor(settings: Settings, options: RunOptions) {
    this.settings = settings
    this.maxDepth = options.maxDepth
    this.valueBudget = options.valueBudget
    this.isCountOnly = options.isCountOnly ?? false
    this.isLenient = options.isLenient ?? false
    this.hasSingleItemLists = options.hasSingleItemLists ?? false
    this.statusCode = options.statusCode ?? 200
  }

  get isOverBudget(): boolean {
    return this.valueCount > this.valueBudget
  }

  get isOutOfRetries(): boolean {
    return this.retriesLeft <= 0
  }

  faker(seed: number): CommonFaker {
    return this.settings.locale ? this.wholeFaker(seed) : commonFaker(seed)
  }

  wholeFaker(seed: number): Faker {
    return need(wholeFaker).fakerWithWords(seed, this.settings.locale)
  }

  /** For generators that use no words, such as that of an IBAN. */
  baseFaker(seed: number): Faker {
    if (wholeFaker.loaded || this.settings.locale) return this.wholeFaker(seed)
    return need(baseFaker).seededFaker(seed)
  }

  countValue(place: Place): void {
    this.valueCount += place.weight
    this.countBytes(BYTES_PER_VALUE + place.name.length)
  }

  /** Retries are limited for the whole run, because those of nested schemas multiply. */
  countRetry(place: Place): void {
    this.retriesLeft -= place.weight
  }

  /** Throws when `limits.generatedBytes` is exceeded. Call it before making something large. */
  countBytes(bytes: number): void {
    this.byteCount += bytes
    const { limits } = this.settings
    if (this.byteCount > limits.generatedBytes) {
      throw limitError("The generated body's size", 'generatedBytes', limits)
    }
  }
}
