import { AsyncLocalStorage } from 'node:async_hooks'
import type { MockApi } from '@specmock/core'
import { createHandlers } from '@specmock/msw'
import { setupServer } from 'msw/node'
import type { MswServer } from '../setup-mock-server.ts'

export type UnhandledPolicy = 'warn' | 'error' | 'bypass'

/**
 * A test file's mocks share one MSW server. Two would report each other's requests as unhandled.
 */
const active = new Map<MockApi, UnhandledPolicy | undefined>()
let server: MswServer | undefined

export function sharedServer(): MswServer {
  server ??= setupServer()
  return server
}

export function resetHandlers(): void {
  sharedServer().resetHandlers(...createHandlers([...active.keys()].reverse()))
}

function relisten(wasListening: boolean): void {
  if (wasListening) sharedServer().close()
  if (active.size === 0) return
  const policy = [...active.values()].findLast(Boolean) ?? 'warn'
  resetHandlers()
  // MSW 2 and 3 name this option differently, and each ignores the other's.
  sharedServer().listen({ onUnhandledRequest: policy, onUnhandledFrame: policy } as never)
}

export function intercept(api: MockApi, policy: UnhandledPolicy | undefined): void {
  const wasListening = active.size > 0
  active.set(api, policy)
  relisten(wasListening)
}

export function release(api: MockApi): void {
  if (active.delete(api)) relisten(true)
}

/**
 * Identifies the concurrent test whose code is running, across its awaits and into MSW's handlers.
 */
export const concurrentTest = new AsyncLocalStorage<object>()
