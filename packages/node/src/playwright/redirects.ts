// Playwright sends the request that follows a redirect straight to the network, past every route.
// A redirect to a mocked URL is therefore followed here.

const REDIRECTS = [301, 302, 303, 307, 308]

function withCookies(header: string | null, setCookies: string[]): string {
  const nameOf = (pair: string): string => pair.split('=', 1)[0] as string
  const pairs = [...(header?.split('; ') ?? []), ...setCookies.map((each) => each.split(';')[0])]
  return [...new Map(pairs.map((pair = '') => [nameOf(pair), pair])).values()].join('; ')
}

/** The request that a browser would send next; undefined unless the response is a redirect. */
export function requestAfter(
  request: Request,
  body: RequestInit['body'],
  response: Response,
): Request | undefined {
  const location = response.headers.get('location')
  if (!REDIRECTS.includes(response.status) || location === null) return undefined
  if (!URL.canParse(location, request.url)) return undefined
  const url = new URL(location, request.url)
  const headers = new Headers(request.headers)
  const setCookies = response.headers.getSetCookie()
  if (url.origin !== new URL(request.url).origin) {
    headers.delete('authorization')
    headers.delete('cookie')
  } else if (setCookies.length > 0) {
    headers.set('cookie', withCookies(headers.get('cookie'), setCookies))
  }
  const { method, signal } = request
  const becomesGet =
    response.status === 303 ? method !== 'HEAD' : response.status < 303 && method === 'POST'
  if (!becomesGet) return new Request(url, { method, headers, signal, body: request.body && body })
  headers.delete('content-type')
  headers.delete('content-length')
  return new Request(url, { headers, signal })
}
