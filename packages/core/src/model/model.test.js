import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../test/documents.js'
import {
  backEnd,
  boolean,
  clinic,
  crud,
  documentWith,
  id,
  ids,
  listOf,
  orNull,
  readOnly,
  taking,
  things,
} from '../../test/stateful.js'
import { answering, jsonOf, logic, ref } from '../../test/support.js'

/** What is read at the new item's path, after a POST. */
async function roundTrip({ post, get }, sent, keyOf, path = '/things') {
  return get(`${path}/${keyOf(await post(path, sent))}`)
}

describe('the key', () => {
  test.each([
    ['/payment_intents', 'intent', 'id'],
    ['/things', 'pk', 'id'],
    ['/things', 'id', '_id'],
    ['/things', 'id', 'sku'],
    ['/things', 'name', 'thingName'],
    ['/things', 'username', 'login'],
  ])('of %s/{%s} can be %s', async (path, key, field) => {
    const item = object({ [field]: string, note: string })
    const opened = await backEnd(documentWith(crud(path, item, { key })))
    expect((await roundTrip(opened, { note: 'N' }, (made) => made[field], path)).note).toBe('N')
  })

  test('can be below the top', async () => {
    const item = object({ metadata: object({ name: string, uid: string }), size: integer })
    const opened = await things(item, { key: 'name' })
    const sent = { metadata: { name: 'web' }, size: 3 }
    expect(await roundTrip(opened, sent, () => 'web')).toMatchObject(sent)
  })

  test('can be in a self link alone', async () => {
    const item = object({
      name: string,
      _links: { additionalProperties: object({ href: string }) },
    })
    const { post, get } = await things(item)
    const made = await post('/things', { name: 'A' })
    expect(made).toEqual({ name: 'A', _links: { self: { href: 'http://localhost/things/4' } } })
    expect(await get(made._links.self.href)).toEqual(made)
  })

  test('is not needed for a list and a POST', async () => {
    const note = object({ text: string })
    const operations = { 'GET /notes': answering(listOf(note)), 'POST /notes': taking(note) }
    const { post, get } = await backEnd(documentWith(operations))
    await post('/notes', { text: 'A' })
    expect((await get('/notes')).at(-1)).toEqual({ text: 'A' })
  })

  test('is not the id where the parameter means something else', async () => {
    const { status } = await things(object({ id, total: integer }), { key: 'year' })
    expect(await status('/things/2024')).toBe(200)
  })
})

test('list members may wrap their item', async () => {
  const item = object({ id, name: string })
  const list = object({ edges: listOf(object({ cursor: string, node: item })) })
  const { post, get } = await things(item, { list })
  await post('/things', { name: 'A' })
  expect((await get('/things?after=3')).edges).toEqual([
    { cursor: '4', node: { id: 4, name: 'A' } },
  ])
})

test.each([
  ['the id alone', integer, 4],
  ['an object with the id under another name', object({ thingId: integer }), { thingId: 4 }],
])('a POST may answer with %s', async (_name, schema, expected) => {
  const item = object({ id, name: string })
  const operations = {
    ...crud('/things', item),
    'POST /things': { ...taking(item), ...answering(schema) },
  }
  expect(await (await backEnd(documentWith(operations))).post('/things', { name: 'A' })).toEqual(
    expected,
  )
})

describe('a spec with only examples', () => {
  const first = { id: 'p_1', name: 'Site', owner: null, created_at: '2025-01-02T03:04:05.000Z' }
  const shown = (example) => answering(undefined, { example })
  const open = () =>
    backEnd(
      documentWith({
        'GET /projects': shown({ ok: true, data: [first] }),
        'POST /projects': { ...taking(object({ name: string, budget: integer })), ...shown(first) },
        'GET /projects/{id}': shown(first),
        'PUT /projects/{id}': {},
      }),
    )

  test('starts with the items of its example', async () => {
    expect(await (await open()).get('/projects')).toEqual({ ok: true, data: [first] })
  })

  test('makes new items like the example, with what was sent', async () => {
    const { post } = await open()
    expect(await post('/projects', { name: 'App', budget: 5 })).toEqual({
      id: expect.not.stringMatching(/^p_1$/),
      name: 'App',
      budget: 5,
      owner: null,
      created_at: '2026-01-01T00:01:00.000Z',
    })
  })

  test('takes a PUT that declares no body', async () => {
    const { put, get } = await open()
    await put('/projects/p_1', { owner: 'ada' })
    expect(await get('/projects/p_1')).toMatchObject({ name: 'Site', owner: 'ada' })
  })
})

test('a spec with only request schemas answers with what was sent, an id and no password', async () => {
  const opened = await backEnd(
    documentWith({
      'GET /things': {},
      'POST /things': {
        ...taking(object({ name: string, password: string })),
        responses: { 201: {} },
      },
      'GET /things/{id}': {},
    }),
  )
  const read = await roundTrip(opened, { name: 'A', password: 'p' }, (made) => made.id)
  expect(read).toEqual({ id: 4, name: 'A' })
})

describe('paths that share a schema', () => {
  const schemas = { Item: object({ id, name: string, size: integer }) }
  const sizesAfterPost = async (first, second) => {
    const item = ref('Item')
    const opened = await backEnd(
      documentWith({ ...crud(first, item), ...crud(second, item) }, schemas),
    )
    await opened.post(first.replace('{a}', 1), { name: 'A' })
    return (await opened.get(second.replace('{a}', 1))).length
  }

  test.each([
    ['/items', '/admin/items', 4],
    ['/cats', '/dogs', 3],
    ['/posts/{a}/items', '/videos/{a}/items', 3],
  ])('a POST to %s leaves %s with %i items', async (first, second, length) => {
    expect(await sizesAfterPost(first, second)).toBe(length)
  })
})

test('items that are made under a parent are read at a flat path', async () => {
  const task = object({ id, title: string, projectId: readOnly(integer) })
  const { post, get } = await backEnd(
    documentWith({
      'GET /projects/{projectId}/tasks': answering(listOf(task)),
      'POST /projects/{projectId}/tasks': { ...taking(task), ...answering(task) },
      'GET /tasks/{id}': answering(task),
    }),
  )
  const made = await post('/projects/77/tasks', { title: 'A' })
  expect(await get(`/tasks/${made.id}`)).toEqual({ id: made.id, title: 'A', projectId: 77 })
  expect(await get('/projects/77/tasks')).toHaveLength(4)
})

test('a list that others refer to keeps its example', async () => {
  const example = [{ id: 10, name: 'Red' }]
  const { get } = await backEnd(
    documentWith({
      ...crud('/cars', object({ id, colourId: integer })),
      'GET /colours': answering(listOf(object({ id, name: string })), { example }),
    }),
  )
  expect([await get('/colours'), (await get('/cars/1')).colourId]).toEqual([example, 10])
})

test.each([
  ['free text', { author: string }],
  ['a count', { users: integer }],
  ['an id from another system', { externalUserId: integer }],
  ['an id of another type', { userId: { type: 'string', format: 'uuid' } }],
])('%s is no reference', async (_name, fields) => {
  const books = crud('/books', object({ id, ...fields }))
  const alone = await backEnd(documentWith(books))
  const beside = await backEnd(
    documentWith({ ...books, ...crud('/users', object({ id, name: string })) }),
  )
  expect(await beside.get('/books')).toEqual(await alone.get('/books'))
})

describe('a write that stays stateless', () => {
  const open = (more) =>
    backEnd(clinic({ 'POST /pets/{id}/feed': { responses: { 204: {} }, ...more } }))

  test('warns once, with the reason', async () => {
    const { post, logs } = await open()
    await post('/pets/1/feed')
    await post('/pets/2/feed')
    expect(logs).toEqual([expect.stringContaining('because "feed" names no status, flag or field')])
  })

  test.each([
    ['x-resource: false', { 'x-resource': false }],
    ['a rule', logic({ response: { statusCode: 204 } })],
  ])('does not warn with %s', async (_name, more) => {
    const { post, logs } = await open(more)
    await post('/pets/1/feed')
    expect(logs).toEqual([])
  })
})

test('a create that asks for a stream gets one, and is stored', async () => {
  const item = object({ id, text: string })
  const content = {
    ...jsonOf(item).content,
    'text/event-stream': { schema: object({ delta: string }) },
  }
  const create = {
    ...taking(object({ text: string, stream: boolean })),
    responses: { 200: { content } },
  }
  const { send, get } = await backEnd(
    documentWith({ ...crud('/things', item), 'POST /things': create }),
  )
  expect(await (await send('POST', '/things', { text: 'A', stream: true })).text()).toMatch(
    /^data: \{"delta"/,
  )
  expect((await get('/things/4')).text).toBe('A')
})

test('an x-count past the limit is a 500', async () => {
  const list = { ...listOf(object({ id })), 'x-count': 50 }
  const { status } = await backEnd(documentWith(crud('/things', object({ id }), { list })), {
    limits: { count: 10 },
  })
  expect([await status('/things'), await status('/things')]).toEqual([500, 500])
})

describe('references that are URLs', () => {
  const iri = { type: 'string', format: 'iri-reference' }
  const open = () =>
    backEnd(
      documentWith({
        ...crud('/books', object({ '@id': readOnly(string), author: orNull(iri), image: iri })),
        ...crud('/authors', object({ '@id': readOnly(string), name: string })),
        ...crud('/images', object({ id })),
      }),
    )

  test('are the links of stored items', async () => {
    const { get } = await open()
    expect((await get('/books/2')).author).toBe((await get('/authors/2'))['@id'])
  })

  test('are cleared when their item is deleted', async () => {
    const { post, remove, get } = await open()
    await post('/books', { author: 'http://localhost/authors/3' })
    await remove('/authors/3')
    expect((await get('/books/4')).author).toBeNull()
  })

  test('are kept where they lead elsewhere', async () => {
    const sent = { author: '/people/2', image: 'https://example.com/1' }
    expect(await (await open()).post('/books', sent)).toMatchObject(sent)
  })
})

test('a JSON:API relationship points at the collection that its type names', async () => {
  const writer = object({ data: object({ type: { const: 'people' }, id: string }) })
  const { get } = await backEnd(
    documentWith({
      ...crud('/articles', object({ id: string, relationships: object({ writer }) })),
      ...crud('/people', object({ id: string, type: string })),
    }),
  )
  const named = (await get('/articles')).map(({ relationships }) => relationships.writer.data.id)
  expect(named).toEqual(ids(await get('/people')))
})

test('a slug finds an item in the place of its id', async () => {
  const opened = await things(object({ id, title: string, slug: readOnly(string) }))
  expect((await roundTrip(opened, { title: 'My thing' }, () => 'my-thing')).id).toBe(4)
})

test('fields that are sent flat are stored under attributes', async () => {
  const opened = await things(object({ id, attributes: object({ title: string }) }), {
    input: object({ title: string }),
  })
  expect((await roundTrip(opened, { title: 'A' }, () => 4)).attributes).toEqual({ title: 'A' })
})
