import { describe, expect, test, vi } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import { answering, documentOf, mock } from '../../../test/support.js'

const user = object(
  {
    id: { ...integer, example: 7 },
    code: { ...string, example: 'usr_001' },
    name: { ...string, example: 'Ada' },
    tags: { type: 'array', items: string },
  },
  ['id'],
)
const document = documentOf({
  'GET /users': {
    parameters: [{ name: 'page', in: 'query' }],
    ...answering({ type: 'array', items: user }),
  },
  'GET /users/{userId}': answering(object({ data: user })),
  'GET /users/{id}/posts': answering({
    type: 'array',
    items: object({ id: integer, userId: integer }),
  }),
  'GET /example': answering({ type: 'array', items: integer }, { example: ['as written'] }),
})

test('a list starts with the examples, and goes on with different items', async () => {
  const users = await (await mock(document)).get('/users')
  expect(users[0]).toMatchObject({ id: 7, code: 'usr_001', name: 'Ada' })
  for (const key of ['id', 'code', 'name'])
    expect(new Set(users.map((each) => each[key])).size).toBe(3)
})

describe('ids', () => {
  test('agree with the path', async () => {
    const { get } = await mock(document)
    expect((await get('/users/42')).data.id).toBe(42)
  })

  test('ignore a path value that does not fit their schema', async () => {
    const { get } = await mock(document)
    expect((await get('/users/nonsense')).data.id).toBe(7)
  })

  test('of a nested list name the parent, and differ among its items', async () => {
    const posts = await (await mock(document)).get('/users/42/posts')
    expect(posts.map(({ userId }) => userId)).toEqual([42, 42, 42])
    expect(new Set(posts.map(({ id }) => id)).size).toBe(3)
  })
})

describe('generated data', () => {
  const users = async (options, search = '', headers = {}) =>
    (await mock(document, options)).get(`/users${search}`, headers)

  test('does not depend on the date, earlier requests or undeclared parameters', async () => {
    const expected = await users()
    vi.setSystemTime('2041-05-05')
    const { get } = await mock(document)
    await get('/users/1')
    expect(await get('/users?_=1')).toEqual(expected)
  })

  test('depends on declared parameters', async () => {
    expect(await users({}, '?page=2')).not.toEqual(await users())
  })

  test('depends on the seed', async () => {
    expect(await users({ seed: 'other' })).not.toEqual(await users())
  })

  test('takes its seed from Prefer, also after the usual answer was sent', async () => {
    const { get } = await mock(document)
    await get('/users')
    expect(await get('/users', { prefer: 'seed=other' })).toEqual(await users({ seed: 'other' }))
  })
})

const listOf = (length, item) => Array(length).fill(item)

test.each([
  [{}, '/example', ['as written']],
  [{ examples: false }, '/example', listOf(3, expect.any(Number))],
  [{ size: 'empty' }, '/example', []],
  [{ size: 'minimal' }, '/users', [{ id: 7 }]],
  [{ size: 'maximal' }, '/users', listOf(25, expect.any(Object))],
  [{ minItems: 6 }, '/users', listOf(6, expect.any(Object))],
  [{ maxItems: 1, optionalsProbability: 0 }, '/users', [{ id: 7 }]],
  [{ locale: 'ja', examples: false }, '/users/1', { data: expect.objectContaining({ id: 1 }) }],
])('the data options %j shape %s', async (data, path, expected) => {
  const { get } = await mock(document, { data })
  expect(await get(path)).toEqual(expected)
})
