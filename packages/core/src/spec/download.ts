import { messageOf, SpecmockError } from '../diagnostics/error.ts'
import { type Limits, limitError } from '../diagnostics/limits.ts'
import { readBytes } from '../http/bytes.ts'
import { otherCharsetOf } from '../http/media-type.ts'
import { clearRealTimeout, LONGEST_TIMER, setRealTimeout } from '../runtime/timers.ts'

export type Refusal = (url: URL) => string | undefined

export interface Download {
  /** After redirects. */
  url: URL
  bytes: Uint8Array
  charset?: string
}

const MAX_REDIRECTS = 10
// MSW lets a request with this Accept through, so a running mock never answers for a spec.
const ACCEPT = 'application/json, application/yaml, */*;q=0.8, msw/passthrough'

/** Follows redirects one by one, so that each can be refused before it is fetched. */
async function follow(
  start: URL,
  signal: AbortSignal,
  check: (url: URL) => void,
): Promise<{ response: Response; url: URL }> {
  const get = (url: URL, redirect: RequestRedirect) =>
    fetch(url.href, { signal, redirect, headers: { accept: ACCEPT } })
  let url = start
  for (let hops = 0; ; hops++) {
    let response = await get(url, 'manual')
    // A browser hides where a redirect leads until it has followed it.
    if (response.type === 'opaqueredirect') response = await get(url, 'follow')
    const location = response.redirected
      ? response.url
      : response.status < 400 && !response.ok && response.headers.get('location')
    if (!location || hops === MAX_REDIRECTS) return { response, url }
    url = new URL(location, url)
    check(url)
    if (response.redirected) return { response, url }
  }
}

export async function download(
  start: URL,
  file: string,
  limits: Limits,
  refusal?: Refusal,
): Promise<Download> {
  const fail = (text: string, options?: ErrorOptions): never => {
    throw new SpecmockError('SOURCE_UNREADABLE', text, { file }, options)
  }
  const check = (url: URL): void => {
    const cause = /^https?:$/.test(url.protocol) ? refusal?.(url) : 'that is no http(s) URL'
    if (cause) fail(`It redirects to ${url.origin}${url.pathname}, but ${cause}.`)
  }
  const controller = new AbortController()
  const timer = setRealTimeout(
    () => controller.abort(),
    Math.min(limits.fetchTimeout, LONGEST_TIMER),
  )
  try {
    const { response, url } = await follow(start, controller.signal, check)
    if (!response.ok)
      fail(
        `${`The server answered ${response.status} ${response.statusText}`.trim()}. Check the URL, or download the file.`,
      )
    const bytes = await readBytes(response, limits.specBytes)
    if (!bytes) throw limitError('The size', 'specBytes', limits, { file })
    return {
      url,
      bytes,
      charset: otherCharsetOf(response.headers.get('content-type') ?? ''),
    }
  } catch (error) {
    if (error instanceof SpecmockError) throw error
    if (controller.signal.aborted)
      throw limitError('The wait for an answer, in ms,', 'fetchTimeout', limits, { file })
    const cause = messageOf((error as Error).cause ?? error)
    return fail(
      `Cannot fetch it (${cause}). Check that the server is up and, in a browser, allows this origin.`,
      {
        cause: error,
      },
    )
  } finally {
    clearRealTimeout(timer)
    controller.abort()
  }
}
