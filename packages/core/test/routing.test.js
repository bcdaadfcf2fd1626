import { expect, test } from 'vitest'
import { createMockApi, loadSpec } from '../src/index.ts'
import { answering, documentOf, mock } from './support.js'

const variables = {
  region: { default: 'eu', enum: ['eu', 'us'] },
  tenant: { default: 'demo' },
  base: { default: '/a/b' },
  version: { default: 'v1' },
}

test.each([
  [
    'https://api.test/v1',
    ['https://api.test/v1/x', 'https://API.test:443/v1/x'],
    ['http://api.test/v1/x', 'https://api.test/x', 'https://api.test/v1x/x'],
  ],
  ['https://api.test/v1/', ['https://api.test/v1/x'], ['https://other.test/v1/x']],
  ['http://localhost:8080', ['http://localhost:8080/x'], ['http://localhost/x']],
  [
    'https://{region}.api.test',
    ['https://eu.api.test/x', 'https://us.api.test/x'],
    ['https://ap.api.test/x'],
  ],
  [
    'https://{tenant}.api.test/{version}',
    ['https://demo.api.test/v1/x', 'https://acme.api.test/v2/x'],
    ['https://api.test/v1/x'],
  ],
  ['https://api.test{base}', ['https://api.test/a/b/x'], ['https://api.test/a/x']],
  ['https://api.test/{base}', ['https://api.test/a/b/x', 'https://api.test//a/b/x'], []],
  ['//api.test/v1', ['http://api.test/v1/x', 'https://api.test/v1/x'], ['https://other.test/v1/x']],
  ['api.test/v1', ['http://api.test/v1/x', 'https://api.test/v1/x'], ['https://other.test/v1/x']],
  ['https://bücher.test', ['https://bücher.test/x'], []],
  ['/api', ['http://a.test/api/x', 'https://b.test:1/api/x'], ['http://a.test/x']],
  ['./v1', ['http://a.test/v1/x'], []],
  ['', ['http://a.test/x'], ['http://a.test//x', 'http://a.test//a.test/x']],
])('the server %j', async (url, hits, misses) => {
  const { api } = await mock(documentOf({ 'GET /x': {} }, { servers: [{ url, variables }] }))
  expect([...hits, ...misses].filter((each) => api.match(each))).toEqual(hits)
})

test('servers on an operation or a path replace those above, and baseUrl replaces all', async () => {
  const document = documentOf(
    { 'GET /x': {}, 'PUT /x': { servers: [{ url: 'https://op.test' }] } },
    { servers: [{ url: 'https://root.test' }] },
  )
  document.paths['/x'].servers = [{ url: 'https://path.test' }]
  const hosts = async (options, method) => {
    const { api } = await mock(document, options)
    return ['root', 'path', 'op', 'base'].filter((host) =>
      api.match(`https://${host}.test/x`, { method }),
    )
  }
  expect([
    await hosts({}, 'GET'),
    await hosts({}, 'PUT'),
    await hosts({ baseUrl: 'https://base.test' }, 'PUT'),
  ]).toEqual([['path'], ['op'], ['base']])
  expect(await hosts({ baseUrl: ['/api', '/'] }, 'GET')).toHaveLength(4)
})

test('literals win segment by segment in any order, and a dead end backs up', async () => {
  const routes = ['GET /{a}/b/c', 'GET /a/{b}/{c}', 'GET /a/b/{c}/d', 'POST /a/b/c']
  for (const order of [routes, routes.toReversed()]) {
    const { api } = await mock(documentOf(Object.fromEntries(order.map((route) => [route, {}]))))
    expect(api.match(new Request('http://h.test/a/b/c'))).toMatchObject({
      operation: { path: '/a/{b}/{c}' },
      params: { b: 'b', c: 'c' },
    })
  }
})

test('a query or fragment in a path key tells operations apart', async () => {
  const { api } = await mock(
    documentOf({ 'GET /#Action=A': {}, 'GET /#Action=B': {}, 'GET /': {} }),
  )
  expect(['/?Action=B', '/'].map((url) => api.match(url).operation.path)).toEqual([
    '/#Action=B',
    '/',
  ])
})

test('specs with the same path are told apart by server, and a true clash names both', async () => {
  const spec = (title, url) =>
    loadSpec(
      documentOf(
        { 'GET /x': answering({ const: title }) },
        { info: { title }, servers: [{ url }] },
      ),
    )
  const logs = []
  const specs = await Promise.all([
    spec('any', '/'),
    spec('a', 'https://a.test'),
    spec('b', 'https://b.test'),
    spec('again', 'https://b.test/'),
  ])
  const api = createMockApi(specs, {
    log: (message, level) => level === 'warn' && logs.push(message),
  })
  expect(
    await Promise.all(
      ['a', 'b', 'c'].map(async (host) => (await api.fetch(`https://${host}.test/x`)).json()),
    ),
  ).toEqual(['a', 'b', 'any'])
  expect(logs).toEqual([expect.stringContaining('GET /x is in both "b" and "again"')])
})

test('api.fetch answers 404 and 405 as problems, and explain gives the nearest routes', async () => {
  const { api, send } = await mock(
    documentOf({ 'GET /users': {}, 'PUT /users': {}, 'GET /orders': {} }),
  )
  const [missing, wrong] = [await send('GET', '//users'), await send('POST', '/users')]
  expect([missing.status, missing.headers.get('content-type')]).toEqual([
    404,
    'application/problem+json',
  ])
  expect([wrong.status, wrong.headers.get('allow')]).toEqual([405, 'GET, PUT'])
  expect((await api.explain('/user')).nearest[0]).toBe('GET /users')
})
