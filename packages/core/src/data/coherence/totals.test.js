import { describe, expect, test } from 'vitest'
import { ajvErrors } from '../../../test/support.js'
import { shapeOf } from '../../schema/shape.ts'
import { createSpec } from '../../spec/spec.ts'
import { generateFromSchema } from '../index.ts'
import { agreeTotals } from './totals.ts'

const integer = { type: 'integer' }
const number = { type: 'number' }
const string = { type: 'string' }
const object = (properties) => ({ type: 'object', properties })
const listOf = (properties) => ({ type: 'array', items: object(properties) })
const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0)

const orderOf = (money) =>
  object({
    id: integer,
    items: listOf({ quantity: integer, unitPrice: money, total: money }),
    itemCount: integer,
    totalQuantity: integer,
    subtotal: money,
    tax: money,
    shippingCost: money,
    discountAmount: money,
    total: money,
  })

describe.each([
  ['numbers', number, Number],
  ['integer cents', integer, Number],
  ['decimal strings', string, Number],
  ['money objects', object({ amount: number, currency: string }), ({ amount }) => amount],
])('with %s', (_, money, read) => {
  const schema = orderOf(money)
  const orders = [1, 2, 3, 4, 5, 6].map((seed) => generateFromSchema(schema, { seed }))

  test('a line costs its quantity times its unit price', () => {
    for (const line of orders.flatMap(({ items }) => items)) {
      expect(read(line.total)).toBeCloseTo(line.quantity * read(line.unitPrice))
    }
  })

  test('the subtotal is the sum of the lines', () => {
    for (const { items, subtotal } of orders) {
      expect(read(subtotal)).toBeCloseTo(sum(items.map(({ total }) => read(total))))
    }
  })

  test('the total adds tax and shipping, and takes off the discount', () => {
    for (const { subtotal, tax, shippingCost, discountAmount, total } of orders) {
      const charged = sum([subtotal, tax, shippingCost].map(read))
      expect(read(total)).toBeCloseTo(charged - read(discountAmount))
    }
  })

  test('the order is valid', () => {
    expect(orders.flatMap((order) => ajvErrors(schema, order))).toEqual([])
  })
})

test('counts beside lines are true', () => {
  const { items, itemCount, totalQuantity } = generateFromSchema(orderOf(number))
  expect(itemCount).toBe(items.length)
  expect(totalQuantity).toBe(sum(items.map(({ quantity }) => quantity)))
})

test('the total of a page of orders stays a count', () => {
  const page = generateFromSchema(object({ items: listOf({ total: number }), total: integer }))
  expect(page.total).toBe(3)
})

test('an example of a total stays', () => {
  const schema = object({ lines: listOf({ amount: number }), total: { ...number, example: 7 } })
  expect(generateFromSchema(schema).total).toBe(7)
})

describe('agreeTotals', () => {
  function agreed(order, schema, keptNames) {
    agreeTotals(order, shapeOf(createSpec('test', {}), schema), keptNames)
    return order
  }
  const lines = [{ quantity: 3, price: 0.1 }]

  test('leaves no floating-point error', () => {
    expect(agreed({ lines, total: 1 }, object({ total: number })).total).toBe(0.3)
  })

  test('converts to a total in cents', () => {
    expect(agreed({ lines, totalCents: 1 }, object({ totalCents: integer })).totalCents).toBe(30)
  })

  test('builds on a kept property', () => {
    const order = agreed({ lines, subtotal: 10, tax: 2, total: 1 }, {}, new Set(['subtotal']))
    expect(order).toMatchObject({ subtotal: 10, total: 12 })
  })

  test('lowers a discount that exceeds the bill', () => {
    const order = agreed({ subtotal: 50, discount: 80, total: 1 }, {})
    expect(order).toEqual({ subtotal: 50, discount: 5, total: 45 })
  })

  test('leaves a total whose schema rejects the sum', () => {
    expect(agreed({ lines, total: 9 }, object({ total: { minimum: 5 } })).total).toBe(9)
  })
})
