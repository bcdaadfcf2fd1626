import { expect, onTestFinished, test } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { tinySpec } from '../../test/support/files.js'
import { useMockApiWith } from './use-mock-api.ts'

const origin = await listenWith((_, response) => response.end('real'))
const textAt = async (path) => (await fetch(origin + path)).text()

/** Starts a mock with a runner whose hooks the test calls itself. */
async function start(spec, options) {
  const hooks = {}
  const runner = { concurrentTest: () => undefined }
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
  await hooks.beforeAll()
  onTestFinished(() => hooks.afterAll())
  return { api, ...hooks }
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
