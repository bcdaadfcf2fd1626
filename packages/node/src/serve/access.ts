// With `proxy` or `persist`, the server reaches a real back end or a file. Any web page that the
// user visits could send it requests, so by default it then serves only this machine's own pages.
import { allowsOrigin, type CorsOptions } from '@specmock/core/internal'

export interface Access {
  cors: CorsOptions | undefined
  /** Names that the Host header may have, beside loopback. `true` is any. */
  allowedHosts: readonly string[] | true
  /** Whether a request from an origin that may not read the response is refused altogether. */
  refusesOtherOrigins: boolean
}

const LOOPBACK = String.raw`(([a-z\d-]+\.)*localhost|127(\.\d{1,3}){3}|\[::1\])`
const LOOPBACK_HOST = new RegExp(`^${LOOPBACK}$`, 'i')
const LOOPBACK_ORIGIN = new RegExp(`^https?://${LOOPBACK}(:\\d+)?$`, 'i')

export const isLoopback = (hostname: string): boolean => LOOPBACK_HOST.test(hostname)

const withoutPort = (host: string): string => host.toLowerCase().replace(/:\d+$/, '')

export function accessOf(options: {
  cors: boolean | CorsOptions
  allowedHosts: readonly string[] | true | undefined
  host: string
  isGuarded: boolean
}): Access {
  const { cors, isGuarded, host, allowedHosts = isGuarded ? [] : true } = options
  const given = cors === true ? {} : cors
  const origin = given && (given.origin ?? (isGuarded ? LOOPBACK_ORIGIN : undefined))
  return {
    cors: given ? { ...given, origin } : undefined,
    allowedHosts: allowedHosts === true || [...allowedHosts, host].map(withoutPort),
    refusesOtherOrigins: isGuarded,
  }
}

/** The origin of the page that sent a request. An image's or a script's has no Origin header. */
function pageOriginOf(headers: Headers): string | undefined {
  const isEmbedded =
    headers.get('sec-fetch-site') === 'cross-site' && headers.get('sec-fetch-dest') !== 'document'
  const referer = headers.get('referer') ?? ''
  const embedder = URL.canParse(referer) ? new URL(referer).origin : 'null'
  return headers.get('origin') ?? (isEmbedded ? embedder : undefined)
}

/** Why a request is not served, with the remedy; undefined for one that is. */
export function whyRefused(
  { cors, allowedHosts, refusesOtherOrigins }: Access,
  { headers }: Request,
): string | undefined {
  const host = headers.get('host') ?? 'localhost'
  const name = withoutPort(host)
  if (allowedHosts !== true && !isLoopback(name) && !allowedHosts.includes(name)) {
    return `The host "${name}" is not allowed. To allow it, add --allowed-host ${name}.`
  }
  // CORS only hides the response. A form's POST would still reach the real server or the file.
  const origin = refusesOtherOrigins ? pageOriginOf(headers) : undefined
  if (origin === undefined || origin === `http://${host}`) return undefined
  if (allowsOrigin(cors ?? { origin: LOOPBACK_ORIGIN }, origin)) return undefined
  return `The origin "${origin}" is not allowed. To allow it, add --cors-origin ${origin}.`
}
