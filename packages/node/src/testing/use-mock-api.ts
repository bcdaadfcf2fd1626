import { type AnyOperations, type MockApi, SpecmockError } from '@specmock/core'
import { adapterOf } from '@specmock/core/internal'
import { loadMockApi, type NodeMockOptions } from '../files/load-mock.ts'
import type { Sources } from '../files/load-specs.ts'
import type { MswServer } from '../setup-mock-server.ts'
import {
  intercept,
  release,
  resetHandlers,
  sharedServer,
  type UnhandledPolicy,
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
  /** The concurrent test that is running, if any. */
  concurrentTest(): object | undefined
}

/** A large YAML spec can take longer to parse, the first time, than a hook is usually given. */
const LOAD_TIMEOUT = 120_000

interface WatchedApi {
  api: MockApi
  /** Messages for the contract violations that will fail the current test. */
  violations: Set<string>
}

function watchViolations(api: MockApi): WatchedApi {
  const violations = new Set<string>()
  adapterOf(api).subscribe((event) => {
    if (event.type === 'drift') violations.add(event.error.message)
  })
  return { api, violations }
}

export function useMockApiWith<Operations>(
  runner: Runner,
  source: Sources,
  { onUnhandledRequest, ...options }: UseMockApiOptions<Operations>,
): TestMockApi<Operations> {
  let shared: WatchedApi | undefined
  const isolated = new WeakMap<object, WatchedApi>()

  function current(): WatchedApi {
    if (!shared) {
      throw new SpecmockError(
        'SETUP_FAILED',
        'The spec is not loaded yet. Use the api inside a test or a hook.',
      )
    }
    const test = runner.concurrentTest()
    if (!test) return shared
    const own = isolated.get(test) ?? watchViolations(adapterOf(shared.api).fork())
    isolated.set(test, own)
    return own
  }

  // The real api exists only once beforeAll has run, and each concurrent test has its own.
  const facade = new Proxy({} as MockApi, {
    get(_, key) {
      if (key === 'server') return sharedServer()
      // Runners and `await` probe for these.
      if (!shared && (key === 'then' || typeof key === 'symbol')) return undefined
      return Reflect.get(current().api, key)
    },
  })

  runner.beforeAll(async () => {
    shared = watchViolations((await loadMockApi(source, options)) as MockApi)
    intercept(facade, onUnhandledRequest)
  }, LOAD_TIMEOUT)
  runner.afterEach(() => {
    if (!shared) return
    const { api, violations } = current()
    const messages = [...violations]
    violations.clear()
    api.reset()
    if (!runner.concurrentTest()) resetHandlers()
    if (messages.length > 0) throw new SpecmockError('CONTRACT_VIOLATION', messages.join('\n'))
  })
  runner.afterAll(() => release(facade))
  return facade as unknown as TestMockApi<Operations>
}
