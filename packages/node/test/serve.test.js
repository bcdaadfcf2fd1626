import { writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { serve } from '@specmock/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { BUILT, commandTransport, run, startServing } from './support/command.js'
import { example, folderWith, tinySpec } from './support/files.js'
import { describeScenarios } from './support/scenarios.js'

describeScenarios(commandTransport(() => BUILT))

async function started(args, cwd) {
  const server = await startServing(args, cwd)
  onTestFinished(() => server.stop('SIGKILL'))
  return server
}

test('prints its routes and each answer, serves with and without the base path, and stops on SIGINT', async () => {
  const server = await started(['-s', example('specs/bookshelf.yaml'), '--scenario', 'signedIn'])
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/)
  expect(server.output).toMatch(/GET +\/api\/me +getMe +2 conditions/)
  expect(await (await fetch(`${server.url}/api/me`)).text()).toBe(
    await (await fetch(`${server.url}/me`)).text(),
  )
  await server.printed('GET /me → 200 (rule "signed in")')
  const taken = await run([
    ...BUILT,
    'serve',
    example('specs/users.yaml'),
    '-p',
    new URL(server.url).port,
  ])
  expect(taken).toMatchObject({ code: 2, stderr: expect.stringContaining('is already in use') })
  expect(await server.stop('SIGINT')).toBe(0)
})

test('--watch follows edits and new files, and keeps the last good spec', async () => {
  const folder = folderWith({ 'specs/a.yaml': tinySpec('one') })
  const server = await started(['-w'], folder)
  const answer = async (path = '/hello') => (await fetch(server.url + path)).json()
  writeFileSync(join(folder, 'specs/a.yaml'), 'openapi: 3.0.0\npaths: [')
  await server.printed(/specs\/a.yaml:2.*Still serving the last good version/)
  expect(await answer()).toBe('one')
  writeFileSync(join(folder, 'specs/a.yaml'), tinySpec('two'))
  await expect.poll(() => answer(), { timeout: 10_000 }).toBe('two')
  writeFileSync(join(folder, 'specs/b.yaml'), tinySpec('new', '/b'))
  await expect.poll(() => answer('/b'), { timeout: 10_000 }).toBe('new')
  expect(await server.stop()).toBe(0)
})

test(`flags win over specmock.config, which wins over openapi-mock-server's files`, async () => {
  const folder = folderWith({
    'mock-config.json': {
      express: { openapi: example('specs/payments.yaml'), port: 1, validateRequests: true },
      jsf: { minItems: 5, maxItems: 5, fillProperties: false },
      cors: { origin: 'http://app.test', credentials: false },
    },
    'mock-overrides.js': `module.exports = { routes: [{ request: { path: '/payments/x', method: 'get' }, responses: [{ statusCode: 404 }] }] }`,
    'specmock.config.ts': `const seven: number = 7\nexport default { data: { minItems: seven, maxItems: seven }, validate: { security: 'reject' } }`,
  })
  const server = await started(['--validate-security', 'off'], folder)
  const list = await fetch(`${server.url}/payments`, { headers: { origin: 'http://app.test' } })
  expect((await list.json()).data).toHaveLength(7)
  expect(
    ['origin', 'credentials'].map((name) => list.headers.get(`access-control-allow-${name}`)),
  ).toEqual(['http://app.test', null])
  expect([
    (await fetch(`${server.url}/payments?limit=0`)).status,
    (await fetch(`${server.url}/payments/x`)).status,
  ]).toEqual([422, 404])
  expect(server.output).toContain('"jsf.fillProperties" has no equivalent')
})

describe('as a function', () => {
  async function serving(options) {
    const server = await serve(example('specs/payments.yaml'), {
      port: 0,
      log: 'silent',
      ...options,
    })
    onTestFinished(() => server.close())
    return server
  }

  test('CORS has preflight and credentials, and can be narrowed', async () => {
    const init = {
      method: 'OPTIONS',
      headers: {
        origin: 'http://app.test',
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'x-api-key',
      },
    }
    const granted = async (cors) =>
      Object.fromEntries(
        [...(await fetch(`${(await serving({ cors })).url}/payments`, init)).headers].filter(
          ([name]) => name.startsWith('access'),
        ),
      )
    expect(Object.values(await granted())).toEqual(['true', 'x-api-key', 'POST', 'http://app.test'])
    expect([await granted({ origin: [/other/] }), await granted(false)]).toEqual([{}, {}])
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

  test('closing does not wait for a held request', async () => {
    const server = await serve(tinySpec(), { port: 0 })
    server.api.hold('gethello')
    const pending = fetch(`${server.url}/hello`).then(
      () => 'ended',
      () => 'ended',
    )
    await server.api.waitFor('gethello')
    await server.close()
    expect(await pending).toBe('ended')
  })
})
