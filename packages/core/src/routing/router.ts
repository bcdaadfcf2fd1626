import { decodePercent } from '../json/pointer.ts'
import { preview } from '../json/text.ts'
import { asArray, type JsonObject, remember, setOwn } from '../json/values.ts'
import { listOperations, type OperationNode } from '../spec/operation.ts'
import { parameterNames, templateOf } from '../spec/path-template.ts'
import type { Spec } from '../spec/spec.ts'
import { bestOriginFit, hintScore, ORIGIN_FIT } from './score.ts'
import { parseServers, type Server } from './servers.ts'
import { spanningTemplateOf } from './spanning.ts'
import { Tree } from './tree.ts'

/** The servers that share a base path. */
interface ServerGroup {
  basePath: string
  servers: Server[]
}

interface Route {
  node: OperationNode
  group: ServerGroup
  /** Of the path parameters. Set at the first match. */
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

/** Large enough that hints decide only between routes whose origins fit equally well. */
const ORIGIN_WEIGHT = 100

export const segmentsOf = (path: string): string[] => path.split('/').map(decodePercent)
const toggleSlash = (path: string): string => (path.endsWith('/') ? path.slice(0, -1) : `${path}/`)

const fitsOrigin = ({ servers }: ServerGroup, url: URL): boolean =>
  bestOriginFit(servers, url) !== ORIGIN_FIT.none

const serversIn = ({ servers }: JsonObject): unknown[] | undefined =>
  Array.isArray(servers) && servers.length > 0 ? servers : undefined

function groupByBasePath(servers: Server[]): ServerGroup[] {
  const groups = new Map<string, ServerGroup>()
  for (const server of servers) {
    const { basePath } = server
    const group = remember(groups, basePath, (): ServerGroup => ({ basePath, servers: [] }))
    group.servers.push(server)
  }
  return [...groups.values()]
}

/** `captures` may start with the values of variables in the server's base path. */
function toMatch(route: Route, path: string, captures: string[], originFit: number): RouteMatch {
  const { node } = route
  const { basePath } = route.group
  route.names ??= parameterNames(templateOf(node))
  const firstCapture = captures.length - route.names.length
  const params: Record<string, string> = {}
  for (const [index, name] of route.names.entries()) {
    setOwn(params, name, captures[firstCapture + index])
  }
  const below = basePath ? `/${path.split('/').slice(basePath.split('/').length).join('/')}` : path
  return { node, params, path: below, isAnyOrigin: originFit === ORIGIN_FIT.anyOrigin, basePath }
}

/** Finds the operation for a method and URL, among those of one spec or several. */
export class Router {
  readonly nodes: OperationNode[]
  private readonly tree = new Tree<Route>()
  private readonly serverGroups = new Map<unknown, ServerGroup[]>()
  private readonly specs: readonly Spec[]
  private bareRouter?: Router
  private spanningTree?: Tree<Route>
  private readonly baseUrls: readonly string[] | undefined

  /** `baseUrls` replace the servers of every spec. */
  constructor(specs: readonly Spec[], baseUrls?: readonly string[]) {
    this.specs = specs
    this.baseUrls = baseUrls
    this.nodes = specs.flatMap(listOperations)
    for (const node of this.nodes) {
      const template = templateOf(node)
      for (const group of this.serverGroupsOf(node)) {
        this.tree.add(group.basePath + template, { node, group })
      }
    }
  }

  /** A router for the same operations that matches any origin and has no base path. */
  get bare(): Router {
    this.bareRouter ??= new Router(this.specs, ['/'])
    return this.bareRouter
  }

  /** The routes with a parameter that spans segments. Finding them reads every operation. */
  private get spanning(): Tree<Route> {
    if (this.spanningTree) return this.spanningTree
    this.spanningTree = new Tree()
    for (const node of this.nodes) {
      const template = spanningTemplateOf(node)
      for (const group of template ? this.serverGroupsOf(node) : []) {
        this.spanningTree.add(group.basePath + template, { node, group })
      }
    }
    return this.spanningTree
  }

  private serverGroupsOf({ value, pathItem, spec }: OperationNode): ServerGroup[] {
    const written =
      this.baseUrls ?? serversIn(value) ?? serversIn(pathItem.value) ?? serversIn(spec.document)
    const known = this.serverGroups.get(written)
    if (known) return known
    const groups = groupByBasePath(
      parseServers(asArray(written), this.baseUrls ? undefined : spec.name),
    )
    this.serverGroups.set(written, groups)
    return groups
  }

  serversOf(node: OperationNode): Server[] {
    return this.serverGroupsOf(node).flatMap((group) => group.servers)
  }

  /** Matches on any origin, with or without the base path. For a server on a local port. */
  matchAnywhere(method: string, url: URL, headers?: Headers): RouteMatch | undefined {
    return this.match(method, url, headers, true) ?? this.bare.match(method, url, headers)
  }

  /** A trailing slash is optional, and HEAD falls back on GET. Parameters span segments last. */
  match(method: string, url: URL, headers?: Headers, anyOrigin = false): RouteMatch | undefined {
    const find = (tree: Tree<Route>, wanted: string): RouteMatch | undefined =>
      this.find(tree, wanted, url.pathname, url, headers, anyOrigin) ??
      this.find(tree, wanted, toggleSlash(url.pathname), url, headers, anyOrigin)
    const findIn = (tree: Tree<Route>): RouteMatch | undefined =>
      find(tree, method) ?? (method === 'HEAD' ? find(tree, 'GET') : undefined)
    return findIn(this.tree) ?? findIn(this.spanning)
  }

  private find(
    tree: Tree<Route>,
    method: string,
    path: string,
    url: URL,
    headers: Headers | undefined,
    anyOrigin: boolean,
  ): RouteMatch | undefined {
    return tree.find(segmentsOf(path), (routes, captures) => {
      let best: { route: Route; originFit: number; score: number } | undefined
      for (const route of routes) {
        if (route.node.operation.method !== method) continue
        let originFit = bestOriginFit(route.group.servers, url)
        if (originFit === ORIGIN_FIT.none && anyOrigin) originFit = ORIGIN_FIT.anyOrigin
        if (originFit === ORIGIN_FIT.none) continue
        const hints = routes.length > 1 ? hintScore(route.node, url, headers) : 0
        const score = originFit * ORIGIN_WEIGHT + hints
        if (!best || score > best.score) best = { route, originFit, score }
      }
      return best && toMatch(best.route, path, captures, best.originFit)
    })
  }

  /** Every operation at this path, whatever its method, and whether its origin is the URL's. */
  atPath(url: URL): { node: OperationNode; hasOrigin: boolean }[] {
    const found: { node: OperationNode; hasOrigin: boolean }[] = []
    const collect = (routes: Route[]): undefined => {
      for (const { node, group } of routes) found.push({ node, hasOrigin: fitsOrigin(group, url) })
    }
    const paths = [url.pathname, toggleSlash(url.pathname)].map(segmentsOf)
    for (const segments of paths) this.tree.find(segments, collect)
    if (found.length === 0) this.spanning.find(segmentsOf(url.pathname), collect)
    return found
  }

  /** Whether the URL lies below one of the servers. */
  isUnderServer(url: URL): boolean {
    const isBelow = ({ basePath }: ServerGroup): boolean =>
      `${url.pathname}/`.startsWith(`${basePath}/`)
    return [...this.serverGroups.values()]
      .flat()
      .some((group) => fitsOrigin(group, url) && isBelow(group))
  }

  /** Operations of different specs that no request could tell apart. */
  clashes(anyOrigin = false): string[] {
    const firsts = new Map<string, OperationNode>()
    const messages = new Set<string>()
    for (const node of this.nodes) {
      for (const { url, origin, basePath } of this.serversOf(node)) {
        const host = origin && !anyOrigin ? url.replace(/^(\w+:)?\/\/([^/]*).*/, '$1$2') : ''
        const pattern = `${host}${basePath}${node.operation.path}`.replace(/\{[^{}]*\}/g, '{}')
        const first = remember(firsts, `${node.operation.method} ${pattern}`, () => node)
        if (first.spec === node.spec) continue
        const files = `${preview(first.spec.name, 200)} and ${preview(node.spec.name, 200)}`
        const shared = anyOrigin ? 'base path' : 'server'
        const cause = `${node.route} is in both ${files} under the same ${shared}`
        messages.add(`${cause}; the first answers. Give them different servers.`)
      }
    }
    return [...messages]
  }
}
