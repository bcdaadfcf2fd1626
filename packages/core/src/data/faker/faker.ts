import type { Faker, LocaleDefinition } from '@faker-js/faker'
import { faker as base } from '@faker-js/faker/locale/base'
import { remember } from '../../json/values.ts'
import { Random } from '../engine/random.ts'
import type { FakerLocale } from '../options.ts'
import { NOW } from '../values/time.ts'

const random = new Random()
// faker calls these functions without `this`, so it cannot be given `random` itself.
const randomizer = {
  next: () => random.next(),
  seed: (seed: number | number[]) => void random.seed(seed),
}
const instances = new WeakMap<FakerLocale, Faker>()

/**
 * A private faker instance, so that the seed of the user's faker is not changed. All callers share
 * it, so use it before the next call reseeds it. Without a locale it has codes, but no words.
 */
export function seededFaker(seed: number, locale: FakerLocale = base): Faker {
  const faker = remember(instances, locale, () => {
    const created = new (base.constructor as typeof Faker)({
      locale: locale.rawDefinitions as LocaleDefinition,
      randomizer,
    })
    created.setDefaultRefDate(NOW)
    return created
  })
  randomizer.seed(seed)
  return faker
}
