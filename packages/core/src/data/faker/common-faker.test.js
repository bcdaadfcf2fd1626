import { expect, test } from 'vitest'
import { commonFaker } from './common-faker.ts'
import { seededFaker } from './faker.ts'
import { fakerWithWords } from './whole-faker.ts'

const SEEDS = Array.from({ length: 2000 }, (_, index) => index * 2_147_483)
const OPTIONS = {
  'location.state': [undefined, { abbreviated: true }, { abbreviated: false }],
  'phone.number': [{ style: 'national' }, { style: 'international' }],
}
const calls = Object.entries(commonFaker(0)).flatMap(([module, generators]) =>
  Object.keys(generators).flatMap((name) =>
    (OPTIONS[`${module}.${name}`] ?? [undefined]).map((options) => [module, name, options]),
  ),
)

test.each(calls)("%s.%s(%j) gives faker's own values", (module, name, options) => {
  // The second value shows that the first used up as many random numbers.
  const twice = (faker) => [faker[module][name](options), faker[module][name](options)].join('|')
  expect(SEEDS.map((seed) => twice(commonFaker(seed)))).toEqual(
    SEEDS.map((seed) => twice(fakerWithWords(seed))),
  )
})

const sources = import.meta.glob('../meanings/tables/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
})
const wordless = new Set(
  Object.values(sources)
    .join()
    .match(/(?<=baseFaker\.)\w+\.\w+/g),
)

test.each([...wordless])('%s gives the same values without the English words', (path) => {
  const [module, name] = path.split('.')
  const valuesOf = (fakerFor) => SEEDS.slice(0, 200).map((seed) => fakerFor(seed)[module][name]())
  expect(valuesOf(seededFaker)).toEqual(valuesOf(fakerWithWords))
})
