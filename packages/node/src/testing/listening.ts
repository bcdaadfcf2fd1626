import type { UnhandledPolicy } from '@specmock/core/internal'
import type { MswServer } from '../msw-server.ts'

let listening: { server: MswServer; policy: UnhandledPolicy; realFetch: typeof fetch } | undefined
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
  listening.server.close()
  listening = undefined
  currentFetch = globalThis.fetch
}

export function listen(server: MswServer, policy: UnhandledPolicy): void {
  // A test may have closed the server itself.
  const isRunning = listening !== undefined && globalThis.fetch !== listening.realFetch
  // A restart could drop a request that is on its way.
  if (isRunning && listening?.policy === policy) return
  // A spy or a wrapper stays on top. Beneath MSW, it would call MSW again for ever.
  const outermost = isRunning ? globalThis.fetch : lastingFetch
  stopListening()
  // A spy that was restored late has put ours back.
  if (globalThis.fetch === lastingFetch) setGlobalFetch(currentFetch)
  const realFetch = globalThis.fetch
  // MSW 2 and 3 name this option differently, and each ignores the other's.
  server.listen({ onUnhandledRequest: policy, onUnhandledFrame: policy } as never)
  listening = { server, policy, realFetch }
  currentFetch = globalThis.fetch
  setGlobalFetch(outermost)
}
