import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../test/documents.js'
import { backEnd, crud, documentWith, id, ids, listOf, taking } from '../../test/stateful.js'
import { answering, failureOf, ref } from '../../test/support.js'

const schemas = {
  Project: object({ id, name: string }),
  Task: object({ id, title: string, projectId: integer, done: { type: 'boolean' } }),
  Note: object({ id, text: string }),
}
const open = (route, stated, more) =>
  backEnd(
    documentWith(
      {
        ...crud('/projects', ref('Project')),
        ...crud('/tasks', ref('Task')),
        ...crud('/projects/{projectId}/notes', ref('Note')),
        [route]: {
          ...taking(object({ id: integer, title: string, text: string }, [])),
          ...answering(ref('Task')),
          'x-resource': stated,
          ...more,
        },
      },
      schemas,
    ),
  )
const create = { action: 'create', collection: '/tasks' }

describe('a stated create on a path with a parameter', () => {
  test.each([
    ['/projects/{id}/new-task', create],
    ['/projects/{id}/new-task', { collection: '/tasks' }],
    ['/add-task/{projectId}', create],
    ['/tasks/for/{x}', { ...create, parent: 'projectId' }],
  ])('%s with %j stores an item that has the parameter', async (path, stated) => {
    const { post, get } = await open(`POST ${path}`, stated)
    await post(path.replace(/\{.*\}/, '2'), { title: 'A' })
    expect(await get('/tasks/4')).toMatchObject({ title: 'A', projectId: 2 })
  })

  test('stores an item where the parameter is no field', async () => {
    const { post, get } = await open('POST /tasks/{id}/follow-up', create)
    await post('/tasks/1/follow-up', { title: 'A' })
    expect(ids(await get('/tasks'))).toEqual([1, 2, 3, 4])
  })

  test('takes the key from the path', async () => {
    const { post, get } = await open('POST /tasks/{id}', { action: 'create' })
    await post('/tasks/77', { title: 'A' })
    expect((await get('/tasks/77')).title).toBe('A')
  })

  test("finds a nested collection's parameter by its name", async () => {
    const stated = { action: 'create', collection: '/projects/{projectId}/notes' }
    const { post, get } = await open(
      'POST /desks/{desk}/jot/{projectId}',
      stated,
      answering(ref('Note')),
    )
    await post('/desks/9/jot/2', { text: 'A' })
    expect((await get('/projects/2/notes/4')).text).toBe('A')
  })
})

test('a stated list has the items that its parameter names', async () => {
  const list = { requestBody: undefined, ...answering(listOf(ref('Task'))) }
  const { get } = await open('GET /projects/{id}/backlog', { ...create, action: 'list' }, list)
  expect(ids(await get('/projects/2/backlog'))).toEqual([2])
})

test.each([
  ['/projects/{projectId}/close/{taskId}', '/projects/1/close/3', {}],
  ['/projects/{projectId}/close', '/projects/1/close', { id: 3 }],
])('a stated action at %s finds its item', async (path, url, body) => {
  const { post } = await open(`POST ${path}`, { ...create, action: 'act', set: { done: true } })
  expect(await post(url, body)).toMatchObject({ id: 3, done: true })
})

test.each([
  [
    'POST /jot',
    { action: 'create', collection: '/projects/{id}/notes' },
    {},
    'does not have the parameters',
  ],
  ['POST /tasks/{id}/pin', { action: 'attach' }, {}, 'cannot join or leave /tasks'],
  [
    'POST /tidy',
    { ...create, action: 'remove' },
    { requestBody: undefined },
    'which item of /tasks',
  ],
  ['GET /tasks/{id}/log', { action: 'read' }, answering(string), 'has no item of /tasks'],
])('%s with %j is refused with the reason', async (route, stated, more, text) => {
  const error = await failureOf(async () =>
    (await open(route, stated, more)).api.store.list('/tasks'),
  )
  expect(error).toMatchObject({ code: 'INVALID_SPEC', message: expect.stringContaining(text) })
})
