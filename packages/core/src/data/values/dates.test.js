import { expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import { generateFromSchema } from '../index.ts'

const generateField = (name, schema) => generateFromSchema(object({ [name]: schema }))[name]

test.each(['CreatedDateUTC', 'last_update', 'joined'])('a string named %s is a time', (name) => {
  expect(generateField(name, string)).toMatch(/^\d{4}-\d\d-\d\dT/)
})

test.each(['date_create', 'publishedOn', 'validUntil'])('a number named %s is a time', (name) => {
  expect(generateField(name, integer)).toBeGreaterThan(Date.UTC(2020, 0) / 1000)
})

test.each(['added', 'responseTime', 'rangeStart'])('a number named %s is no time', (name) => {
  expect(generateField(name, integer)).toBeLessThanOrEqual(100)
})

test('a description gives the layout of lastModified', () => {
  const field = { ...string, description: 'When it changed, as yyyy-MM-dd.' }
  expect(generateField('lastModified', field)).toMatch(/^\d{4}-\d\d-\d\d$/)
})

test.each([
  ['startedAt', 'endedAt'],
  ['inserted_at', 'startedAt'],
])('%s is before %s', (first, second) => {
  for (let seed = 0; seed < 20; seed++) {
    const item = generateFromSchema(object({ [first]: string, [second]: string }), { seed })
    expect(Date.parse(item[first])).toBeLessThan(Date.parse(item[second]))
  }
})
