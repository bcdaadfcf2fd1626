import type { AnyOperations, MockApi } from '@specmock/core'
import { createTestMock, type UnhandledPolicy } from '@specmock/core/internal'
import { loadMockApi, type NodeMockOptions } from '../files/load-mock.ts'
import type { Sources } from '../files/load-specs.ts'
import type { MswServer } from '../msw-server.ts'
import {
  type InterceptedMock,
  intercept,
  interceptEarly,
  loadingSpec,
  release,
  resetHandlers,
  sharedServer,
} from './interception.ts'

export interface UseMockApiOptions<Operations = AnyOperations> extends NodeMockOptions<Operations> {
  /** What MSW does with a request that nothing answers. `'warn'`, the default, lets it through. */
  onUnhandledRequest?: UnhandledPolicy
}

/** `server` is MSW's own, for `server.use()`. */
export type TestMockApi<Operations = AnyOperations> = MockApi<Operations> & {
  readonly server: MswServer
}

/** What differs between Vitest and Jest. */
export interface Runner {
  beforeAll(hook: () => Promise<void>, timeout: number): void
  afterEach(hook: () => void): void
  afterAll(hook: () => void): void
  /** The name of the test that started last. */
  testName(): string | undefined
  /** The concurrent test that is running, if any. */
  concurrentTest(): object | undefined
  /** Only for a runner that cannot isolate concurrent tests. The hook gets the remedy. */
  beforeSharedTest?(hook: (remedy: string) => void): void
}

export function useMockApiWith<Operations>(
  runner: Runner,
  source: Sources,
  { onUnhandledRequest, ...options }: UseMockApiOptions<Operations>,
): TestMockApi<Operations> {
  const { api, load, loadTimeout, startSharedTest, endTest } = createTestMock({
    load: () => loadingSpec.run(true, () => loadMockApi(source, options) as Promise<MockApi>),
    extras: { server: sharedServer() },
    isolatedTest: runner.concurrentTest,
  })
  const earlierTest = runner.testName()
  const mock: InterceptedMock = {
    api,
    load,
    policy: onUnhandledRequest,
    haveTestsStarted: () => runner.testName() !== earlierTest,
  }

  interceptEarly(mock)
  runner.beforeAll(async () => {
    intercept(mock)
    await load()
  }, loadTimeout)
  runner.beforeSharedTest?.(startSharedTest)
  runner.afterEach(() => endTest(resetHandlers))
  runner.afterAll(() => release(mock))
  return api as unknown as TestMockApi<Operations>
}
