import { outlineShape } from '../conventions/lists.ts'
import { squash } from '../json/names.ts'
import { locateList } from '../lists/locate.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { lastWordOf } from '../spec/path-template.ts'
import { bind } from './bind.ts'
import { createEntity, settleKey } from './entities.ts'
import { overlaps } from './kinds.ts'
import type { ItemLocation } from './locate.ts'
import { locateItem } from './locate.ts'
import { isWrapper, sentProperties } from './main-item.ts'
import { nounOfPath, parentPath } from './paths.ts'
import { carriesFields } from './resources.ts'
import type { Route, RouteGroup } from './routes.ts'
import { findRoute, getResponseSchema, isUndescribed, takesJsonPatch } from './routes.ts'
import type { Binding, Collection, Entity } from './types.ts'

// Paths such as /settings and /me, which hold one item and name it by no parameter.

export interface Singleton {
  group: RouteGroup
  read: Route
  writes: Route[]
  /** Absent where the spec does not describe the response. */
  location: ItemLocation | undefined
  shape: Shape
  isUntyped: boolean
}

const ME = /^(me|myself|self|current|whoami|currentuser|userinfo|user|profile|myprofile|account)$/
const PERSON_FIELD = /^(email|username|login|name|fullname|displayname|firstname|id)$/
const WRITE_METHODS = ['PUT', 'PATCH', 'POST']

/** Whether a path is the kind that shows who is logged in. */
export function showsCurrentUser({ path, extension }: RouteGroup): boolean {
  if (extension.currentUser !== undefined) return extension.currentUser
  const word = squash(lastWordOf(path))
  // /subscriptions/current is no user.
  const isOfUsers = word !== 'current' || /^(user|account)$/.test(nounOfPath(parentPath(path)))
  return !path.includes('{') && ME.test(word) && isOfUsers
}

/** Undefined where the group has no free GET that answers with one object. */
export function findSingleton(
  group: RouteGroup,
  isFree: (route: Route) => boolean,
): Singleton | undefined {
  const free = group.onCollection.filter(isFree)
  const read = findRoute(free, 'GET')
  if (!read || group.extension.singleton === false) return undefined
  const noun = nounOfPath(group.path)
  const candidates = free.filter(({ method }) => WRITE_METHODS.includes(method))
  const properties = sentProperties(candidates, noun)
  const isMe = showsCurrentUser(group)
  const isField = (name: string): boolean =>
    Object.hasOwn(properties, name) || (isMe && PERSON_FIELD.test(squash(name)))
  const response = getResponseSchema(read.node)
  const locate = (isItem: (shape: Shape) => boolean): ItemLocation | undefined =>
    locateItem(response?.shape, isItem, isMe ? 'user' : noun, read.extension?.item)
  const location =
    locate((shape) => shape.propertyNames.some(isField) && !isWrapper(shape)) ??
    (group.declaredAt || candidates.some(({ node }) => takesJsonPatch(node))
      ? locate((shape) => shape.type === 'object')
      : undefined)
  if (!location && !isUndescribed(read.node)) return undefined
  const shape = location?.item ?? shapeOf(read.node.spec, { type: 'object', properties })
  // A POST beside a list adds to it.
  const isList = response ? locateList(read.node, outlineShape(response.shape)) : undefined
  const writes = candidates.filter(
    (route) => carriesFields(route, shape) && !(route.method === 'POST' && (isList || !location)),
  )
  const isUntyped = !location || response?.isFromExample === true
  return { group, read, writes, location, shape, isUntyped }
}

export function bindSingleton(
  { read, writes, location }: Singleton,
  collection: Collection,
  subject: Binding['subject'],
): Binding[] {
  const reader = bind({ route: read, collection, action: 'read', subject, location })
  const shown = reader.location?.item ?? collection.entity.shape
  const writers = writes.map((route) => {
    const isItem = (shape: Shape): boolean => overlaps(shape, shown)
    const body = getResponseSchema(route.node)?.shape
    const at = locateItem(body, isItem, nounOfPath(route.path), route.extension?.item)
    // A PUT to /me seldom has the fields that the user's other forms have.
    const action = route.method === 'PUT' && subject === 'singleton' ? 'replace' : 'update'
    return bind({ route, collection, action, subject, location: at })
  })
  return [reader, ...writers]
}

/** The hidden key of an item that needs none. */
export const OWN_KEY = ['x-specmock-key']

export function singletonEntity(singleton: Singleton): { entity: Entity; bindings: Binding[] } {
  const { group, shape, isUntyped } = singleton
  const entity = createEntity(group.path, { shape, key: OWN_KEY, isUntyped, isSingleton: true })
  const bindings = bindSingleton(singleton, entity.home, 'singleton')
  entity.seedFrom = bindings[0]
  settleKey(entity)
  return { entity, bindings }
}
