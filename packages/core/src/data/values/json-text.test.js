import { expect, test } from 'vitest'
import { generateFromSchema } from '../index.ts'

const contentSchema = { properties: { a: { const: 1 }, b: { const: 'long' } }, required: ['a'] }
const jsonText = { type: 'string', contentMediaType: 'application/json', contentSchema }

test('a string holds the JSON of its contentSchema', () => {
  expect(generateFromSchema(jsonText)).toBe('{"a":1,"b":"long"}')
})

test('optional properties give way to maxLength', () => {
  expect(generateFromSchema({ ...jsonText, maxLength: 10 })).toBe('{"a":1}')
})

test('contentEncoding applies to the JSON', () => {
  expect(atob(generateFromSchema({ ...jsonText, contentEncoding: 'base64' }))).toBe(
    '{"a":1,"b":"long"}',
  )
})

test('text that contains itself ends', () => {
  const text = generateFromSchema({ ...jsonText, contentSchema: { $ref: '#' } })
  expect(JSON.parse(text)).toBeTypeOf('string')
})
