import { nearest } from '../diagnostics/suggest.ts'
import type { OperationNode } from '../spec/operation.ts'
import { templateOf } from '../spec/path-template.ts'
import type { Router } from './router.ts'

export interface NearMiss {
  /** The methods that the path does have, where only the method was off. */
  allowed: string[]
  /** What was off and the remedy, where it was only the origin, base path or method. */
  hint?: string
}

const MAX_BASE_SEGMENTS = 7

/** A template with no text of its own matches any URL, and so says nothing about this one. */
const hasLiteralText = (node: OperationNode): boolean =>
  /[^/]/.test(templateOf(node).replace(/\{[^{}]*\}/g, ''))

function matchUnderOtherBase(
  router: Router,
  method: string,
  url: URL,
): { node: OperationNode; base: string } | undefined {
  const segments = url.pathname.split('/')
  const below = new URL(url)
  // The first segment is the empty one before the leading slash.
  for (let skip = 1; skip < segments.length && skip <= MAX_BASE_SEGMENTS; skip++) {
    below.pathname = `/${segments.slice(skip).join('/')}`
    const node = router.bare.match(method, below)?.node
    if (node && hasLiteralText(node)) return { node, base: segments.slice(0, skip).join('/') }
  }
  return undefined
}

/** Why a request matches no operation, where only its method, origin or base path is wrong. */
export function findNearMiss(
  router: Router,
  method: string,
  url: URL,
  anyOrigin = false,
): NearMiss {
  const request = `${method} ${url.origin}${url.pathname}`
  const onPath = anyOrigin
    ? [...router.atPath(url), ...router.bare.atPath(url)]
    : router.atPath(url).filter(({ hasOrigin }) => hasOrigin)
  const allowed = [...new Set(onPath.map(({ node }) => node.operation.method))]
  if (onPath[0]) {
    const { path } = onPath[0].node.operation
    const cause = `${path} has only ${allowed.join(', ')}.`
    const remedy = `Use one of those, or add ${method} to the spec.`
    return { allowed, hint: `${request} is not mocked: ${cause} ${remedy}` }
  }
  const other = matchUnderOtherBase(router, method, url)
  if (!other) return { allowed }
  const servers = router.serversOf(other.node)
  const part = servers.some((server) => server.basePath === other.base) ? 'origin' : 'base path'
  const urls = [...new Set(servers.map((server) => server.url))].slice(0, 3).join(', ')
  const cause = `it looks like ${other.node.route}, but its ${part} is not that of ${urls}.`
  const remedy = `Call that server, or set the option baseUrl: '${url.origin}${other.base}'.`
  return { allowed, hint: `${request} is not mocked: ${cause} ${remedy}` }
}

/** The three routes that are spelt most like the request. */
export function nearestRoutes(router: Router, method: string, url: URL): string[] {
  const [first] = router.nodes
  const basePaths = first ? router.serversOf(first).map((server) => server.basePath) : []
  const base = basePaths.find((each) => each && url.pathname.startsWith(`${each}/`)) ?? ''
  const routes = router.nodes.map((node) => node.route)
  return nearest(`${method} ${url.pathname.slice(base.length)}`, routes, 3)
}
