import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMockApi, loadSpec } from '../src/index.ts'
import { integer, integers, object, point, string } from './documents.js'
import { answering, documentOf, failureOf, logic, mock, ref, seeded } from './support.js'

// Our own parsers get text that is made of their own syntax. None may throw, hang or give a 500.

const textOf = (...tokens) =>
  fc.array(fc.constantFrom(...tokens), { maxLength: 24, size: 'max' }).map((all) => all.join(''))
const NAMES = ['p', 'x', 'node', '0', '7', '__proto__', 'constructor', 'length']
const pairsText = textOf(
  ...NAMES,
  ...'=&[].,;|+"{}:',
  ...['[]', '][', '&p=', '&p[', '%', '%2C', '%5B', '%FF', '%00', '%ED%A0%80', '1e999', 'null', '-'],
)
const FORM = 'application/x-www-form-urlencoded'
const schemas = {
  Node: {
    anyOf: [
      object({ node: ref('Node'), x: integer }, []),
      { type: 'array', items: ref('Node') },
      integer,
    ],
  },
}
const schema = fc.constantFrom(string, integers, point, ref('Node'), { type: 'object' }, {})
const encoding = fc.record({
  style: fc.constantFrom(
    'form',
    'simple',
    'label',
    'matrix',
    'deepObject',
    'pipeDelimited',
    undefined,
  ),
  explode: fc.constantFrom(true, false, undefined),
})

async function expectAnswer(api, url, init) {
  const response = await api.fetch(url, init)
  expect(response.status, await response.text()).toBeLessThan(500)
  expect(
    api
      .calls()
      .at(-1)
      .violations.filter(({ keyword }) => keyword === 'schema'),
  ).toEqual([])
  expect({}.x).toBeUndefined()
}
const fuzz = (runs, ...parts) => fc.assert(fc.asyncProperty(...parts), seeded(runs))

test('parameters', () =>
  fuzz(300, schema, encoding, pairsText, async (written, style, text) => {
    const parameters = ['path', 'query', 'header', 'cookie'].map((where) => ({
      name: 'p',
      in: where,
      schema: written,
      ...style,
    }))
    const operations = { 'GET /a/{p}': { parameters, ...answering(object({ p: written })) } }
    const { api } = await mock(documentOf(operations, { components: { schemas } }))
    await expectAnswer(api, `/a/${text}x?p${text}`, { headers: { p: text, cookie: `p=${text}` } })
  }))

const partsText = textOf(
  ...[
    '--b\r\n',
    '--b--',
    '\r\n',
    'Content-Disposition: form-data; name="',
    '"',
    '; filename="a.json"',
  ],
  ...['Content-Type: application/json', 'p', '[x]', '{"x":1}', '[', '\r\n\r\n'],
)

test('forms', () =>
  fuzz(300, schema, encoding, pairsText, partsText, async (written, style, text, parts) => {
    const form = object({ p: written, x: integer }, [])
    const requestBody = { content: { '*/*': { schema: form, encoding: { p: style } } } }
    const operations = { 'POST /a': { requestBody, ...answering(form) } }
    const { api } = await mock(documentOf(operations, { components: { schemas } }))
    const send = (type, body) =>
      expectAnswer(api, '/a', { method: 'POST', headers: { 'content-type': type }, body })
    await send(FORM, `p${text}`)
    await send(
      'multipart/form-data; boundary=b',
      `--b\r\nContent-Disposition: form-data; name="p${parts}\r\n--b--`,
    )
  }))

test('Prefer and Accept', async () => {
  const content = { 'application/json; v=1': { examples: { a: { value: 1 } } }, 'text/*': {} }
  const { api } = await mock(documentOf({ 'GET /a': { responses: { 200: { content }, 404: {} } } }))
  const header = textOf(
    ...['code', 'example', 'seed', 'dynamic', '404', '1e3', 'a', '__proto__', 'true', 'é'],
    ...['application/', 'text/', 'json', ';q=', '0.5', 'NaN', ...'*/=,;" \\-+'],
  )
  await fuzz(600, header, header, (prefer, accept) =>
    expectAnswer(api, '/a', { headers: { prefer, accept } }),
  )
})

const TYPES = [
  'application/json',
  'text/xml',
  'text/html',
  'text/csv',
  'text/event-stream',
  FORM,
  'multipart/mixed',
  'application/x-ndjson',
]

test('templates', () => {
  const template = textOf(
    '{{',
    '}}',
    '{{request.query.p}}',
    'request.',
    'body',
    'query',
    ...NAMES,
    ...'.[]"<>,\n\0 ',
    'data:',
    '--',
  )
  return fuzz(300, template, fc.constantFrom(...TYPES), pairsText, async (body, type, text) => {
    const response = { headers: { 'content-type': type, 'x-a': body }, body }
    const { api } = await mock(documentOf({ 'POST /a': logic({ response }) }))
    await expectAnswer(api, `/a?p=${text}`, { method: 'POST', body: new URLSearchParams(text) })
  })
})

test('HAR', async () => {
  const spec = await loadSpec(documentOf({ 'POST /a': {} }))
  const any = (usual) => fc.oneof({ arbitrary: usual, weight: 5 }, fc.jsonValue({ maxDepth: 1 }))
  const some = (fields) => any(fc.record(fields, { requiredKeys: [] }))
  const type = any(fc.constantFrom(...TYPES, 'text/plain; charset=x', 'multipart/form-data'))
  const text = any(fc.oneof(pairsText, partsText, fc.base64String()))
  const name = any(
    fc.constantFrom('content-type', 'content-length', 'set-cookie', ':status', ...NAMES),
  )
  const list = any(fc.array(some({ name, value: fc.oneof(type, text) }), { maxLength: 3 }))
  const entry = fc.record({
    request: fc.record({
      method: any(fc.constant('POST')),
      url: any(fc.constantFrom('http://localhost/a', 'http://localhost/a?p=%', 'http://[')),
      postData: some({ mimeType: type, text, params: list }),
    }),
    response: fc.record({
      status: any(fc.constantFrom(200, 204, 304, 404, 200.5, 0, '200')),
      headers: list,
      content: some({
        mimeType: type,
        text,
        size: any(fc.nat(1)),
        encoding: any(fc.constant('base64')),
      }),
    }),
  })
  await fuzz(600, fc.array(entry, { minLength: 1, maxLength: 2 }), async (entries) => {
    let api
    const error = await failureOf(() => {
      api = createMockApi(spec, { log: 'silent', fixtures: { log: { entries } } })
    })
    if (error) expect(error.code).toBe('INVALID_FIXTURE')
    else await expectAnswer(api, '/a', { method: 'POST', body: new URLSearchParams('p=1') })
  })
})
