import { asList } from '../json/values.ts'
import type { RawResponse } from './response.ts'

export interface CorsOptions {
  /** Origins that may call. `'*'` or `true`, the default, is any. */
  origin?: boolean | string | RegExp | readonly (string | RegExp)[]
  /** Whether they may send cookies. Default true. */
  credentials?: boolean
}

/** The method that a preflight asks about; undefined for any other request. */
export const preflightMethod = ({ method, headers }: Request): string | undefined =>
  (method === 'OPTIONS' && headers.get('access-control-request-method')) || undefined

export const PREFLIGHT: RawResponse = { statusCode: 204, headers: [], payload: null }

/** Puts CORS headers in place of any that the spec or a recording has. */
export function withCors(
  response: RawResponse,
  request: Request,
  { origin: allowed = true, credentials = true }: CorsOptions,
): RawResponse {
  const own = response.headers.filter(([name]) => !name.startsWith('access-control-'))
  const origin = request.headers.get('origin')
  const allows = (rule: boolean | string | RegExp): boolean =>
    rule === true ||
    rule === '*' ||
    rule === origin ||
    (typeof rule === 'object' && origin?.search(rule) !== -1)
  // Browsers refuse `*` with credentials, so origins and names are always spelt out.
  const grants = {
    'allow-origin': origin,
    'allow-credentials': credentials && 'true',
    'allow-methods': preflightMethod(request),
    'allow-headers': request.headers.get('access-control-request-headers'),
    'expose-headers': [...new Set(own.map(([name]) => name))]
      .filter((name) => name !== 'set-cookie')
      .join(', '),
  }
  const granted = origin !== null && asList(allowed).some(allows) ? Object.entries(grants) : []
  const added = granted.flatMap(([name, value]): [string, string][] =>
    value ? [[`access-control-${name}`, value]] : [],
  )
  return { ...response, headers: [...own, ['vary', 'Origin'], ...added] }
}
