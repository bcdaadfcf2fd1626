import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { folderWith, tinySpec } from '../../test/support/files.js'
import { useMockApiWith } from './use-mock-api.ts'

// MSW 3 does not see a request on a connection that was opened before it listened.
const origin = await listenWith((_, response) =>
  response.setHeader('connection', 'close').end('real'),
)
const textAt = async (path) => (await fetch(origin + path)).text()

/** Calls useMockApi with a runner whose hooks the test calls itself. */
function declare(spec, options, more) {
  const hooks = {}
  const runner = { concurrentTest: () => undefined, testName: () => undefined, ...more }
  for (const name of ['beforeAll', 'afterEach', 'afterAll']) {
    runner[name] = (hook) => {
      hooks[name] = hook
    }
  }
  const api = useMockApiWith(runner, spec, {
    log: 'silent',
    onUnhandledRequest: 'bypass',
    ...options,
  })
  onTestFinished(async () => {
    await hooks.beforeAll().catch(() => {})
    hooks.afterAll()
  })
  return { api, ...hooks }
}

async function start(spec, options, more) {
  const declared = declare(spec, options, more)
  await declared.beforeAll()
  return declared
}

test('two mocks answer side by side', async () => {
  await start(tinySpec('first', '/a'))
  await start(tinySpec('second', '/b'))
  expect(await textAt('/a')).toBe('"first"')
  expect(await textAt('/b')).toBe('"second"')
})

test('the first mock still answers once the second has closed', async () => {
  await start(tinySpec('first'))
  const second = await start(tinySpec('second'))
  expect(await textAt('/hello')).toBe('"second"')
  second.afterAll()
  expect(await textAt('/hello')).toBe('"first"')
})

test('nothing is intercepted once the last mock has closed', async () => {
  const only = await start(tinySpec())
  only.afterAll()
  expect(await textAt('/hello')).toBe('real')
})

test('a response that has drifted fails one test, and spares the next', async () => {
  const spec = tinySpec().replace('example: hello', 'schema: { type: integer }')
  const mocked = await start(spec, { validate: { responses: 'reject' } })
  mocked.api.override('gethello', { body: 'text' })
  await textAt('/hello')
  expect(mocked.afterEach).toThrow('The override for gethello breaks the contract')
  expect(mocked.afterEach).not.toThrow()
})

test('a request before the first hook waits for the spec', async () => {
  declare(tinySpec())
  expect(await textAt('/hello')).toBe('"hello"')
})

test('a request that is on its way at the first hook is still answered', async () => {
  const { beforeAll } = declare(tinySpec())
  const pending = textAt('/hello')
  await beforeAll()
  expect(await pending).toBe('"hello"')
})

test('a captured fetch is mocked, also after the server has restarted', async () => {
  const first = declare(tinySpec('first'))
  const captured = fetch
  await first.beforeAll()
  first.afterAll()
  expect(await (await captured(`${origin}/hello`)).text()).toBe('real')
  await start(tinySpec('second'), { onUnhandledRequest: 'error' })
  expect(await (await captured(`${origin}/hello`)).text()).toBe('"second"')
})

test('the global fetch is put back', async () => {
  const real = fetch
  const only = await start(tinySpec())
  only.afterAll()
  expect(fetch).toBe(real)
})

test('a spy on fetch sees each request once, also after a restart', async () => {
  const { beforeAll } = declare(tinySpec())
  const spy = vi.spyOn(globalThis, 'fetch')
  await beforeAll()
  await start(tinySpec('other', '/other'), { onUnhandledRequest: 'warn' })
  expect(await textAt('/hello')).toBe('"hello"')
  expect(spy).toHaveBeenCalledOnce()
  spy.mockRestore()
})

test('a spy that is restored after the end does no harm to the next mock', async () => {
  const first = await start(tinySpec())
  const spy = vi.spyOn(globalThis, 'fetch')
  first.afterAll()
  spy.mockRestore()
  await start(tinySpec('second'))
  expect(await textAt('/hello')).toBe('"second"')
  expect(await textAt('/other')).toBe('real')
})

test(`the mock of a later suite does not answer another suite's test`, async () => {
  let name
  declare(tinySpec(), { onUnhandledRequest: 'error' }, { testName: () => name })
  name = 'a test outside the suite'
  expect(await textAt('/hello')).toBe('real')
})

test('the mock of a later suite does not answer while an earlier one runs', async () => {
  const first = declare(tinySpec('first'))
  declare(tinySpec('second'))
  await first.beforeAll()
  expect(await textAt('/hello')).toBe('"first"')
})

test(`a spec is downloaded under 'error' too`, async () => {
  const url = await listenWith((_, response) => response.end(tinySpec()))
  await start(url, { onUnhandledRequest: 'error' })
  expect(await (await fetch(`${url}/hello`)).text()).toBe('"hello"')
})

test('an earlier hook can fetch the spec and write it', async () => {
  const file = join(folderWith(), 'api.yaml')
  const { beforeAll } = declare(file)
  writeFileSync(file, tinySpec(await textAt('/spec')))
  await beforeAll()
  expect(await textAt('/hello')).toBe('"real"')
})

test('where concurrent tests share a mock, the last to end resets it', async () => {
  let beforeEach
  const log = vi.fn()
  const beforeSharedTest = (hook) => {
    beforeEach = hook
  }
  const { api, afterEach } = await start(tinySpec(), { log }, { beforeSharedTest })
  beforeEach('Upgrade.')
  beforeEach('Upgrade.')
  expect(log).toHaveBeenCalledWith(expect.stringMatching(/^Concurrent tests.* Upgrade.$/), 'warn')
  api.override('gethello', { body: 'mine' })
  afterEach()
  expect(await textAt('/hello')).toBe('"mine"')
  afterEach()
  expect(await textAt('/hello')).toBe('"hello"')
})
