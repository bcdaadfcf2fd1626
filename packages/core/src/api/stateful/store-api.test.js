import { describe, expect, test } from 'vitest'
import { object, string } from '../../../test/documents.js'
import {
  backEnd,
  clinic,
  documentWith,
  id,
  ids,
  listOf,
  names,
  things,
} from '../../../test/stateful.js'
import { answering, logic } from '../../../test/support.js'

const open = (options) => backEnd(clinic(), options)

describe('api.store', () => {
  test('creates an item that requests can read, with read-only fields', async () => {
    const { api, get } = await open()
    const made = await api.store.create('/owners/2/pets', { id: 50, name: 'Rex' })
    expect(made).toMatchObject({ id: 50, ownerId: 2, status: 'new' })
    expect(await get('/pets/50')).toEqual(made)
  })

  test('updates an item', async () => {
    const { api, get } = await open()
    await api.store.update('vets', 1, { name: 'Ada' })
    expect((await get('/pets/1')).vet.name).toBe('Ada')
  })

  test('removes an item with what depends on it', async () => {
    const { api, get } = await open()
    expect(await api.store.remove('/owners', 1)).toBe(true)
    expect(ids(await get('/pets'))).toEqual([2, 3])
  })

  test('says that there is no such item to update or remove', async () => {
    const { api } = await open()
    expect([await api.store.update('/vets', 9, {}), await api.store.remove('/vets', 9)]).toEqual([
      undefined,
      false,
    ])
  })

  test('refuses to create under a parent that is not there', async () => {
    const { api } = await open()
    await expect(api.store.create('/pets/9/visits', {})).rejects.toThrow('Create that first')
  })

  test('refuses fields that are no object', async () => {
    const { api } = await open()
    await expect(api.store.create('/vets', [])).rejects.toThrow('takes an object of fields')
  })

  test('shares no object with its caller', async () => {
    const { api } = await things(object({ id, extra: { type: 'object' } }))
    const fields = { extra: { a: 1 } }
    const made = await api.store.create('/things', fields)
    fields.extra.a = 2
    made.extra.a = 3
    expect((await api.store.get('/things', made.id)).extra).toEqual({ a: 1 })
  })
})

describe('store.seed', () => {
  test('may name a parent that is seeded later', async () => {
    const { api, get } = await open()
    api.store.seed('/pets', [{ name: 'Rex', ownerId: 7 }, { name: 'Tom' }])
    api.store.seed('/owners', [{ id: 7 }])
    expect(names((await get('/owners/7')).pets)).toEqual(['Rex', 'Tom'])
  })

  test('leaves no generated reference dangling', async () => {
    const { api, get } = await open()
    await get('/pets')
    api.store.seed('/owners', [{ id: 7 }])
    expect((await get('/pets')).map(({ ownerId }) => ownerId)).toEqual([7, 7, 7])
  })

  test('of a nested path replaces only that parent’s items', async () => {
    const { api, get } = await open()
    api.store.seed('/owners/1/pets', [{ name: 'Rex' }])
    expect([names(await get('/owners/1/pets')), ids(await get('/pets'))]).toEqual([
      ['Rex'],
      [2, 3, 4],
    ])
  })

  test('keeps an embedded item as it was written', async () => {
    const { api, get } = await open()
    api.store.seed('/pets', [{ vet: { name: 'Ada' } }])
    expect((await get('/pets/1')).vet).toEqual({ id: 4, name: 'Ada' })
  })

  test('keeps children that were written inside their parent', async () => {
    const { api, get } = await open()
    api.store.seed('/owners', [{ id: 1, pets: [{ name: 'Rex' }] }])
    expect(names((await get('/owners/1')).pets)).toEqual(['Rex'])
  })

  test('makes a path with one operation stateful', async () => {
    const { api, get } = await backEnd(
      documentWith({ 'GET /reports': answering(listOf(object({ name: string }))) }),
    )
    api.store.seed('/reports', [{ name: 'A' }])
    expect(await get('/reports')).toEqual([{ name: 'A' }])
  })
})

describe('a handler’s store', () => {
  test('is the one that requests use', async () => {
    async function feed({ store, params }) {
      await store.update('/pets', params.id, { name: 'Fed' })
      return { statusCode: 204 }
    }
    const document = clinic({ 'POST /pets/{id}/feed': { responses: { 204: {} } } })
    const { post, get } = await backEnd(document, { handlers: { 'POST /pets/{id}/feed': feed } })
    await post('/pets/2/feed')
    expect((await get('/pets/2')).name).toBe('Fed')
  })

  test('does not reach past a reset', async () => {
    const { api, get } = await open()
    let late
    api.override('GET /vets', ({ store }) => {
      late = store
    })
    await get('/vets')
    api.reset()
    await late.remove('/vets', 1)
    expect(await get('/vets')).toHaveLength(3)
  })
})

describe('a reply that only adjusts', () => {
  test.each([
    [{ delay: 1 }],
    [{ headers: { 'x-a': '1' } }],
    [{ patch: { extra: 1 } }],
    [{ setScenario: null }],
  ])('as a rule with %j still stores a POST', async (response) => {
    const document = clinic()
    Object.assign(document.paths['/vets'].post, logic({ response }))
    const { status, get } = await backEnd(document)
    expect(await status('/vets', 'POST', { name: 'Ada' })).toBe(201)
    expect((await get('/vets/4')).name).toBe('Ada')
  })

  test('patches the answer, and not the stored item', async () => {
    const { api, get } = await open()
    const vet = await get('/vets/1')
    api.override('GET /vets/{id}', { patch: { id: 5 } }, { times: 1 })
    expect([await get('/vets/1'), await get('/vets/1')]).toEqual([{ ...vet, id: 5 }, vet])
  })

  test('leaves a 404 as it is', async () => {
    const { api, status } = await open()
    api.override('GET /vets/{id}', { patch: { name: 'A' } })
    expect(await status('/vets/9')).toBe(404)
  })

  test('does not fill templates in stored text', async () => {
    const { api, patch, get } = await open()
    await patch('/vets/1', { name: '{{request.method}}' })
    api.override('GET /vets/{id}', { headers: { 'x-a': '{{request.method}}' } })
    expect((await get('/vets/1')).name).toBe('{{request.method}}')
  })

  test('is not one that has a status', async () => {
    const { api, post, get } = await open()
    api.override('POST /vets', { statusCode: 201, delay: 1 })
    await post('/vets', { name: 'Ada' })
    expect(await get('/vets')).toHaveLength(3)
  })
})

test("an item that takes a replaced one's key does not get its nested items", async () => {
  const { api, post, get } = await backEnd(clinic())
  await post('/pets/1/visits', { note: 'of the old pet' })
  api.store.seed('/pets', [])
  const pet = await post('/pets', {})
  expect([pet.id, await get('/pets/1/visits')]).toEqual([1, []])
})
