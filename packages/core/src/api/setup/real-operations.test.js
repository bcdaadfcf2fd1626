import { expect, test } from 'vitest'
import { specFor } from '../../../test/back-end.js'
import { failureOf, mock } from '../../../test/support.js'
import { getAdapter } from '../adapter/adapter.ts'

const spec = specFor('https://api.test')

test.each([
  [{}, []],
  [{ passthrough: ['getUser', 'get /events'] }, ['getUser', 'events']],
  [{ passthrough: [{ tag: 'users' }] }, ['getUser', 'addUser']],
  [{ passthrough: ({ method }) => method === 'POST' }, ['addUser']],
  [{ only: [{ tag: 'billing' }, 'events'] }, ['getUser', 'addUser']],
  [{ only: [] }, ['getUser', 'addUser', 'events', 'invoices']],
  [{ only: [{ tag: 'users' }], passthrough: ['addUser'] }, ['addUser', 'events', 'invoices']],
])('%j leaves %j to the real server', async (options, expected) => {
  const routes = getAdapter((await mock(spec, options)).api).listRoutes()
  const real = routes.filter((route) => route.isRealByOption)
  expect(real.map(({ operation }) => operation.operationId)).toEqual(expected)
})

test.each([
  [{ only: ['getUsr'] }, 'Unknown operation "getUsr". Did you mean "getUser"?'],
  [{ passthrough: [{ tag: 'user' }] }, 'no operation has the tag "user". Did you mean "users"?'],
  [{ only: 'getUser' }, /Option only: .*a list of operation names/],
  [{ passthrough: [{ tags: ['users'] }] }, /Option passthrough: .*\{ tag \}/],
])('%j is an error', async (options, message) => {
  expect((await failureOf(mock(spec, options))).message).toMatch(message)
})

test('explain says that the real server would answer', async () => {
  const { api } = await mock(spec, { passthrough: ['getUser'] })
  expect((await api.explain('/users/1')).answeredBy).toEqual({ source: 'passthrough' })
})

test('api.fetch still answers from the mock, as it never uses the network', async () => {
  const { get } = await mock(spec, { only: [] })
  expect(await get('/invoices')).toBe('mock')
})
