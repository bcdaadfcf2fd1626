import { expect, test } from 'vitest'
import { commonFaker } from './common-faker.ts'
import { seededFaker } from './faker.ts'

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
    SEEDS.map((seed) => twice(seededFaker(seed))),
  )
})
