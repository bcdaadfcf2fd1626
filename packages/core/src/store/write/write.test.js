import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import {
  backEnd,
  crud,
  dateTime,
  documentWith,
  id,
  ids,
  listOf,
  orNull,
  things,
} from '../../../test/stateful.js'
import { answering, jsonOf, ref } from '../../../test/support.js'

const MERGE_PATCH = { 'content-type': 'application/merge-patch+json' }
const JSON_PATCH = { 'content-type': 'application/json-patch+json' }

describe('nested input', () => {
  const line = object({ id: integer, sku: string })
  const open = () =>
    things(object({ id, lines: listOf(line) }), {
      input: object({ lines: listOf(object({ sku: string })) }),
    })

  test('gains the ids that a server adds', async () => {
    const { lines } = await (await open()).post('/things', { lines: [{ sku: 'a' }] })
    expect(lines).toEqual([{ sku: 'a', id: expect.any(Number) }])
  })

  test('gets other ids in each item', async () => {
    const { post } = await open()
    const sent = { lines: [{ sku: 'a' }, { sku: 'b' }] }
    const made = [await post('/things', sent), await post('/things', sent)]
    expect(new Set(made.flatMap(({ lines }) => ids(lines))).size).toBe(4)
  })
})

describe('a PATCH', () => {
  async function withAddress() {
    const address = object({ city: string, geo: object({ lat: integer, lon: integer }, []) }, [
      'city',
    ])
    const item = object({ id, address, note: orNull(string), labels: { type: 'object' } }, ['id'])
    const opened = await things(item)
    const sent = { address: { city: 'A', geo: { lat: 1, lon: 2 } }, note: 'n', labels: { a: 1 } }
    return { ...opened, url: `/things/${(await opened.post('/things', sent)).id}` }
  }

  test('of one nested field keeps the others', async () => {
    const { patch, url } = await withAddress()
    const { address } = await patch(url, { address: { geo: { lat: 9 } } })
    expect(address).toEqual({ city: 'A', geo: { lat: 9, lon: 2 } })
  })

  test('removes a field that is null, at any depth', async () => {
    const { patch, url } = await withAddress()
    const { address } = await patch(url, { address: { geo: { lat: null } } }, MERGE_PATCH)
    expect(address).toEqual({ city: 'A', geo: { lon: 2 } })
  })

  test('removes a key of a map under merge-patch', async () => {
    const { patch, url } = await withAddress()
    expect((await patch(url, { labels: { a: null, b: 2 } }, MERGE_PATCH)).labels).toEqual({ b: 2 })
  })

  test('keeps a required field that is sent as null', async () => {
    const { patch, url } = await withAddress()
    expect((await patch(url, { address: { city: null } })).address.city).toBe('A')
  })

  test('stores null where a union allows it', async () => {
    const { patch, url } = await withAddress()
    expect((await patch(url, { note: null })).note).toBeNull()
  })

  test('applies a JSON Patch', async () => {
    const { patch, get, url } = await withAddress()
    const operations = [
      { op: 'test', path: '/note', value: 'n' },
      { op: 'move', from: '/address/city', path: '/note' },
      { op: 'add', path: '/address/city', value: 'B' },
      { op: 'remove', path: '/address/geo/lat' },
      { op: 'remove', path: '/labels' },
    ]
    await patch(url, operations, JSON_PATCH)
    expect(await get(url)).toEqual({ id: 4, note: 'A', address: { city: 'B', geo: { lon: 2 } } })
  })

  test('with a JSON Patch that fails half way is a 409, and changes nothing', async () => {
    const { send, get, url } = await withAddress()
    const operations = [
      { op: 'replace', path: '/note', value: 'x' },
      { op: 'remove', path: '/address/zip' },
    ]
    const response = await send('PATCH', url, operations, JSON_PATCH)
    expect(response.status).toBe(409)
    expect((await response.json()).detail).toContain('Operation 1')
    expect((await get(url)).note).toBe('n')
  })

  test('with a malformed JSON Patch is a 400', async () => {
    const { status, url } = await withAddress()
    expect(await status(url, 'PATCH', [{ op: 'set', path: '/note' }])).toBe(400)
  })
})

test.each([null, 0, ''])('an id of %j is replaced by a new one', async (sent) => {
  const { post } = await things(object({ id: integer, name: string }, []))
  const made = [await post('/things', { id: sent }), await post('/things', { id: sent })]
  expect(ids(made)).toEqual([4, 5])
})

describe.each([
  ['oneOf', { oneOf: [ref('Card'), ref('Bank')] }, {}],
  ['a discriminator on the base', ref('Base'), { discriminator: { propertyName: 'kind' } }],
])('with %s', (_name, item, more) => {
  const variant = (kind, own) => ({
    allOf: [ref('Base'), object({ kind: { const: kind }, ...own })],
  })
  const schemas = {
    Base: { ...object({ id, kind: string }), ...more },
    Card: variant('Card', { last4: string }),
    Bank: variant('Bank', { iban: string }),
  }

  test('an item of the second variant has its own fields and no others', async () => {
    const { post, get } = await things(item, {}, schemas)
    await post('/things', { kind: 'Bank', iban: 'X' })
    expect(await get('/things/4')).toEqual({ id: 4, kind: 'Bank', iban: 'X' })
  })

  test('a PATCH can change the variant', async () => {
    const { post, patch } = await things(item, {}, schemas)
    await post('/things', { kind: 'Bank', iban: 'X' })
    const changed = await patch('/things/4', { kind: 'Card', last4: '1234' })
    expect(changed).toEqual({ id: 4, kind: 'Card', last4: '1234' })
  })

  test('the first items are of both variants', async () => {
    const items = await (await things(item, {}, schemas)).get('/things')
    expect(new Set(items.map(({ kind }) => kind))).toEqual(new Set(['Card', 'Bank']))
  })
})

describe('a field that is read in another form', () => {
  const choice = object({
    value: { enum: ['active', 'planned'] },
    label: { enum: ['Active', 'Planned'] },
  })
  test.each([
    ['an id as an object', integer, object({ id: integer, name: string }), 7, { id: 7 }],
    ['a choice with its label', string, choice, 'planned', { value: 'planned', label: 'Planned' }],
    [
      'names as objects',
      listOf(string),
      listOf(object({ id: integer, name: string })),
      ['a'],
      [{ name: 'a' }],
    ],
    ['an object as its id', object({ id: integer }), integer, { id: 7 }, 7],
    ['a number as text', integer, string, 7, '7'],
    [
      'a day as a time',
      { type: 'string', format: 'date' },
      dateTime,
      '2024-05-01',
      '2024-05-01T00:00:00Z',
    ],
    ['a word in upper case', string, { enum: ['LOW', 'HIGH'] }, 'high', 'HIGH'],
  ])('reads %s', async (_name, written, read, sent, expected) => {
    const { post } = await things(object({ id, field: read }), {
      input: object({ field: written }),
    })
    expect(await post('/things', { field: sent })).toMatchObject({ field: expected })
  })

  test('stays valid where the value has no such form', async () => {
    const item = object({ id, site: { type: 'string', format: 'uri' } })
    const { post } = await things(item, { input: object({ site: string }) })
    expect((await post('/things', { site: 'no URL' })).site).toMatch(/^https:/)
  })
})

test('a value that breaks only a constraint of the request is kept as it was sent', async () => {
  const { post } = await things(object({ id, email: { type: 'string', format: 'email' } }))
  expect((await post('/things', { email: 'nope' })).email).toBe('nope')
})

test('a wrapper that has fields beside it is unwrapped', async () => {
  const item = object({ id, name: string, size: integer })
  const { post } = await things(item, { input: object({ requestKey: string, thing: item }) })
  const sent = { requestKey: 'k', thing: { name: 'A', size: 2 } }
  expect(await post('/things', sent)).toEqual({ id: 4, name: 'A', size: 2 })
})

test('an upload gives its name, size and type', async () => {
  const item = object({ id, filename: string, size: integer, content_type: string })
  const schema = object({ file: { type: 'string', format: 'binary' } })
  const upload = {
    requestBody: { content: { 'multipart/form-data': { schema } } },
    ...answering(item),
  }
  const { api } = await backEnd(documentWith({ ...crud('/files', item), 'POST /files': upload }))
  const body = new FormData()
  body.append('file', new File(['hello'], 'a.txt', { type: 'text/plain' }))
  await api.fetch('/files', { method: 'POST', body })
  expect(await api.store.get('/files', 4)).toEqual({
    id: 4,
    filename: 'a.txt',
    size: 5,
    content_type: 'text/plain',
  })
})

test('a field named __proto__ stays a field', async () => {
  const { api } = await things(object({ id, extra: { type: 'object' } }))
  const body = '{"extra":{"__proto__":{"polluted":1}}}'
  const headers = { 'content-type': 'application/json' }
  const response = await api.fetch('/things/1', { method: 'PATCH', headers, body })
  expect(await response.text()).toContain('"__proto__":{"polluted":1}')
  expect({}.polluted).toBeUndefined()
})

test('a list keeps its length in every view, whatever minItems and maxItems say', async () => {
  const fields = () => ({
    many: { ...listOf(string), maxItems: 2 },
    few: { ...listOf(string), minItems: 2 },
  })
  const list = listOf(object({ id, ...fields() }))
  const { post, get } = await things(object({ id, name: string, ...fields() }), { list })
  const sent = { many: ['a', 'b', 'c'], few: ['a'] }
  expect([await post('/things', sent), (await get('/things'))[3]]).toMatchObject([sent, sent])
})

describe('an anyOf', () => {
  const contact = { anyOf: [object({ phone: string }), object({ street: string, zip: string })] }

  test('keeps the fields of one branch through a PATCH of the other', async () => {
    const { post, patch } = await things({ ...object({ id }), ...contact })
    await post('/things', { phone: '1' })
    const sent = { street: 'A', zip: '2' }
    expect(await patch('/things/4', sent)).toEqual({ id: 4, phone: '1', ...sent })
  })

  test('does so inside an item too', async () => {
    const { post, patch } = await things(object({ id, contact }))
    await post('/things', { contact: { phone: '1' } })
    const sent = { street: 'A', zip: '2' }
    expect((await patch('/things/4', { contact: sent })).contact).toEqual({ phone: '1', ...sent })
  })
})

describe('a PATCH of one nested object', () => {
  const item = object({ id, name: string })
  const supplier = { name: 'ACME' }

  test.each([
    ['an open item', { ...item, additionalProperties: true }, undefined, { supplier }],
    ['a request that has nothing else', item, object({ supplier: object({ name: string }) }), {}],
    [
      'a request that has it beside the fields',
      item,
      object({ name: string, supplier: object({ name: string }) }),
      {},
    ],
  ])('is no wrapper for %s', async (_name, schema, input, kept) => {
    const { api, patch } = await things(schema, { input })
    await api.store.create('/things', { name: 'Bolt' })
    expect(await patch('/things/4', { supplier })).toEqual({ id: 4, name: 'Bolt', ...kept })
  })

  test("is one under the item's own noun", async () => {
    expect((await (await things(item)).patch('/things/1', { thing: supplier })).name).toBe('ACME')
  })
})

describe.each([
  [integer, '1234567890123456789'],
  [integer, '9007199254740990'],
  [integer, '1e999'],
  [string, '"1e999"'],
  [{ ...integer, maximum: 4 }, '4'],
  [{ enum: ['a', 'b'] }, '"b"'],
])('after an id of %j that is %s', (schema, text) => {
  async function open() {
    const opened = await things(object({ id: schema, name: string }))
    const headers = { 'content-type': 'application/json' }
    await opened.api.fetch('/things', {
      method: 'POST',
      headers,
      body: `{"id":${text},"name":"a"}`,
    })
    for (const name of 'bcd') await opened.post('/things', { name })
    return opened
  }

  test('new items overwrite nothing', async () => {
    const names = (await (await open()).get('/things')).map(({ name }) => name)
    expect(names).toEqual(expect.arrayContaining([...'abcd']))
  })

  test('a snapshot can be restored', async () => {
    const { api, get } = await open()
    const before = await get('/things')
    await api.restore(JSON.parse(JSON.stringify(await api.snapshot())))
    expect(await get('/things')).toEqual(before)
  })
})

test('a list that may contain its own kind is no endless wrapper for a value', async () => {
  const Tree = { oneOf: [integer, listOf(ref('Tree'))] }
  const { status } = await things(object({ id, tree: ref('Tree') }), {}, { Tree })
  expect(await status('/things', 'POST', { tree: 'leaf' })).toBe(201)
})

test('a PATCH changes the branch of an anyOf that allows no other fields', async () => {
  const closed = (name) => ({ ...object({ [name]: string }), additionalProperties: false })
  const { post, patch } = await things(
    object({ id, to: { anyOf: [closed('fax'), closed('room')] } }),
  )
  await post('/things', { to: { fax: '1' } })
  expect((await patch('/things/4', { to: { room: '2' } })).to).toEqual({ room: '2' })
})

test('a write of one field that answers with the item shows all of the stored item', async () => {
  const address = object({ city: string })
  const write = { requestBody: jsonOf(address), ...answering(ref('Shop')) }
  const operations = { ...crud('/shops', ref('Shop')), 'PUT /shops/{id}/address': write }
  const { put, get } = await backEnd(
    documentWith(operations, { Shop: object({ id, name: string, address }) }),
  )
  expect(await put('/shops/2/address', { city: 'Oslo' })).toEqual(await get('/shops/2'))
})
