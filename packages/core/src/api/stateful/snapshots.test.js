import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import {
  backEnd,
  clinic,
  crud,
  documentWith,
  id,
  names,
  taking,
  things,
} from '../../../test/stateful.js'
import { answering, failureOf, logic, mock } from '../../../test/support.js'

const user = object({ id, email: string })
const document = () =>
  clinic({
    'POST /login': {
      ...taking(object({ email: string, password: string })),
      ...logic({ response: { setScenario: 'in' } }),
    },
    'GET /me': answering(user),
    'GET /job': logic({ responses: [1, 2, 3].map((body) => ({ body })) }),
  })
const throughJson = (value) => JSON.parse(JSON.stringify(value))

describe('a snapshot, restored in a mock with another seed,', () => {
  async function restored() {
    const first = await backEnd(document())
    await first.post('/login', { email: 'ada@example.com', password: 'p' })
    await first.post('/pets', { name: 'Rex', vetId: 2 })
    await first.remove('/pets/4')
    await first.post('/pets/1/visits', { note: 'n' })
    await first.get('/job')
    const second = await backEnd(document(), { seed: 2 })
    await second.post('/vets', { name: 'To be forgotten' })
    await second.api.restore(throughJson(await first.api.snapshot()))
    return { first, second }
  }

  test.each(['/me', '/vets', '/pets/1/visits', '/job'])(
    'answers %s as the first does',
    async (path) => {
      const { first, second } = await restored()
      expect(await second.get(path)).toEqual(await first.get(path))
    },
  )

  test('has the scenario', async () => {
    expect((await restored()).second.api.scenario).toBe('in')
  })

  test('does not give out the id of a deleted item', async () => {
    expect((await (await restored()).second.post('/pets', {})).id).toBe(5)
  })
})

test('a snapshot does not change with later writes', async () => {
  const { api, patch, get } = await backEnd(clinic())
  await patch('/vets/1', { name: 'A' })
  const snapshot = await api.snapshot()
  for (const name of ['B', 'C']) {
    await patch('/vets/1', { name })
    await api.restore(snapshot)
    expect((await get('/vets/1')).name).toBe('A')
  }
})

test('a snapshot keeps a big integer and a Date through JSON', async () => {
  const { api, send } = await things(object({ id, big: integer, at: string }))
  api.store.seed('/things', [{ id: 1, big: 2n ** 60n + 1n, at: new Date(0) }])
  await api.restore(throughJson(await api.snapshot()))
  const text = await (await send('GET', '/things/1')).text()
  expect(text).toBe('{"id":1,"big":1152921504606846977,"at":"1970-01-01T00:00:00.000Z"}')
})

test('without the store, a snapshot has the scenario and the sequences', async () => {
  const { api, get } = await mock(document())
  await get('/job')
  const snapshot = await api.snapshot()
  api.reset()
  await api.restore(snapshot)
  expect(await get('/job')).toBe(2)
})

describe('restore refuses', () => {
  const inTable = (change) => (snapshot) => void change(snapshot.store.tables[0])
  test.each([
    ['text', JSON.stringify, 'This is no snapshot'],
    ['a newer version', (snapshot) => ({ ...snapshot, version: 2 }), 'upgrade to read it'],
    ['a missing part', ({ store, ...rest }) => rest, '/store: The snapshot is damaged'],
    ['a row that is none', inTable((table) => table.rows.push(null)), '/store/tables/0/rows/4'],
    ['a repeated key', inTable((table) => table.rows.push(table.rows[0])), 'no "id" of its own'],
    ['an unknown scenario', (snapshot) => ({ ...snapshot, scenario: 'x' }), 'no scenario "x"'],
    [
      'an unknown collection',
      inTable((table) => Object.assign(table, { collection: '/x' })),
      'no collection /x',
    ],
  ])('%s, and changes nothing', async (_name, damage, text) => {
    const { api, post, get } = await things(object({ id, name: string }))
    await post('/things', { name: 'A' })
    const snapshot = await api.snapshot()
    await post('/things', { name: 'B' })
    const error = await failureOf(api.restore(damage(snapshot) ?? snapshot))
    expect(error).toMatchObject({
      code: 'INVALID_SNAPSHOT',
      message: expect.stringContaining(text),
    })
    expect(names(await get('/things')).slice(3)).toEqual(['A', 'B'])
  })
})

describe('after an edit of the spec', () => {
  async function reopened(fields, more) {
    const first = await things(object({ id, name: string, size: string }))
    await first.post('/things', { name: 'A', size: '12' })
    const second = await backEnd(
      documentWith({ ...crud('/things', object({ id, ...fields })), ...more }),
    )
    await second.api.restore(await first.api.snapshot())
    return second
  }

  test('a new required field is generated', async () => {
    const { get } = await reopened({ name: string, size: string, age: integer })
    expect(await get('/things/4')).toEqual({
      id: 4,
      name: 'A',
      size: '12',
      age: expect.any(Number),
    })
  })

  test('a value is converted to its new type', async () => {
    expect((await (await reopened({ name: string, size: integer })).get('/things/4')).size).toBe(12)
  })

  test('a field that is gone is not shown, and stays in the snapshot', async () => {
    const { api, get } = await reopened({ name: string })
    expect(await get('/things/4')).toEqual({ id: 4, name: 'A' })
    expect(JSON.stringify(await api.snapshot())).toContain('"size":"12"')
  })

  test('a new reference points at a stored item', async () => {
    const { get } = await reopened({ name: string, boxId: integer }, crud('/boxes', object({ id })))
    expect((await get('/things')).map(({ boxId }) => boxId)).toEqual([1, 2, 3, 1])
  })

  test('a written value that cannot be kept is an error that names it', async () => {
    const { message } = await failureOf(reopened({ name: integer }))
    expect(message).toContain('"name" of /things/4 cannot be "A"')
  })
})

/** Users keep snapshots of this version, so never change it. */
const VERSION_1 = `{
  "version": 1, "scenario": "in",
  "sequences": [{ "name": "GET /job, condition 1, spec 1", "path": "/job", "position": 2 }],
  "store": { "clock": 1767225720000, "tables": [
    { "collection": "/me", "scope": [], "key": ["id"], "fields": ["id", "email"], "schemaHash": 0,
      "seed": 1, "made": 2, "madeInside": 0, "highestId": 7, "isLinked": true, "isWritten": true,
      "visited": [], "currentUser": "7", "removed": [],
      "rows": [
        { "item": { "id": 1, "email": "a@example.com" }, "order": 1, "origin": "generated" },
        { "item": { "id": 7, "email": "ada@example.com" }, "order": 2, "origin": "created" }] },
    { "collection": "/pets/{}/visits", "scope": ["1"], "key": ["id"], "fields": ["id", "note", "petId"],
      "schemaHash": 0, "seed": 2, "made": 1, "madeInside": 0, "highestId": 1, "isLinked": true,
      "isWritten": true, "visited": [], "removed": [],
      "rows": [{ "item": { "id": 1, "note": "Kept", "petId": 1 }, "order": 1, "origin": "seeded", "isEdited": true }] }
  ] }
}`

test.each([
  ['/me', { id: 7, email: 'ada@example.com' }],
  ['/pets/1/visits', [{ id: 1, note: 'Kept', petId: 1 }]],
  ['/job', 3],
])('a snapshot of version 1 gives %s', async (path, expected) => {
  const { api, get } = await backEnd(document())
  await api.restore(JSON.parse(VERSION_1))
  expect(await get(path)).toEqual(expected)
})
