import http from 'node:http'
import { createHandlers, watchPassthrough } from '@specmock/msw'
import { describe, expect, onTestFinished, test } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { chunksOf, specFor, startBackEnd } from '../../../core/test/back-end.js'
import { mock } from '../../../core/test/support.js'
import { serverWith } from '../../../msw/test/support.js'

const { origin, received, streams } = await startBackEnd()
const POST = { method: 'POST', headers: { 'content-type': 'application/json', 'x-mine': '1' } }
const nameAt = async (path, init) => (await (await fetch(origin + path, init)).json()).name

describe.each([
  ['a watched server', true],
  ['handlers alone', false],
])('with %s', (_, isWatched) => {
  async function start(options) {
    received.length = 0
    const { api, logs } = await mock(specFor(origin), { only: ['invoices'], ...options })
    const { server } = serverWith(createHandlers(api), 'error')
    if (isWatched) watchPassthrough(server)
    onTestFinished(() => api.reset())
    return { api, logs, callTo: (name) => api.waitFor(name, { timeout: PATIENCE }) }
  }

  test('the rest is still mocked', async () => {
    await start()
    expect(await (await fetch(`${origin}/invoices`)).json()).toBe('mock')
    expect(received).toEqual([])
  })

  test(`a request reaches the real server as it was sent, even under 'error'`, async () => {
    await start({ validate: { requests: 'reject' }, delay: 'infinite' })
    const body = '{ "name":  1 }'
    expect(await nameAt('/users?a=b%20c', { ...POST, body })).toBe('Real')
    expect(received).toMatchObject([{ url: '/users?a=b%20c', body, headers: POST.headers }])
    expect(received[0].headers.accept).toBe('*/*')
  })

  test('the journal has the request and the real response', async () => {
    const { callTo } = await start()
    await nameAt('/users', { ...POST, body: '{"name":"Ada"}' })
    expect(await callTo('addUser')).toMatchObject({
      request: { body: { name: 'Ada' } },
      response: { statusCode: 201, body: { id: 1, name: 'Real' } },
      state: 'answered',
      answeredBy: { source: 'passthrough' },
      violations: [],
    })
  })

  test(`drift is reported, and the response is unchanged even under 'reject'`, async () => {
    const { callTo, logs } = await start({ validate: { responses: 'reject' } })
    expect(await nameAt('/users/drifted')).toBe('Real')
    expect((await callTo('getUser')).violations).toMatchObject([
      { in: 'body', instancePath: '/id' },
    ])
    expect(logs).toEqual([expect.stringContaining('The real response for getUser breaks')])
  })

  test('a wrong request is reported', async () => {
    const { callTo } = await start()
    await nameAt('/users', { ...POST, body: '{"name":1}' })
    expect((await callTo('addUser')).violations).toMatchObject([{ direction: 'request' }])
  })

  test('a compressed response arrives, and is checked', async () => {
    const { callTo } = await start()
    expect(await nameAt('/users/zipped')).toBe('Zipped')
    expect((await callTo('getUser')).violations).toMatchObject([{ instancePath: '/id' }])
  })

  test('so is one to a client of node:http', async () => {
    const { callTo } = await start()
    await new Promise((resolve) =>
      http.get(`${origin}/users/zipped`, (r) => r.resume().on('end', resolve)),
    )
    expect((await callTo('getUser')).response.body.name).toBe('Zipped')
  })

  test('a redirect is for the client to follow', async () => {
    const { callTo } = await start()
    const response = await fetch(`${origin}/users/moved`, { redirect: 'manual' })
    expect(response.headers.get('location')).toBe('/users/1')
    expect((await callTo('getUser')).violations).toEqual([])
  })

  test('a stream stays a stream', async () => {
    const { callTo } = await start()
    const next = chunksOf(await fetch(`${origin}/events`))
    expect(await next()).toBe('data: first\n\n')
    expect(await callTo('events')).toMatchObject({ state: 'answered', violations: [] })
    streams.at(-1).end('data: second\n\n')
    expect(await next()).toBe('data: second\n\n')
  })

  test('a dropped connection fails the request and its call', async () => {
    const { callTo } = await start()
    await expect(fetch(`${origin}/users/dropped`)).rejects.toThrow()
    expect((await callTo('getUser')).state).toBe('failed')
  })

  test('an aborted request does not fail another to the same URL', async () => {
    const { api } = await start()
    const controller = new AbortController()
    const first = fetch(`${origin}/users/silent`, { signal: controller.signal }).catch(() => {})
    await expect.poll(() => received).toHaveLength(1)
    const second = fetch(`${origin}/users/silent`)
    await expect.poll(() => received).toHaveLength(2)
    controller.abort()
    await first
    streams.at(-1).end()
    await second
    await expect.poll(() => api.calls()[1].state).toBe('answered')
    await expect.poll(() => api.calls()[0].state).toMatch(/aborted|failed/)
  })

  test('an override wins for as long as it applies', async () => {
    const { api } = await start()
    api.override('getUser', { patch: { name: 'Mine' } }, { times: 1 })
    expect([await nameAt('/users/1'), await nameAt('/users/1')]).toEqual(['Mine', 'Real'])
  })

  test('an override that looks at the body and declines leaves it whole', async () => {
    const { api } = await start()
    api.override('addUser', ({ body }) => (body.name === 'Eve' ? { statusCode: 403 } : undefined))
    expect((await fetch(`${origin}/users`, { ...POST, body: '{"name":"Eve"}' })).status).toBe(403)
    await nameAt('/users', { ...POST, body: '{"name":"Ada"}' })
    expect(received).toMatchObject([{ body: '{"name":"Ada"}' }])
  })

  test('handlers and Prefer do not apply', async () => {
    await start({ handlers: { getUser: { statusCode: 500 } } })
    expect(await nameAt('/users/1', { headers: { prefer: 'code=200' } })).toBe('Real')
  })

  test('a hold keeps the request back', async () => {
    const { api } = await start()
    const held = api.hold('getUser')
    const pending = nameAt('/users/1')
    await expect.poll(() => api.calls()[0]?.answeredBy.source).toBe('passthrough')
    expect(received).toEqual([])
    held.release()
    expect(await pending).toBe('Real')
  })
})
