import { createMockApi, loadSpec } from '@specmock/core'
import { mockRoutes } from '@specmock/node/playwright'
import { expect, onTestFinished, test } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { listenWith } from '../../../core/test/loopback.js'
import { answering, documentOf, logic } from '../../../core/test/support.js'
import { describeInBrowser } from '../support/chromium.js'

const app = await listenWith((_, response) => response.end('the app'))
const reached = []
const backEnd = await listenWith((request, response) => {
  reached.push(request.url)
  response.writeHead(200, { 'access-control-allow-origin': '*' }).end('real')
})
const OPERATIONS = {
  'GET /me': {
    ...answering({ const: 'stranger' }),
    ...logic({
      rules: [{ location: 'cookie', field: 'sid', value: 'abc' }],
      response: { body: 'Ada', headers: { 'x-total-count': '7' } },
    }),
  },
  'POST /session': logic({
    response: { headers: { 'set-cookie': ['sid=abc; HttpOnly; Path=/', 'theme=dark; Path=/'] } },
  }),
  'PUT /file': {},
}

describeInBrowser('mockRoutes', (newPage) => {
  async function open({
    servers = [{ url: backEnd }],
    on = (page) => page.context(),
    ...options
  } = {}) {
    reached.length = 0
    const api = createMockApi(await loadSpec(documentOf(OPERATIONS, { servers })), {
      log: 'silent',
      ...options,
    })
    const page = await newPage()
    onTestFinished(() => page.context().close())
    const stop = await mockRoutes(on(page), api)
    await page.goto(app)
    const send = (path, init) =>
      page.evaluate(
        ([url, init]) =>
          fetch(url, init).then(
            async (answer) => ({
              status: answer.status,
              text: await answer.text(),
              total: answer.headers.get('x-total-count'),
            }),
            (error) => ({ error: error.name }),
          ),
        [backEnd + path, init],
      )
    return { api, page, send, stop }
  }
  const CREDENTIALS = { credentials: 'include' }

  test('answers for one page', async () => {
    const { send } = await open({ on: (page) => page })
    expect((await send('/me')).text).toBe('"stranger"')
  })

  test('leaves other requests to the network', async () => {
    const { send } = await open()
    expect((await send('/other')).text).toBe('real')
  })

  test('passthrough reaches the real server, and is in the journal', async () => {
    const { api, send } = await open({ passthrough: ['GETme'] })
    expect((await send('/me')).text).toBe('real')
    expect((await api.waitFor('GETme', { timeout: PATIENCE })).response.body).toBe('real')
  })

  test('every cookie is stored, and comes back', async () => {
    const { send, page } = await open()
    await send('/session', { method: 'POST', ...CREDENTIALS })
    expect(await page.context().cookies()).toMatchObject([
      { name: 'sid', httpOnly: true },
      { name: 'theme' },
    ])
    expect((await send('/me', CREDENTIALS)).text).toBe('"Ada"')
  })

  test('a page on another origin can read the headers', async () => {
    const { api, send } = await open()
    api.override('GETme', { headers: { 'x-total-count': '3' } })
    expect((await send('/me', { headers: { authorization: 'Bearer x' } })).total).toBe('3')
  })

  test('bytes arrive whole, both ways', async () => {
    const { api, page } = await open()
    api.override('PUTfile', ({ body }) => new Response(body))
    const echo = async (url) => {
      const body = new Uint8Array([0, 255, 128])
      const headers = { 'content-type': 'application/octet-stream' }
      return [...(await (await fetch(url, { method: 'PUT', headers, body })).bytes())]
    }
    expect(await page.evaluate(echo, `${backEnd}/file`)).toEqual([0, 255, 128])
  })

  test('a network error fails the request', async () => {
    const { api, send } = await open()
    api.override('GETme', { error: 'network' })
    expect(await send('/me')).toEqual({ error: 'TypeError' })
  })

  test('a redirect to a mocked URL carries its cookie, and reaches no real server', async () => {
    const { api, send, page } = await open()
    const headers = { location: '/me', 'set-cookie': 'sid=abc' }
    api.override('POSTsession', { statusCode: 303, headers })
    expect((await send('/session', { method: 'POST', ...CREDENTIALS })).text).toBe('"Ada"')
    expect(await page.context().cookies()).toMatchObject([{ name: 'sid' }])
    expect(reached).toEqual([])
  })

  test('a 307 keeps the method and the body', async () => {
    const { api, send } = await open()
    api.override('PUTfile', { statusCode: 307, headers: { location: '/file' } }, { times: 1 })
    await send('/file', { method: 'PUT', body: 'text' })
    expect(api.calls().map(({ request }) => request.body)).toEqual(['text', 'text'])
  })

  test('a redirect to any other URL is left to the browser', async () => {
    const { api, page } = await open()
    api.override('GETme', { statusCode: 302, headers: { location: `${app}/welcome` } })
    await page.goto(`${backEnd}/me`)
    expect(page.url()).toBe(`${app}/welcome`)
  })

  test('a redirect loop is a network error', async () => {
    const { api, send } = await open()
    api.override('GETme', { statusCode: 302, headers: { location: '/me' } })
    expect(await send('/me')).toEqual({ error: 'TypeError' })
  })

  test(`a spec without a server does not answer for the app's pages`, async () => {
    const { page } = await open({ servers: [] })
    await page.goto(`${app}/me`)
    expect(await page.innerText('body')).toBe('the app')
    expect(await page.evaluate(async () => (await fetch('/me')).json())).toBe('stranger')
  })

  test('a request that the page aborts is aborted in the journal', async () => {
    const { api, page } = await open()
    api.hold('GETme')
    await page.evaluate((url) => {
      window.controller = new AbortController()
      fetch(url, { signal: window.controller.signal }).catch(() => {})
    }, `${backEnd}/me`)
    await api.waitFor('GETme', { timeout: PATIENCE })
    await page.evaluate(() => window.controller.abort())
    await expect.poll(() => api.calls()[0].state).toBe('aborted')
  })

  test('removing the route fails a held request, and lets later ones through', async () => {
    const { api, send, stop } = await open()
    api.hold('GETme')
    const held = send('/me')
    await api.waitFor('GETme', { timeout: PATIENCE })
    await stop()
    expect(await held).toEqual({ error: 'TypeError' })
    expect((await send('/me')).text).toBe('real')
  })
})
