import { afterEach, expect, test } from 'vitest'
import { mock } from './support.js'

const EVIL = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}'
const before = Object.getOwnPropertyNames(Object.prototype)
afterEach(() => {
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before)
  expect(Object.polluted).toBe(undefined)
})

const spec = (operation) => `{"openapi":"3.1.0","paths":{"/a/{__proto__}":{"post":${operation}}}}`
const post = async (api, url, init) => (await api.fetch(url, { method: 'POST', ...init })).text()
const echo = (body) => spec(`{"x-custom-logic":{"conditions":[{"response":{"body":${body}}}]}}`)

test('as properties, formats and types of a schema', async () => {
  const schema =
    '{"required":["toString"],"properties":{"__proto__":{"const":1},"constructor":{"const":2,"format":"__proto__","type":"constructor"},"toString":{"$ref":"#/__proto__/constructor","const":3}}}'
  const { api } = await mock(
    spec(`{"responses":{"200":{"content":{"application/json":{"schema":${schema}}}}}}`),
  )
  expect(await post(api, '/a/1')).toBe('{"__proto__":1,"constructor":2,"toString":3}')
})

test('as keys of a query, a form, a cookie and a path', async () => {
  const { api } = await mock(
    echo('["{{request.query}}","{{request.body}}","{{request.path}}","{{request.cookie}}"]'),
  )
  const pairs = '__proto__[polluted]=1&constructor[prototype][polluted]=1'
  const tree = EVIL.replaceAll('1', '"1"')
  expect(
    await post(api, `/a/x?${pairs}`, {
      body: new URLSearchParams(pairs),
      headers: { cookie: '__proto__=y' },
    }),
  ).toBe(`[${tree},${tree},{"__proto__":"x"},{"__proto__":"y"}]`)
})

test('as a field path or a template, which see own keys only', async () => {
  const rules = ['constructor', '__proto__', 'constructor.name'].map((field) => ({
    field,
    operator: 'exists',
  }))
  const conditions = [
    { type: 'or', rules, response: { body: 'inherited' } },
    { response: { body: '{{request.body.constructor}}' } },
  ]
  const { api } = await mock(spec(JSON.stringify({ 'x-custom-logic': { conditions } })))
  expect(await post(api, '/a/1', { body: '{}' })).toBe('null')
})

test('in a patch, an overlay and a YAML merge', async () => {
  const overlays = [
    `{"actions":[{"target":"$..body","update":${EVIL}}]}`,
    `actions:\n- target: $\n  update: { x-a: &a ${EVIL}, <<: *a }`,
  ]
  const { api } = await mock(echo('{}'), { overlays })
  expect(await post(api, '/a/1')).toBe(EVIL)
  api.override('POST /a/{__proto__}', { patch: JSON.parse(EVIL) })
  expect(await post(api, '/a/1')).toBe(EVIL)
})
