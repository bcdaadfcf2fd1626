import { gunzipSync } from 'node:zlib'
import { expect, test, vi } from 'vitest'
import { answering, documentOf, failureOf, jsonOf, logic, mock } from './support.js'

const withResponses = (responses, options) => mock(documentOf({ 'GET /a': { responses } }), options)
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
  const response = await (await withResponses(declared(...keys))).send(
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
  const { send } = await withResponses({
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
  const response = await (await withResponses(responses)).send('GET', '/a', undefined, {
    accept: 'image/png',
  })
  expect([String(response.status), response.body]).toEqual([Object.keys(responses)[0], null])
})

const row = {
  xml: { name: 'row' },
  properties: {
    id: { const: 1, xml: { attribute: true } },
    text: { const: 'a,"<b>' },
    tags: { type: 'array', items: { const: 't', xml: { name: 'tag' } }, xml: { wrapped: true } },
  },
}

test.each([
  [
    'application/xml',
    row,
    '<?xml version="1.0" encoding="UTF-8"?>\n<row id="1"><text>a,&quot;&lt;b&gt;</text><tags><tag>t</tag></tags></row>',
  ],
  ['text/csv', { type: 'array', items: row }, 'id,text,tags\r\n1,"a,""<b>","[""t""]"\r\n'],
  ['application/x-www-form-urlencoded', row, 'id=1&text=a%2C%22%3Cb%3E&tags=t'],
  ['text/plain', { const: 'plain' }, 'plain'],
  ['text/html', { const: 'a<b' }, '<!doctype html>\n<pre>a&lt;b</pre>\n'],
  [
    'text/event-stream',
    { const: { event: 'tick', data: 'a\nb' } },
    'event: tick\ndata: a\ndata: b\n\n',
  ],
  ['application/x-ndjson', { const: { a: 1 } }, '{"a":1}\n'],
  ['application/vnd.api+json', { const: 'text' }, '"text"'],
])('a body in %s', async (type, schema, text) => {
  const response = await (await withResponses({ 200: { content: { [type]: { schema } } } })).send(
    'GET',
    '/a',
  )
  expect([response.headers.get('content-type'), await response.text()]).toEqual([type, text])
})

test('multipart and gzip bodies open', async () => {
  const fetchAs = async (type, schema) =>
    (await withResponses({ 200: { content: { [type]: { schema } } } })).send('GET', '/a')
  expect((await (await fetchAs('multipart/form-data', row)).formData()).get('text')).toBe('a,"<b>')
  expect(gunzipSync(await (await fetchAs('application/gzip')).arrayBuffer())).toHaveLength(0)
})

test.each([false, 0, '', null])('the example %j is served', async (example) => {
  expect(
    await (
      await withResponses({
        200: jsonOf({ type: 'object' }, { examples: { one: { value: example } } }),
      })
    ).get('/a'),
  ).toBe(example)
})

test('declared headers are sent, cookies stay apart, and transport headers are not made up', async () => {
  const headers = {
    'Set-Cookie': { example: ['a=1', 'b=2'] },
    'X-Ids': { schema: { type: 'array', items: { const: 1 } } },
    'Content-Length': { schema: { type: 'integer' } },
    'X-Text': { example: 'a\r\nb ✓' },
  }
  const response = await (await withResponses({ 204: { headers } })).send('GET', '/a')
  expect([...response.headers]).toEqual([
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
    ['x-ids', '1'],
    ['x-text', 'a b %E2%9C%93'],
  ])
})

test('who answers, in order', async () => {
  const when = (name) => ({
    rules: [{ location: 'query', field: name, operator: 'exists' }],
    response: { body: name },
  })
  const { api, send } = await mock(
    documentOf({
      'GET /a': {
        ...answering({}, { example: 'example' }),
        ...logic(when('rule')),
        parameters: [{ name: 'bad', in: 'query', schema: false }],
      },
    }),
    {
      validate: { requests: 'reject' },
      handlers: { GETa: ({ query }) => ('handler' in query ? { body: 'handler' } : undefined) },
      fixtures: {
        routes: [
          { request: { method: 'get', path: '/a?fixture' }, responses: [{ body: 'fixture' }] },
        ],
      },
    },
  )
  api.override('GETa', {}, { when: ({ query }) => 'override' in query })
  const flags = ['bad', 'override', '__code=200', 'rule', 'handler', 'fixture', '']
  for (const index of flags.keys()) await send('GET', `/a?${flags.slice(index).join('&')}`)
  expect(api.calls().map(({ answeredBy }) => answeredBy.source)).toEqual([
    'rejection',
    'override',
    'prefer',
    'rule',
    'handler',
    'fixture',
    'example',
  ])
})

test('changing a result changes no later one, and no timer is set', async () => {
  const { api, get } = await withResponses({
    200: jsonOf({}, { example: { list: [1] } }),
    404: jsonOf({ const: 'none' }),
  })
  const timer = vi.spyOn(globalThis, 'setTimeout')
  await get('/a')
  expect(timer).not.toHaveBeenCalled()
  timer.mockRestore()
  ;(await api.mockResponse('GETa')).body.list.push(2)
  api.calls()[0].response.body.list.push(3)
  expect([await get('/a'), api.calls()[0].response.body]).toEqual([{ list: [1] }, { list: [1] }])
  expect(await api.mockResponse('get /a', { statusCode: 404 })).toEqual({
    statusCode: 404,
    headers: { 'content-type': 'application/json' },
    body: 'none',
  })
  for (const options of [{ statusCode: 500 }, { example: 'x' }, { mediaType: 'text/csv' }])
    expect(await failureOf(api.mockResponse('GETa', options))).toMatchObject({
      code: 'UNKNOWN_RESPONSE',
    })
  api.reset()
  expect(api.coverage().statuses).toEqual({ covered: ['GETa 200'], missed: ['GETa 404'] })
})

test('the journal keeps the newest calls', async () => {
  const { api } = await withResponses({ 200: {} }, { limits: { journal: 2 } })
  for (const n of [1, 2, 3]) await api.fetch(`/a?n=${n}`)
  expect(api.calls().map(({ request }) => request.query.n)).toEqual(['2', '3'])
})

test('an abort ends a request whose handler never does', async () => {
  const { api } = await withResponses(
    { 200: {} },
    { handlers: { GETa: () => new Promise(() => {}) } },
  )
  const controller = new AbortController()
  const pending = api.fetch('/a', { signal: controller.signal })
  expect((await api.waitFor('GETa')).response).toBeUndefined()
  controller.abort()
  expect(await failureOf(pending)).toMatchObject({ name: 'AbortError' })
})

test.each([
  [{ data: { size: 'huge' } }, 'Option data.size'],
  [{ validate: { requests: true } }, 'Option validate.requests'],
  [{ delay: -1 }, 'Option delay'],
  [{ limits: { deep: 1 } }, 'Did you mean "depth"?'],
  [{ handlers: { GETb: {} } }, 'Did you mean "GETa"?'],
  [{ security: { key: () => true } }, 'no scheme "key"'],
])('the option %j is refused', async (options, words) => {
  expect((await failureOf(withResponses({}, options))).message).toContain(words)
})
