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

/** A template with no text of its own matches any URL, and so says nothing about this one. */
const isTelling = (node: OperationNode): boolean =>
  /[^/]/.test(templateOf(node).replace(/\{[^{}]*\}/g, ''))

function underOtherBase(
  router: Router,
  method: string,
  url: URL,
): { node: OperationNode; base: string } | undefined {
  const segments = url.pathname.split('/')
  const below = new URL(url)
  for (let skip = 1; skip < Math.min(segments.length, 8); skip++) {
    below.pathname = `/${segments.slice(skip).join('/')}`
    const node = router.bare.match(method, below)?.node
    if (node && isTelling(node)) return { node, base: segments.slice(0, skip).join('/') }
  }
  return undefined
}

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
    const hint = `${request} is not mocked: ${path} has only ${allowed.join(', ')}. Use one of those, or add ${method} to the spec.`
    return { allowed, hint }
  }
  const other = underOtherBase(router, method, url)
  if (!other) return { allowed }
  const servers = router.serversOf(other.node)
  const part = servers.some((server) => server.basePath === other.base) ? 'origin' : 'base path'
  const urls = [...new Set(servers.map((server) => server.url))].slice(0, 3).join(', ')
  const remedy = `Call that server, or set the option baseUrl: '${url.origin}${other.base}'.`
  return {
    allowed,
    hint: `${request} is not mocked: it looks like ${other.node.route}, but its ${part} is not that of ${urls}. ${remedy}`,
  }
}

export function nearestRoutes(router: Router, method: string, url: URL): string[] {
  const bases = new Set(
    router.nodes
      .slice(0, 1)
      .flatMap((node) => router.serversOf(node).map((server) => server.basePath)),
  )
  const base = [...bases].find((each) => each && url.pathname.startsWith(`${each}/`)) ?? ''
  return nearest(
    `${method} ${url.pathname.slice(base.length)}`,
    router.nodes.map((node) => node.route),
    3,
  )
}
