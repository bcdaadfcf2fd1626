import { suggest } from '../diagnostics/suggest.ts'
import { asList, isEqual } from '../json/values.ts'
import type { OperationNode } from '../spec/operation.ts'
import { parameterNames } from '../spec/path-template.ts'
import { bind, itemLocation, sureItemLocation } from './bind.ts'
import { isReadable } from './entities.ts'
import type { Action } from './extension.ts'
import { failAt, splitDotted } from './extension.ts'
import { genericPath } from './paths.ts'
import { canReach, createReference } from './references.ts'
import { locateResourceList } from './resources.ts'
import type { Route, RouteGroup } from './routes.ts'
import { getResponseSchema, isUndescribed } from './routes.ts'
import type { Binding, Collection, Entity } from './types.ts'

// Applies the parts of x-resource that name other collections and fields, and checks those names.

function requireCollection(path: string, entities: Entity[], node: OperationNode): Collection {
  const all = entities.flatMap(({ collections }) => collections)
  const found = all.find((collection) => genericPath(collection.path) === genericPath(path))
  if (found) return found
  const paths = entities.filter(isReadable).map(({ home }) => home.path)
  return failAt(node, `There is no collection "${path}". ${suggest(path, paths)}`)
}

export function fieldKeys(entity: Entity, dotted: string, node: OperationNode): string[] {
  const { fields, home } = entity
  const keys = fields.declares(dotted) ? [dotted] : splitDotted(dotted)
  if (fields.declares(keys[0] ?? '') && fields.at(keys).roots.length > 0) return keys
  const cause = `The items of ${home.path} have no field "${dotted}".`
  return failAt(node, `${cause} ${suggest(dotted, fields.names)}`)
}

/** Replaces inferred references with those that a group of the entity's routes states. */
export function stateReferences(entity: Entity, group: RouteGroup, entities: Entity[]): void {
  const { declaredAt: node, extension } = group
  if (!node) return
  for (const [dotted, stated] of Object.entries(extension.references ?? {})) {
    const keys = fieldKeys(entity, dotted, node)
    entity.references = entity.references.filter(
      (reference) => !isEqual(reference.keys.slice(0, keys.length), keys),
    )
    if (!stated) continue
    const { entity: target, key } = requireCollection(stated.collection, entities, node)
    if (!canReach(entity, target)) {
      const cause = `${entity.home.path} does not have the parameters of ${target.home.path}.`
      failAt(node, `${cause} Refer to a collection above it, or at the top.`, '/references')
    }
    const by = stated.by === undefined ? key : fieldKeys(target, stated.by, node)
    const reference = createReference(entity, keys, { target, by, evidence: 'stated' })
    entity.references.push({ ...reference, isOwner: stated.currentUser ?? false })
  }
}

/** The binding of an operation whose `x-resource` has an `action`. */
export function bindStated(
  route: Route,
  action: Action,
  entities: Entity[],
  users: Entity | undefined,
): Binding {
  const { node, path, extension } = route
  const isSession = action === 'logIn' || action === 'register'
  const hasSubject = !isSession && action !== 'list' && action !== 'create'
  // /orders/{id}/cancel belongs to /orders.
  const isOnItem = hasSubject || (action === 'create' && route.parameter !== undefined)
  const ownPath = isOnItem ? path.replace(/\/[^/]*\{[^{]*$/, '') : path
  const collection =
    isSession && users && extension?.collection === undefined
      ? users.home
      : requireCollection(extension?.collection ?? ownPath, entities, node)
  const { entity } = collection
  entity.isActive = true
  const group = { path: collection.path, extension: {} }
  let location =
    action === 'list' ? locateResourceList(entity, group, route) : itemLocation(entity, route)
  if (isSession || action === 'act') location = sureItemLocation(entity, route)
  if (action === 'list' && !location && !isUndescribed(node)) {
    failAt(node, `The response has no list of the items of ${collection.path}. Check "items".`)
  }
  const hasKeyInPath = parameterNames(path).length > parameterNames(collection.path).length
  let subject: Binding['subject'] = hasKeyInPath ? 'path' : 'body'
  if (entity.isSingleton) subject = 'singleton'
  if (extension?.currentUser) subject = 'currentUser'
  return bind({ route, collection, action, location, subject: hasSubject ? subject : undefined })
}

/** Why a stated action could not do what it says, with the remedy. */
function findObstacle({ route, collection, action, subject, location }: Binding) {
  const { path, link, key, entity } = collection
  const { node } = route
  if (action === 'read' && !location && getResponseSchema(node)) {
    return `The response has no item of ${path}. Say where it is with "item".`
  }
  const hasMembers = link
    ? link.reference !== undefined
    : collection.isSelection || collection !== entity.home
  if ((action === 'attach' || action === 'detach') && !hasMembers) {
    const remedy = `Name a collection such as /teams/{id}/players, whose parent is stored too.`
    return `An item cannot join or leave ${path} without being created or deleted. ${remedy}`
  }
  const hasKeyInQuery = node.parameters.some((each) => each.in === 'query' && each.name === key[0])
  if (subject === 'body' && action !== 'attach' && !node.requestBody && !hasKeyInQuery) {
    const cause = `No parameter or body says which item of ${entity.home.path} is meant.`
    return `${cause} Declare "${key.join('.')}" in the query or the body, or remove "action".`
  }
  return undefined
}

/** Throws where `x-resource` names a field that the items lack, or an action that cannot work. */
export function checkStated(binding: Binding): void {
  const { route, collection } = binding
  const { set, where, fields, action, parent } = route.extension ?? {}
  const names = [...Object.keys({ ...set, ...where, ...fields }), ...asList(action && parent)]
  for (const name of names) fieldKeys(collection.entity, name, route.node)
  const obstacle = action && findObstacle(binding)
  if (obstacle) failAt(route.node, obstacle)
}
