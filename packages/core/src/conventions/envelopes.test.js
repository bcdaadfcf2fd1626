import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../test/documents.js'
import { backEnd, documentWith, listOf, taking } from '../../test/stateful.js'
import { answering, mock } from '../../test/support.js'
import { generateFromSchema } from '../data/index.ts'
import { ENVELOPE_NAMES } from './envelopes.ts'

// Each name of the table is tried on every part that reads it.

const { wrapper, bareWrapper, list, outcome } = ENVELOPE_NAMES
const pet = object({ id: integer, name: string })

function wrapPets(name, beside = 'message') {
  const wrap = (content) => answering(object({ code: integer, [beside]: string, [name]: content }))
  return documentWith({
    'GET /pets': wrap(listOf(pet)),
    'POST /pets': { ...taking(object({ name: string })), ...wrap(pet) },
    'GET /pets/{id}': wrap(pet),
  })
}

describe.each([...wrapper, ...bareWrapper])('an item under "%s"', (name) => {
  test('has the id of the path', async () => {
    const { get } = await mock(wrapPets(name))
    expect((await get('/pets/42'))[name].id).toBe(42)
  })

  test('has what was sent', async () => {
    const { send } = await mock(wrapPets(name))
    expect((await (await send('POST', '/pets', { name: 'Rex' })).json())[name].name).toBe('Rex')
  })

  test('is stored', async () => {
    const { post, get } = await backEnd(wrapPets(name))
    await post('/pets', { name: 'Rex' })
    expect((await get('/pets/4'))[name]).toEqual({ id: 4, name: 'Rex' })
  })
})

test.each(outcome)('an item of any name beside "%s" is stored', async (beside) => {
  const { post, get } = await backEnd(wrapPets('animal', beside))
  await post('/pets', { name: 'Rex' })
  expect((await get('/pets/4')).animal).toEqual({ id: 4, name: 'Rex' })
})

describe.each([...wrapper, ...bareWrapper, ...list])('a list under "%s"', (name) => {
  const envelope = object({
    others: listOf(pet),
    [name]: { ...listOf(pet), minItems: 7, maxItems: 7 },
    count: integer,
  })

  test('is counted in an answer', async () => {
    const { get } = await mock(documentWith({ 'GET /search': answering(envelope) }))
    expect((await get('/search')).count).toBe(7)
  })

  test('is counted inside a resource', () => {
    expect(generateFromSchema(object({ id: integer, friends: envelope })).friends.count).toBe(7)
  })
})

test("an item's own `resource` does not get the id of the path", async () => {
  const event = object({ id: integer, resource: pet, payload: pet })
  const { get } = await mock(documentWith({ 'GET /events/{id}': answering(event) }))
  const { id, resource, payload } = await get('/events/4242')
  expect([id, resource.id, payload.id].map((each) => each === 4242)).toEqual([true, false, false])
})
