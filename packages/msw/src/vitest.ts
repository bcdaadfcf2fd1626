import type { AnyOperations, LoadOptions, MockApi, MockOptions, Source } from '@specmock/core'
import {
  createTestMock,
  getAdapter,
  type RequestedPattern,
  toHaveBeenRequested,
  type UnhandledPolicy,
} from '@specmock/core/internal'
import { http, passthrough } from 'msw'
import type { SetupWorker } from 'msw/browser'
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest'
import { createHandlers } from './handlers.ts'
import { loadMockApi } from './load-mock.ts'
import { createMswWorker } from './msw-worker.ts'

// Every version of Vitest builds on this interface, whereas its own `Matchers` has changed.
declare global {
  namespace Chai {
    interface Assertion {
      /** Passes where a call to the operation has all the parts given. */
      toHaveBeenRequested(operation: string, pattern?: RequestedPattern): void
    }
  }
}

export interface UseMockApiOptions<Operations = AnyOperations>
  extends LoadOptions,
    MockOptions<Operations> {
  /** What MSW does with a request that nothing answers. `'warn'`, the default, lets it through. */
  onUnhandledRequest?: UnhandledPolicy
}

/** `worker` is MSW's own, for `worker.use()`. */
export type TestMockApi<Operations = AnyOperations> = MockApi<Operations> & {
  readonly worker: SetupWorker
}

/** The mocks whose suite is running. They share one worker, as a page can have only one. */
const started = new Map<MockApi, UnhandledPolicy | undefined>()
let worker: SetupWorker | undefined
let startedWith: UnhandledPolicy | undefined

/** The test's own modules and Vitest's requests are no mistake, whatever the policy. */
function isForDevServer({ request }: { request: Request }): boolean {
  const [api] = started.keys()
  const routed = api && getAdapter(api).route(request)
  return routed?.url.origin === location.origin && routed.looksLikeAsset()
}

function resetHandlers(): void {
  const handlers = createHandlers([...started.keys()].reverse())
  worker?.resetHandlers(
    ...handlers,
    http.all(isForDevServer, () => passthrough()),
  )
}

async function updateWorker(): Promise<void> {
  resetHandlers()
  const policy = started.size > 0 ? ([...started.values()].findLast(Boolean) ?? 'warn') : undefined
  if (policy === startedWith) return
  if (startedWith) await worker?.stop()
  startedWith = policy
  // MSW 2 and 3 name this option differently, and each ignores the other's.
  const options = { quiet: true, onUnhandledRequest: policy, onUnhandledFrame: policy }
  if (policy) await worker?.start(options)
}

/**
 * For Vitest's browser mode. Answers this file's requests from the spec: starts MSW's worker before
 * all tests, resets after each, and stops after all.
 *
 * @example
 * const api = useMockApi(new URL('./openapi.yaml', import.meta.url))
 * test('shows an error', async () => {
 *   api.override('listUsers', { statusCode: 500 })
 * })
 */
export function useMockApi<Operations = AnyOperations>(
  source: Source | readonly Source[],
  options: UseMockApiOptions<NoInfer<Operations>> = {},
): TestMockApi<Operations> {
  const { onUnhandledRequest, ...mockOptions } = options
  expect.extend({ toHaveBeenRequested })
  worker ??= createMswWorker()
  const { api, load, loadTimeout, startSharedTest, endTest } = createTestMock({
    load: () => loadMockApi(source, mockOptions) as Promise<MockApi>,
    extras: { worker },
  })
  // The download starts now, as an earlier mock's worker would take it for an unhandled request.
  load().catch(() => {})

  beforeAll(async () => {
    await load()
    started.set(api, onUnhandledRequest)
    await updateWorker()
  }, loadTimeout)
  beforeEach(() => startSharedTest('A page cannot tell them apart, so run them one at a time.'))
  afterEach(() => endTest(resetHandlers))
  afterAll(() => {
    started.delete(api)
    return updateWorker()
  })
  return api as unknown as TestMockApi<Operations>
}
