// MSW reports the response to a request that it lets through, but not the lack of one.

type Listener = (url: string) => void

/** The part of Node's diagnostics_channel that is used here. */
interface Channels {
  subscribe(name: string, listener: (message: unknown) => void): void
  unsubscribe(name: string, listener: (message: unknown) => void): void
}

interface NodeFailure {
  request: { origin?: string; path: string; protocol?: string; getHeader?(name: string): unknown }
}

/** Those of fetch and of node:http. */
const CHANNELS = ['undici:request:error', 'http.client.request.error']
/** MSW's event for a response may come a little after the browser's own. */
const GRACE_MS = 500

function inNode(channels: Channels, listener: Listener): () => void {
  function onMessage(message: unknown): void {
    const { request } = message as NodeFailure
    const origin = request.origin ?? `${request.protocol}//${request.getHeader?.('host')}`
    listener(origin + request.path)
  }
  for (const name of CHANNELS) channels.subscribe(name, onMessage)
  return () => {
    for (const name of CHANNELS) channels.unsubscribe(name, onMessage)
  }
}

function inPage(listener: Listener): () => void {
  const observer = new PerformanceObserver((list) => {
    for (const { name, responseStatus } of list.getEntries() as PerformanceResourceTiming[]) {
      if (responseStatus === 0) setTimeout(listener, GRACE_MS, name)
    }
  })
  observer.observe({ type: 'resource' })
  return () => observer.disconnect()
}

/**
 * Calls `listener` with the URL of each request that fails or is aborted. Returns a function that
 * removes it again.
 */
export function onFailedRequest(listener: Listener): () => void {
  const channels = globalThis.process?.getBuiltinModule?.('node:diagnostics_channel')
  if (channels) return inNode(channels, listener)
  return typeof PerformanceObserver === 'function' ? inPage(listener) : () => {}
}
