import { expect, test } from 'vitest'
import { generateFromSchema } from '../index.ts'

const listLike = (example) =>
  generateFromSchema({ type: 'array', items: { type: 'string', example } })

test.each([
  ['cat', ['cat', 'dog', 'bird']],
  ['MONDAY', ['MONDAY', 'TUESDAY', 'WEDNESDAY']],
  ['Room 1', ['Room 1', 'Room 2', 'Room 3']],
])('a list that starts with %s goes on in kind', (example, expected) => {
  expect(listLike(example)).toEqual(expected)
})

test('later file names keep the extension', () => {
  expect(listLike('report.pdf')[1]).toMatch(/^(?!report\.)[a-z]+\.pdf$/)
})

test('later constants keep the prefix and the case', () => {
  expect(listLike('ROLE_OWNER')[1]).toMatch(/^ROLE_(?!OWNER)[A-Z]+$/)
})
