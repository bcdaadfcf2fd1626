import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import {
  backEnd,
  boolean,
  clinic,
  crud,
  dateTime,
  documentWith,
  id,
  listOf,
  orNull,
  readOnly,
  taking,
  things,
} from '../../../test/stateful.js'
import { answering, ref } from '../../../test/support.js'

describe('a new item', () => {
  const post = object({
    slug: string,
    title: string,
    state: { enum: ['closed', 'open'] },
    likesCount: integer,
    pageCount: integer,
    createdAt: dateTime,
    updatedAt: dateTime,
    closedAt: orNull(dateTime),
    comments: listOf(object({ text: string })),
    choices: listOf(object({ text: string })),
  })
  const open = () => things(post, { key: 'slug', input: object({ title: string }) })
  const create = async () => (await open()).post('/things', { title: 'Héllo, World!' })

  test.each([
    ['likesCount', 0],
    ['state', 'open'],
    ['closedAt', null],
    ['slug', 'hello-world'],
    ['comments', []],
    ['createdAt', '2026-01-01T00:01:00Z'],
  ])('has %s of %j', async (name, value) => {
    expect((await create())[name]).toEqual(value)
  })

  test('keeps a count of what it is made of', async () => {
    expect((await create()).pageCount).toBeGreaterThan(0)
  })

  test('has the lists that the server produces', async () => {
    expect((await create()).choices.length).toBeGreaterThan(0)
  })

  test('gets another slug where its title is taken', async () => {
    const { post: send } = await open()
    const made = [1, 2, 3].map(() => send('/things', { title: 'A' }))
    expect(new Set((await Promise.all(made)).map(({ slug }) => slug)).size).toBe(3)
  })

  test('is newer than an item that was seeded in the future', async () => {
    const { api, post: send } = await open()
    api.store.seed('/things', [{ createdAt: '2040-05-05T00:00:00Z' }])
    expect((await send('/things', { title: 'A' })).createdAt).toBe('2040-05-05T00:01:00Z')
  })

  test('has its date as a Unix time where the field is a number', async () => {
    const { post: send } = await things(object({ id, created: readOnly(integer) }))
    expect((await send('/things', {})).created).toBe(Date.UTC(2026, 0, 1, 0, 1) / 1000)
  })
})

test('an edit moves updatedAt, and not createdAt', async () => {
  const { post, put } = await backEnd(clinic())
  const pet = await post('/pets', { name: 'A' })
  const edited = await put('/pets/4', { ...pet, name: 'B' })
  expect(edited).toMatchObject({ createdAt: pet.createdAt, updatedAt: '2026-01-01T00:02:00Z' })
})

test('completedDateTime is empty at first, and follows the status', async () => {
  const { post, put } = await things(
    object({ id, status: { enum: ['open', 'completed'] }, completedDateTime: orNull(dateTime) }),
  )
  const task = await post('/things', {})
  expect(task.completedDateTime).toBeNull()
  const done = await put(`/things/${task.id}`, { status: 'completed' })
  expect(done.completedDateTime).toBe('2026-01-01T00:02:00Z')
})

describe('an action', () => {
  const task = object({
    id,
    status: { enum: ['open', 'cancelled', 'paid'] },
    isArchived: boolean,
    starred: boolean,
    starCount: readOnly(integer),
    enabled: boolean,
    reason: string,
  })
  async function withTask(route, operation = answering(ref('Task'))) {
    const operations = { ...crud('/tasks', ref('Task')), [route]: operation }
    const opened = await backEnd(documentWith(operations, { Task: task }))
    const first = { status: 'open', isArchived: true, starred: false, starCount: 5, enabled: true }
    opened.api.store.seed('/tasks', [first])
    const [method, path] = route.split(' ')
    const act = (body) => opened.send(method, path.replace('{id}', 1), body)
    return { ...opened, act }
  }

  test.each([
    ['POST /tasks/{id}/cancel', { status: 'cancelled' }],
    ['POST /tasks/{id}:cancel', { status: 'cancelled' }],
    ['PUT /tasks/{id}/mark-as-paid', { status: 'paid' }],
    ['POST /tasks/{id}/pay', { status: 'paid' }],
    ['POST /tasks/{id}/unarchive', { isArchived: false }],
    ['DELETE /tasks/{id}/archive', { isArchived: false }],
    ['POST /tasks/{id}/disable', { enabled: false }],
    ['POST /tasks/{id}/star', { starred: true, starCount: 6 }],
    ['DELETE /tasks/{id}/star', { starred: false, starCount: 5 }],
    ['POST /tasks/{id}/toggle-star', { starred: true }],
    ['POST /tasks/{id}/ping', { id: 1, status: 'open' }],
  ])('%s answers with %j', async (route, expected) => {
    expect(await (await (await withTask(route)).act()).json()).toMatchObject(expected)
  })

  test('that answers with nothing still changes the item', async () => {
    const { act, get } = await withTask('POST /tasks/{id}/cancel', { responses: { 204: {} } })
    await act()
    expect((await get('/tasks/1')).status).toBe('cancelled')
  })

  test('keeps the fields that it was sent', async () => {
    const { act, get } = await withTask('POST /tasks/{id}/cancel')
    await act({ reason: 'late' })
    expect((await get('/tasks/1')).reason).toBe('late')
  })

  test('on an unknown item is a 404', async () => {
    const { status } = await withTask('POST /tasks/{id}/cancel')
    expect(await status('/tasks/9/cancel', 'POST')).toBe(404)
  })

  test('that names a field writes that field', async () => {
    const { act, get } = await withTask(
      'PUT /tasks/{id}/status',
      taking({ enum: ['open', 'paid'] }),
    )
    await act('paid')
    expect((await get('/tasks/1')).status).toBe('paid')
  })

  test('sets the date of its status', async () => {
    const item = object({ id, status: { enum: ['new', 'shipped'] }, shippedAt: orNull(dateTime) })
    const operations = { ...crud('/orders', item), 'POST /orders/{id}/ship': answering(item) }
    const { post } = await backEnd(documentWith(operations))
    await post('/orders', {})
    expect((await post('/orders/4/ship')).shippedAt).toBe('2026-01-01T00:02:00Z')
  })
})
