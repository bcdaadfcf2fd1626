import { squash } from '../json/names.ts'
import { asArray, asObject } from '../json/values.ts'
import { mainBranch, shapeAt } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { type OperationNode, securitySchemes } from '../spec/operation.ts'
import { lastWordOf } from '../spec/path-template.ts'
import { bind, sureItemLocation } from './bind.ts'
import { createEntity, isReadable, settleKey } from './entities.ts'
import { EntityFields } from './fields.ts'
import { declaresKeys } from './keys.ts'
import { isSameKind, overlaps } from './kinds.ts'
import type { ItemLocation } from './locate.ts'
import { locateItem } from './locate.ts'
import { nounOfPath } from './paths.ts'
import type { Route } from './routes.ts'
import { describedRequest, findRoute, responseOf } from './routes.ts'
import type { Singleton } from './singletons.ts'
import { bindSingleton, OWN_KEY } from './singletons.ts'
import type { Binding, Entity } from './types.ts'

// Which entity holds the users, and which operations show or change the current one.

/** Likeliest first. */
const PERSON_NOUNS = ['user', 'profile', 'account', 'member', 'person']
const LOGIN_FIELDS = ['email', 'username', 'login']
const LOG_IN = /^(login|signin|logon|authenticate)$/
/** These log in only where they take a password. */
const MAY_LOG_IN = /^(sessions?|(access|auth)?tokens?|auth|authentications?|jwt|local|create)$/
const REGISTER = /^(register|registrations?|signup)$/

const isTopLevel = ({ home, hiddenFields }: Entity): boolean =>
  !home.path.includes('{') && hiddenFields.size === 0

function people(entities: readonly Entity[]): Entity[] {
  const candidates = entities.filter((entity) => isTopLevel(entity) && isReadable(entity))
  // /users comes before /blocked, which has users too.
  const byPath = PERSON_NOUNS.flatMap((noun) =>
    candidates.filter(({ home }) => nounOfPath(home.path) === noun),
  )
  const bySchema = PERSON_NOUNS.flatMap((noun) => candidates.filter(({ nouns }) => nouns.has(noun)))
  return [...byPath, ...bySchema]
}

/** The entity of which a path such as /me shows one item. */
function entityShownBy({ group, shape, location }: Singleton, entities: Entity[]) {
  const stated = group.extension.entity
  if (stated !== undefined) {
    return entities.find(({ collections }) =>
      collections.some(({ resource }) => resource?.group.extension.entity === stated),
    )
  }
  const candidates = people(entities)
  if (!location) return candidates[0]
  const hasKey = ({ key }: Entity): boolean => declaresKeys(shape, key)
  const others = entities.filter((entity) => isTopLevel(entity) && isReadable(entity))
  return (
    [...candidates, ...others].find(
      (entity) => hasKey(entity) && isSameKind(entity.shape, shape),
    ) ?? candidates.find((entity) => hasKey(entity) && overlaps(entity.shape, shape))
  )
}

/** For a spec that has a current user and no collection of users. */
function ownEntity({ group, shape, isUntyped }: Singleton): Entity | undefined {
  const fields = new EntityFields(shape)
  const isPerson = fields.find(...LOGIN_FIELDS) ?? /^(me|user)$/.test(lastWordOf(group.path))
  if (fields.names.length === 0 || !(isPerson || group.extension.currentUser)) return undefined
  const name = group.extension.id ?? fields.find('id', 'userId', 'uuid', ...LOGIN_FIELDS)
  const entity = createEntity(group.path, { shape, isUntyped, key: name ? [name] : OWN_KEY })
  entity.nouns.add('user')
  settleKey(entity)
  return entity
}

export interface Users {
  entity: Entity
  /** Such as /me. */
  paths: string[]
  bindings: Binding[]
}

/** `singletons` are those that may show the current user. A new entity is added to `entities`. */
export function findUsers(singletons: Singleton[], entities: Entity[]): Users | undefined {
  let entity = entities.find(({ home }) => home.resource?.group.extension.currentUser)
  const shown: Singleton[] = []
  for (const singleton of singletons) {
    const found = entityShownBy(singleton, entity ? [entity] : entities)
    const isOwn = entity && isSameKind(entity.shape, singleton.shape)
    if (found || isOwn || (entity && singleton.group.extension.currentUser)) {
      entity ??= found
      shown.push(singleton)
    } else if (!entity) {
      entity = ownEntity(singleton)
      if (!entity) continue
      entities.push(entity)
      shown.push(singleton)
    }
  }
  entity ??= people(entities).find(
    ({ fields, nouns }) => nouns.has('user') || fields.find(...LOGIN_FIELDS),
  )
  if (!entity) return undefined
  const collection = entity.home
  const bindings = shown.flatMap((singleton) => {
    const remove = findRoute(singleton.group.onCollection, 'DELETE')
    const own = bindSingleton(singleton, collection, 'currentUser')
    if (remove)
      own.push(bind({ route: remove, collection, action: 'remove', subject: 'currentUser' }))
    return own
  })
  if (!collection.resource) entity.seedFrom = bindings[0]
  return { entity, paths: shown.map(({ group }) => group.path), bindings }
}

/** The names of what a request sends, in its body or query, and one level down. */
function sentNames({ node }: Route): string[] {
  const body = describedRequest(node)
  const top = body ? mainBranch(body).propertyNames : []
  const inner = body && top.length === 1 ? shapeAt(body, top).propertyNames : []
  const query = node.parameters.filter((each) => each.in === 'query').map(({ name }) => name)
  return [...top, ...inner, ...query].map(squash)
}

const requiresCredentials = ({ value, spec }: OperationNode): boolean =>
  asArray(value.security ?? spec.document.security).some(
    (requirement) => Object.keys(asObject(requirement)).length > 0,
  )

/** What a route that no parameter ends does to the current user, going by its names. */
function sessionActionOf(route: Route, users: Entity): 'logIn' | 'register' | 'create' | undefined {
  const { node, method, path } = route
  const word = squash(lastWordOf(path))
  const names = sentNames(route)
  const hasPassword = names.some((name) => name.includes('password'))
  const hasIdentity = names.some((name) =>
    /^(user)?(email|name|login)|^(identifier|user)$/.test(name),
  )
  if (!hasIdentity || path.includes('{')) return undefined
  const isUnderLogIn = path.split('/').some((segment) => LOG_IN.test(squash(segment)))
  const isUnderAuth = word !== 'create' || /auth|jwt|token|session/i.test(path)
  if (LOG_IN.test(word) && (method === 'POST' || hasPassword)) return 'logIn'
  if (method !== 'POST') return undefined
  if (REGISTER.test(word) && (hasPassword || /auth|user|account/i.test(path))) return 'register'
  if (hasPassword && (isUnderLogIn || (MAY_LOG_IN.test(word) && isUnderAuth))) return 'logIn'
  if (nounOfPath(path) !== 'user' && !users.nouns.has(nounOfPath(path))) return undefined
  // An administrator who adds a user stays logged in, and needs credentials to do it.
  const { operationId = '', summary = '' } = node.operation
  const isOpen = Object.keys(securitySchemes(node.spec)).length > 0 && !requiresCredentials(node)
  const isRegistering = /regist|sign.?up/i.test(operationId + summary) || (hasPassword && isOpen)
  return isRegistering ? 'register' : 'create'
}

/** Where a log-in's response has the user, perhaps beside a token. */
function userLocation(users: Entity, route: Route): ItemLocation | undefined {
  const isUser = (shape: Shape): boolean =>
    shape.propertyNames.filter((name) => users.fields.declares(name)).length > 1 &&
    shape.propertyNames.some((name) => [...LOGIN_FIELDS, 'name'].includes(squash(name)))
  const body = responseOf(route.node)?.shape
  return sureItemLocation(users, route) ?? locateItem(body, isUser, 'user')
}

/** Undefined for a route that neither logs in nor makes a user. `known` is its binding so far. */
export function bindSession(route: Route, users: Entity, known?: Binding): Binding | undefined {
  const isOther = known && (known.collection.entity !== users || known.action !== 'create')
  const action = isOther ? undefined : sessionActionOf(route, users)
  if (!action) return undefined
  if (known) return { ...known, action }
  return bind({ route, collection: users.home, action, location: userLocation(users, route) })
}
