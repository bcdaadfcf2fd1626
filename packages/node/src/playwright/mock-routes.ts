import {
  type AnyMockApi,
  asList,
  findMatch,
  getAdapter,
  type Match,
  type MockAdapter,
} from '@specmock/core/internal'
import { reportRealResponse } from './real-server.ts'
import { requestAfter } from './redirects.ts'
import type { PageRequest, Routable, Route } from './types.ts'

const ANY_HTTP_URL = /^https?:/
/** What an app is made of. A spec without a server must not take these for its own paths. */
const APP_FILES = ['document', 'script', 'stylesheet', 'font', 'manifest']
/** As in the Fetch standard. */
const MAX_REDIRECTS = 20

const bodyOf = (sent: PageRequest) => sent.postDataBuffer() as RequestInit['body']

async function toRequest(sent: PageRequest, signal: AbortSignal): Promise<Request> {
  const url = new URL(sent.url())
  url.username = ''
  url.password = ''
  // HTTP/2's pseudo-headers are no valid names.
  const headers = Object.entries(await sent.allHeaders()).filter(([name]) => name[0] !== ':')
  return new Request(url, { method: sent.method(), headers, body: bodyOf(sent), signal })
}

function matchOf(adapters: MockAdapter[], request: Request, sent: PageRequest): Match | undefined {
  const match = findMatch(adapters, request)
  if (!match || !APP_FILES.includes(sent.resourceType())) return match
  return match.routed.operation && !match.routed.isUnderCatchAllServer ? match : undefined
}

async function fulfill(route: Route, response: Response, cookies: string[]): Promise<void> {
  const headers = Object.fromEntries(response.headers)
  // Playwright takes one string for each name, and splits this one at line breaks.
  if (cookies.length > 0) headers['set-cookie'] = cookies.join('\n')
  const body = Buffer.from(await response.arrayBuffer())
  await route.fulfill({ status: response.status, headers, body })
}

/** A route that has been handled, or whose page has closed, needs nothing more. */
const abort = (route: Route): Promise<void> => route.abort().catch(() => {})

async function answer(adapters: MockAdapter[], route: Route, signal: AbortSignal): Promise<void> {
  const sent = route.request()
  let request = await toRequest(sent, signal)
  let match = matchOf(adapters, request, sent)
  if (!match) return route.fallback()
  const { host } = match.routed.url
  const cookies: string[] = []
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await match.routed.respond()
    if (!response) break
    if ('answered' in response) {
      void reportRealResponse(sent, response)
      return route.fallback()
    }
    // The browser takes all of them for cookies of the first URL.
    if (match.routed.url.host === host) cookies.push(...response.headers.getSetCookie())
    else response.headers.delete('set-cookie')
    const next = requestAfter(request, bodyOf(sent), response)
    match = next && matchOf(adapters, next, sent)
    if (!next || !match || match.routed.isReal) return fulfill(route, response, cookies)
    request = next
  }
  return route.abort()
}

/**
 * Answers the requests of a Playwright browser context, or of one page, from one mock API or
 * several. Other requests go to earlier routes, and then to the network. Resolves to a function
 * that removes the route again.
 *
 * @example
 * const api = createMockApi(await loadSpecs('./openapi.yaml'))
 * await mockRoutes(page, api)
 */
export async function mockRoutes(
  contextOrPage: Routable,
  api: AnyMockApi | readonly AnyMockApi[],
): Promise<() => Promise<void>> {
  const adapters = asList<AnyMockApi>(api).map(getAdapter)
  const pending = new Map<PageRequest, { route: Route; controller: AbortController }>()
  const onFailed = (sent: PageRequest): void => pending.get(sent)?.controller.abort()

  async function handler(route: Route): Promise<void> {
    const controller = new AbortController()
    pending.set(route.request(), { route, controller })
    // This fails where a stream has, or the page has closed.
    await answer(adapters, route, controller.signal).catch(() => abort(route))
    pending.delete(route.request())
  }

  contextOrPage.on('requestfailed', onFailed)
  await contextOrPage.route(ANY_HTTP_URL, handler)
  return async () => {
    // Playwright would send a request that is still held to the real server.
    for (const { route, controller } of [...pending.values()]) {
      await abort(route)
      controller.abort()
    }
    contextOrPage.off('requestfailed', onFailed)
    await contextOrPage.unroute(ANY_HTTP_URL, handler)
  }
}
