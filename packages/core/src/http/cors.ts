import { asList } from '../json/values.ts'
import type { RawResponse } from './response.ts'

export interface CorsOptions {
  /** Origins that may call. `'*'` or `true`, the default, is any. */
  origin?: boolean | string | RegExp | readonly (string | RegExp)[]
  /** Whether they may send cookies. Default true. */
  credentials?: boolean
}

/** The method that a preflight asks about; undefined for any other request. */
export function preflightMethod({ method, headers }: Request): string | undefined {
  if (method !== 'OPTIONS') return undefined
  return headers.get('access-control-request-method') || undefined
}

export const PREFLIGHT: RawResponse = { statusCode: 204, headers: [], payload: null }

export function allowsOrigin({ origin: allowed = true }: CorsOptions, origin: string): boolean {
  return asList(allowed).some((rule) => {
    if (typeof rule === 'object') return origin.search(rule) !== -1
    return rule === true || rule === '*' || rule === origin
  })
}

/** Replaces any CORS headers that the spec or a recording has with those that the options give. */
export function withCors(response: RawResponse, request: Request, cors: CorsOptions): RawResponse {
  const { credentials = true } = cors
  const own = response.headers.filter(([name]) => !name.startsWith('access-control-'))
  const headers: [string, string][] = [...own, ['vary', 'Origin']]
  const origin = request.headers.get('origin')
  if (origin === null || !allowsOrigin(cors, origin)) return { ...response, headers }

  const exposed = new Set(own.map(([name]) => name))
  exposed.delete('set-cookie')
  // Browsers refuse `*` with credentials, so origins and names are always spelt out.
  const accessControl = {
    'allow-origin': origin,
    'allow-credentials': credentials && 'true',
    'allow-methods': preflightMethod(request),
    'allow-headers': request.headers.get('access-control-request-headers'),
    'expose-headers': [...exposed].join(', '),
  }
  for (const [name, value] of Object.entries(accessControl)) {
    if (value) headers.push([`access-control-${name}`, value])
  }
  return { ...response, headers }
}
