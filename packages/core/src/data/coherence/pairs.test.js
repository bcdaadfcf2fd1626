import { expect, test } from 'vitest'
import { generateFromSchema } from '../index.ts'

const string = { type: 'string' }
const listOf = (properties) =>
  generateFromSchema({ type: 'array', 'x-count': 8, items: { properties } })

test('a label from an enum matches its value', () => {
  const items = listOf({
    label: { enum: ['Active', 'Staging', 'Retired'] },
    value: { enum: ['retired', 'active', 'staging'] },
  })
  for (const { label, value } of items) expect(label.toLowerCase()).toBe(value)
})

test('a free label spells out its value', () => {
  expect(listOf({ label: string, value: { const: 'in_review' } })[0].label).toBe('In review')
})

test('a free value follows its label', () => {
  expect(listOf({ label: { ...string, example: 'On hold' }, value: string })[0].value).toBe(
    'on_hold',
  )
})

test('a media type matches the file name', () => {
  const types = { pdf: 'application/pdf', png: 'image/png', csv: 'text/csv' }
  for (const { fileName, mimeType } of listOf({ fileName: string, mimeType: string })) {
    expect(mimeType).toBe(types[fileName.split('.')[1]])
  }
})

test('a minimum does not exceed its maximum', () => {
  const number = { type: 'number' }
  for (const { minPrice, maxPrice } of listOf({ minPrice: number, maxPrice: number })) {
    expect(minPrice).toBeLessThanOrEqual(maxPrice)
  }
})
