import type { Answer, Mock } from '@specmock/core/internal'

/** Names and paths of the cookies that each mock has set. */
const written = new WeakMap<Mock, Set<string>>()

function expireOnReset(mock: Mock): Set<string> {
  const cookies = new Set<string>()
  written.set(mock, cookies)
  mock.listeners.add((event) => {
    if (event.type !== 'reset') return
    for (const cookie of cookies) write(`${cookie}; Max-Age=0`)
    cookies.clear()
  })
  return cookies
}

function write(cookie: string): void {
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is asynchronous, and absent from jsdom.
  document.cookie = cookie
}

/**
 * Browsers drop Set-Cookie from a constructed response, so the page sets it. MSW's HttpResponse would too, but also
 * keeps it in a jar that outlives a test or a story.
 */
export function storeCookies(mock: Mock, answer: Answer): Answer {
  if (typeof document === 'undefined') return answer
  const headers = answer.headers.map(([name, value]): [string, string] => {
    if (name !== 'set-cookie') return [name, value]
    // A script can neither set nor expire a cookie with these.
    const cookie = value.replace(/;\s*(httponly|domain=[^;]*)/gi, '')
    const scope = cookie.match(/;\s*(path=[^;]*|secure)/gi)?.join('') ?? ''
    ;(written.get(mock) ?? expireOnReset(mock)).add(`${cookie.split('=', 1)[0]}=${scope}`)
    write(cookie)
    return [name, cookie]
  })
  return { ...answer, headers }
}

/** The page's cookies, where a browser would send them. */
export function pageCookies({ credentials }: Request, url: URL): string | undefined {
  if (typeof document === 'undefined' || credentials === 'omit') return undefined
  return credentials === 'include' || url.origin === document.location?.origin
    ? document.cookie
    : undefined
}
