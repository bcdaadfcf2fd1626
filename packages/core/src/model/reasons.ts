import { outlineShape } from '../conventions/lists.ts'
import { locateList } from '../lists/locate.ts'
import type { OperationNode } from '../spec/operation.ts'
import { lastWordOf } from '../spec/path-template.ts'
import { findListVariant } from './fields.ts'
import { genericPath, parentPath } from './paths.ts'
import type { Resource, SpecResources } from './resources.ts'
import type { Route, RouteGroup } from './routes.ts'
import { getResponseSchema, isReadByPost, requestShape, takesJsonPatch } from './routes.ts'
import type { Collection } from './types.ts'

const WRITE_METHODS = ['POST', 'PUT', 'PATCH', 'DELETE']

/** A POST that pages is a search. */
function isWrite(route: Route): boolean {
  const { method, node } = route
  if (isReadByPost(route)) return false
  const body = getResponseSchema(node)?.shape
  return WRITE_METHODS.includes(method) && !(body && locateList(node, outlineShape(body)))
}

function explainRoute(
  route: Route,
  group: RouteGroup | undefined,
  resource: Resource | undefined,
  above: Collection | undefined,
): string {
  const body = requestShape(route.node)
  const word = lastWordOf(route.path)
  if (body && findListVariant(body) && !takesJsonPatch(route.node)) return 'its body is a list'
  const routes = [...(group?.onCollection ?? []), ...(group?.onItem ?? [])]
  const isRead = routes.some(({ method }) => method === 'GET')
  if (above && !isRead && route.parameter === undefined) {
    return `"${word}" names no status, flag or field of the items of ${above.path}`
  }
  if (!group) return 'its path does not say what it holds'
  if (!isRead) return `no GET reads ${group.path}`
  const parameter = group.onItem[0]?.parameter
  if (!resource) {
    return parameter === undefined
      ? `GET ${group.path} does not return what it takes`
      : `no GET under ${group.path} returns an item with a field for {${parameter}}`
  }
  if (route.parameter === undefined && route.method !== 'POST') {
    return `it names no single item of ${group.path}`
  }
  return `its request has none of the fields of the items of ${group.path}`
}

/** Why each of some writes stays stateless. A reason continues the sentence "… because". */
export function explainStateless(
  unbound: readonly Route[],
  { groups, resources }: SpecResources,
  byItemPath: Map<string, Collection>,
): Map<OperationNode, string> {
  const groupOf = new Map(
    groups.flatMap((group) =>
      [...group.onCollection, ...group.onItem].map((r) => [r, group] as const),
    ),
  )
  const resourceOf = new Map<RouteGroup | undefined, Resource>(
    resources.map((each) => [each.group, each]),
  )
  return new Map(
    unbound.filter(isWrite).map((route) => {
      const group = groupOf.get(route)
      const above = byItemPath.get(genericPath(parentPath(route.path)))
      return [route.node, explainRoute(route, group, resourceOf.get(group), above)]
    }),
  )
}
