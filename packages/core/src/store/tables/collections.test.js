import { describe, expect, test } from 'vitest'
import { integer, string } from '../../../test/documents.js'
import { answering, documentOf, jsonOf, mock, ref } from '../../../test/support.js'

const query = (...names) =>
  names.map((name) => ({ name, in: 'query', schema: name === 'cursor' ? string : integer }))
const taking = (schema) => ({ requestBody: jsonOf(schema) })
const schemas = {
  Book: {
    required: ['isbn', 'title', 'read'],
    properties: {
      isbn: string,
      title: string,
      note: string,
      read: { type: 'boolean' },
      addedAt: { ...string, readOnly: true },
      pin: { ...string, writeOnly: true },
    },
  },
  Review: { properties: { id: { ...integer, readOnly: true }, stars: integer } },
}
const page = {
  properties: {
    results: { type: 'array', items: { properties: { isbn: string, title: string } } },
    meta: { properties: { total: integer, nextCursor: { type: ['string', 'null'] } } },
  },
}
const document = documentOf(
  {
    'GET /books': {
      parameters: query('page', 'per_page', 'offset', 'cursor'),
      ...answering(page),
    },
    'POST /books': {
      ...taking(ref('Book')),
      responses: { 201: { ...jsonOf(ref('Book')), headers: { Location: {} } }, 409: {} },
    },
    'GET /books/{isbn}': {
      responses: {
        200: jsonOf({ properties: { data: ref('Book') } }),
        404: jsonOf({ const: 'no such book' }),
      },
    },
    'PUT /books/{isbn}': { ...taking(ref('Book')), ...answering(ref('Book')) },
    'PATCH /books/{isbn}': { ...taking(ref('Book')), ...answering(ref('Book')) },
    'DELETE /books/{isbn}': { responses: { 204: {} } },
    'GET /books/{isbn}/reviews': answering({ type: 'array', items: ref('Review') }),
    'POST /books/{isbn}/reviews': { ...taking(ref('Review')), ...answering(ref('Review')) },
    'GET /lookups/{id}': answering(ref('Review')),
  },
  { components: { schemas } },
)
const open = (options) => mock(document, { stateful: true, ...options })

describe('reading', () => {
  test('list and detail agree', async () => {
    const { get } = await open()
    const { results, meta } = await get('/books')
    expect(results).toHaveLength(3)
    expect(meta).toEqual({ total: 3, nextCursor: null })
    for (const summary of results)
      expect((await get(`/books/${summary.isbn}`)).data).toMatchObject(summary)
  })

  test('an unknown id gets the 404 of the spec', async () => {
    expect(await (await open()).get('/books/none')).toBe('no such book')
  })

  test('a path with no list or create operation is no collection', async () => {
    const { api, get } = await open()
    expect((await get('/lookups/99')).id).toBe(99)
    expect(api.store.collections).toEqual(['/books', '/books/{isbn}/reviews'])
  })
})

describe('writing', () => {
  async function withBook() {
    const opened = await open()
    const sent = { isbn: '1', title: 'A', addedAt: 'mine', pin: 'secret' }
    const created = await opened.send('POST', '/books', sent)
    return { ...opened, created, book: await created.json() }
  }

  test('POST fills required and readOnly fields, and hides writeOnly ones', async () => {
    const { book } = await withBook()
    expect(book).toEqual({
      isbn: '1',
      title: 'A',
      read: false,
      addedAt: expect.stringMatching(/^20/),
    })
  })

  test('POST sends the location of the item', async () => {
    const { created } = await withBook()
    expect(created.headers.get('location')).toBe('http://localhost/books/1')
  })

  test('POST of an id that exists is a 409', async () => {
    const { send } = await withBook()
    expect((await send('POST', '/books', { isbn: '1' })).status).toBe(409)
  })

  test('PATCH merges, and keeps the id', async () => {
    const { send, book } = await withBook()
    const patched = await send('PATCH', '/books/1', { note: 'N', isbn: '2' })
    expect(await patched.json()).toEqual({ ...book, note: 'N' })
  })

  test('PUT replaces all but the id and readOnly fields', async () => {
    const { send, book } = await withBook()
    await send('PATCH', '/books/1', { note: 'N' })
    const replaced = await send('PUT', '/books/1', { title: 'B', read: true })
    expect(await replaced.json()).toEqual({ ...book, title: 'B', read: true })
  })

  test('DELETE removes the item', async () => {
    const { send } = await withBook()
    expect((await send('DELETE', '/books/1')).status).toBe(204)
    expect((await send('DELETE', '/books/1')).status).toBe(404)
  })

  test('reset restores the first items', async () => {
    const { api, get, send } = await open()
    await send('POST', '/books', { title: 'C' })
    expect((await get('/books')).meta.total).toBe(4)
    api.reset()
    expect((await get('/books')).meta.total).toBe(3)
  })
})

describe('a seeded collection', () => {
  async function seeded() {
    const opened = await open()
    const books = [...'abcde'].map((isbn, index) => ({ isbn, read: index < 2 }))
    opened.api.store.seed('books', books)
    return opened
  }

  test.each([
    ['read=false', 'cde'],
    ['isbn=a&isbn=e', 'ae'],
    ['per_page=2&page=2', 'cd'],
    ['offset=4', 'e'],
    ['cursor=b&per_page=1', 'c'],
    ['page=9&per_page=2', ''],
  ])('answers ?%s with %j', async (search, isbns) => {
    const { results } = await (await seeded()).get(`/books?${search}`)
    expect(results.map(({ isbn }) => isbn).join('')).toBe(isbns)
  })

  test('gives the total and the next cursor after filtering', async () => {
    const { get } = await seeded()
    expect((await get('/books?read=false&per_page=1')).meta).toEqual({ total: 3, nextCursor: 'c' })
  })

  test('has the missing fields of its items generated', async () => {
    const { api } = await seeded()
    expect(await api.store.get('/books', 'a')).toMatchObject({
      read: true,
      title: expect.any(String),
    })
  })

  test('has to exist', async () => {
    const { api } = await open()
    expect(() => api.store.seed('/book', [])).toThrow('Did you mean "/books"?')
  })
})

describe('a nested collection', () => {
  async function withReviews() {
    const opened = await open()
    await opened.send('POST', '/books', { isbn: 'new' })
    await Promise.all(
      [1, 2, 3].map((stars) => opened.send('POST', '/books/new/reviews', { stars })),
    )
    return opened
  }

  test('gives simultaneous requests their own ids', async () => {
    const { api } = await withReviews()
    expect((await api.store.list('/books/new/reviews')).map(({ id }) => id)).toEqual([1, 2, 3])
  })

  test('is deleted with its parent', async () => {
    const { get, send } = await withReviews()
    await send('DELETE', '/books/new')
    expect((await get('/books/new/reviews')).status).toBe(404)
    await send('POST', '/books', { isbn: 'new' })
    expect(await get('/books/new/reviews')).toEqual([])
  })
})

test('ids differ where their example is one word', async () => {
  const tag = {
    properties: {
      name: { ...string, example: 'red' },
      slug: { ...string, pattern: '^[a-z]+$', example: 'red' },
      code: { ...string, example: 'red' },
    },
  }
  for (const id of ['slug', 'code']) {
    const { api } = await mock(
      documentOf({
        'GET /colours': answering({ items: tag }),
        [`GET /colours/{${id}}`]: answering(tag),
      }),
      { stateful: true },
    )
    expect(new Set((await api.store.list('colours')).map((item) => item[id])).size).toBe(3)
  }
})
