import type { Faker, LocaleDefinition } from '@faker-js/faker'
import { faker as english } from '@faker-js/faker/locale/en'
import { remember } from '../json/values.ts'
import type { FakerLocale } from './options.ts'
import { Random } from './random.ts'

/** Dates are drawn around this, never around the clock. */
export const NOW = Date.UTC(2026, 0, 1)

const random = new Random()
// faker calls these without their object.
const randomizer = {
  next: () => random.next(),
  seed: (seed: number | number[]) => void random.seed(seed),
}
const instances = new WeakMap<FakerLocale, Faker>()

/** Our own instance, so that the user's faker keeps its seed. Generation is synchronous, so one can serve everybody. */
export function seededFaker(seed: number, locale: FakerLocale = english): Faker {
  const faker = remember(instances, locale, () => {
    const created = new (english.constructor as typeof Faker)({
      locale: locale.rawDefinitions as LocaleDefinition,
      randomizer,
    })
    created.setDefaultRefDate(NOW)
    return created
  })
  randomizer.seed(seed)
  return faker
}
