import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../test/documents.js'
import { boolean, documentWith, listOf } from '../../test/stateful.js'
import { answering, mock } from '../../test/support.js'
import { generateFromSchema } from '../data/index.ts'
import { hasRole, PAGING_NAMES, toPagingKey } from './paging.ts'
import { matchNames } from './words.ts'

test.each(PAGING_NAMES)('$example is in its own row, as $role', ({ example, names, role }) => {
  const key = toPagingKey(example)
  expect([matchNames(names)(key), hasRole(key, role)]).toEqual([true, true])
})

describe.each([
  ['nbHits', integer, 7],
  ['numFound', integer, 7],
  ['hitsCount', integer, 7],
  ['nbPages', integer, 1],
  ['moreAvailable', boolean, false],
  ['isLastPage', boolean, true],
])('%s is true', (name, schema, expected) => {
  const hits = { ...listOf(object({ id: integer })), minItems: 7, maxItems: 7 }
  const envelope = object({ hits, [name]: schema })

  test('in the answer to a list', async () => {
    const { get } = await mock(documentWith({ 'GET /a': answering(envelope) }))
    expect((await get('/a'))[name]).toBe(expected)
  })

  test('in a generated value', () => {
    expect(generateFromSchema(envelope)[name]).toBe(expected)
  })

  test('inside a resource', () => {
    expect(generateFromSchema(object({ id: integer, found: envelope })).found[name]).toBe(expected)
  })
})

test("a book's pages are not those of its list of authors", () => {
  const pages = { ...integer, minimum: 1, maximum: 900 }
  const book = object({ pages, authors: listOf(string), subjects: listOf(string) })
  expect(generateFromSchema(object({ id: integer, book })).book.pages).toBeGreaterThan(1)
})
