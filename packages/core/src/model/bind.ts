import { squash } from '../json/names.ts'
import { mainBranch } from '../schema/branches.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { contentOf } from '../spec/examples.ts'
import { type Action, splitDotted } from './extension.ts'
import { isSameKind } from './kinds.ts'
import type { ItemLocation } from './locate.ts'
import { getDeclaredShape, locateInput, locateItem } from './locate.ts'
import { nounOfPath } from './paths.ts'
import type { Resource } from './resources.ts'
import { holdsItem, locateResourceList } from './resources.ts'
import type { Route } from './routes.ts'
import { getResponseSchema, isUndescribed } from './routes.ts'
import type { Binding, Collection, Entity } from './types.ts'

/** Where a response has one item of an entity, or at least its id. */
export function itemLocation(entity: Entity, route: Route): ItemLocation | undefined {
  const { path } = entity.home
  const noun = nounOfPath(path)
  const body = getResponseSchema(route.node)?.shape
  const stated = route.extension?.item
  const hasOwnId = (shape: Shape): boolean =>
    shape.propertyNames.some((name) => squash(name) === `${noun}id`)
  const isItem = (shape: Shape): boolean =>
    holdsItem(entity, shape) || (stated !== undefined && shape.propertyNames.length > 0)
  return (
    locateItem(body, isItem, noun, stated) ??
    locateItem(body, (shape) => isSameKind(shape, entity.shape), noun) ??
    locateItem(body, hasOwnId, noun)
  )
}

/** As `itemLocation`, for a route that may well answer with something else. */
export function sureItemLocation(entity: Entity, route: Route): ItemLocation | undefined {
  if (route.extension?.item !== undefined) return itemLocation(entity, route)
  const isItem = (shape: Shape): boolean =>
    entity.fields.views.some((view) => isSameKind(shape, view))
  return locateItem(getResponseSchema(route.node)?.shape, isItem, nounOfPath(entity.home.path))
}

/** Shows the stored item itself, in a response of which the spec tells nothing. */
function bareLocation({ shape }: Entity): ItemLocation {
  return { body: shape, keys: [], item: shape }
}

/** Makes a binding, and adds the response's schema to the entity's views. */
export function bind(binding: Binding): Binding {
  const { route, collection, action, showsField } = binding
  const { entity } = collection
  let { location } = binding
  const isShown = entity.isUntyped || route.method === 'GET'
  if (location && getResponseSchema(route.node)?.isFromExample && !showsField) {
    // An example shows some fields, and rules out none.
    location = { ...location, item: entity.shape }
  } else if (!location && isShown && isUndescribed(route.node)) {
    const showsItem = action !== 'remove' && action !== 'logIn' && action !== 'detach'
    const declared = getResponseSchema(route.node)?.shape.type
    const isOtherType = declared === (action === 'list' ? 'object' : 'array')
    if (showsItem && !isOtherType) location = bareLocation(entity)
  }
  if (location && !showsField) entity.fields.add(location.item)
  const { set, where } = route.extension ?? {}
  return { ...binding, location, set: set ?? binding.set, where: where ?? binding.where }
}

function subjectOfRoute(route: Route, action: Action): Binding['subject'] {
  if (action === 'list' || action === 'create') return undefined
  return route.parameter === undefined ? 'body' : 'path'
}

/** The bindings of a collection's own routes. A GET that shows no item has none. */
export function bindResource(collection: Collection, resource: Resource): Binding[] {
  return [...resource.actions].flatMap(([route, action]) => {
    const { entity } = collection
    const location =
      action === 'list'
        ? locateResourceList(resource, resource.group, route)
        : itemLocation({ ...entity, key: resource.key }, route)
    const subject = subjectOfRoute(route, action)
    const binding = bind({ route, collection, action, subject, location })
    return binding.location || route.method !== 'GET' ? [binding] : []
  })
}

/** The schemas under which an operation's request has fields of its item. */
export function listInputs({ route, collection, field }: Binding): Shape[] {
  const { spec, requestBody } = route.node
  const stated = route.extension?.input
  const declares = (name: string): boolean => collection.entity.fields.declares(name)
  return [...contentOf(spec, requestBody).values()].flatMap((media) => {
    const body = shapeOf(spec, media.value.schema)
    if (field !== undefined && !mainBranch(body).declares(field)) {
      return [shapeOf(spec, { properties: { [field]: { allOf: body.roots } } })]
    }
    const keys = stated === undefined ? locateInput(body, declares) : splitDotted(stated)
    return keys.length > 0 ? [body, getDeclaredShape(body, keys)] : [body]
  })
}
