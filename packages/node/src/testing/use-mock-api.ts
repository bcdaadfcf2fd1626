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
  /** What MSW does with a request that nothing answers. Default `'warn'`, which lets it through to the network. */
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

interface Session {
  api: MockApi
  drift: Set<string>
}

function open(api: MockApi): Session {
  const drift = new Set<string>()
  adapterOf(api).subscribe((event) => {
    if (event.type === 'drift') drift.add(event.error.message)
  })
  return { api, drift }
}

export function useMockApiWith<Operations>(
  runner: Runner,
  source: Sources,
  { onUnhandledRequest, ...options }: UseMockApiOptions<Operations>,
): TestMockApi<Operations> {
  let shared: Session | undefined
  const isolated = new WeakMap<object, Session>()

  function current(): Session {
    if (!shared)
      throw new SpecmockError(
        'SETUP_FAILED',
        'The spec is not loaded yet. Use the api inside a test or a hook.',
      )
    const test = runner.concurrentTest()
    if (!test) return shared
    const session = isolated.get(test) ?? open(adapterOf(shared.api).fork())
    isolated.set(test, session)
    return session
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
    shared = open((await loadMockApi(source, options)) as MockApi)
    intercept(facade, onUnhandledRequest)
  }, LOAD_TIMEOUT)
  runner.afterEach(() => {
    if (!shared) return
    const { api, drift } = current()
    const messages = [...drift]
    drift.clear()
    api.reset()
    if (!runner.concurrentTest()) resetHandlers()
    if (messages.length > 0) throw new SpecmockError('CONTRACT_VIOLATION', messages.join('\n'))
  })
  runner.afterAll(() => release(facade))
  return facade as unknown as TestMockApi<Operations>
}
