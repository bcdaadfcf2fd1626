import { asList } from '@specmock/core/internal'

export interface CorsOptions {
  /** Origins that may call. `'*'` or `true`, the default, is any. */
  origin?: boolean | string | RegExp | readonly (string | RegExp)[]
  /** Whether they may send cookies. Default true. */
  credentials?: boolean
}

export const isPreflight = ({ method, headers }: Request): boolean =>
  method === 'OPTIONS' && headers.has('access-control-request-method')

/** Puts the server's CORS headers in place of any that the spec or a recording has. */
export function addCors(
  request: Request,
  response: Response,
  { origin: allowed = true, credentials = true }: CorsOptions,
): void {
  const { headers } = response
  for (const name of [...headers.keys()]) if (name.startsWith('access-control-')) headers.delete(name)
  const exposed = [...new Set(headers.keys())].filter((name) => name !== 'set-cookie').join(', ')
  const origin = request.headers.get('origin')
  headers.append('vary', 'Origin')
  const allows = (rule: boolean | string | RegExp): boolean =>
    rule === true || rule === '*' || rule === origin || (typeof rule === 'object' && origin?.search(rule) !== -1)
  if (origin === null || !asList(allowed).some(allows)) return
  // Browsers refuse `*` with credentials, so origins and names are always spelt out.
  headers.set('access-control-allow-origin', origin)
  if (credentials) headers.set('access-control-allow-credentials', 'true')
  if (exposed) headers.set('access-control-expose-headers', exposed)
  for (const part of isPreflight(request) ? ['method', 'headers'] : []) {
    const asked = request.headers.get(`access-control-request-${part}`)
    if (asked) headers.set(`access-control-allow-${part === 'method' ? 'methods' : part}`, asked)
  }
}
