import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { request as httpRequest } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'
import { serve } from '@specmock/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { chunksOf, specFor, startBackEnd } from '../../../core/test/back-end.js'
import { listenWith } from '../../../core/test/loopback.js'
import { failureOf } from '../../../core/test/support.js'
import { folderWith } from '../../test/support/files.js'
import { startSpecmock } from '../../test/support/in-process.js'

const { origin, received, streams } = await startBackEnd()
const spec = specFor('https://api.test')

async function start(options) {
  received.length = 0
  const usual = { port: 0, log: 'silent', proxy: origin, only: ['invoices'] }
  const server = await serve(spec, { ...usual, ...options })
  onTestFinished(() => server.close())
  /** Unlike fetch, this can send any header and any path. */
  async function send(path, { body, ...init } = {}) {
    const sent = httpRequest(server.url, { path, agent: false, ...init }).end(body)
    const [response] = await once(sent, 'response')
    const bytes = await buffer(response)
    return { status: response.statusCode, headers: response.headers, bytes, text: String(bytes) }
  }
  return { server, send }
}

test('what is mocked does not reach the real server', async () => {
  const { send } = await start()
  expect((await send('/invoices')).text).toBe('"mock"')
  expect(received).toEqual([])
})

test.each(['/users/1', "/outside/the/spec?a=%7e&b='c'"])(
  '%s reaches it as written',
  async (path) => {
    const { send } = await start()
    expect((await send(path)).text).toContain('Real')
    expect(received).toMatchObject([{ url: path, headers: { host: new URL(origin).host } }])
  },
)

test.each([
  ['POST', {}],
  ['DELETE', { 'transfer-encoding': 'chunked' }],
  ['GET', { 'content-length': 6 }],
  ['DELETE', { 'content-length': 6, connection: 'content-length' }],
])('the body of %s with %j arrives', async (method, headers) => {
  const { send } = await start()
  await send('/outside', { method, headers, body: 'ünï!' })
  expect(received).toMatchObject([{ method, body: 'ünï!' }])
})

test('a body that is too large for the journal arrives too', async () => {
  const { send } = await start({ limits: { requestBytes: 10 } })
  const body = JSON.stringify({ name: 'x'.repeat(300_000) })
  const headers = { 'content-type': 'application/json', 'transfer-encoding': 'chunked' }
  expect((await send('/users', { method: 'POST', headers, body })).text).toContain('Real')
  expect(received[0].body).toBe(body)
})

test('hop-by-hop headers are dropped on the way there', async () => {
  const { send } = await start()
  const hops = {
    'x-hop': '1',
    'keep-alive': 'timeout=1',
    te: 'trailers',
    'proxy-authorization': 'x',
  }
  await send('/users/1', { headers: { ...hops, connection: 'x-hop', authorization: 'Bearer a' } })
  expect(Object.keys(received[0].headers).sort()).toEqual(['authorization', 'connection', 'host'])
})

test('and on the way back', async () => {
  const headers = { connection: 'x-hop', 'x-hop': '1', 'proxy-authenticate': 'Basic', 'x-end': '1' }
  const proxy = await listenWith((_, response) => response.writeHead(200, headers).end())
  const { send } = await start({ proxy })
  const names = Object.keys((await send('/outside')).headers)
  expect(names.filter((name) => /^(x|proxy)-/.test(name))).toEqual(['x-end'])
})

test('each cookie comes back', async () => {
  const { send } = await start()
  expect((await send('/users/secret')).headers['set-cookie']).toEqual(['sid=hunter2', 'theme=dark'])
})

test('a compressed response stays compressed, and is checked', async () => {
  const { send, server } = await start()
  expect(String(gunzipSync((await send('/users/zipped')).bytes))).toContain('Zipped')
  const call = await server.api.waitFor('getUser', { timeout: PATIENCE })
  expect(call.violations).toMatchObject([{ instancePath: '/id' }])
})

test('a redirect is not followed', async () => {
  const { send } = await start()
  expect(await send('/users/moved')).toMatchObject({
    status: 302,
    headers: { location: '/users/1' },
  })
  expect(received).toHaveLength(1)
})

test('no path leads to another origin', async () => {
  const other = await startBackEnd()
  const { host } = new URL(other.origin)
  const { send } = await start()
  for (const path of [`//${host}/a`, `${other.origin}/a`, `/@${host}/a`]) await send(path)
  await send('/a', { headers: { host } })
  expect(other.received).toEqual([])
  expect(received).toHaveLength(4)
})

test.each([
  ['/users/1', '/v2/users/1'],
  ['/v2/users/1', '/v2/users/1'],
  ['/v2/../admin', '/v2/admin'],
])('with a base path, %s goes to %s', async (path, expected) => {
  const { send } = await start({ proxy: `${origin}/v2/` })
  await send(path)
  expect(received[0].url).toBe(expected)
})

test.each(['/%2e%2e/admin', '/\\admin'])('%s is refused', async (path) => {
  const { send } = await start({ proxy: `${origin}/v2/` })
  expect((await send(path)).status).toBe(400)
  expect(received).toEqual([])
})

test('an override wins', async () => {
  const { send, server } = await start()
  server.api.override('getUser', { statusCode: 404 })
  expect((await send('/users/1')).status).toBe(404)
})

test('a stream stays a stream, and ends when the client leaves', async () => {
  const { server } = await start()
  const controller = new AbortController()
  const next = chunksOf(await fetch(`${server.url}/events`, { signal: controller.signal }))
  expect(await next()).toBe('data: first\n\n')
  streams.at(-1).write('data: second\n\n')
  expect(await next()).toBe('data: second\n\n')
  const closed = once(streams.at(-1), 'close')
  controller.abort()
  await closed
})

test('a response that breaks off does so for the client too', async () => {
  const { server } = await start()
  const next = chunksOf(await fetch(`${server.url}/events`))
  await next()
  streams.at(-1).destroy()
  await expect(next()).rejects.toThrow()
})

test('a dropped connection is a 502 with the cause, which a page can read', async () => {
  const { send, server } = await start()
  const response = await send('/users/dropped', { headers: { origin: 'http://localhost:5173' } })
  expect(response).toMatchObject({
    status: 502,
    text: expect.stringContaining(`from ${origin}: socket hang up`),
    headers: { 'access-control-allow-origin': 'http://localhost:5173' },
  })
  expect(server.api.calls()[0].state).toBe('failed')
})

test('a server that is down is a 502', async () => {
  const down = await serve(spec, { port: 0 })
  await down.close()
  const { send } = await start({ proxy: down.url })
  expect(await send('/a')).toMatchObject({
    status: 502,
    text: expect.stringContaining('ECONNREFUSED'),
  })
})

test('a server that stays silent is a 504', async () => {
  const { send } = await start({ limits: { proxyTimeout: 20 } })
  const text = expect.stringContaining('limits.proxyTimeout')
  expect(await send('/users/silent')).toMatchObject({ status: 504, text })
})

test.each([
  [{ proxy: 'localhost:8080' }, 'Give an http or https URL'],
  [{ proxy: 'http://me:hunter2@localhost' }, /^(?!.*hunter2).*Give only an origin/],
  [{ proxy: 'http://localhost:3000', port: 3000 }, 'is this server'],
  [{ only: ['invoices'] }, 'Option only needs a real server'],
  [{ record: 'a.har' }, 'Option record needs a real server'],
  [{ allowedHosts: 'mock.test' }, 'give a list of host names'],
])('%j is refused', async (options, message) => {
  expect((await failureOf(serve(spec, { port: 0, ...options }))).message).toMatch(message)
})

describe.each([
  ['proxy', () => ({})],
  ['persist', () => ({ proxy: undefined, only: undefined, persist: join(folderWith(), 'a.json') })],
])('with %s', (_, optionsOf) => {
  test.each([
    [{ origin: 'http://localhost:5173' }, {}, 200],
    [{ origin: 'https://app.localhost' }, {}, 200],
    [{ origin: 'http://[::1]:8080', host: 'localhost' }, {}, 200],
    [{ origin: 'https://other.test' }, {}, 403],
    [{ origin: 'http://localhost.other.test' }, {}, 403],
    [{ origin: 'null' }, {}, 403],
    [{ 'sec-fetch-site': 'cross-site', referer: 'https://other.test/' }, {}, 403],
    [{ 'sec-fetch-site': 'cross-site' }, {}, 403],
    [{ 'sec-fetch-site': 'cross-site', referer: 'http://localhost:5173/' }, {}, 200],
    [{ 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' }, {}, 200],
    [{ origin: 'https://other.test' }, { cors: false }, 403],
    [{ origin: 'https://other.test' }, { cors: { credentials: false } }, 403],
    [{ origin: 'https://other.test' }, { cors: { origin: 'https://other.test' } }, 200],
    [{ host: 'other.test' }, {}, 403],
    [{ host: '127.0.0.1.other.test' }, {}, 403],
    [{ host: 'Other.test:80' }, { allowedHosts: ['other.test'] }, 200],
    [{ host: 'other.test' }, { allowedHosts: true }, 200],
  ])('a request with %j under %j gets %i', async (headers, options, status) => {
    const { send } = await start({ ...optionsOf(), ...options })
    expect((await send('/users/1', { headers })).status).toBe(status)
    if (status === 403) expect(received).toEqual([])
  })
})

test('without either, any origin and host are served', async () => {
  const { send } = await start({ proxy: undefined, only: undefined })
  const response = await send('/invoices', {
    headers: { origin: 'https://a.test', host: 'b.test' },
  })
  expect(response.headers['access-control-allow-origin']).toBe('https://a.test')
})

describe('record', () => {
  const urlsIn = (file) =>
    JSON.parse(readFileSync(file, 'utf8')).log.entries.map(({ request }) => request.url)

  test('saves only the real traffic, without credentials, while the server runs', async () => {
    const record = join(folderWith(), 'a.har')
    const { send } = await start({ record, redact: ['x-plan'] })
    await send('/invoices')
    await send('/users/secret?api_key=hunter2', { headers: { authorization: 'hunter2' } })
    const headers = { 'content-type': 'application/json' }
    await send('/users', { method: 'POST', headers, body: '{"name":"Ada","password":"hunter2"}' })
    await expect.poll(() => urlsIn(record)).toEqual([`${origin}/users/secret`, `${origin}/users`])
    expect(readFileSync(record, 'utf8')).not.toMatch(/hunter2|gold/)
    expect(received[1].body).toContain('hunter2')
  })

  test('adds to an earlier recording, which can be replayed', async () => {
    const record = join(folderWith(), 'a.har')
    for (const path of ['/users/1', '/users/zipped']) {
      const { send, server } = await start({ record })
      await send(path)
      await server.close()
    }
    const { send } = await start({ proxy: undefined, only: undefined, fixtures: record })
    expect((await send('/users/1')).text).toContain('Real')
    expect((await send('/users/zipped')).text).toContain('Zipped')
  })

  test('an open stream does not keep the server from closing', async () => {
    const record = join(folderWith(), 'a.har')
    const { server } = await start({ record })
    await chunksOf(await fetch(`${server.url}/events`))()
    await server.close()
    expect(urlsIn(record)).toEqual([`${origin}/events`])
  })

  test('leaves a file alone that is no HAR file', async () => {
    const record = join(folderWith({ 'a.har': '{"mine":1}' }), 'a.har')
    expect((await failureOf(start({ record }))).message).toContain('Choose another name')
    expect(readFileSync(record, 'utf8')).toBe('{"mine":1}')
  })
})

test('the command has flags for it', async () => {
  const flags = ['--proxy', origin, '--only', 'tag:billing', '--cors-origin', '*']
  const { url, output } = await startSpecmock(['api.json', ...flags], {
    cwd: folderWith({ 'api.json': spec }),
  })
  const init = { headers: { origin: 'https://other.test' } }
  expect(await (await fetch(`${url}/invoices`, init)).json()).toBe('mock')
  expect((await (await fetch(`${url}/users/1`, init)).json()).name).toBe('Real')
  expect(output.stdout).toMatch(/getUser +passthrough/)
})
