export const DATA_SIZES = ['typical', 'empty', 'minimal', 'maximal'] as const
export type DataSize = (typeof DATA_SIZES)[number]

/** Seeded, so that a custom format keeps answers repeatable. */
interface FormatRandom {
  /** From 0 up to, but not including, 1. */
  next(): number
  int(min: number, max: number): number
  pick<T>(items: ArrayLike<T>): T
}

/** A faker instance, such as the one in `@faker-js/faker/locale/de`. Only its words are used. */
export interface FakerLocale {
  readonly rawDefinitions: object
}

export interface DataOptions {
  /** `false` ignores every example. `'match'` lets the request choose among named examples. */
  examples?: boolean | 'match'
  /** How many items a list operation or a new collection holds in all. `x-count` wins. */
  totalItems?: number
  size?: DataSize
  /** The name of a faker locale, such as `'de'`, or a faker instance. */
  locale?: string | FakerLocale
  /** Generators by `format`. */
  formats?: Record<string, (random: FormatRandom) => unknown>
  /** The chance that an optional property is present. Default 1. */
  optionalsProbability?: number
  /** Bounds on the length of lists, where their schemas allow. */
  minItems?: number
  maxItems?: number
  /** Whether a schema's `default` is used. It follows `examples` unless set. */
  useDefaultValue?: boolean
  failOnUnknownFormat?: boolean
}
