import { HttpResponse, http } from 'msw'
import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../core/test/documents.js'
import { listenWith } from '../../core/test/loopback.js'
import { answering, documentOf, mock } from '../../core/test/support.js'
import { httpClients } from '../test/clients.js'
import { intercept, serverWith } from '../test/support.js'
import { createHandlers } from './handlers.ts'

const origin = await listenWith((_, response) => response.end('real'))
const otherOrigin = await listenWith((_, response) => response.end('real'))
const secureOrigin = origin.replace('http', 'https')
const saying = (word, route = 'GET /users/{id}') =>
  documentOf({ [route]: answering({ const: word }) })
const textAt = async (path) => (await fetch(origin + path)).text()

test.each([
  ['fetch', origin],
  ['axios', origin],
  ['node:http', origin],
  ['node:https', secureOrigin],
])('answers %s', async (client, base) => {
  const document = documentOf({
    'GET /users/{id}': answering(object({ id: integer, name: string })),
  })
  const { api } = await intercept(document, { baseUrl: [origin, secureOrigin] })
  const user = await httpClients[client](`${base}/users/42`)
  expect(user.id).toBe(42)
  expect(user).toEqual(await (await api.fetch(`${origin}/users/42`)).json())
})

test('one handler serves every operation', async () => {
  const { api } = await mock(documentOf({ 'GET /a': {}, 'POST /a': {}, 'GET /b': {} }))
  expect(createHandlers(api)).toHaveLength(1)
})

test('a handler that stands before it wins', async () => {
  const { api } = await mock(saying('mock'))
  serverWith([
    http.get(`${origin}/users/1`, () => HttpResponse.text('mine')),
    ...createHandlers(api),
  ])
  expect(await textAt('/users/1')).toBe('mine')
  expect(await textAt('/users/2')).toBe('"mock"')
})

test('a handler that stands after it gets the other requests, with their bodies', async () => {
  const { api } = await mock(saying('mock'))
  const echo = http.post(
    `${origin}/echo`,
    async ({ request }) => new Response(await request.text()),
  )
  serverWith([...createHandlers(api), echo])
  const response = await fetch(`${origin}/echo`, { method: 'POST', body: 'sent' })
  expect(await response.text()).toBe('sent')
})

test('a network error fails the request, which does not go on to the network', async () => {
  const { api } = await intercept(saying('mock'), {}, 'bypass')
  api.override('GETusersid', { error: 'network' })
  await expect(textAt('/users/1')).rejects.toThrow(TypeError)
})

test('anything but a mock API is refused at the first request', async () => {
  const [handler] = createHandlers({})
  await expect(handler.run({ request: new Request(origin), requestId: '1' })).rejects.toThrow(
    'Expected a mock API',
  )
})

describe('several mocks', () => {
  async function interceptAll(...mocks) {
    const apis = (await Promise.all(mocks)).map(({ api }) => api)
    serverWith(createHandlers(apis))
  }

  test('the first that has the operation answers', async () => {
    await interceptAll(mock(saying('other', 'GET /b')), mock(saying('first')), mock(saying('last')))
    expect(await textAt('/users/1')).toBe('"first"')
  })

  test('a notFound hook answers only where none has the operation', async () => {
    const hooks = { notFound: () => ({ body: 'hook' }) }
    await interceptAll(
      mock(saying('other', 'GET /b'), { baseUrl: origin, hooks }),
      mock(saying('operation')),
    )
    expect(await textAt('/users/1')).toBe('"operation"')
    expect(await textAt('/nothing')).toBe('"hook"')
  })
})

test.each([
  [
    'origin',
    'GET',
    `${otherOrigin}/users/1`,
    `its origin is not that of ${origin}, ${secureOrigin}. Call that server, or set the option baseUrl: '${otherOrigin}'.`,
  ],
  ['base path', 'GET', `${origin}/v2/users/1`, `baseUrl: '${origin}/v2'`],
  ['method', 'PUT', `${origin}/users/1`, '/users/{id} has only GET'],
])('a request whose %s is off stays unhandled, with a warning', async (_, method, url, remedy) => {
  const { logs, unhandled } = await intercept(
    saying('mock'),
    { baseUrl: [origin, secureOrigin] },
    'bypass',
  )
  expect(await (await fetch(url, { method })).text()).toBe('real')
  expect(unhandled).toEqual([url])
  expect(logs).toEqual([expect.stringContaining(remedy)])
})

test('outside a page, a request with an Origin may read the headers', async () => {
  const responses = { 200: { headers: { 'X-Total-Count': { example: 3 } } } }
  await intercept(documentOf({ 'GET /a': { responses } }), { baseUrl: origin })
  const { headers } = await fetch(`${origin}/a`, { headers: { origin: otherOrigin } })
  expect(headers.get('access-control-expose-headers')).toBe('x-total-count')
})
