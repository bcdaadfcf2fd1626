import { getMockApi, mockStories } from '@specmock/msw/storybook'
import { loadSpecs } from '@specmock/node'
import { useMockApi } from '@specmock/node/vitest'
import { HttpResponse, http } from 'msw'
import { expect, onTestFinished, test } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { example } from '../../test/support/files.js'

const origin = await listenWith((_, response) => response.end('real'))
const USER = `${origin}/users/42`
const api = useMockApi(example('vitest/users.yaml'), {
  onUnhandledRequest: 'error',
  log: 'silent',
  baseUrl: origin,
})
const getUser = async () => (await fetch(USER)).json()

// With `repeats`, the second run sees whatever the first has left behind.
test('server.use() wins, until the end of the test', { repeats: 1 }, async () => {
  expect((await getUser()).id).toBe(42)
  api.server.use(http.get(USER, () => HttpResponse.json('mine')))
  expect(await getUser()).toBe('mine')
})

test('overrides and calls end with the test', { repeats: 1 }, async () => {
  expect(api.calls()).toEqual([])
  expect((await getUser()).id).toBe(42)
  api.override('getUser', { statusCode: 404 })
})

test('a story that is run inside a test wins over the mock of the test', async () => {
  const context = {
    msw: api.server,
    parameters: { specmock: { overrides: { getUser: { patch: { name: 'Story' } } } } },
  }
  const specs = await loadSpecs(example('vitest/users.yaml'))
  onTestFinished(await mockStories(specs, { baseUrl: '/', log: 'silent' })(context))
  expect((await getUser()).name).toBe('Story')
  expect(getMockApi(context).calls()).toHaveLength(1)
  expect(api.calls()).toHaveLength(0)
})
