import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { recordHar, setupMockServer } from '@specmock/node'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { folderWith } from '../../test/support/files.js'

const BYTES = [137, 0, 255, 80]
const any = { responses: { 200: {} } }
const spec = {
  openapi: '3.1.0',
  paths: { '/count': { get: any }, '/login': { post: any }, '/file': { get: any } },
}
const ANSWERS = [{ count: 1 }, { count: 2 }, 'Ada', BYTES]

/** Four requests, with a credential in each place that can hold one. */
async function traffic(origin) {
  const headers = {
    authorization: 'Bearer SECRET3',
    cookie: 'a=SECRET4',
    'x-api-key': 'SECRET5',
    'x-tenant': 'SECRET6',
  }
  const first = await fetch(`${origin}/count?api_key=SECRET7`, { headers })
  const second = await fetch(`${origin}/count?api_key=SECRET7`)
  const body = new URLSearchParams({ password: 'SECRET8' })
  const login = await fetch(`${origin}/login`, { method: 'POST', body })
  const file = await fetch(`${origin}/file`)
  return [
    await first.json(),
    await second.json(),
    (await login.json()).name,
    [...new Uint8Array(await file.arrayBuffer())],
  ]
}

async function record() {
  let count = 0
  const origin = await listenWith((request, response) => {
    if (request.url === '/file')
      return response.writeHead(200, { 'content-type': 'image/png' }).end(Buffer.from(BYTES))
    const body =
      request.url === '/login' ? { access_token: 'SECRET1', name: 'Ada' } : { count: ++count }
    response
      .writeHead(200, {
        'content-type': 'application/json',
        'content-encoding': 'gzip',
        'set-cookie': 'sid=SECRET2',
      })
      .end(gzipSync(JSON.stringify(body)))
  })
  const file = join(folderWith(), 'new/traffic.har')
  const server = setupServer()
  server.listen({ onUnhandledRequest: 'bypass', onUnhandledFrame: 'bypass' })
  try {
    const recorder = recordHar(server, file, { redact: ['X-Tenant'] })
    const answers = await traffic(origin)
    await recorder.stop()
    return { origin, file, answers, counted: () => count }
  } finally {
    server.close()
  }
}

test('the client gets the real answers while they are recorded', async () => {
  expect((await record()).answers).toEqual(ANSWERS)
})

test('a recording holds no credentials', async () => {
  const har = readFileSync((await record()).file, 'utf8')
  expect(JSON.parse(har).log.entries).toHaveLength(4)
  expect(har).not.toContain('SECRET')
})

test('a recording replays in order, without the server', async () => {
  const { origin, file, counted } = await record()
  const { server } = await setupMockServer(spec, { fixtures: file, log: 'silent' })
  server.listen()
  onTestFinished(() => server.close())
  expect(await traffic(origin)).toEqual(ANSWERS)
  expect(counted()).toBe(2)
})

test('a failed write leaves nothing behind', async () => {
  const folder = folderWith()
  mkdirSync(join(folder, 'taken.har'))
  await expect(recordHar(setupServer(), join(folder, 'taken.har')).stop()).rejects.toThrow()
  expect(readdirSync(folder)).toEqual(['taken.har'])
})

async function recordBesideMock(options) {
  const origin = await listenWith((_, response) => response.end('from the back end'))
  const securitySchemes = { a: { type: 'apiKey', in: 'query', name: 'appid' } }
  const logs = []
  const { server } = await setupMockServer(
    { ...spec, components: { securitySchemes } },
    { passthrough: ['GET /count'], log: (message) => logs.push(message) },
  )
  server.listen()
  onTestFinished(() => server.close())
  const file = join(folderWith(), 'a.har')
  const recorder = recordHar(server, file, options)
  await (await fetch(`${origin}/count?appid=SECRET&page=2`)).text()
  await recorder.stop()
  return { entry: JSON.parse(readFileSync(file, 'utf8')).log.entries[0], logs }
}

test("a recording lacks the keys that the spec of the server's mock declares", async () => {
  const { entry } = await recordBesideMock()
  expect(new URL(entry.request.url).search).toBe('?page=2')
})

test('a body over the option limits is left out, with a warning', async () => {
  const { entry, logs } = await recordBesideMock({ limits: { recordedBytes: 5 } })
  expect(entry.response.content.text).toBeUndefined()
  expect(logs).toContainEqual(expect.stringContaining('limits.recordedBytes'))
})
