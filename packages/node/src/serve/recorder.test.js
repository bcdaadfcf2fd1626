import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { serve } from '@specmock/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { answering, documentOf } from '../../../core/test/support.js'
import { folderWith } from '../../test/support/files.js'

let releaseSlow
const origin = await listenWith((request, response) => {
  response.writeHead(200, { 'content-type': 'application/json' }).flushHeaders()
  const end = () => response.end(JSON.stringify(request.url.split('?')[0]))
  if (request.url === '/slow') releaseSlow = end
  else end()
})
const specWith = (more) => documentOf({ 'GET /users/{id}': answering({ const: 'mock' }) }, more)

async function start({ spec = specWith(), ...options }) {
  const logs = []
  const server = await serve(spec, { port: 0, log: (message) => logs.push(message), ...options })
  onTestFinished(() => server.close())
  const get = async (path, headers) => (await fetch(server.url + path, { headers })).json()
  return { server, get, logs }
}

async function startRecording(options) {
  const record = options?.record ?? join(folderWith(), 'a.har')
  return { record, ...(await start({ proxy: origin, only: [], record, ...options })) }
}

const read = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))
const pathsIn = (file) => read(file).log.entries.map(({ request }) => new URL(request.url).pathname)
function edit(file, change) {
  const har = read(file)
  change(har)
  fs.writeFileSync(file, JSON.stringify(har))
}

const schemes = {
  a: { type: 'apiKey', in: 'header', name: 'X-Functions-Key' },
  b: { type: 'apiKey', in: 'query', name: 'appid' },
}
test.each([
  ['OpenAPI', specWith({ components: { securitySchemes: schemes } })],
  ['Swagger', specWith({ openapi: undefined, swagger: '2.0', securityDefinitions: schemes })],
  [
    'references',
    specWith({ 'x-keys': schemes, security: [{ '#/x-keys/a': [], '#/x-keys/b': [] }] }),
  ],
])('the keys that are declared by %s are removed, and the file replays', async (_, spec) => {
  const { record, get, server } = await startRecording({ spec })
  await get('/users/1?appid=SECRET', { 'x-functions-key': 'SECRET' })
  await server.close()
  expect(fs.readFileSync(record, 'utf8')).not.toContain('SECRET')
  const replay = await start({ spec, fixtures: record })
  expect(await replay.get('/users/1?appid=other')).toBe('/users/1')
})

test('a body over the limit reaches the client, and is replayed from the spec', async () => {
  const { record, get, server, logs } = await startRecording({ limits: { recordedBytes: 3 } })
  expect(await get('/users/1')).toBe('/users/1')
  await server.close()
  expect(logs).toContainEqual(expect.stringContaining('GET /users/1 is left out'))
  expect(await (await start({ fixtures: record })).get('/users/1')).toBe('mock')
})

describe.each([
  ['says its base path', () => {}],
  ['does not say its base path', (request) => delete request._addedBase],
])('a recording that %s', (_, change) => {
  test.each([
    ['/api/v2', '/', '/users/1'],
    ['/api', '/v1', '/v1/users/1'],
    ['/v1', '/v1', '/users/1'],
    ['/v1', '/v1', '/v1/users/1'],
  ])('replays: proxy %s, server %s, request %s', async (base, url, path) => {
    const spec = specWith({ servers: [{ url }] })
    const { record, get, server } = await startRecording({ spec, proxy: origin + base })
    const real = await get(path)
    await get('/outside')
    await server.close()
    edit(record, ({ log }) => log.entries.map(({ request }) => change(request)))
    expect(await (await start({ spec, fixtures: record })).get(path)).toBe(real)
  })
})

test('a path outside the spec does not answer for the operation that it ends in', async () => {
  const { record, get, server } = await startRecording()
  await get('/admin/users/1')
  await server.close()
  expect(await (await start({ fixtures: record })).get('/users/1')).toBe('mock')
})

describe('the file', () => {
  test('keeps the entries of two recorders', async () => {
    const first = await startRecording()
    const second = await startRecording({ record: first.record })
    await Promise.all([first.get('/a'), second.get('/b')])
    await Promise.all([first.server.close(), second.server.close()])
    expect(pathsIn(first.record).sort()).toEqual(['/a', '/b'])
  })

  test('keeps what was edited by hand meanwhile', async () => {
    const { record, get, server } = await startRecording()
    await get('/hunter2')
    await expect.poll(() => pathsIn(record)).toHaveLength(1)
    edit(record, (har) => Object.assign(har, { note: 'mine' }).log.entries.pop())
    await get('/b')
    await server.close()
    expect([read(record).note, pathsIn(record)]).toEqual(['mine', ['/b']])
  })

  test('keeps its mode and its link', async () => {
    const target = join(folderWith({ 'real.har': { log: { entries: [] } } }), 'real.har')
    const record = join(dirname(target), 'link.har')
    fs.chmodSync(target, 0o600)
    fs.symlinkSync(target, record)
    const { get, server } = await startRecording({ record })
    await get('/a')
    await server.close()
    expect([pathsIn(target), fs.statSync(target).mode & 0o777]).toEqual([['/a'], 0o600])
  })

  test('has a slow response in the place of its request', async () => {
    const { record, get, server } = await startRecording()
    const slow = await fetch(`${server.url}/slow`)
    // Entries are ordered by the millisecond.
    const now = Date.now()
    await expect.poll(Date.now).toBeGreaterThan(now)
    await get('/quick')
    await expect.poll(() => pathsIn(record)).toEqual(['/quick'])
    releaseSlow()
    await slow.text()
    await server.close()
    expect(pathsIn(record)).toEqual(['/slow', '/quick'])
  })

  async function recordWhileBroken() {
    const running = await startRecording()
    fs.writeFileSync(running.record, '{"log": {"entries": [')
    await running.get('/a')
    await expect.poll(() => running.logs.join()).toContain('New entries are kept')
    return running
  }

  test('gets the waiting entries once it is mended', async () => {
    const { record, server } = await recordWhileBroken()
    fs.appendFileSync(record, ']}}')
    await server.close()
    expect(pathsIn(record)).toEqual(['/a'])
  })

  test('is left alone if it is still broken at the end, and the entries go beside it', async () => {
    const { record, server, logs } = await recordWhileBroken()
    await server.close()
    expect(fs.readFileSync(record, 'utf8')).toBe('{"log": {"entries": [')
    expect(pathsIn(/they are in (.*)\.$/.exec(logs.at(-1))[1])).toEqual(['/a'])
  })
})
