import { expect, test } from 'vitest'
import { generateFromSchema } from '../index.ts'

const number = { type: 'number' }
const listOf = (properties) => ({ type: 'array', items: { properties } })
const numberFor = (name, schema) =>
  generateFromSchema({ properties: { [name]: { ...number, ...schema } } })[name]

test.each([
  ['itemsPerPage', 20],
  ['pageIndex', 0],
  ['statusCode', 200],
])('%s is %d', (name, expected) => {
  expect(numberFor(name)).toBe(expected)
})

test('a number that is described as a count is whole', () => {
  expect(numberFor('zork', { description: 'The number of zorks.' }) % 1).toBe(0)
})

test('a number that is described as Unix time is a date', () => {
  const seconds = numberFor('zork', { description: 'Seconds since the Unix epoch.' })
  expect(new Date(seconds * 1000).getUTCFullYear()).toBe(2025)
})

test('an index counts from 0 and a position from 1', () => {
  expect(generateFromSchema(listOf({ index: number, position: number }))).toEqual([
    { index: 0, position: 1 },
    { index: 1, position: 2 },
    { index: 2, position: 3 },
  ])
})

test('an index starts again in each nested list', () => {
  const [, second] = generateFromSchema(listOf({ id: number, parts: listOf({ index: number }) }))
  expect(second.parts.map(({ index }) => index)).toEqual([0, 1, 2])
})

test('an index starts at its minimum', () => {
  const items = generateFromSchema(listOf({ index: { ...number, minimum: 1 } }))
  expect(items.map(({ index }) => index)).toEqual([1, 2, 3])
})
