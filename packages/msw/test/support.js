import { createHandlers } from '@specmock/msw'
import { setupServer } from 'msw/node'
import { onTestFinished } from 'vitest'
import { mock } from '../../core/test/support.js'

/** A real MSW server until the test ends. `unhandled` lists the URLs that no handler took. */
export function serverWith(handlers, policy = 'error') {
  const server = setupServer(...handlers)
  const unhandled = []
  server.events.on('request:unhandled', ({ request }) => unhandled.push(request.url))
  // MSW 2 and 3 name this option differently, and each ignores the other's.
  server.listen({ onUnhandledRequest: policy, onUnhandledFrame: policy })
  onTestFinished(() => server.close())
  return { server, unhandled }
}

/** A mock API that answers through MSW until the test ends. */
export async function intercept(document, options, policy) {
  const { api, logs } = await mock(document, options)
  onTestFinished(() => api.reset())
  return { api, logs, ...serverWith(createHandlers(api), policy) }
}
