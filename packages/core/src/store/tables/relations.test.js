import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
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
} from '../../../test/stateful.js'
import { answering, ref } from '../../../test/support.js'

const open = (options) => backEnd(clinic(), options)

describe('the first items', () => {
  test('have ids that name stored items', async () => {
    const { get } = await open()
    expect((await get('/pets')).map(({ ownerId }) => ownerId)).toEqual(ids(await get('/owners')))
  })

  test('embed stored items', async () => {
    const { get } = await open()
    const { vet } = await get('/pets/2')
    expect(vet).toEqual(await get(`/vets/${vet.id}`))
  })

  test('list their own children', async () => {
    const { get } = await open()
    expect((await get('/owners/2')).pets).toEqual([await get('/pets/2')])
  })

  test('are the same whichever is read first', async () => {
    const [first, second] = [await open(), await open()]
    await first.get('/tags')
    await first.post('/owners', { name: 'Ada' })
    expect(await first.get('/pets')).toEqual(await second.get('/pets'))
  })

  test('form a tree where they refer to their own kind', async () => {
    const { get } = await things(object({ id, parentId: orNull(integer) }))
    expect((await get('/things')).map(({ parentId }) => parentId)).toEqual([null, 1, 1])
  })
})

describe('a reference that is sent', () => {
  test('as an id embeds the item', async () => {
    const { post, get } = await open()
    expect((await post('/pets', { vetId: 3 })).vet).toEqual(await get('/vets/3'))
  })

  test('is kept where it is unknown', async () => {
    const { post } = await open()
    expect(await post('/pets', { ownerId: 98, vetId: 99 })).toMatchObject({
      ownerId: 98,
      vet: { id: 99 },
    })
  })

  test('as a name finds the item, or creates it', async () => {
    const { post, get } = await open()
    const [known] = await get('/tags')
    const { tags } = await post('/pets', { tags: [known.name, 'shy'] })
    expect(tags).toEqual([known, await get('/tags/4')])
    expect(tags[1].name).toBe('shy')
  })

  test('with an outdated copy does not undo an edit', async () => {
    const { get, patch, put } = await open()
    const pet = await get('/pets/1')
    await patch(`/vets/${pet.vet.id}`, { name: 'New' })
    expect((await put('/pets/1', pet)).vet.name).toBe('New')
  })

  test('with other values than were generated keeps them', async () => {
    const { post, get } = await open()
    await post('/pets', { vet: { id: 1, name: 'Dr Who' } })
    expect((await get('/vets/1')).name).toBe('Dr Who')
  })
})

describe('an edit', () => {
  test('shows wherever the item is embedded', async () => {
    const { get, patch } = await open()
    await patch('/vets/1', { name: 'Ada' })
    expect((await get('/owners/1')).pets[0].vet.name).toBe('Ada')
  })

  test('of a reference moves the item to its new parent', async () => {
    const { get, patch } = await open()
    await patch('/pets/1', { ownerId: 2 })
    expect([ids(await get('/owners/1/pets')), ids(await get('/owners/2/pets'))]).toEqual([
      [],
      [1, 2],
    ])
  })

  test('of an id changes the embedded item and the name beside it', async () => {
    const brand = object({ id, name: string })
    const item = object({ id, brandId: integer, brand, brandName: string }, ['id'])
    const { patch, get } = await backEnd(
      documentWith({ ...crud('/items', item), ...crud('/brands', brand) }),
    )
    const third = await get('/brands/3')
    expect(await patch('/items/1', { brandId: 3 })).toEqual({
      id: 1,
      brandId: 3,
      brand: third,
      brandName: third.name,
    })
  })
})

describe('a delete', () => {
  test('clears a reference that may be null', async () => {
    const { remove, get } = await open()
    await remove('/vets/1')
    expect((await get('/pets/1')).vet).toBeNull()
  })

  test('takes the item out of lists', async () => {
    const { remove, get } = await open()
    await remove('/tags/2')
    expect((await get('/pets')).flatMap(({ tags }) => ids(tags))).not.toContain(2)
  })

  test('removes what requires the item, and what is nested under that', async () => {
    const { remove, get, status } = await open()
    await remove('/owners/1')
    expect(ids(await get('/pets'))).toEqual([2, 3])
    expect(await status('/pets/1/visits')).toBe(404)
  })
})

describe('other routes to the same items', () => {
  test('a nested POST sets the parent, whatever the body says', async () => {
    const { post, get } = await open()
    await post('/owners/2/pets', { name: 'Rex', ownerId: 1 })
    expect(await get('/pets/4')).toMatchObject({ name: 'Rex', ownerId: 2 })
  })

  test('an item under another parent is not found', async () => {
    expect(await (await open()).status('/owners/1/pets/2')).toBe(404)
  })

  test('a second version shows summaries', async () => {
    const { patch, get } = await open()
    await patch('/owners/1', { name: 'Ada' })
    expect(await get('/v2/owners')).toMatchObject({
      total: 3,
      content: { 0: { id: 1, name: 'Ada' } },
    })
  })

  test('a search finds what was created', async () => {
    const { post, get } = await open()
    await post('/pets', { name: 'Zanzibar' })
    expect(ids(await get('/pets/search?q=zanzi'))).toEqual([4])
  })

  test('a path that names a status filters by it', async () => {
    const { api, get } = await open()
    api.store.seed('/pets', [{ status: 'new' }, { status: 'admitted' }])
    expect(ids(await get('/pets/admitted'))).toEqual([2])
  })

  test('a path that names a reference shows its target', async () => {
    const { get } = await open()
    expect(await get('/pets/2/owner')).toEqual({ id: 2, name: (await get('/owners/2')).name })
  })

  test('a filter reads an embedded item', async () => {
    const { get, patch } = await open()
    await patch('/vets/2', { name: 'ada' })
    expect(ids(await get('/pets?vet=ada'))).toEqual([2])
  })

  test('a count follows its nested collection', async () => {
    const { post, get } = await open()
    await post('/pets/1/visits', { note: 'n' })
    expect((await get('/pets/1')).visitCount).toBe(4)
  })

  test('a nested item names the parent in its path', async () => {
    const { post } = await open()
    expect((await post('/pets/2/visits', { note: 'n' })).petId).toBe(2)
  })
})

describe('an order with lines', () => {
  const line = object({ id, quantity: integer, unitPrice: integer })
  const order = object({ id, lines: listOf(line), total: readOnly(integer) })
  const shop = () =>
    backEnd(documentWith({ ...crud('/orders', order), ...crud('/orders/{orderId}/lines', line) }))

  test('has the lines that it was created with at their own path', async () => {
    const { post, get } = await shop()
    await post('/orders', { lines: [{ quantity: 2, unitPrice: 5 }] })
    expect(await get('/orders/4/lines')).toEqual([{ id: 1, quantity: 2, unitPrice: 5 }])
  })

  test('has a total that follows them', async () => {
    const { post, get } = await shop()
    await post('/orders', { lines: [{ quantity: 2, unitPrice: 5 }] })
    await post('/orders/4/lines', { quantity: 1, unitPrice: 3 })
    expect((await get('/orders/4')).total).toBe(13)
  })

  test('loses the lines that a PUT leaves out', async () => {
    const { put, get } = await shop()
    const { lines } = await get('/orders/1')
    await put('/orders/1', { lines: lines.slice(1) })
    expect(await get('/orders/1/lines')).toEqual(lines.slice(1))
  })
})

describe('members of a group', () => {
  const schemas = {
    Team: object({ id, name: string }),
    Player: object({ id, name: string, age: integer }),
  }
  const league = () =>
    backEnd(
      documentWith(
        {
          ...crud('/teams', ref('Team')),
          ...crud('/players', ref('Player')),
          'GET /teams/{id}/players': answering(listOf(ref('Player'))),
          'POST /teams/{id}/players': {
            ...taking(object({ playerId: integer })),
            responses: { 204: {} },
          },
          'PUT /teams/{id}/players/{playerId}': { responses: { 204: {} } },
          'DELETE /teams/{id}/players/{playerId}': { responses: { 204: {} } },
        },
        schemas,
      ),
    )

  test('are added by a body or a path that names them', async () => {
    const { post, put, get } = await league()
    await post('/teams/1/players', { playerId: 2 })
    await put('/teams/1/players/3')
    expect(ids(await get('/teams/1/players'))).toEqual([1, 2, 3])
  })

  test('are taken out without being deleted', async () => {
    const { remove, get } = await league()
    await remove('/teams/1/players/1')
    expect([ids(await get('/teams/1/players')), ids(await get('/players'))]).toEqual([
      [],
      [1, 2, 3],
    ])
  })
})

describe('a cursor', () => {
  async function lettered() {
    const opened = await things(object({ id: string, rank: integer, done: boolean }))
    const ranks = { d: 1, b: 2, a: 3, c: 4 }
    opened.api.store.seed(
      '/things',
      [...'abcd'].map((key) => ({ id: key, rank: ranks[key], done: false })),
    )
    return opened
  }

  test.each([
    ['', ['c', 'd']],
    ['&sort=rank', ['a', 'c']],
  ])('survives the deletion of its item, with ?after=b%s', async (query, expected) => {
    const { remove, get } = await lettered()
    await remove('/things/b')
    expect(ids(await get(`/things?after=b${query}`))).toEqual(expected)
  })

  test('survives an edit that takes its item out of the filter', async () => {
    const { patch, get } = await lettered()
    await patch('/things/b', { done: true })
    expect(ids(await get('/things?after=b&done=false'))).toEqual(['c', 'd'])
  })
})

test('schemas that embed each other give a finite answer', async () => {
  const schemas = {
    Author: object({ id, name: string, books: listOf(ref('Book')) }),
    Book: object({ id, title: string, author: ref('Author') }),
  }
  const operations = { ...crud('/authors', ref('Author')), ...crud('/books', ref('Book')) }
  const { api, send } = await backEnd(documentWith(operations, schemas))
  const response = await send('GET', '/books/1')
  expect(await api.validateResponse('GET /books/{id}', response.clone())).toMatchObject({
    valid: true,
  })
  expect((await response.json()).author.books[0].id).toBe(1)
})
