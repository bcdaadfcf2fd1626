import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import { generateFromSchema } from '../index.ts'

describe('items that follow one example', () => {
  const listOf = (items) => generateFromSchema({ type: 'array', items })

  test('are numbered where they are text', () => {
    expect(listOf({ ...string, example: 'red' })).toEqual(['red', 'green', 'blue'])
  })

  test('are one item where nothing can vary', () => {
    expect(listOf({ type: 'object', example: { a: 1 } })).toEqual([{ a: 1 }])
  })

  test('differ in id and name, and keep the rest', () => {
    const items = listOf({
      ...object({ id: string, name: string, unit: string }),
      example: { id: 'abc', name: 'Rex', unit: 'ml' },
    })
    const distinct = (key) => new Set(items.map((item) => item[key])).size
    expect(distinct('id')).toBe(3)
    expect(distinct('name')).toBe(3)
    expect(distinct('unit')).toBe(1)
  })
})

test('x-count gives that many items, each with its own id and its own lists', () => {
  const many = generateFromSchema({
    type: 'array',
    'x-count': 500,
    items: object({ id: integer, tags: { type: 'array' } }, []),
  })
  expect(new Set(many.map(({ id }) => id)).size).toBe(500)
  expect(many.at(-1).tags.length).toBeGreaterThan(0)
})
