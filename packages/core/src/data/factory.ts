import type { Faker } from '@faker-js/faker'
import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { applyPatch } from '../json/patch.ts'
import { clone, getOwn, type JsonObject, mapValues } from '../json/values.ts'
import type { Spec } from '../spec/spec.ts'
import { generate } from './engine/engine.ts'
import { hash, type Seed, toSeed } from './engine/random.ts'
import { fakerWithWords } from './faker/whole-faker.ts'
import { type GenerateOptions, namedShape, readSettings } from './standalone.ts'

export interface FactoryContext {
  /** 1 for the first item built, then 2, and so on. */
  sequence: number
  /** Seeded for this item and field. */
  faker: Faker
}

type DeepPartial<T> = T extends readonly unknown[] | Date
  ? T
  : T extends object
    ? { [K in keyof T]?: DeepPartial<T[K]> }
    : T

/** Each field is a value, or a function that makes one. */
export type FactoryFields<T> = { [K in keyof T]: T[K] | ((context: FactoryContext) => T[K]) }
export type FactoryOverrides<T> = {
  [K in keyof T]?: DeepPartial<T[K]> | ((context: FactoryContext) => DeepPartial<T[K]>)
}

export interface FactoryOptions<T, Trait extends string> {
  /** Named sets of overrides. */
  traits?: Record<Trait, FactoryOverrides<NoInfer<T>>>
  seed?: Seed
}

export interface BuildOptions<Trait extends string> {
  traits?: readonly Trait[]
  seed?: Seed
}

export interface Factory<T, Trait extends string = string> {
  build(overrides?: FactoryOverrides<T>, options?: BuildOptions<Trait>): T
  buildList(count: number, overrides?: FactoryOverrides<T>, options?: BuildOptions<Trait>): T[]
  /** Starts the sequence again. */
  reset(): void
}

function findTrait(traits: object | undefined, name: string): unknown {
  const trait = getOwn(traits, name)
  if (trait) return trait
  const text = `Unknown trait "${name}". ${suggest(name, Object.keys(traits ?? {}))}`
  throw new SpecmockError('INVALID_OPTION', text)
}

function createFactory<T, Trait extends string>(
  createBase: (seed: number, sequence: number) => unknown,
  fields: object,
  options: FactoryOptions<T, Trait> & Pick<GenerateOptions, 'locale'>,
): Factory<T, Trait> {
  const factorySeed = toSeed(options.seed)
  let builtCount = 0
  const build: Factory<T, Trait>['build'] = (overrides = {}, { traits = [], seed } = {}) => {
    const traitOverrides = traits.map((name) => findTrait(options.traits, name))
    builtCount++
    const sequence = builtCount
    const buildSeed = seed === undefined ? factorySeed : toSeed(seed)
    function resolveField(field: unknown, name: string): unknown {
      if (typeof field !== 'function') return clone(field)
      const fieldSeed = hash(hash(buildSeed, sequence), name)
      return field({ sequence, faker: fakerWithWords(fieldSeed, options.locale) })
    }
    let item = createBase(buildSeed, sequence)
    for (const layer of [fields, ...traitOverrides, overrides]) {
      item = applyPatch(item, mapValues(layer as JsonObject, resolveField))
    }
    return item as T
  }
  return {
    build,
    buildList: (count, overrides, buildOptions) =>
      Array.from({ length: count }, () => build(overrides, buildOptions)),
    reset() {
      builtCount = 0
    },
  }
}

/**
 * A factory of test data from fields of your own.
 *
 * @example
 * const users = defineFactory(
 *   {
 *     id: ({ sequence }) => sequence,
 *     name: ({ faker }) => faker.person.fullName(),
 *     role: 'member',
 *   },
 *   { traits: { admin: { role: 'admin' } } },
 * )
 * users.build({ name: 'Ada' }, { traits: ['admin'] })
 */
export function defineFactory<T extends object, Trait extends string = string>(
  fields: FactoryFields<T>,
  options: FactoryOptions<T, Trait> = {},
): Factory<T, Trait> {
  return createFactory(() => ({}), fields, options)
}

/**
 * A factory of values of one of the spec's named schemas. Ids differ from item to item.
 *
 * @example
 * const books = factoryFromSchema<Book>(spec, 'Book')
 * books.buildList(3, { available: false })
 */
export function factoryFromSchema<
  T extends object = Record<string, unknown>,
  Trait extends string = string,
>(
  spec: Spec,
  name: string,
  options: FactoryOptions<T, Trait> & Omit<GenerateOptions, 'spec'> = {},
): Factory<T, Trait> {
  const shape = namedShape(spec, name)
  const settings = readSettings(options)
  function createBase(seed: number, sequence: number): unknown {
    const item = { index: sequence - 1, listSeed: seed }
    return generate(shape, { seed: hash(seed, sequence), item }, settings)
  }
  return createFactory(createBase, {}, options)
}

/**
 * `factory.build` as a function.
 *
 * @example
 * build(users, { name: 'Ada' })
 */
export const build = <T, Trait extends string>(
  factory: Factory<T, Trait>,
  overrides?: FactoryOverrides<T>,
  options?: BuildOptions<Trait>,
): T => factory.build(overrides, options)

/**
 * `factory.buildList` as a function.
 *
 * @example
 * buildList(users, 3)
 */
export const buildList = <T, Trait extends string>(
  factory: Factory<T, Trait>,
  count: number,
  overrides?: FactoryOverrides<T>,
  options?: BuildOptions<Trait>,
): T[] => factory.buildList(count, overrides, options)
