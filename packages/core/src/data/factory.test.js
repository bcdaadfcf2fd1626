import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../test/documents.js'
import { documentOf } from '../../test/support.js'
import { loadSpec } from '../index.ts'
import { build, buildList, defineFactory, factoryFromSchema } from './index.ts'

const define = (seed) =>
  defineFactory(
    {
      id: ({ sequence }) => sequence,
      name: ({ faker }) => faker.person.fullName(),
      address: { city: 'Oslo', zip: '1' },
    },
    { seed, traits: { moved: { address: { city: 'Bergen' } } } },
  )

test('a sequence numbers the items', () => {
  expect(buildList(define(), 2).map(({ id }) => id)).toEqual([1, 2])
})

test('each item has its own values and its own objects', () => {
  const [first, second] = buildList(define(), 2)
  expect(first.name).not.toBe(second.name)
  expect(first.address).not.toBe(second.address)
})

test('overrides and traits merge into the next item', () => {
  const users = define()
  buildList(users, 2)
  expect(build(users, { name: 'Ada' }, { traits: ['moved'] })).toEqual({
    id: 3,
    name: 'Ada',
    address: { city: 'Bergen', zip: '1' },
  })
})

test('reset starts again from the first item', () => {
  const users = define()
  const [first] = buildList(users, 2)
  users.reset()
  expect(users.build()).toEqual(first)
})

test('another seed gives other values', () => {
  expect(define(2).build().name).not.toBe(define().build().name)
})

test('an unknown trait gets the nearest name', () => {
  expect(() => define().build({}, { traits: ['movd'] })).toThrow('Did you mean "moved"?')
})

describe('factoryFromSchema', () => {
  const schemas = { Book: object({ id: { ...integer, example: 10 }, title: string }) }
  const load = () => loadSpec(documentOf({}, { components: { schemas } }))

  test('builds from a named schema', async () => {
    expect(factoryFromSchema(await load(), 'Book').buildList(2, { title: 'T' })).toEqual([
      { id: 10, title: 'T' },
      { id: 11, title: 'T' },
    ])
  })

  test('gives the nearest name for an unknown one', async () => {
    const spec = await load()
    expect(() => factoryFromSchema(spec, 'Bok')).toThrow('Did you mean "Book"?')
  })
})
