import type { MockAdapter } from '@specmock/core/internal'

/** For each mock, the cookies that it has set, as `name=; Path=…` with the value left out. */
const written = new WeakMap<MockAdapter, Set<string>>()

function writeCookie(cookie: string): void {
  // biome-ignore lint/suspicious/noDocumentCookie: jsdom has no Cookie Store API.
  document.cookie = cookie
}

function expireOnReset(adapter: MockAdapter): Set<string> {
  const cookies = new Set<string>()
  written.set(adapter, cookies)
  adapter.subscribe((event) => {
    if (event.type !== 'reset') return
    for (const cookie of cookies) writeCookie(`${cookie}; Max-Age=0`)
    cookies.clear()
  })
  return cookies
}

/**
 * Sets a response's cookie on the page, and returns it as it was set. Browsers drop Set-Cookie from
 * a constructed response. MSW's HttpResponse would set it too, but also keeps it in a jar that
 * outlives a test or a story.
 */
export function storeCookie(adapter: MockAdapter, setCookie: string): string {
  // A script can neither set nor expire a cookie that has these attributes.
  const cookie = setCookie.replace(/;\s*(httponly|domain=[^;]*)/gi, '')
  const scope = cookie.match(/;\s*(path=[^;]*|secure)/gi)?.join('') ?? ''
  const cookies = written.get(adapter) ?? expireOnReset(adapter)
  cookies.add(`${cookie.split('=', 1)[0]}=${scope}`)
  writeCookie(cookie)
  return cookie
}

/** The page's cookies, where a browser would send them. */
export function pageCookies({ credentials }: Request, url: URL): string | undefined {
  if (credentials === 'omit') return undefined
  const isSent = credentials === 'include' || url.origin === document.location?.origin
  return isSent ? document.cookie : undefined
}
