import {
  isAboutCredentials,
  isAboutUsers,
  isLogInWord,
  isRegisterWord,
  LOGIN_FIELDS,
  mayBeLogInWord,
  namesPassword,
  namesUser,
  speaksOfRegistering,
} from '../conventions/log-in.ts'
import { squash } from '../json/names.ts'
import { asArray, asObject } from '../json/values.ts'
import { mainBranch, shapeAt } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { type OperationNode, securitySchemes } from '../spec/operation.ts'
import { lastWordOf } from '../spec/path-template.ts'
import { bind, sureItemLocation } from './bind.ts'
import type { ItemLocation } from './locate.ts'
import { locateItem } from './locate.ts'
import { nounOfPath } from './paths.ts'
import type { Route } from './routes.ts'
import { describedRequest, getResponseSchema } from './routes.ts'
import type { Binding, Entity } from './types.ts'

// Which operations log a user in, or make one.

/** The names of what a request sends, in its body or query, and one level down. */
function listSentNames({ node }: Route): string[] {
  const body = describedRequest(node)
  const top = body ? mainBranch(body).propertyNames : []
  const inner = body && top.length === 1 ? shapeAt(body, top).propertyNames : []
  const query = node.parameters.filter((each) => each.in === 'query').map(({ name }) => name)
  return [...top, ...inner, ...query]
}

function logsIn({ method, path }: Route, hasPassword: boolean): boolean {
  const word = lastWordOf(path)
  // POST /login, and GET /user/login?password=…
  if (isLogInWord(word)) return method === 'POST' || hasPassword
  if (method !== 'POST' || !hasPassword || isRegisterWord(word)) return false
  // POST /login/access-token
  if (path.split('/').some(isLogInWord)) return true
  // POST /auth/jwt/create
  if (squash(word) === 'create') return isAboutCredentials(path)
  // POST /sessions
  return mayBeLogInWord(word)
}

/** Whether anyone may call an operation, in a spec that does have credentials. */
function isOpenToAll({ value, spec }: OperationNode): boolean {
  const requirements = asArray(value.security ?? spec.document.security).map(asObject)
  const hasSchemes = Object.keys(securitySchemes(spec)).length > 0
  return hasSchemes && requirements.every((each) => Object.keys(each).length === 0)
}

/** What an operation does to the current user, going by its names. */
function inferUserAction(route: Route, users: Entity): 'logIn' | 'register' | 'create' | undefined {
  const { node, method, path } = route
  const sent = listSentNames(route)
  if (path.includes('{') || !sent.some(namesUser)) return undefined
  const hasPassword = sent.some(namesPassword)
  if (logsIn(route, hasPassword)) return 'logIn'
  if (method !== 'POST') return undefined

  // POST /auth/register
  const isAboutUser = hasPassword || isAboutUsers(path)
  if (isAboutUser && isRegisterWord(lastWordOf(path))) return 'register'

  // POST /users. An administrator who adds a user stays logged in, and needs credentials to do it.
  const noun = nounOfPath(path)
  if (noun !== 'user' && !users.nouns.has(noun)) return undefined
  const { operationId = '', summary = '' } = node.operation
  if (speaksOfRegistering(operationId + summary)) return 'register'
  return hasPassword && isOpenToAll(node) ? 'register' : 'create'
}

/** Where a log-in's response has the user, perhaps beside a token. */
function locateUser(users: Entity, route: Route): ItemLocation | undefined {
  const isUser = (shape: Shape): boolean =>
    shape.propertyNames.filter((name) => users.fields.declares(name)).length > 1 &&
    shape.propertyNames.some((name) => [...LOGIN_FIELDS, 'name'].includes(squash(name)))
  const body = getResponseSchema(route.node)?.shape
  return sureItemLocation(users, route) ?? locateItem(body, isUser, 'user')
}

/** Undefined for a route that neither logs in nor makes a user. `known` is its binding so far. */
export function bindSession(route: Route, users: Entity, known?: Binding): Binding | undefined {
  const isOther = known && (known.collection.entity !== users || known.action !== 'create')
  const action = isOther ? undefined : inferUserAction(route, users)
  if (!action) return undefined
  if (known) return { ...known, action }
  return bind({ route, collection: users.home, action, location: locateUser(users, route) })
}
