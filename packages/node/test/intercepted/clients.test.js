import nodeHttp from 'node:http'
import nodeHttps from 'node:https'
import { text } from 'node:stream/consumers'
import { getMockApi, mockStories } from '@specmock/msw/storybook'
import { loadSpecs } from '@specmock/node'
import { useMockApi } from '@specmock/node/vitest'
import axios from 'axios'
import { HttpResponse, http } from 'msw'
import { describe, expect, test, vi } from 'vitest'
import { example, listenWith, tinySpec } from '../support/files.js'

const log = vi.fn()
const api = useMockApi(example('specs/users.yaml'), {
  onUnhandledRequest: 'error',
  log,
  baseUrl: ['http://127.0.0.1:4', 'https://127.0.0.1:4'],
})
const USER = 'http://127.0.0.1:4/users/42'

test('answers fetch, axios, node:http and node:https alike', async () => {
  const user = await (await fetch(USER)).json()
  expect(user.id).toBe(42)
  expect((await axios.get(USER, { proxy: false })).data).toEqual(user)
  for (const [client, url] of [
    [nodeHttp, USER],
    [nodeHttps, USER.replace('http', 'https')],
  ]) {
    expect(
      JSON.parse(await text(await new Promise((resolve) => client.get(url, resolve)))),
    ).toEqual(user)
  }
})

test('server.use() wins', async () => {
  api.server.use(http.get(USER, () => HttpResponse.json('mine')))
  expect(await (await fetch(USER)).json()).toBe('mine')
})

test('and is gone in the next test', async () => {
  expect((await (await fetch(USER)).json()).id).toBe(42)
})

test.each([
  [
    'origin',
    'GET',
    'http://127.0.0.1:5/users/1',
    `its origin is not that of http://127.0.0.1:4, https://127.0.0.1:4. Call that server, or set the option baseUrl: 'http://127.0.0.1:5'.`,
  ],
  ['base path', 'GET', 'http://127.0.0.1:4/v2/users/1', `baseUrl: 'http://127.0.0.1:4/v2'`],
  ['method', 'PUT', 'http://127.0.0.1:4/users/1', '/users/{id} has only GET'],
])('a request whose %s is off stays unhandled, with a warning', async (_, method, url, remedy) => {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {})
  const unhandled = vi.fn()
  api.server.events.on('request:unhandled', unhandled)
  await fetch(url, { method }).catch(() => {})
  quiet.mockRestore()
  expect(unhandled).toHaveBeenCalledOnce()
  expect(log).toHaveBeenLastCalledWith(expect.stringContaining(remedy), 'warn')
})

test('a story that is run inside a test wins over the mock of the test', async () => {
  const context = {
    msw: api.server,
    parameters: { specmock: { overrides: { getUser: { patch: { name: 'Story' } } } } },
  }
  const cleanUp = await mockStories(await loadSpecs(example('specs/users.yaml')), { baseUrl: '/' })(
    context,
  )
  expect((await (await fetch(USER)).json()).name).toBe('Story')
  expect([getMockApi(context).calls().length, api.calls().length]).toEqual([1, 0])
  cleanUp()
})

describe('beside a second mock', () => {
  useMockApi(tinySpec('repo', '/{owner}/{repo}'), { onUnhandledRequest: 'bypass', log: 'silent' })

  test.each(['/src/main.tsx', '/@vite/client', '/assets/app.css', '/node_modules/react'])(
    '%s reaches the dev server',
    async (path) => {
      const origin = await listenWith((_, response) => response.end('real'))
      expect(await (await fetch(origin + path)).text()).toBe('real')
      expect(await (await fetch(`${origin}/acme/widgets`)).json()).toBe('repo')
    },
  )
})

test('the first mock still answers once the second has closed', async () => {
  expect((await fetch(USER)).status).toBe(200)
})
