import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import { backEnd, crud, documentWith, id, listOf, taking } from '../../../test/stateful.js'
import { answering, failureOf, ref } from '../../../test/support.js'

const schemas = {
  User: object({ id, name: string }),
  Note: object({ id, slug: string, text: string }),
  Pin: object({ id, note: ref('Note') }),
}
const notes = (path, options) => crud(path, ref('Note'), options)
const texts = (items) => items.map(({ text }) => text)

/** A mock of the second operations, with what `write` did to a mock of the first. */
async function reopen(first, write, second, change = (snapshot) => snapshot) {
  const before = await backEnd(documentWith(first, schemas))
  await write(before)
  const after = await backEnd(documentWith(second, schemas))
  await after.api.restore(change(await before.api.snapshot()))
  return after
}

describe('saved items stay when the spec gains', () => {
  test('a path that becomes their home', async () => {
    const write = ({ post }) => post('/v2/notes', { text: 'mine' })
    const { get } = await reopen(notes('/v2/notes'), write, {
      ...notes('/notes'),
      ...notes('/v2/notes'),
    })
    expect(texts(await get('/v2/notes')).slice(3)).toEqual(['mine'])
  })

  const nested = { ...crud('/users', ref('User')), ...notes('/users/{userId}/notes') }

  test('a path for the items of all parents', async () => {
    async function write({ get, post }) {
      await get('/users/1/notes')
      await post('/users/2/notes', { text: 'mine' })
    }
    const { get } = await reopen(nested, write, { ...nested, ...notes('/notes') })
    expect([(await get('/users/2/notes/4')).text, (await get('/users/1/notes')).length]).toEqual([
      'mine',
      3,
    ])
  })

  test('a path that knows them by another field', async () => {
    const first = {
      'GET /notes': answering(listOf(ref('Note'))),
      'POST /notes': { ...taking(ref('Note')), ...answering(ref('Note')) },
      ...crud('/pins', ref('Pin')),
    }
    async function write({ post }) {
      await post('/pins', { note: { id: (await post('/notes', { slug: 'a', text: 'mine' })).id } })
    }
    const { get } = await reopen(first, write, { ...first, ...notes('/notes', { key: 'slug' }) })
    expect(texts([await get('/notes/a'), (await get('/pins/4')).note])).toEqual(['mine', 'mine'])
  })

  test('a path for what an item held inside itself', async () => {
    const posts = crud('/posts', object({ id, notes: listOf(ref('Note')) }))
    const write = ({ post }) => post('/posts', { notes: [{ text: 'mine' }] })
    const { get } = await reopen(posts, write, { ...posts, ...notes('/posts/{postId}/notes') })
    expect(texts(await get('/posts/4/notes'))).toEqual(['mine'])
  })

  test('a collection for the user of /me', async () => {
    const me = {
      'GET /me': answering(ref('User')),
      'PATCH /me': { ...taking(ref('User')), ...answering(ref('User')) },
    }
    const write = ({ patch }) => patch('/me', { name: 'Ada' })
    const { get } = await reopen(me, write, { ...me, ...crud('/users', ref('User')) })
    expect((await get('/me')).name).toBe('Ada')
  })

  test('a path for all parents, unless two of them would have one key', async () => {
    async function write({ post }) {
      for (const user of [1, 2]) await post(`/users/${user}/notes`, { text: 'mine' })
    }
    const { message } = await failureOf(reopen(nested, write, { ...nested, ...notes('/notes') }))
    expect(message).toContain('/users/{}/notes/4 now shares its key')
  })
})

test('saved items stay when the spec loses their home', async () => {
  const write = ({ post }) => post('/notes', { text: 'mine' })
  const { get } = await reopen(
    { ...notes('/notes'), ...notes('/v2/notes') },
    write,
    notes('/v2/notes'),
  )
  expect(texts(await get('/v2/notes'))).toContain('mine')
})

test('one table of 0.2.0 fills both of two paths that look alike', async () => {
  const own = (path) => crud(path, object({ id, text: string }))
  const write = ({ post }) => post('/blog/notes', { text: 'mine' })
  function asOlder(snapshot) {
    for (const table of snapshot.store.tables) delete table.otherPaths
    return snapshot
  }
  const both = { ...own('/blog/notes'), ...own('/shop/notes') }
  const { get } = await reopen(own('/blog/notes'), write, both, asOlder)
  expect(texts([await get('/blog/notes/4'), await get('/shop/notes/4')])).toEqual(['mine', 'mine'])
})

test.each([null, 1234567890123456800])(
  'a table of 0.2.0 whose highest id is %j counts on',
  async (highestId) => {
    const operations = crud('/things', object({ id: integer }, []))
    function asOlder(snapshot) {
      snapshot.store.tables[0].highestId = highestId
      return snapshot
    }
    const { post } = await reopen(operations, ({ get }) => get('/things'), operations, asOlder)
    expect(await post('/things', {})).toEqual({ id: 4 })
  },
)

test("one table of 0.2.0 gives a parent's members to that parent", async () => {
  const users = { ...crud('/users', ref('User')), ...crud('/teams', object({ id, city: string })) }
  const members = (schema) => ({ ...users, ...crud('/teams/{teamId}/users', schema) })
  const write = ({ post }) => post('/teams/2/users', { name: 'Ada' })
  function asOlder(snapshot) {
    for (const table of snapshot.store.tables) delete table.otherPaths
    return snapshot
  }
  const member = { allOf: [ref('User'), object({ role: string }, [])] }
  const { get } = await reopen(members(ref('User')), write, members(member), asOlder)
  expect((await get('/teams/2/users/4')).name).toBe('Ada')
})
