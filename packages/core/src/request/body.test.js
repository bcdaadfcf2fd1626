import { expect, test } from 'vitest'
import { integer, mockWithUserBody, object, point, string } from '../../test/documents.js'
import { listOf } from '../../test/stateful.js'
import { answering, documentOf, logic, mock } from '../../test/support.js'

test('forms and multipart are coerced, and file bytes are untouched', async () => {
  const { api } = await mockWithUserBody({})
  const form = new URLSearchParams('age=3&password=1&tags=1&at[x]=2')
  const multipart = new FormData()
  for (const [name, value] of form) multipart.append(name, value)
  multipart.append('photo', new File([new Uint8Array([0, 255, 13, 10])], 'a.bin'))
  for (const body of [form, multipart]) await api.fetch('/a', { method: 'POST', body })
  expect(api.calls()).toMatchObject(
    Array(2).fill({
      request: { body: { age: 3, password: '1', tags: [1], at: { x: 2 } } },
      violations: [],
    }),
  )
  expect([...new Uint8Array(await api.calls()[1].request.body.photo.arrayBuffer())]).toEqual([
    0, 255, 13, 10,
  ])
})

const file = { type: 'string', format: 'binary' }
const json = (text, name = 'a.json') => new File([text], name, { type: 'application/json' })

/** The call that a body makes, to an operation that takes a schema in any media type. */
async function callWith(schema, body, { headers, operation, ...options } = {}) {
  const requestBody = { required: true, content: { '*/*': { schema } } }
  const { api } = await mock(documentOf({ 'POST /a': { requestBody, ...operation } }), options)
  await api.fetch('/a', { method: 'POST', body, headers })
  return api.calls()[0]
}

function parts(...entries) {
  const form = new FormData()
  for (const [name, value] of entries) form.append(name, value)
  return form
}

test.each([
  [
    'names with brackets',
    object({ 'a[b]': integer, 'c[]': listOf(integer) }),
    'a[b]=1&c[]=2',
    { 'a[b]': 1, 'c[]': [2] },
  ],
  [
    'indexes with dots',
    object({ a: listOf(point) }),
    'a[1].x=1&a[2].y=2',
    { a: [{ x: 1 }, { y: 2 }] },
  ],
  [
    'the second branch of a union',
    { oneOf: [object({ a: string }), object({ b: integer })] },
    'b=1',
    { b: 1 },
  ],
  ['no fields at all', point, '', undefined],
])('a form with %s is decoded', async (_, schema, text, body) => {
  const { request, violations } = await callWith(schema, new URLSearchParams(text))
  expect([request.body, violations]).toEqual([body, []])
})

test('a field that is declared with brackets is echoed into a nested object', async () => {
  const operation = answering(object({ user: object({ age: integer }) }))
  const call = await callWith(
    object({ 'user[age]': integer }),
    new URLSearchParams('user[age]=99'),
    { operation },
  )
  expect(call.response.body).toEqual({ user: { age: 99 } })
})

test('a template reads a field that is declared with brackets by its keys', async () => {
  const operation = logic({ response: { body: ['{{request.body.user.age}}'] } })
  const call = await callWith(
    object({ 'user[age]': integer }),
    new URLSearchParams('user[age]=9'),
    { operation },
  )
  expect(call.response.body).toEqual([9])
})

test.each([
  ['an object', point, [json('{"x":1}')], { x: 1 }],
  ['a list', listOf(point), [json('[{"x":1}]')], [{ x: 1 }]],
  ['the only item of a list', listOf(point), [json('{"x":1}')], [{ x: 1 }]],
  ['each item of a list', listOf(point), [json('{"x":1}'), json('{"y":2}')], [{ x: 1 }, { y: 2 }]],
  ['a file, where the schema is binary', file, [json('{}', 'blob')], expect.any(File)],
])('a JSON part with a file name is %s', async (_, schema, files, value) => {
  const { request, violations } = await callWith(
    object({ a: schema }),
    parts(...files.map((each) => ['a', each])),
  )
  expect([request.body.a, violations]).toEqual([value, []])
})

test('JSON that is uploaded as a file is not judged', async () => {
  expect((await callWith(file, json('{"a":'))).violations).toEqual([])
})

const DEEP = '['.repeat(20_000) + ']'.repeat(20_000)

test.each([
  ['a form field', new URLSearchParams({ a: DEEP })],
  ['a part', parts(['a', json(DEEP)])],
])('deep JSON in %s is a 400', async (_, body) => {
  expect((await callWith(object({ a: listOf({}) }), body)).response.statusCode).toBe(400)
})

const compressed = (coding) => ({ 'content-type': 'application/json', 'content-encoding': coding })

const compress = (format, text) =>
  new Response(new Response(text).body.pipeThrough(new CompressionStream(format))).bytes()

test.each([
  ['gzip', 'gzip'],
  ['deflate', 'deflate'],
  ['br', 'brotli'],
  ['gzip', undefined],
])('a body under Content-Encoding: %s that is %s is read', async (coding, format) => {
  const body = format ? await compress(format, '{"x":1}') : '{"x":1}'
  const call = await callWith(point, body, { headers: compressed(coding) })
  expect(call).toMatchObject({ request: { body: { x: 1 } }, violations: [] })
})

test('limits.requestBytes holds for a body once it is decompressed', async () => {
  const options = { headers: compressed('gzip'), limits: { requestBytes: 10_000 } }
  expect(
    (await callWith(string, await compress('gzip', ' '.repeat(1e6)), options)).response.statusCode,
  ).toBe(413)
})

test.each([
  ['objects in JSON', (count) => [`[${'{},'.repeat(count - 1)}1]`, 'application/json'], 100],
  ['fields of a form', (count) => [new URLSearchParams('a=1&'.repeat(count))], 10],
  ['parts of a form', (count) => [parts(...Array(count).fill(['a', '1']))], 10],
])('%s get a 413 only past limits.values', async (_, make, most) => {
  async function responseTo(count) {
    const [body, type] = make(count)
    const options = { headers: type && { 'content-type': type }, limits: { values: 100 } }
    return (await callWith({}, body, options)).response
  }
  expect((await responseTo(most)).statusCode).toBe(200)
  expect(await responseTo(most + 1)).toMatchObject({
    statusCode: 413,
    body: { detail: expect.stringContaining('limits.values') },
  })
})
