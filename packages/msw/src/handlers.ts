import type { MockApi } from '@specmock/core'
import {
  asList,
  findNearMiss,
  type Incoming,
  type Mock,
  mockOf,
  noteUnhandled,
  PREFLIGHT,
  preflightMethod,
  respond,
  toResponse,
  withCors,
} from '@specmock/core/internal'
import { http, type RequestHandler } from 'msw'
import { isMatchedByAccident, looksLikeAsset } from './assets.ts'
import { pageCookies, storeCookies } from './cookies.ts'

/** Any mock API, whatever its operations' type. */
export type AnyMockApi = Pick<MockApi, 'fetch' | 'operations'>

interface Claim {
  mock: Mock
  incoming: Incoming
}

/** A miss is ours only where a hook wants it. Otherwise it stays unhandled, with a warning if it came close. */
function claimMiss(mocks: Mock[], request: Request, url: URL): Claim | undefined {
  if (looksLikeAsset({ request, url })) return undefined
  const misses = mocks.map((mock) => ({
    mock,
    ...findNearMiss(mock.catalog.router, request.method.toUpperCase(), url),
  }))
  const hooked = misses.find(({ mock: { options, catalog }, allowed }) =>
    allowed.length > 0
      ? options.hooks?.methodNotAllowed
      : options.hooks?.notFound && catalog.router.isUnderServer(url),
  )
  if (hooked) return { mock: hooked.mock, incoming: { request, url, match: undefined } }
  for (const { mock, hint } of misses) {
    if (!hint) continue
    mock.logger.warn(hint)
    noteUnhandled(mock, request, url)
  }
  return undefined
}

/** Under MSW 3, jsdom's XMLHttpRequest enforces CORS against the mock. A browser never shows MSW an Origin header. */
const needsCors = (request: Request): boolean =>
  typeof document !== 'undefined' && request.headers.has('origin')
const askedMethod = (request: Request): string | undefined =>
  needsCors(request) ? preflightMethod(request) : undefined

function claim(mocks: Mock[], request: Request): Claim | undefined {
  const url = new URL(request.url)
  const method = (askedMethod(request) ?? request.method).toUpperCase()
  for (const mock of mocks) {
    const incoming = {
      request,
      url,
      match: mock.catalog.router.match(method, url, request.headers),
    }
    if (incoming.match && !isMatchedByAccident(incoming)) return { mock, incoming }
  }
  return claimMiss(mocks, request, url)
}

/**
 * MSW handlers for one mock API or several. Put handlers of your own before them.
 *
 * @example
 * const server = setupServer(...createHandlers(api))
 */
export function createHandlers(api: AnyMockApi | readonly AnyMockApi[]): RequestHandler[] {
  const apis = asList<AnyMockApi>(api)
  const claims = new WeakMap<Request, Claim>()
  // One handler serves the whole API. It matches in its predicate, as a resolver that gives nothing reaches the network.
  const matches = ({ request }: { request: Request }): boolean => {
    const found = claim(apis.map(mockOf), request)
    if (found) claims.set(request, found)
    return found !== undefined
  }
  const handler = http.all(matches, async ({ request }) => {
    const { mock, incoming } = claims.get(request) as Claim
    claims.delete(request)
    incoming.cookies = pageCookies(request, incoming.url)
    // It rejects only for an abort, which the client has already been told of.
    const answer = askedMethod(request)
      ? PREFLIGHT
      : await respond(mock, incoming).catch(() => undefined)
    if (!answer) return Response.error()
    const sent = storeCookies(mock, answer)
    return toResponse(needsCors(request) ? withCors(sent, request, {}) : sent, request.method)
  })
  return [handler]
}
