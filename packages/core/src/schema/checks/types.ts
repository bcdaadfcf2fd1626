import type { Spec } from '../../spec/spec.ts'
import type { FormatChecks } from '../formats.ts'

/**
 * `generated` is a stricter `response`: despite a discriminator, only one `oneOf` branch may fit.
 */
export type Direction = 'request' | 'response' | 'generated'

export interface SchemaError {
  keyword: string
  instancePath: string
  message: string
}

export interface Settings {
  spec: Spec
  direction: Direction
  formats?: FormatChecks
}

/** The validation of one value against all the schemas that apply to it. */
export interface Visit {
  readonly settings: Settings
  readonly value: unknown
  /** The schemas that the visit began with, and then each branch that is being tried. */
  readonly roots: readonly unknown[]
  /** The schemas that are being applied, from a root down to the current one. */
  readonly ancestors: readonly unknown[]
  /** The properties or items that have been evaluated. Kept only for an `unevaluated…` keyword. */
  readonly evaluated: Set<string | number> | undefined
  /** Whether more errors are wanted. Otherwise a check may stop at the first. */
  readonly isReporting: boolean
  /** Whether `required` holds even for a property of the other direction, as in a condition. */
  readonly isExact: boolean
  /** Applies another schema to the value. */
  apply(schema: unknown): boolean
  /** As `apply`, for one branch of several. */
  applyBranch(schema: unknown): boolean
  /** As `applyBranch`, where a failure is no error in itself. */
  tryBranch(schema: unknown, isExact?: boolean): boolean
  /** Applies a schema to a property or an item. */
  applyAt(key: string | number, schema: unknown): boolean
  /** Whether another value fits a schema. */
  fits(schema: unknown, value: unknown): boolean
  /** Reports an error of the value, or of its property `key`. Always false. */
  fail(keyword: string, message: string, key?: string): false
}

/** What one keyword of a schema asks of a value. */
export type Check<Value = unknown> = (value: Value, visit: Visit) => boolean

/** As `every`, but it goes on after a failure while errors are wanted. */
export function allPass<Item>(
  visit: Visit,
  items: readonly Item[],
  passes: (item: Item, index: number) => boolean,
): boolean {
  let isValid = true
  for (let index = 0; index < items.length; index++) {
    if (passes(items[index] as Item, index)) continue
    if (!visit.isReporting) return false
    isValid = false
  }
  return isValid
}
