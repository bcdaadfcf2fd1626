import type { MockApi } from '@specmock/core'
import { adapterOf, asList, type MockAdapter, type RoutedRequest } from '@specmock/core/internal'
import { http, type RequestHandler } from 'msw'
import { isMatchedByAccident, looksLikeAsset } from './assets.ts'
import { pageCookies, storeCookie } from './cookies.ts'

/** Any mock API, whatever the type of its operations. */
export type AnyMockApi = Pick<MockApi, 'fetch' | 'operations'>

interface Match {
  adapter: MockAdapter
  routed: RoutedRequest
}

const isInPage = (): boolean => typeof document !== 'undefined'

/** The first mock that has an operation for the request, or else one with a hook for it. */
function findMatch(adapters: MockAdapter[], request: Request): Match | undefined {
  // A real browser never shows MSW an Origin header. jsdom's XMLHttpRequest under MSW 3 and a page
  // under Playwright do, and they enforce CORS against the mock.
  const cors = request.headers.has('origin') ? {} : undefined
  const misses: Match[] = []
  for (const adapter of adapters) {
    const routed = adapter.route(request, { cors, keepsOwnCors: !isInPage() })
    if (routed.operation && !isMatchedByAccident(request, routed)) return { adapter, routed }
    if (!looksLikeAsset(request, routed.url)) misses.push({ adapter, routed })
  }
  const hooked = misses.find(({ routed }) => routed.hasHook())
  if (hooked) return hooked
  for (const { routed } of misses) routed.noteUnhandled()
  return undefined
}

function respond(request: Request, { adapter, routed }: Match): Promise<Response | undefined> {
  if (!isInPage()) return routed.respond()
  return routed.respond({
    cookies: pageCookies(request, routed.url),
    onSetCookie: (cookie) => storeCookie(adapter, cookie),
  })
}

/**
 * MSW handlers for one mock API or several. Put handlers of your own before them.
 *
 * @example
 * const server = setupServer(...createHandlers(api))
 */
export function createHandlers(api: AnyMockApi | readonly AnyMockApi[]): RequestHandler[] {
  const apis = asList<AnyMockApi>(api)
  const matches = new WeakMap<Request, Match>()
  // One handler serves the whole API. It matches in its predicate, because MSW sends a request to
  // the network without a warning when a resolver returns nothing.
  const predicate = ({ request }: { request: Request }): boolean => {
    // Looked up each time: under useMockApi, each concurrent test has its own adapter.
    const match = findMatch(apis.map(adapterOf), request)
    if (match) matches.set(request, match)
    return match !== undefined
  }
  const handler = http.all(predicate, async ({ request }) => {
    const match = matches.get(request) as Match
    matches.delete(request)
    return (await respond(request, match)) ?? Response.error()
  })
  return [handler]
}
