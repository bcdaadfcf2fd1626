import { isMatchedByAccident } from '../pipeline/assets.ts'
import type { MockAdapter, RoutedRequest, RouteOptions } from './adapter-types.ts'

export interface Match {
  adapter: MockAdapter
  routed: RoutedRequest
}

/**
 * For an intercepted request: the first mock that has an operation for it, or else one with a hook
 * for it. Undefined leaves the request to the network.
 */
export function findMatch(
  adapters: readonly MockAdapter[],
  request: Request,
  { keepsOwnCors }: Pick<RouteOptions, 'keepsOwnCors'> = {},
): Match | undefined {
  // A service worker is never shown an Origin header. jsdom's XMLHttpRequest under MSW 3 and a page
  // under Playwright send one, and they enforce CORS against the mock.
  const cors = request.headers.has('origin') ? {} : undefined
  const misses: Match[] = []
  for (const adapter of adapters) {
    const routed = adapter.route(request, { cors, keepsOwnCors })
    if (routed.operation && !isMatchedByAccident(request, routed)) return { adapter, routed }
    if (!routed.looksLikeAsset()) misses.push({ adapter, routed })
  }
  const hooked = misses.find(({ routed }) => routed.hasHook())
  if (hooked) return hooked
  for (const { routed } of misses) routed.noteUnhandled()
  return undefined
}
