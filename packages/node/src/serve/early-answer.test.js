import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { serve } from '@specmock/node'
import { expect, onTestFinished, test } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { documentOf } from '../../../core/test/support.js'
import { folderWith } from '../../test/support/files.js'

async function upload(listener) {
  const proxy = await listenWith(listener)
  const server = await serve(documentOf({ 'GET /a': {} }), { port: 0, log: 'silent', proxy })
  onTestFinished(() => server.close())
  const sent = request(`${server.url}/files`, { method: 'POST' }).end(Buffer.alloc(8 << 20))
  const [response] = await once(sent, 'response')
  sent.on('error', () => {})
  return [response.statusCode, await text(response)]
}

test.each([
  ['closes', (_, response) => response.writeHead(401).end('log in')],
  [
    'drops the connection',
    ({ socket }) => {
      socket.write('HTTP/1.1 401 Unauthorized\r\ncontent-length: 6\r\n\r\nlog in')
      socket.destroy()
    },
  ],
])('an answer is passed on where the server %s before the upload ends', async (_, listener) => {
  expect(await upload(listener)).toEqual([401, 'log in'])
})

test('an upload that is dropped without an answer is a 502', async () => {
  expect((await upload(({ socket }) => socket.destroy()))[0]).toBe(502)
})

test('an early answer is recorded although its upload never ends', async () => {
  const proxy = await listenWith((_, response) => response.writeHead(401).end('log in'))
  const record = join(folderWith(), 'a.har')
  const server = await serve(documentOf({ 'GET /a': {} }), {
    port: 0,
    log: 'silent',
    proxy,
    record,
  })
  const headers = { 'content-type': 'application/json' }
  const sent = request(`${server.url}/files`, { method: 'POST', headers }).on('error', () => {})
  sent.write('[')
  const [response] = await once(sent, 'response')
  await text(response)
  sent.destroy()
  await server.close()
  const { entries } = JSON.parse(readFileSync(record, 'utf8')).log
  expect(entries).toMatchObject([{ response: { status: 401, content: { text: 'log in' } } }])
})
