import { decodePercent } from '../json/pointer.ts'
import { preview } from '../json/text.ts'
import { asArray, remember, setOwn } from '../json/values.ts'
import { listOperations, type OperationNode } from '../spec/operation.ts'
import { parameterNames, templateOf } from '../spec/path-template.ts'
import type { Spec } from '../spec/spec.ts'
import { parseServers, type Server } from './servers.ts'
import { Tree } from './tree.ts'

/** The servers that share a base path. */
interface Mount {
  basePath: string
  servers: Server[]
}

interface Route {
  node: OperationNode
  mount: Mount
  names?: string[]
}

export interface RouteMatch {
  node: OperationNode
  /** Path parameters, percent-decoded and not yet coerced. */
  params: Record<string, string>
  /** The request's path below the server's base path. */
  path: string
  /** Whether the server names no origin, and so matched whatever the request's was. */
  isAnyOrigin: boolean
  basePath: string
}

function hintScore({ operation }: OperationNode, url: URL, headers?: Headers): number {
  const hints = /[?#](?![^{]*\})(.*)/s.exec(operation.path)?.[1]?.split(/[&#?]/) ?? []
  const holds = (hint: string): boolean => {
    const [name = '', wanted] = hint.split('=')
    const actual =
      url.searchParams.get(name) ?? (/^[\w-]+$/.test(name) ? headers?.get(name) : null) ?? null
    return actual !== null && (wanted === undefined || wanted.includes('{') || actual === wanted)
  }
  return hints.every(holds) ? hints.length : -1
}

/** 3 for a named origin, 2 for one with a variable, 1 for any origin, 0 for a miss. */
function originScore({ servers }: Mount, url: URL): number {
  let best = 0
  for (const { origin } of servers)
    best = Math.max(best, !origin ? 1 : !origin.test(url) ? 0 : origin.isExact ? 3 : 2)
  return best
}

export const segmentsOf = (path: string): string[] => path.split('/').map(decodePercent)
const toggleSlash = (path: string): string => (path.endsWith('/') ? path.slice(0, -1) : `${path}/`)

export class Router {
  readonly nodes: OperationNode[]
  private readonly tree = new Tree<Route>()
  private readonly mounts = new Map<unknown, Mount[]>()
  private readonly specs: readonly Spec[]
  private bareRouter?: Router
  private readonly baseUrls: readonly string[] | undefined

  /** `baseUrls` replace the servers of every spec. */
  constructor(specs: readonly Spec[], baseUrls?: readonly string[]) {
    this.specs = specs
    this.baseUrls = baseUrls
    this.nodes = specs.flatMap(listOperations)
    for (const node of this.nodes) {
      const template = templateOf(node)
      for (const mount of this.mountsOf(node))
        this.tree.add(mount.basePath + template, { node, mount })
    }
  }

  /** The same operations under no server. */
  get bare(): Router {
    this.bareRouter ??= new Router(this.specs, ['/'])
    return this.bareRouter
  }

  private mountsOf({ value, pathItem, spec }: OperationNode): Mount[] {
    const written =
      this.baseUrls ??
      [value.servers, pathItem.value.servers, spec.document.servers].find(
        (each) => asArray(each).length,
      )
    return remember(this.mounts, written, () => {
      const byPath = new Map<string, Mount>()
      for (const server of parseServers(asArray(written))) {
        remember(byPath, server.basePath, () => ({
          basePath: server.basePath,
          servers: [],
        })).servers.push(server)
      }
      return [...byPath.values()]
    })
  }

  serversOf(node: OperationNode): Server[] {
    return this.mountsOf(node).flatMap((mount) => mount.servers)
  }

  /** For a server on a port, whose own origin no spec names: any origin will do, with or without the base path. */
  matchAnywhere(method: string, url: URL, headers?: Headers): RouteMatch | undefined {
    return this.match(method, url, headers, true) ?? this.bare.match(method, url, headers)
  }

  match(method: string, url: URL, headers?: Headers, anyOrigin = false): RouteMatch | undefined {
    const find = (wanted: string): RouteMatch | undefined =>
      this.find(wanted, url.pathname, url, headers, anyOrigin) ??
      this.find(wanted, toggleSlash(url.pathname), url, headers, anyOrigin)
    return find(method) ?? (method === 'HEAD' ? find('GET') : undefined)
  }

  private find(
    method: string,
    path: string,
    url: URL,
    headers: Headers | undefined,
    anyOrigin: boolean,
  ): RouteMatch | undefined {
    const segments = segmentsOf(path)
    return this.tree.find(segments, (routes, captures) => {
      let best: { route: Route; origin: number; score: number } | undefined
      for (const route of routes) {
        const origin =
          route.node.operation.method === method
            ? originScore(route.mount, url) || Number(anyOrigin)
            : 0
        const score =
          origin && origin * 100 + (routes.length > 1 ? hintScore(route.node, url, headers) : 0)
        if (score > (best?.score ?? 0)) best = { route, origin, score }
      }
      if (!best) return undefined
      const { node, mount } = best.route
      const params: Record<string, string> = {}
      best.route.names ??= parameterNames(templateOf(node))
      const { names } = best.route
      for (const [index, name] of names.entries())
        setOwn(params, name, captures[captures.length - names.length + index])
      const below = mount.basePath
        ? `/${path.split('/').slice(mount.basePath.split('/').length).join('/')}`
        : path
      return { node, params, path: below, isAnyOrigin: best.origin === 1, basePath: mount.basePath }
    })
  }

  /** Every operation at this path, whatever its method, and whether its origin is the URL's. */
  atPath(url: URL): { node: OperationNode; hasOrigin: boolean }[] {
    const found: { node: OperationNode; hasOrigin: boolean }[] = []
    for (const path of [url.pathname, toggleSlash(url.pathname)]) {
      this.tree.find(segmentsOf(path), (routes) => {
        for (const { node, mount } of routes)
          found.push({ node, hasOrigin: originScore(mount, url) > 0 })
        return undefined
      })
    }
    return found
  }

  /** Whether the URL lies below one of the servers. */
  isUnderServer(url: URL): boolean {
    const isBelow = ({ basePath }: Mount): boolean => `${url.pathname}/`.startsWith(`${basePath}/`)
    return [...this.mounts.values()]
      .flat()
      .some((mount) => originScore(mount, url) > 0 && isBelow(mount))
  }

  /** Operations of different specs that no request could tell apart. */
  clashes(anyOrigin = false): string[] {
    const firsts = new Map<string, OperationNode>()
    const messages = new Set<string>()
    for (const node of this.nodes) {
      for (const { url, origin, basePath } of this.serversOf(node)) {
        const fullPath = `${origin && !anyOrigin ? url.replace(/^(\w+:)?\/\/([^/]*).*/, '$1$2') : ''}${basePath}${node.operation.path}`
        const first = remember(
          firsts,
          `${node.operation.method} ${fullPath.replace(/\{[^{}]*\}/g, '{}')}`,
          () => node,
        )
        if (first.spec === node.spec) continue
        const files = `${preview(first.spec.name, 200)} and ${preview(node.spec.name, 200)}`
        messages.add(
          `${node.route} is in both ${files} under the same ${anyOrigin ? 'base path' : 'server'}; the first answers. Give them different servers.`,
        )
      }
    }
    return [...messages]
  }
}
