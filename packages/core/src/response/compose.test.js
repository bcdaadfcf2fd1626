import { expect, test } from 'vitest'
import { mockWithResponses } from '../../test/documents.js'
import { jsonOf } from '../../test/support.js'

const declared = (...keys) =>
  Object.fromEntries(keys.map((key) => [key, jsonOf({}, { example: String(key) })]))

test.each([
  [[400, 202, 201], undefined, '201 "201"'],
  [['default', '2XX'], undefined, '200 "2XX"'],
  [['default', 404], undefined, '200 "default"'],
  [[405], undefined, '200 {}'],
  [[404, 302], undefined, '302 "302"'],
  [[200, '4xx', 'default'], 'code=418', '418 "4xx"'],
  [[200, '4XX', 400], 'code=4XX', '401 "4XX"'],
  [[200, 'default'], 'code=503', '503 "default"'],
  [[200, 'default'], 'return=minimal; code="default"', '500 "default"'],
])('among %j, Prefer: %s gives %s', async (keys, prefer, expected) => {
  const response = await (await mockWithResponses(declared(...keys))).send(
    'GET',
    '/a',
    undefined,
    prefer && { prefer },
  )
  expect(`${response.status} ${await response.text()}`).toBe(expected)
})

test.each([
  [undefined, 'application/json'],
  ['text/*', 'text/csv'],
  ['text/csv , application/json', 'application/json'],
  ['application/json ; q=0.2, application/xml;q=0.9', 'application/xml'],
  ['*/*, application/json;q=0', 'text/csv'],
  ['text/csv, */*', 'text/csv'],
  ['nonsense', 'application/json'],
  ['image/png', 'application/problem+json'],
])('Accept: %s gives %s', async (accept, type) => {
  const { send } = await mockWithResponses({
    200: { content: { 'text/csv': {}, 'application/xml': {}, 'application/json': {} } },
  })
  expect(
    (await send('GET', '/a', undefined, accept && { accept })).headers.get('content-type'),
  ).toBe(type)
})

test.each([
  [{ 204: jsonOf({}) }],
  [{ 304: jsonOf({}) }],
  [{ 200: { content: {} } }],
  [{ 200: { description: 'Only this' } }],
])('%j has no body and no 406', async (responses) => {
  const response = await (await mockWithResponses(responses)).send('GET', '/a', undefined, {
    accept: 'image/png',
  })
  expect(String(response.status)).toEqual(Object.keys(responses)[0])
  expect(response.body).toBe(null)
})

test.each([false, 0, '', null])('the example %j is served', async (example) => {
  expect(
    await (
      await mockWithResponses({
        200: jsonOf({ type: 'object' }, { examples: { one: { value: example } } }),
      })
    ).get('/a'),
  ).toBe(example)
})
