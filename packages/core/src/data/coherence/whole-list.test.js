import { expect, test } from 'vitest'
import { generateFromSchema } from '../index.ts'

const integer = { type: 'integer' }
const envelope = {
  properties: {
    data: { type: 'array', items: integer },
    has_more: { type: 'boolean' },
    total_count: integer,
    next: { type: ['string', 'null'] },
    meta: { properties: { totalPages: integer, nextCursor: { type: 'string' } } },
  },
}

test('an envelope inside a resource says that it is whole', () => {
  const { orders } = generateFromSchema({ properties: { id: integer, orders: envelope } })
  expect(orders).toEqual({
    data: [expect.any(Number), expect.any(Number)],
    has_more: false,
    total_count: 2,
    next: null,
    meta: { totalPages: 1 },
  })
})

test('the envelope of the whole body keeps its cursor', () => {
  expect(generateFromSchema(envelope).meta.nextCursor).toMatch(/^\w{24}$/)
})

test('so does one that is only wrapped', () => {
  const { result } = generateFromSchema({ properties: { result: envelope } })
  expect(result.meta.nextCursor).toMatch(/^\w{24}$/)
})
