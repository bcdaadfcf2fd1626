import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { serve } from '@specmock/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { example } from '../../test/support/files.js'

async function serving(options) {
  const server = await serve(example('quickstart/payments.yaml'), {
    port: 0,
    log: 'silent',
    ...options,
  })
  onTestFinished(() => server.close())
  return server
}

describe('a CORS preflight', () => {
  const init = {
    method: 'OPTIONS',
    headers: {
      origin: 'http://app.test',
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'x-api-key',
    },
  }
  async function granted(cors) {
    const { url } = await serving({ cors })
    const { headers } = await fetch(`${url}/payments`, init)
    return Object.fromEntries([...headers].filter(([name]) => name.startsWith('access')))
  }

  test('is granted, with credentials', async () => {
    expect(Object.values(await granted())).toEqual(['true', 'x-api-key', 'POST', 'http://app.test'])
  })

  test('is not granted to an origin that is not listed', async () => {
    expect(await granted({ origin: [/other/] })).toEqual({})
  })

  test('is not granted under cors: false', async () => {
    expect(await granted(false)).toEqual({})
  })
})

test('no request brings it down', async () => {
  const { url } = await serving({ limits: { requestBytes: 1000 } })
  const raw = async (request, cutShort) => {
    const socket = connect(new URL(url).port, '127.0.0.1')
    socket.write(request, () => cutShort && socket.destroy())
    return (await text(socket).catch(() => '')).slice(9, 12)
  }
  const head = (line, more = '') =>
    `${line} HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Type: application/json\r\n${more}\r\n`
  await raw(`${head('POST /payments', 'Content-Length: 99\r\n')}{"a"`, true)
  const requests = [
    ['\0\xff junk\r\n\r\n', '400'],
    ['GET /payments HTTP/1.1\r\nHost: a b[\r\nConnection: close\r\n\r\n', '400'],
    ['GET /payments HTTP/1.0\r\n\r\n', '200'],
    [head('GET //payments/%'), '404'],
    [head('OPTIONS *'), '400'],
    [head('TRACE /payments'), '405'],
    [head('GET /payments', `X: ${'a'.repeat(20_000)}\r\n`), '431'],
    [head('POST /payments', 'Content-Length: 5000\r\n') + 'a'.repeat(5000), '413'],
    [
      `${head('POST /payments', 'Transfer-Encoding: chunked\r\n')}800\r\n${'a'.repeat(2048)}\r\n0\r\n\r\n`,
      '413',
    ],
    [head('GET /payments'), '200'],
  ]
  for (const [request, status] of requests)
    expect(await raw(request), request.slice(0, 40)).toBe(status)
})

test('closing drops a held request, and does not wait for it', async () => {
  const server = await serving({ handlers: { listPayments: () => new Promise(() => {}) } })
  server.api.hold('getPayment')
  // Closing releases holds, so only a handler that never ends shows that connections are cut.
  const outcomes = Promise.allSettled([
    fetch(`${server.url}/payments/1`),
    fetch(`${server.url}/payments`),
  ])
  await server.api.waitFor('getPayment', { timeout: PATIENCE })
  await server.api.waitFor('listPayments', { timeout: PATIENCE })
  await server.close()
  const dropped = { status: 'rejected', reason: { message: 'fetch failed' } }
  expect(await outcomes).toMatchObject([dropped, dropped])
})

test('an event arrives while its stream is still open', async () => {
  const stream = [{ data: 'one' }, { data: 'two', delay: 'infinite' }]
  const { url } = await serving({ handlers: { 'POST /payments': { stream } } })
  const { body } = await fetch(`${url}/payments`, { method: 'POST' })
  const { value } = await body.pipeThrough(new TextDecoderStream()).getReader().read()
  expect(value).toBe('data: one\n\n')
})
