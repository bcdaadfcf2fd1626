import { describe, expect, test } from 'vitest'
import { answering, documentOf, mock } from '../../test/support.js'
import { createMockApi, loadSpec } from '../index.ts'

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

describe('a parameter that spans segments', () => {
  const parameters = [{ name: 'path', in: 'path', schema: { type: 'string' } }]
  const marked = { parameters: [{ ...parameters[0], 'x-multi-segment': true }] }
  const document = documentOf({
    'GET /files/{path+}': { parameters },
    'GET /files/{id}/size': {},
    'GET /refs/{path}': marked,
    'GET /refs/{path}/status': marked,
  })

  test.each([
    ['/files/a/b/c.txt', '/files/{path+}', 'a/b/c.txt'],
    ['/files/a/size', '/files/{id}/size', undefined],
    ['/refs/heads/main', '/refs/{path}', 'heads/main'],
    ['/refs/heads/main/status', '/refs/{path}/status', 'heads/main'],
  ])('%s is %s', async (url, template, value) => {
    const { api } = await mock(document)
    await api.fetch(url)
    const [{ operation, request }] = api.calls()
    expect([operation.path, request.params.path]).toEqual([template, value])
  })
})
