import { expect, test } from 'vitest'
import { string } from '../../../test/documents.js'
import { answering, documentOf, mock } from '../../../test/support.js'
import { generateFromSchema } from '../index.ts'

test.each([
  ['person.firstName', /^[A-Z]/],
  ['name.firstName', /^[A-Z]/],
  ['address.city', /^[A-Z]/],
  ['random.uuid', /^[\da-f-]{36}$/],
  ['datatype.number(3)', /^[0-3]$/],
  ['random.number({ "min": 8, "max": 9 })', /^[89]$/],
  ["random.arrayElement(['a', 'b'])", /^[ab]$/],
  ['date.past', /^2025-.*Z$/],
  ['{{name.firstName}} is {{number.int({ "max": 9 })}}', /^\S+ is \d$/],
])('x-faker: %s', (expression, pattern) => {
  expect(generateFromSchema({ ...string, 'x-faker': expression })).toMatch(pattern)
})

test.each([
  'person.frstName',
  'constructor.constructor("return 1")',
  'person.constructor',
  'person.faker',
  '__proto__.toString',
  'helpers.fake("{{a}}")',
  'seed(1)',
  'lorem.words(1e9)',
  'number.int(process.exit())',
])('x-faker: %s is a warning at load, and runs nothing', async (expression) => {
  const { get, logs } = await mock(
    documentOf({ 'GET /a': answering({ const: 1, 'x-faker': expression }) }),
  )
  expect(await get('/a')).toBe(1)
  expect(logs).toEqual([expect.stringContaining('/schema/x-faker')])
})
