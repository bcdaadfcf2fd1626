import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { recordHar, setupMockServer } from '@specmock/node'
import { setupServer } from 'msw/node'
import { expect, test } from 'vitest'
import { folderWith, listenWith } from '../support/files.js'

const BYTES = [137, 0, 255, 80]
const any = { responses: { 200: {} } }
const spec = {
  openapi: '3.1.0',
  paths: { '/count': { get: any }, '/login': { post: any }, '/file': { get: any } },
}

test('records real traffic without credentials, and replays it in order', async () => {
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
  const recorder = recordHar(server, file, { redact: ['X-Tenant'] })
  const headers = {
    authorization: 'Bearer SECRET3',
    cookie: 'a=SECRET4',
    'x-api-key': 'SECRET5',
    'x-tenant': 'SECRET6',
  }
  const traffic = async () => [
    await (await fetch(`${origin}/count?api_key=SECRET7`, { headers })).json(),
    await (await fetch(`${origin}/count?api_key=SECRET7`)).json(),
    (
      await (
        await fetch(`${origin}/login`, {
          method: 'POST',
          body: new URLSearchParams({ password: 'SECRET8' }),
        })
      ).json()
    ).name,
    [...new Uint8Array(await (await fetch(`${origin}/file`)).arrayBuffer())],
  ]
  const expected = [{ count: 1 }, { count: 2 }, 'Ada', BYTES]
  expect(await traffic()).toEqual(expected)
  await recorder.stop()
  server.close()
  expect(readFileSync(file, 'utf8')).not.toContain('SECRET')

  const replay = await setupMockServer(spec, { fixtures: file, log: 'silent' })
  replay.server.listen()
  expect(await traffic()).toEqual(expected)
  replay.server.close()
  expect(count).toBe(2)
})

test('a failed write leaves nothing behind', async () => {
  const folder = folderWith()
  mkdirSync(join(folder, 'taken.har'))
  await expect(recordHar(setupServer(), join(folder, 'taken.har')).stop()).rejects.toThrow()
  expect(readdirSync(folder)).toEqual(['taken.har'])
})
