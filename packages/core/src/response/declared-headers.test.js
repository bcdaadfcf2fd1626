import { describe, expect, test } from 'vitest'
import { mockWithResponses } from '../../test/documents.js'
import { integer, object, string } from '../../test/lists.js'
import { answering, documentOf, jsonOf, mock } from '../../test/support.js'

const BASE = 'http://localhost/v1'
const boat = object({ id: { const: 7 } })

async function locationOf(route, status, { header = { schema: string }, body } = {}) {
  const [method, path] = route.split(' ')
  const response = { ...(body && jsonOf(body)), ...(header && { headers: { Location: header } }) }
  const idParameter = { name: 'id', in: 'path', required: true, schema: { ...integer, const: 3 } }
  const operations = {
    'GET /boats': answering(boat),
    'GET /boats/{id}': { parameters: [idParameter], ...answering(boat) },
    [route]: { responses: { [status]: response } },
  }
  const { api } = await mock(documentOf(operations, { servers: [{ url: '/v1' }] }))
  const answer = await api.fetch(BASE + path.replace('{id}', '5'), { method })
  return answer.headers.get('location')
}

describe('Location', () => {
  test('names the item that a POST answers with', async () => {
    expect(await locationOf('POST /boats', 201, { body: boat })).toBe(`${BASE}/boats/7`)
  })

  test('has a valid id where there is no body', async () => {
    expect(await locationOf('POST /boats', 201)).toBe(`${BASE}/boats/3`)
  })

  test('names the item that a PUT creates', async () => {
    expect(await locationOf('PUT /boats/{id}', 201)).toBe(`${BASE}/boats/5`)
  })

  test('moves an example onto the mock', async () => {
    const header = { example: 'https://api.real.test/api/boats/42' }
    expect(await locationOf('POST /boats', 201, { header })).toBe(`${BASE}/boats/42`)
  })

  test('keeps a relative example', async () => {
    expect(await locationOf('POST /boats', 201, { header: { example: '/v1/boats/42' } })).toBe(
      '/v1/boats/42',
    )
  })

  test.each([
    ['an example on another host', { example: 'https://files.real.test/a.zip' }],
    ['an example that is the request itself', { example: '/v1/boats/5/plan' }],
    ['no declared header', null],
  ])('of a redirect with %s leads to something that answers', async (_, header) => {
    expect(await locationOf('GET /boats/{id}/plan', 302, { header })).toBe(`${BASE}/boats/5`)
  })
})

test.each([
  ['Date', /^\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT$/],
  ['Expires', / GMT$/],
  ['ETag', /^"[^"]+"$/],
  ['Content-Range', /^bytes 0-7\/8$/],
  ['Accept-Ranges', /^bytes$/],
])('%s has its own syntax', async (name, syntax) => {
  const responses = { 200: { ...jsonOf(boat), headers: { [name]: { schema: string } } } }
  const { api } = await mock(documentOf({ 'GET /boat': { responses } }))
  expect((await api.fetch('/boat')).headers.get(name)).toMatch(syntax)
})

test('a status that Prefer asks for is sent whatever the client accepts', async () => {
  const responses = { 200: { content: { 'application/pdf': {} } }, 404: jsonOf(boat) }
  const { api } = await mock(documentOf({ 'GET /plan': { responses } }))
  const headers = { accept: 'application/pdf', prefer: 'code=404' }
  expect((await api.fetch('/plan', { headers })).status).toBe(404)
})

test('declared headers are sent in a valid form, except those of the transport', async () => {
  const headers = {
    'Set-Cookie': { example: ['a=1', 'b=2'] },
    'X-Ids': { schema: { type: 'array', items: { const: 1 } } },
    'Content-Length': { schema: { type: 'integer' } },
    'X-Text': { example: 'a\r\nb ✓' },
  }
  const response = await (await mockWithResponses({ 204: { headers } })).send('GET', '/a')
  expect([...response.headers]).toEqual([
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
    ['x-ids', '1'],
    ['x-text', 'a b %E2%9C%93'],
  ])
})

const listOf = (items, collectionFormat) => ({ type: 'array', items, collectionFormat })

test.each([
  ['1,2', listOf(integer), [1, 2]],
  ['1|2', listOf(integer, 'pipes'), [1, 2]],
  ['1 2', listOf(integer, 'ssv'), [1, 2]],
  ['1\t2', listOf(integer, 'tsv'), [1, 2]],
  ['1,2|3', listOf(listOf(integer), 'pipes'), [[1, 2], [3]]],
  ['1|2,3', listOf(listOf(integer, 'pipes')), [[1, 2], [3]]],
])('a collectionFormat of Swagger writes and accepts the header %j', async (text, list, value) => {
  const responses = { 200: { headers: { 'X-A': { ...list, default: value } } } }
  const { api } = await mock({ swagger: '2.0', paths: { '/a': { get: { responses } } } })
  expect((await api.fetch('/a')).headers.get('x-a')).toBe(text)
  api.override('GET /a', { headers: { 'x-a': text } })
  await api.fetch('/a')
  expect(api.calls()[1].violations).toEqual([])
})
