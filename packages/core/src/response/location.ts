import { isRedirect } from '../http/status.ts'
import { squash } from '../json/names.ts'
import { toText } from '../json/text.ts'
import { asObject, isPlain, remember } from '../json/values.ts'
import { baseOf, type DecodedRequest } from '../request/decoded.ts'
import { Router } from '../routing/router.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { listOperations, type OperationNode } from '../spec/operation.ts'
import { parameterNames, templateOf } from '../spec/path-template.ts'
import { defaultStatus } from '../spec/responses.ts'
import type { Spec } from '../spec/spec.ts'

// Keeps Location headers inside the mock.

export interface LocationOptions {
  node: OperationNode
  request: DecodedRequest
  statusCode: number
  body: unknown
  /** The spec's example for the header. */
  written: string | undefined
  /** Makes an id for a path parameter, where the body has none. */
  generateId(shape: Shape, name: string): Promise<unknown>
}

const routers = new WeakMap<Spec, Router>()

/** The GET operation for a path without a base path, unless that operation redirects again. */
function findReader(spec: Spec, path: string): OperationNode | undefined {
  const router = remember(routers, spec, () => new Router([spec], ['/']))
  const node = router.match('GET', new URL(`http://localhost${path}`))?.node
  return node && defaultStatus(node) < 300 ? node : undefined
}

/** An example's URL as it can be followed from here. Undefined where it leads elsewhere. */
function fromExample(
  written: string,
  { node, request, statusCode }: LocationOptions,
): string | undefined {
  if (!URL.canParse(written, request.url.href)) return undefined
  const url = new URL(written, request.url)
  const isCircle =
    isRedirect(statusCode) && request.method === 'GET' && url.pathname === request.url.pathname
  if (isCircle) return undefined
  if (url.origin === request.url.origin) return written
  // The example's base path may be another than the request's.
  const segments = url.pathname.split('/').slice(1)
  const path = segments
    .map((_, index) => `/${segments.slice(index).join('/')}`)
    .find((each) => findReader(node.spec, each))
  return path && baseOf(request) + path + url.search
}

function findId(body: unknown, parameter: string): unknown {
  const holders = [body, ...Object.values(asObject(body))].filter(isPlain)
  const keys = [squash(parameter), 'id', 'uuid']
  const ids = holders.flatMap((holder) =>
    keys.flatMap((key) => Object.entries(holder).filter(([name]) => squash(name) === key)),
  )
  return ids.find(([, id]) => typeof id !== 'object')?.[1]
}

/** The path of the item that a POST to a collection has made. */
async function createdPath(path: string, options: LocationOptions): Promise<string | undefined> {
  const { node, statusCode, body, generateId } = options
  const reader = findReader(node.spec, `${path}/0`)
  if (!reader && statusCode !== 201) return undefined
  const template = reader ? templateOf(reader) : ''
  const name = parameterNames(template).at(-1) ?? 'id'
  const parameter = reader?.parameters.find((each) => each.in === 'path' && each.name === name)
  const id =
    findId(body, name) ?? (await generateId(shapeOf(node.spec, parameter?.value.schema), name))
  return `${path}/${encodeURIComponent(toText(id))}${template.endsWith('/') ? '/' : ''}`
}

/** The nearest path at or above this one that can be read, or else any that can. */
function nearestReadablePath(path: string, spec: Spec): string {
  for (let above = path; above !== ''; above = above.slice(0, above.lastIndexOf('/'))) {
    if (findReader(spec, above)) return above
  }
  const templates = listOperations(spec).map(templateOf)
  return templates.find((template) => !template.includes('{') && findReader(spec, template)) ?? '/'
}

/** A URL that the mock answers, for a Location header that the spec supplies. */
export async function buildLocation(options: LocationOptions): Promise<string> {
  const { node, request, statusCode, written } = options
  const usable = written === undefined ? undefined : fromExample(written, options)
  if (usable) return usable
  const path = (request.match?.path ?? '').replace(/\/$/, '')
  const created = request.method === 'POST' ? await createdPath(path, options) : undefined
  if (created) return baseOf(request) + created
  if (statusCode === 201) return baseOf(request) + path
  // A redirect from a GET has to lead somewhere else.
  const mustLeave = isRedirect(statusCode) && request.method === 'GET'
  const start = mustLeave ? path.slice(0, Math.max(0, path.lastIndexOf('/'))) : path
  return baseOf(request) + nearestReadablePath(start, node.spec)
}
