import { describe, expect, test } from 'vitest'
import { defineRecordings, recording } from '../src/index.ts'
import { answering, documentOf, failureOf, jsonOf, mock, ref } from './support.js'

const [string, integer] = [{ type: 'string' }, { type: 'integer' }]
const query = (...names) =>
  names.map((name) => ({ name, in: 'query', schema: name === 'cursor' ? string : integer }))
const taking = (schema) => ({ requestBody: jsonOf(schema) })

describe('the store', () => {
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

  test('list and detail agree, and an unknown id gets the 404 of the spec', async () => {
    const { get, api } = await open()
    const { results, meta } = await get('/books')
    expect([results.length, meta]).toEqual([3, { total: 3, nextCursor: null }])
    for (const summary of results)
      expect((await get(`/books/${summary.isbn}`)).data).toMatchObject(summary)
    expect([await get('/books/none'), (await get('/lookups/99')).id]).toEqual(['no such book', 99])
    expect(api.store.collections).toEqual(['/books', '/books/{isbn}/reviews'])
  })

  test('POST, PATCH, PUT and DELETE change it, and reset restores it', async () => {
    const { api, get, send } = await open()
    const created = await send('POST', '/books', {
      isbn: '1',
      title: 'A',
      addedAt: 'mine',
      pin: 'secret',
    })
    const book = await created.json()
    expect([book, created.headers.get('location')]).toEqual([
      { isbn: '1', title: 'A', read: false, addedAt: expect.stringMatching(/^20/) },
      'http://localhost/books/1',
    ])
    expect((await send('POST', '/books', { isbn: '1' })).status).toBe(409)
    expect(await (await send('PATCH', '/books/1', { note: 'N', isbn: '2' })).json()).toEqual({
      ...book,
      note: 'N',
    })
    expect(await (await send('PUT', '/books/1', { title: 'B', read: true })).json()).toEqual({
      ...book,
      title: 'B',
      read: true,
    })
    expect([
      (await send('DELETE', '/books/1')).status,
      (await send('DELETE', '/books/1')).status,
    ]).toEqual([204, 404])
    await send('POST', '/books', { title: 'C' })
    api.reset()
    expect((await get('/books')).meta.total).toBe(3)
  })

  test('seeding, filters and paging', async () => {
    const { api, get } = await open()
    api.store.seed(
      'books',
      [...'abcde'].map((isbn, index) => ({ isbn, read: index < 2 })),
    )
    const isbns = async (search) =>
      (await get(`/books?${search}`)).results.map(({ isbn }) => isbn).join('')
    expect(
      await Promise.all(
        [
          'read=false',
          'isbn=a&isbn=e',
          'per_page=2&page=2',
          'offset=4',
          'cursor=b&per_page=1',
          'page=9&per_page=2',
        ].map(isbns),
      ),
    ).toEqual(['cde', 'ae', 'cd', 'e', 'c', ''])
    expect((await get('/books?read=false&per_page=1')).meta).toEqual({ total: 3, nextCursor: 'c' })
    expect(await api.store.get('/books', 'a')).toMatchObject({
      read: true,
      title: expect.any(String),
    })
    expect(() => api.store.seed('/book', [])).toThrow('Did you mean "/books"?')
  })

  test('nested collections belong to their parent, and simultaneous requests get their own ids', async () => {
    const { api, get, send } = await open()
    await send('POST', '/books', { isbn: 'new' })
    await Promise.all([1, 2, 3].map((stars) => send('POST', '/books/new/reviews', { stars })))
    expect((await api.store.list('/books/new/reviews')).map(({ id }) => id)).toEqual([1, 2, 3])
    await send('DELETE', '/books/new')
    expect((await get('/books/new/reviews')).status).toBe(404)
    await send('POST', '/books', { isbn: 'new' })
    expect(await get('/books/new/reviews')).toEqual([])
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

  test('x-resource declares what cannot be inferred', async () => {
    const item = { properties: { handle: string } }
    const odd = (extension) =>
      documentOf({
        'GET /all': {
          'x-resource': {
            collection: '/people',
            id: 'handle',
            items: 'b',
            total: 'n',
            ...extension,
          },
          ...answering({
            properties: {
              a: { type: 'array', items: item },
              b: { type: 'array', items: item },
              n: integer,
            },
          }),
        },
        'DELETE /people/{who}': {},
      })
    const { get, send } = await mock(odd(), { stateful: true })
    await send('DELETE', `/people/${(await get('/all')).b[0].handle}`)
    expect(await get('/all')).toMatchObject({ n: 2, b: { length: 2 } })
    expect((await failureOf(mock(odd({ id: 'nope' }), { stateful: true }))).message).toContain(
      '"nope"',
    )
  })
})

describe('fixtures', () => {
  const document = documentOf(
    { 'GET /users/{id}': {}, 'GET /users/{id}/posts': {}, 'POST /search': {} },
    { servers: [{ url: 'https://api.test/v1' }] },
  )
  const route = (path, body, more) => ({
    request: { method: 'get', path, ...more },
    responses: [{ body }],
  })

  test('the most specific match wins, across formats', async () => {
    const fixtures = [
      defineRecordings('wide', [
        recording('GET /users/*', { body: 'star' }),
        recording(
          { method: 'GET', url: 'https://api.test/v1/users/5?x=1', path: '/v1/users/:id' },
          { body: 'param' },
        ),
      ]),
      {
        routes: [
          route('/users/1', 'one'),
          route('users/1', 'query', { query: { full: true } }),
          route('/users/{id}/posts?draft=1', '{{request.path.id}}'),
        ],
      },
    ]
    const { get } = await mock(document, { fixtures })
    const paths = ['1', '1?full=true&other=1', '2', '2/posts', '2/posts?draft=1']
    expect(
      await Promise.all(paths.map((path) => get(`https://api.test/v1/users/${path}`))),
    ).toEqual(['one', 'query', 'param', 'star', '{{request.path.id}}'])
  })

  test('a route that can never answer is a warning', async () => {
    const { logs } = await mock(document, {
      fixtures: { routes: [route('/users/{id}', 1), route('/user/1', 1)] },
    })
    expect(logs).toEqual([
      expect.stringContaining('(/routes/1/responses/0): GET /user/1 is no operation'),
    ])
  })

  test('a HAR file replays by body and in order, without its transport headers', async () => {
    const entry = (status, text, sent) => ({
      request: { method: 'POST', url: 'https://staging.test/v1/search', postData: { text: sent } },
      response: {
        status,
        headers: [
          { name: ':status', value: '200' },
          { name: 'Content-Encoding', value: 'br' },
        ],
        content: { mimeType: 'application/json', text: btoa(text), encoding: 'base64' },
      },
    })
    const entries = [
      entry(0, '0', '"a"'),
      entry(200, '1', '"a"'),
      entry(200, '2', '"b"'),
      entry(200, '3', '"a"'),
      { request: { url: 'data:,' } },
    ]
    const { api, send } = await mock(document, { fixtures: { log: { entries } } })
    const answers = []
    for (const body of ['a', 'b', 'a', 'a'])
      answers.push(await (await send('POST', '/search', body)).json())
    expect([answers, api.calls()[0].response.headers]).toEqual([
      [1, 2, 3, 3],
      { 'content-type': 'application/json' },
    ])
  })

  test.each([
    [{ text: 'plain words', mimeType: '' }, 'text/plain', 'plain words'],
    [{ text: '{"a":1}', mimeType: 'x-unknown' }, 'application/json', '{"a":1}'],
    [{ text: btoa('bytes'), encoding: 'base64' }, 'application/octet-stream', 'bytes'],
  ])('a HAR body without a type replays as recorded: %j', async (content, type, text) => {
    const entries = [
      { request: { url: 'https://api.test/v1/users/1' }, response: { status: 200, content } },
    ]
    const { api } = await mock(document, { fixtures: { log: { entries } } })
    const response = await api.fetch('/users/1')
    expect([response.headers.get('content-type'), await response.text()]).toEqual([type, text])
  })

  test.each([
    [{ other: 1 }, 'is not a fixture'],
    ['./a.har', '@specmock/node'],
    [{ routes: [{ request: {}, responses: [{}] }] }, '/routes/0/request'],
    [{ recordings: [recording('GET /a', { status: 99 })] }, '200 to 599'],
  ])('%j is refused', async (fixtures, words) => {
    expect(await failureOf(mock(document, { fixtures }))).toMatchObject({
      code: 'INVALID_FIXTURE',
      message: expect.stringContaining(words),
    })
  })
})
