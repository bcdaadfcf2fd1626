import type { UnhandledPolicy } from '@specmock/core/internal'
import type { MswServer } from '../msw-server.ts'

let listening: { server: MswServer; policy: UnhandledPolicy } | undefined
/** MSW's `fetch` while the server listens, and otherwise the real one. */
let currentFetch: typeof fetch

/**
 * The global `fetch` while the server listens. MSW makes a new one at each `listen` and the old one
 * then reaches the network, so a client that has captured `fetch` needs one that stays the same.
 */
const lastingFetch: typeof fetch = (...args) => currentFetch(...args)

/** Under happy-dom, MSW leaves the property read-only. */
function setGlobalFetch(value: typeof fetch): void {
  Object.defineProperty(globalThis, 'fetch', { value, writable: true, configurable: true })
}

export function stopListening(): void {
  if (!listening) return
  const usersFetch = globalThis.fetch === lastingFetch ? undefined : globalThis.fetch
  listening.server.close()
  listening = undefined
  currentFetch = globalThis.fetch
  if (usersFetch) setGlobalFetch(usersFetch)
}

export function listen(server: MswServer, policy: UnhandledPolicy): void {
  // A restart could drop a request that is on its way.
  if (listening?.policy === policy && globalThis.fetch === lastingFetch) return
  stopListening()
  // MSW 2 and 3 name this option differently, and each ignores the other's.
  server.listen({ onUnhandledRequest: policy, onUnhandledFrame: policy } as never)
  listening = { server, policy }
  currentFetch = globalThis.fetch
  setGlobalFetch(lastingFetch)
}
