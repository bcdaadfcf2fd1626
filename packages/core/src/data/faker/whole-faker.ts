import type { Faker } from '@faker-js/faker'
import { faker as english } from '@faker-js/faker/locale/en'
import type { FakerLocale } from '../options.ts'
import { seededFaker } from './faker.ts'
import { runFaker } from './x-faker.ts'

export { runFaker }

export const fakerWithWords = (seed: number, locale: FakerLocale = english): Faker =>
  seededFaker(seed, locale)

/** Runs an `x-faker` value once, so that a mistake in it is thrown before any request. */
export const checkFaker = (written: unknown): unknown => runFaker(fakerWithWords(0), written)
