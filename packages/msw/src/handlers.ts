import { SpecmockError } from '@specmock/core'
import {
  type AnyMockApi,
  asList,
  findMatch,
  getAdapter,
  HANDLED_MOCKS,
  type Match,
  type RoutedRequest,
} from '@specmock/core/internal'
import { http, type RequestHandler } from 'msw'
import { pageCookies, storeCookie } from './cookies.ts'

interface ResolverInfo {
  request: Request
  requestId: string
}

const isInPage = (): boolean => typeof document !== 'undefined'

function respond(
  request: Request,
  { adapter, routed }: Match,
): ReturnType<RoutedRequest['respond']> {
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
    const match = findMatch(apis.map(getAdapter), request, { keepsOwnCors: !isInPage() })
    if (match) matches.set(request, match)
    return match !== undefined
  }
  const resolver = async ({ request, requestId }: ResolverInfo): Promise<Response> => {
    const match = matches.get(request) as Match
    matches.delete(request)
    const answer = (await respond(request, match)) ?? Response.error()
    if (!('answered' in answer)) return answer
    return (await import('./real-server/send.ts')).sendToRealServer(request, requestId, answer)
  }
  try {
    return [Object.assign(http.all(predicate, resolver), { [HANDLED_MOCKS]: apis })]
  } catch (cause) {
    // An older MSW takes the predicate for a path, and fails on it.
    const text = 'This needs msw 2.11 or later. Upgrade it: npm install --save-dev msw@2'
    throw new SpecmockError('SETUP_FAILED', text, {}, { cause })
  }
}
