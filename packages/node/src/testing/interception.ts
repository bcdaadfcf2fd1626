import { AsyncLocalStorage } from 'node:async_hooks'
import type { MockApi } from '@specmock/core'
import type { UnhandledPolicy } from '@specmock/core/internal'
import { createHandlers } from '@specmock/msw'
import { http, passthrough } from 'msw'
import { createMswServer, type MswServer } from '../msw-server.ts'
import { listen, stopListening } from './listening.ts'

/** A call of useMockApi, as the server sees it. */
export interface InterceptedMock {
  api: MockApi
  policy: UnhandledPolicy | undefined
  load(): Promise<unknown>
  /** Whether a test has started since the call. */
  haveTestsStarted(): boolean
}

/** Mocks whose suite is running. */
const started = new Set<InterceptedMock>()
/**
 * Mocks that answer while the file loads. That ends with the first hook or test, as a call inside
 * `describe` must not answer for other suites.
 */
let early: InterceptedMock[] = []
let server: MswServer | undefined

/** Marks the requests that download a spec. They cannot wait for that spec. */
export const loadingSpec = new AsyncLocalStorage<true>()

/**
 * Identifies the concurrent test whose code is running, across its awaits and into MSW's handlers.
 */
export const concurrentTest = new AsyncLocalStorage<object>()

/**
 * A test file's mocks share one MSW server. Two would report each other's requests as unhandled.
 */
export function sharedServer(): MswServer {
  server ??= createMswServer()
  return server
}

const policyOf = (mocks: InterceptedMock[]): UnhandledPolicy =>
  mocks.findLast(({ policy }) => policy)?.policy ?? 'warn'

/** Waits for the specs. True if the request is to reach the network without a look at them. */
async function skipsMocks(mocks: InterceptedMock[]): Promise<boolean> {
  if (loadingSpec.getStore()) return true
  if (started.size === 0 && mocks.every((mock) => mock.haveTestsStarted())) return true
  try {
    await Promise.all(mocks.map((mock) => mock.load()))
    return false
  } catch (error) {
    // A hook may be about to write the spec. If not, beforeAll fails with this error.
    if (policyOf(mocks) === 'error') throw error
    return true
  }
}

export function resetHandlers(): void {
  const mocks = [...started, ...early]
  const handlers = createHandlers(mocks.map(({ api }) => api).reverse())
  // MSW awaits a predicate, though the types of some versions do not say so.
  const waitForSpecs = http.all((() => skipsMocks(mocks)) as never, () => passthrough())
  sharedServer().resetHandlers(waitForSpecs, ...handlers)
}

function update(): void {
  const mocks = [...started, ...early]
  if (mocks.length === 0) {
    stopListening()
    return
  }
  resetHandlers()
  listen(sharedServer(), policyOf(mocks))
}

/** Intercepts from now on, so that a module that captures `fetch` gets the mocked one. */
export function interceptEarly(mock: InterceptedMock): void {
  early = [...early.filter((other) => !other.haveTestsStarted()), mock]
  update()
}

export function intercept(mock: InterceptedMock): void {
  early = []
  started.add(mock)
  update()
}

export function release(mock: InterceptedMock): void {
  if (started.delete(mock)) update()
}
