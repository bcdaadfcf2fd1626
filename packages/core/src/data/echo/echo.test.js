import { expect, test } from 'vitest'
import { boolean, integer, listOf, nullable, object, string } from '../../../test/lists.js'
import { ajvErrors, answering, documentOf, jsonOf, mock, ref } from '../../../test/support.js'

const BOAT = object({
  id: { ...integer, readOnly: true },
  name: string,
  length: { ...integer, maximum: 100 },
  isListed: boolean,
  note: nullable(string),
  secret: { ...string, writeOnly: true },
  home: object({ port: string, berth: object({ code: string, depth: integer }) }),
  crew: listOf(object({ id: integer, name: string }, { required: ['id', 'name'] })),
  labels: { type: 'object', additionalProperties: string },
  owner: object({ id: integer, name: string }),
})

/** Sends `body` to an operation that answers with `schema`, and checks that the answer is valid. */
async function echoOf(
  body,
  { schema = BOAT, takes = {}, method = 'POST', path = '/boats', init } = {},
) {
  const operation = { requestBody: { content: { '*/*': { schema: takes } } }, ...answering(schema) }
  const { api, send } = await mock(
    documentOf({ [`${method} ${path.replace('7', '{id}')}`]: operation }),
  )
  const response = init
    ? await api.fetch(path, { method, ...init })
    : await send(method, path, body)
  const answer = await response.json()
  expect(ajvErrors(schema, answer)).toEqual([])
  return answer
}

test.each(['POST', 'PUT', 'PATCH'])('the answer to a %s holds what was sent', async (method) => {
  const sent = { name: 'Ada', length: 0, isListed: false, note: null }
  expect(await echoOf(sent, { method })).toMatchObject(sent)
})

test('what was not sent stays as it is generated', async () => {
  expect(await echoOf({ length: 5 })).toEqual({ ...(await echoOf({})), length: 5 })
})

test('nested fields merge into the generated object', async () => {
  const { home } = await echoOf({ home: { berth: { code: 'B4' } } })
  expect(home).toEqual({
    port: expect.any(String),
    berth: { code: 'B4', depth: expect.any(Number) },
  })
})

test('a list has the sent items, each with an id of its own', async () => {
  const names = [...'abcde']
  const { crew } = await echoOf({ crew: names.map((name) => ({ name })) })
  expect(crew.map(({ name }) => name)).toEqual(names)
  expect(new Set(crew.map(({ id }) => id)).size).toBe(5)
})

test('a map has only the sent keys', async () => {
  expect((await echoOf({ labels: { hull: 'oak' } })).labels).toEqual({ hull: 'oak' })
})

test.each([[{ owner: 9 }], [{ ownerId: 9 }]])('%j names the embedded object', async (sent) => {
  expect((await echoOf(sent)).owner.id).toBe(9)
})

test('a value that the schema does not allow is not taken', async () => {
  expect((await echoOf({ length: 500 })).length).toBe((await echoOf({})).length)
})

test('a field that the schema lacks is not taken', async () => {
  expect(await echoOf({ other: 1 })).not.toHaveProperty('other')
})

test("a field that is writeOnly in the response's schema never comes back", async () => {
  expect(await echoOf({ secret: 'x' })).not.toHaveProperty('secret')
})

test("a field that is writeOnly in the request's schema never comes back", async () => {
  const takes = object({ labels: object({ pin: { ...string, writeOnly: true } }) })
  expect((await echoOf({ labels: { pin: '1234', hull: 'oak' } }, { takes })).labels).toEqual({
    hull: 'oak',
  })
})

test('the server sets the read-only id of a new item', async () => {
  expect((await echoOf({ id: -1 })).id).toBeGreaterThan(0)
})

test('the id in the path wins over the one in the body', async () => {
  expect((await echoOf({ id: 1 }, { method: 'PUT', path: '/boats/7' })).id).toBe(7)
})

test.each([
  [
    'the response',
    { name: 'Ada' },
    object({ status: { const: 'ok' }, data: BOAT }),
    (body) => body.data,
  ],
  ['the request', { boat: { name: 'Ada' } }, BOAT, (body) => body],
  ['both', { boat: { name: 'Ada' } }, object({ boat: BOAT }), (body) => body.boat],
  [
    'the response to a list',
    [{ name: 'Ada' }],
    object({ items: listOf(BOAT) }),
    (body) => body.items[0],
  ],
])('an envelope in %s is looked through', async (_, sent, schema, resourceOf) => {
  expect(resourceOf(await echoOf(sent, { schema })).name).toBe('Ada')
})

test.each([
  ['sail', 'masts'],
  ['motor', 'power'],
])('a union answers with the variant that was sent: %s', async (kind, field) => {
  const variant = (tag, own) =>
    object({ kind: { const: tag }, [own]: integer }, { required: ['kind', own] })
  const schema = { oneOf: [variant('sail', 'masts'), variant('motor', 'power')] }
  expect(await echoOf({ kind, [field]: 2 }, { schema })).toEqual({ kind, [field]: 2 })
})

test.each([
  ['Sail', 'masts'],
  ['Motor', 'power'],
])(
  'a base with a discriminator answers with the subtype that was sent: %s',
  async (kind, field) => {
    const child = (own) => ({ allOf: [ref('Boat'), object({ [own]: integer })] })
    const Boat = object({ kind: string }, { discriminator: { propertyName: 'kind' } })
    const components = { schemas: { Boat, Sail: child('masts'), Motor: child('power') } }
    const { send } = await mock(
      documentOf({ 'POST /boats': answering(ref('Boat')) }, { components }),
    )
    expect(await (await send('POST', '/boats', { kind, [field]: 2 })).json()).toEqual({
      kind,
      [field]: 2,
    })
  },
)

test("a form's fields take the response's types", async () => {
  const body = new URLSearchParams('name=12&length=12&isListed=true&home[port]=Oslo')
  expect(await echoOf(undefined, { init: { body } })).toMatchObject({
    name: '12',
    length: 12,
    isListed: true,
    home: { port: 'Oslo' },
  })
})

test('multipart fields come back, and a file does not', async () => {
  const body = new FormData()
  body.append('name', 'Ada')
  body.append('note', new File(['x'], 'note.txt'))
  expect(await echoOf(undefined, { init: { body } })).toEqual({
    ...(await echoOf({})),
    name: 'Ada',
  })
})

test('a key named __proto__ stays a key', async () => {
  const { labels } = await echoOf(JSON.parse('{"labels":{"__proto__":"x"}}'))
  expect(Object.keys(labels)).toEqual(['__proto__'])
})

test('two requests to one URL each get their own answer', async () => {
  const { send } = await mock(documentOf({ 'POST /boats': answering(BOAT) }))
  await send('POST', '/boats', { name: 'first' })
  expect((await (await send('POST', '/boats', { name: 'second' })).json()).name).toBe('second')
})

test('an example stays as written', async () => {
  const { send } = await mock(
    documentOf({ 'POST /boats': answering(BOAT, { example: { name: 'A' } }) }),
  )
  expect(await (await send('POST', '/boats', { name: 'B' })).json()).toEqual({ name: 'A' })
})

test('an error does not hold what was sent', async () => {
  const responses = { 200: {}, 400: jsonOf(object({ name: string })) }
  const { send } = await mock(documentOf({ 'POST /boats': { responses } }))
  expect((await (await send('POST', '/boats?__code=400', { name: 'B' })).json()).name).not.toBe('B')
})

const CART = object({
  id: integer,
  items: listOf(object({ quantity: integer, unitPrice: integer, lineTotal: integer })),
  total: integer,
})
const LINES = [
  { quantity: 2, unitPrice: 30 },
  { quantity: 1, unitPrice: 5 },
]

test('totals are those of the lines that were sent', async () => {
  expect(await echoOf({ items: LINES }, { schema: CART })).toMatchObject({
    items: [{ lineTotal: 60 }, { lineTotal: 5 }],
    total: 65,
  })
})

test('a total that was sent comes back as it was sent', async () => {
  expect(await echoOf({ items: LINES, total: 1 }, { schema: CART })).toMatchObject({ total: 1 })
})
