const { useMockApi } = require('@specmock/node/jest')

const api = useMockApi(`${__dirname}/openapi.yaml`, { onUnhandledRequest: 'error' })
const getUser = (id) => fetch(`https://api.example.com/users/${id}`)

test('answers from rules and from the schema', async () => {
  expect((await getUser(1001)).status).toBe(404)
  expect(await (await getUser(42)).json()).toEqual({
    id: 42,
    name: expect.any(String),
    email: expect.stringContaining('@'),
  })
  expect(api).toHaveBeenRequested('getUser', { params: { id: 42 } })
})

test.each([1, 2])('starts each test afresh', async (id) => {
  await getUser(id)
  expect(api).toHaveBeenRequested('getUser', { times: 1 })
})

test('follows fake timers', async () => {
  jest.useFakeTimers()
  api.override('getUser', { patch: { name: 'Ada' }, delay: 60_000 })
  const pending = getUser(1)
  await api.waitFor('getUser')
  jest.advanceTimersByTime(60_000)
  expect((await (await pending).json()).name).toBe('Ada')
  jest.useRealTimers()
})

test.concurrent.each(['Ada', 'Grace'])(
  'gives the concurrent test for %s its own mock',
  async (name) => {
    api.override('getUser', { patch: { name } })
    await new Promise((resolve) => setTimeout(resolve, 20))
    expect((await (await getUser(1)).json()).name).toBe(name)
    expect(api.calls()).toHaveLength(1)
  },
)
