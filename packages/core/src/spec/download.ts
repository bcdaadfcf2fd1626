import { messageOf, SpecmockError } from '../diagnostics/error.ts'
import { type Limits, limitError } from '../diagnostics/limits.ts'
import { readBytes } from '../http/bytes.ts'
import { otherCharsetOf } from '../http/media-type.ts'
import { clearRealTimeout, LONGEST_TIMER, setRealTimeout } from '../runtime/timers.ts'

/** Gives the reason why a URL may not be fetched, or undefined where it may. */
export type UrlGuard = (url: URL) => string | undefined

export interface Download {
  /** After redirects. */
  url: URL
  bytes: Uint8Array
  charset?: string
}

const MAX_REDIRECTS = 10
// MSW lets a request with this Accept through, so a running mock never answers for a spec.
const ACCEPT = 'application/json, application/yaml, */*;q=0.8, msw/passthrough'

function redirectLocation(response: Response): string | null {
  if (response.redirected) return response.url
  const isRedirect = !response.ok && response.status < 400
  return isRedirect ? response.headers.get('location') : null
}

/** Follows redirects one by one, so that `checkRedirect` can throw before a URL is fetched. */
async function fetchWithRedirects(
  start: URL,
  signal: AbortSignal,
  checkRedirect: (url: URL) => void,
): Promise<{ response: Response; url: URL }> {
  const get = (url: URL, redirect: RequestRedirect) =>
    fetch(url.href, { signal, redirect, headers: { accept: ACCEPT } })
  let url = start
  for (let hops = 0; ; hops++) {
    let response = await get(url, 'manual')
    // A browser hides where a redirect leads until it has followed it.
    if (response.type === 'opaqueredirect') response = await get(url, 'follow')
    const location = redirectLocation(response)
    if (!location || hops === MAX_REDIRECTS) return { response, url }
    url = new URL(location, url)
    checkRedirect(url)
    if (response.redirected) return { response, url }
  }
}

/** Fetches a file within the limits on size and time. `file` names it in messages. */
export async function download(
  start: URL,
  file: string,
  limits: Limits,
  whyForbidden?: UrlGuard,
): Promise<Download> {
  const unreadable = (text: string, options?: ErrorOptions): SpecmockError =>
    new SpecmockError('SOURCE_UNREADABLE', text, { file }, options)
  function checkRedirect(url: URL): void {
    const isHttp = url.protocol === 'http:' || url.protocol === 'https:'
    const cause = isHttp ? whyForbidden?.(url) : 'that is no http(s) URL'
    if (cause) throw unreadable(`It redirects to ${url.origin}${url.pathname}, but ${cause}.`)
  }
  const controller = new AbortController()
  const timeout = Math.min(limits.fetchTimeout, LONGEST_TIMER)
  const timer = setRealTimeout(() => controller.abort(), timeout)
  try {
    const { response, url } = await fetchWithRedirects(start, controller.signal, checkRedirect)
    if (!response.ok) {
      const status = `${response.status} ${response.statusText}`.trim()
      throw unreadable(`The server answered ${status}. Check the URL, or download the file.`)
    }
    const bytes = await readBytes(response, limits.specBytes)
    if (!bytes) throw limitError('The size', 'specBytes', limits, { file })
    return { url, bytes, charset: otherCharsetOf(response.headers.get('content-type') ?? '') }
  } catch (error) {
    if (error instanceof SpecmockError) throw error
    if (controller.signal.aborted) {
      throw limitError('The wait for an answer, in ms,', 'fetchTimeout', limits, { file })
    }
    const cause = messageOf((error as Error).cause ?? error)
    const remedy = 'Check that the server is up and, in a browser, allows this origin.'
    throw unreadable(`Cannot fetch it (${cause}). ${remedy}`, { cause: error })
  } finally {
    clearRealTimeout(timer)
    controller.abort()
  }
}
