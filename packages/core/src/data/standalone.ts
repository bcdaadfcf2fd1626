import { SpecmockError } from '../diagnostics/error.ts'
import { type Limits, resolveLimits } from '../diagnostics/limits.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { joinPointer } from '../json/pointer.ts'
import { asObject } from '../json/values.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { SECTIONS } from '../schema/tags.ts'
import { follow } from '../spec/refs.ts'
import { createSpec, type Spec } from '../spec/spec.ts'
import { generate } from './engine/engine.ts'
import { patternTexts, wholeFaker } from './engine/extras.ts'
import { type Seed, toSeed } from './engine/random.ts'
import type { Settings } from './engine/run.ts'
import * as faker from './faker/whole-faker.ts'
import type { DataOptions, FakerLocale } from './options.ts'
import * as regex from './values/regex.ts'

export interface GenerateOptions extends Omit<DataOptions, 'locale' | 'totalItems'> {
  seed?: Seed
  /** A faker instance, such as the one in `@faker-js/faker/locale/de`. */
  locale?: FakerLocale
  /** The spec that the schema's `$ref`s point into. By default they point into the schema. */
  spec?: Spec
  limits?: Partial<Limits>
}

/** Settings for generating outside a mock. There is no logger, so warnings are thrown. */
export function readSettings(options: GenerateOptions): Settings {
  if (typeof options.locale === 'string') {
    const remedy = `import { faker } from '@faker-js/faker/locale/${options.locale}' and pass that`
    throw new SpecmockError(
      'INVALID_OPTION',
      `Generation here is synchronous and cannot load a locale by name: ${remedy}.`,
    )
  }
  // Nothing can be loaded on the way, so this entry point imports all that it may need.
  wholeFaker.loaded = faker
  patternTexts.loaded = regex
  const warn: Settings['warn'] = (code, text, location) => {
    throw new SpecmockError(code, text, location)
  }
  return { ...options, limits: resolveLimits(options.limits), warn }
}

/** The shape of a schema under `components.schemas` or `definitions`. */
export function namedShape(spec: Spec, name: string): Shape {
  const knownNames: string[] = []
  for (const section of SECTIONS) {
    const names = Object.keys(asObject(follow(spec, { $ref: section }).value))
    if (names.includes(name)) return shapeOf(spec, { $ref: joinPointer(section, name) })
    knownNames.push(...names)
  }
  const text = `There is no schema "${name}". ${suggest(name, knownNames)}`
  throw new SpecmockError('UNKNOWN_SCHEMA', text, { file: spec.name })
}

/**
 * A valid, believable value for an OpenAPI or JSON schema. The same schema and seed give the same
 * value.
 *
 * @example
 * generateFromSchema({ type: 'object', properties: { email: { type: 'string' } } }, { seed: 7 })
 */
export function generateFromSchema<T = unknown>(
  schema: object | boolean,
  options: GenerateOptions = {},
): T {
  // Caches are keyed by spec. Each call gets a new one, as the caller may have changed the schema.
  const spec = options.spec ? { ...options.spec } : createSpec('schema', asObject(schema))
  return generate(shapeOf(spec, schema), { seed: toSeed(options.seed) }, readSettings(options)) as T
}
