import { SpecmockError } from '../../diagnostics/error.ts'
import { lazy } from '../../runtime/lazy.ts'
import { getAdapter } from '../adapter/adapter.ts'
import type { MockApi } from '../types.ts'

/** A large YAML spec can take longer to parse, the first time, than a hook is usually given. */
const LOAD_TIMEOUT = 120_000

/** What MSW does with a request that nothing answers. */
export type UnhandledPolicy = 'warn' | 'error' | 'bypass'

/** One mock API across the tests of a file, whichever runner calls its hooks. */
interface TestMock {
  /** What tests hold. It stands for the mock of the running test, once `load` has resolved. */
  readonly api: MockApi
  /** Loads at the first call, and again after a failure. */
  load(): Promise<unknown>
  /** For the hook that calls `load`, in milliseconds. */
  readonly loadTimeout: number
  /** For a runner that cannot isolate concurrent tests: `endTest` waits for the last of them. */
  startSharedTest(remedy: string): void
  /** Resets the mock. Throws if a response of the test broke the spec under `'reject'`. */
  endTest(onReset?: () => void): void
}

interface TestMockOptions {
  load(): Promise<MockApi>
  /** More properties for `api`. They can be read before the spec has loaded. */
  extras?: Record<string | symbol, unknown>
  /** The running test, if it is to have a mock of its own. */
  isolatedTest?(): object | undefined
}

interface WatchedApi {
  api: MockApi
  /** Messages for the contract violations that will fail the current test. */
  violations: Set<string>
}

function watchViolations(api: MockApi): WatchedApi {
  const violations = new Set<string>()
  getAdapter(api).subscribe((event) => {
    if (event.type === 'drift') violations.add(event.error.message)
  })
  return { api, violations }
}

export function createTestMock({ load, extras = {}, isolatedTest }: TestMockOptions): TestMock {
  const shared = lazy(async () => {
    const loaded = await load()
    // Imported here, as this file is part of what every page starts with.
    await (await import('./preload.ts')).preload(loaded)
    return watchViolations(loaded)
  })
  const isolated = new WeakMap<object, WatchedApi>()
  let sharingTests = 0

  function current(): WatchedApi {
    if (!shared.loaded) {
      throw new SpecmockError(
        'SETUP_FAILED',
        'The spec is not loaded yet. Use the api inside a test or a hook.',
      )
    }
    const test = isolatedTest?.()
    if (!test) return shared.loaded
    const own = isolated.get(test) ?? watchViolations(getAdapter(shared.loaded.api).fork())
    isolated.set(test, own)
    return own
  }

  const api = new Proxy({} as MockApi, {
    get(_, key) {
      if (Object.hasOwn(extras, key)) return extras[key]
      // Runners and `await` probe for these.
      if (!shared.loaded && (key === 'then' || typeof key === 'symbol')) return undefined
      return Reflect.get(current().api, key)
    },
  })

  return {
    api,
    load: shared.load,
    loadTimeout: LOAD_TIMEOUT,
    startSharedTest(remedy) {
      sharingTests++
      if (sharingTests > 1) {
        getAdapter(api).logger.warn(`Concurrent tests share overrides, state and calls. ${remedy}`)
      }
    },
    endTest(onReset) {
      if (!shared.loaded) return
      const { api: ended, violations } = current()
      const messages = [...violations]
      violations.clear()
      sharingTests = Math.max(0, sharingTests - 1)
      if (sharingTests === 0) {
        ended.reset()
        if (ended === shared.loaded.api) onReset?.()
      }
      if (messages.length > 0) throw new SpecmockError('CONTRACT_VIOLATION', messages.join('\n'))
    },
  }
}
