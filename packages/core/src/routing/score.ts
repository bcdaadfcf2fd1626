import type { OperationNode } from '../spec/operation.ts'
import type { Server } from './servers.ts'

/** How well a server's origin fits a URL. Higher is better. */
export const ORIGIN_FIT = { none: 0, anyOrigin: 1, withVariable: 2, exact: 3 } as const

function originFit({ origin }: Server, url: URL): number {
  if (!origin) return ORIGIN_FIT.anyOrigin
  if (!origin.test(url)) return ORIGIN_FIT.none
  return origin.isExact ? ORIGIN_FIT.exact : ORIGIN_FIT.withVariable
}

export function bestOriginFit(servers: Server[], url: URL): number {
  let best: number = ORIGIN_FIT.none
  for (const server of servers) best = Math.max(best, originFit(server, url))
  return best
}

function meetsHint(hint: string, url: URL, headers: Headers | undefined): boolean {
  const [name = '', wanted] = hint.split('=')
  const actual = url.searchParams.get(name) ?? (/^[\w-]+$/.test(name) ? headers?.get(name) : null)
  if (typeof actual !== 'string') return false
  return wanted === undefined || wanted.includes('{') || actual === wanted
}

/**
 * Some specs tell operations on one path apart with hints in the path's key: `?action=x` or
 * `#Header=x`. The score is their number where the request meets them all, and otherwise -1.
 */
export function hintScore({ operation }: OperationNode, url: URL, headers?: Headers): number {
  const hints = /[?#](?![^{]*\})(.*)/s.exec(operation.path)?.[1]?.split(/[&#?]/) ?? []
  return hints.every((hint) => meetsHint(hint, url, headers)) ? hints.length : -1
}
