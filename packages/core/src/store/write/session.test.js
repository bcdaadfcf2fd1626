import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import {
  backEnd,
  crud,
  documentWith,
  id,
  listOf,
  readOnly,
  taking,
} from '../../../test/stateful.js'
import { answering, ref } from '../../../test/support.js'

const credentials = object({ email: string, password: string })
const schemas = {
  User: object({ id, email: string, username: string, bio: string }),
  Post: object({ id, title: string, author: readOnly(ref('User')) }),
}
const blog = (more = crud('/users', ref('User'))) =>
  backEnd(
    documentWith(
      {
        ...crud('/posts', ref('Post')),
        'POST /auth/signup': { ...taking(credentials), ...answering(ref('User')) },
        'POST /auth/login': {
          ...taking(credentials),
          ...answering(object({ token: string, user: ref('User') })),
        },
        'GET /me': answering(ref('User')),
        'PATCH /me': { ...taking(ref('User')), ...answering(ref('User')) },
        'GET /me/posts': answering(listOf(ref('Post'))),
        ...more,
      },
      schemas,
    ),
  )
const ada = { email: 'ada@example.com', password: 'secret' }

describe('the current user', () => {
  test('is the first one before any log-in', async () => {
    const { get } = await blog()
    expect(await get('/me')).toEqual(await get('/users/1'))
  })

  test('is the one who registered', async () => {
    const { post, get } = await blog()
    await post('/auth/signup', ada)
    expect(await get('/me')).toMatchObject({ id: 4, email: ada.email })
  })

  test('is the one who logged in, whatever the password', async () => {
    const { post, get } = await blog()
    const third = await get('/users/3')
    expect((await post('/auth/login', { ...ada, email: third.email })).user).toEqual(third)
    expect(await get('/me')).toEqual(third)
  })

  test('is created by a log-in with an unknown name', async () => {
    const { post, get } = await blog()
    await post('/auth/login', ada)
    expect(await get('/users/4')).toMatchObject({ email: ada.email, username: 'ada' })
  })

  test('stays when another user is added', async () => {
    const { post, get } = await blog()
    await post('/users', ada)
    expect((await get('/me')).id).toBe(1)
  })

  test('is the author of what is created', async () => {
    const { post, get } = await blog()
    await post('/auth/signup', ada)
    await post('/posts', { title: 'Mine' })
    expect(await get('/me/posts')).toMatchObject([{ title: 'Mine', author: { email: ada.email } }])
  })

  test('needs no collection of users', async () => {
    const { post, patch, get } = await blog({})
    await post('/auth/login', ada)
    await post('/posts', { title: 'Mine' })
    await patch('/me', { bio: 'Hi' })
    expect((await get('/posts/4')).author).toMatchObject({ email: ada.email, bio: 'Hi' })
  })

  test('may change the name by which others refer to them', async () => {
    const user = object({ username: string, bio: string })
    const operations = {
      ...crud('/posts', object({ id, author: user })),
      'GET /profiles/{username}': answering(user),
      'GET /user': answering(user),
      'PUT /user': { ...taking(user), ...answering(user) },
    }
    const { put, get } = await backEnd(documentWith(operations))
    await put('/user', { username: 'ada', bio: 'Hi' })
    expect((await get('/posts/1')).author).toEqual({ username: 'ada', bio: 'Hi' })
  })

  test('is forgotten by a reset', async () => {
    const { api, post, get } = await blog()
    await post('/auth/signup', ada)
    api.reset()
    expect((await get('/me')).id).toBe(1)
  })

  test('has no password in a snapshot', async () => {
    const { api, post } = await blog()
    await post('/auth/signup', ada)
    expect(JSON.stringify(await api.snapshot())).not.toContain(ada.password)
  })
})

describe('a singleton', () => {
  const settings = object({ theme: string, fontSize: integer })
  const example = { theme: 'dark', fontSize: 12 }
  const singleton = (path) => ({
    [`GET ${path}`]: answering(settings, { example }),
    [`PATCH ${path}`]: { ...taking(settings), ...answering(settings) },
  })

  test('starts as the spec answers', async () => {
    expect(await (await blog(singleton('/settings'))).get('/settings')).toEqual(example)
  })

  test('keeps what is written', async () => {
    const { patch, get } = await blog(singleton('/settings'))
    await patch('/settings', { fontSize: 20 })
    expect(await get('/settings')).toEqual({ theme: 'dark', fontSize: 20 })
  })

  test('under an item is that item’s own', async () => {
    const { patch, get } = await blog(singleton('/posts/{id}/layout'))
    await patch('/posts/1/layout', { fontSize: 20 })
    const sizes = [(await get('/posts/1/layout')).fontSize, (await get('/posts/2/layout')).fontSize]
    expect(sizes).toEqual([20, 12])
  })
})
