import { startsWithVerb, verbMeans } from '../conventions/verbs.ts'
import { squash, wordsOf } from '../json/names.ts'
import type { JsonObject } from '../json/values.ts'
import { isEqual } from '../json/values.ts'
import { isFile } from '../response/format.ts'
import { firstBranch, mainBranch } from '../schema/branches.ts'
import type { OperationNode } from '../spec/operation.ts'
import { lastWordOf } from '../spec/path-template.ts'
import { bind, sureItemLocation } from './bind.ts'
import type { Action } from './extension.ts'
import { findListVariant, holdsObjects, namesNull } from './fields.ts'
import { overlaps } from './kinds.ts'
import type { ItemLocation } from './locate.ts'
import { locateItem } from './locate.ts'
import { isWrapper, sentProperties } from './main-item.ts'
import { genericPath, nounOfPath, toNoun } from './paths.ts'
import { locateResourceList } from './resources.ts'
import type { Route } from './routes.ts'
import { findRoute, getResponseSchema, isReadByPost, requestShape } from './routes.ts'
import type { Binding, Collection, Entity } from './types.ts'
import { inferEffect, valuesAfter } from './verbs.ts'

// Routes below an item: POST /orders/{id}/cancel, GET /pets/{id}/owner, PUT /users/{id}/role.

const BELOW_ITEM = /^(.*\{\})(?:\/actions)?[/:]([^/{}]+)$/

/** The field that a segment such as `address` or `owner` names. */
function fieldNamed(segment: string, { fields, references }: Entity): string | undefined {
  const reference = references.find(
    ({ keys, noun, isList }) => keys.length === 1 && !isList && noun === squash(segment),
  )
  return fields.find(segment) ?? reference?.keys[0]
}

/** Where a response has the value of one field. */
function fieldLocation(route: Route, entity: Entity, field: string): ItemLocation | undefined {
  const target = entity.references.find(({ keys }) => isEqual(keys, [field]))?.target
  const declared = entity.fields.property(field)
  const body = getResponseSchema(route.node)?.shape
  if (!body) return undefined
  if (findListVariant(declared)) {
    const isList = findListVariant(body) && holdsObjects(body) === holdsObjects(declared)
    return isList ? { body, keys: [], item: body } : undefined
  }
  if (!target && !holdsObjects(declared)) return undefined
  return locateItem(body, (shape) => overlaps(shape, target?.shape ?? declared), toNoun(field))
}

const isSelfReference = (entity: Entity, field: string): boolean =>
  entity.references.some(({ keys, target }) => keys[0] === field && target === entity)

function bindField(route: Route, collection: Collection, field: string): Binding | undefined {
  const { entity } = collection
  const whole = sureItemLocation(entity, route)
  // A write may answer with the whole item, which is then no wrapper around the field.
  const ofField =
    whole && route.method !== 'GET' && !isSelfReference(entity, field)
      ? undefined
      : fieldLocation(route, entity, field)
  const binding = { route, collection, subject: 'path', field } as const
  const shown = ofField ? { location: ofField, showsField: true } : { location: whole }
  if (route.method === 'GET') {
    // `{ status: … }` is a summary of the item.
    const body = getResponseSchema(route.node)?.shape
    const isSummary = body && !ofField && mainBranch(body).declares(field)
    if (isSummary) return { ...binding, action: 'read', location: { body, keys: [], item: body } }
    return ofField && bind({ ...binding, ...shown, action: 'read' })
  }
  const body = requestShape(route.node)
  const declared = entity.fields.property(field)
  if (route.method === 'DELETE') {
    const canClear =
      firstBranch(declared).type !== 'boolean' &&
      (namesNull(declared) || !entity.fields.required.has(field))
    const set = { [field]: null }
    return canClear && !body
      ? bind({ ...binding, field: undefined, action: 'act', set, location: whole })
      : undefined
  }
  if (!body) return undefined
  const isValue = holdsObjects(body) ? overlaps(body, declared) : !isFile(body)
  // A POST to a list adds to it, which is no update of the field.
  const isAdding = route.method === 'POST' && findListVariant(declared) !== undefined
  const fits = !isAdding && (mainBranch(body).declares(field) || isValue)
  return fits ? bind({ ...binding, ...shown, action: 'update' }) : undefined
}

/** Undefined for a route that is not below an item, or whose effect on it is unclear. */
export function bindBelowItem(route: Route, byItemPath: Map<string, Collection>) {
  const [, itemPath = '', segment = ''] = BELOW_ITEM.exec(genericPath(route.path)) ?? []
  const collection = byItemPath.get(itemPath)
  if (!collection) return undefined
  const { entity } = collection
  const field = fieldNamed(segment, entity)
  const ofField = field === undefined ? undefined : bindField(route, collection, field)
  if (ofField || !['POST', 'PUT', 'PATCH', 'DELETE'].includes(route.method)) return ofField
  const word = squash(segment)
  if (startsWithVerb(word, 'derive') || isReadByPost(route)) return undefined
  const location = sureItemLocation(entity, route)
  const binding = { route, collection, subject: 'path', location } as const
  const effect = inferEffect(segment, route.method, entity)
  if (!effect && verbMeans(word, 'remove')) return bind({ ...binding, action: 'remove' })
  // Where the spec does not say what an item has, it has whatever is written to it.
  const isPart =
    entity.isUntyped &&
    route.method !== 'POST' &&
    Object.keys(sentProperties([route], '')).length > 0
  if (verbMeans(word, 'update') || isPart) return bind({ ...binding, action: 'update' })
  return effect || location ? bind({ ...binding, ...effect, action: 'act' }) : undefined
}

/** The fields of a request that name items of a collection, such as `tagId`, `ids` or `tags`. */
export function namesItems(name: string, { entity, path }: Collection): boolean {
  const noun = toNoun(wordsOf(name).replace(/ ?\bids?$/, ''))
  return noun === '' || noun === nounOfPath(path) || entity.nouns.has(noun)
}

/** The routes that add an existing item to a linked collection or a selection, or take one out. */
export function bindMembership(collection: Collection, bindings: Map<OperationNode, Binding>) {
  const { resource, link, entity } = collection
  if (!resource || !(link?.reference || collection.isSelection)) return []
  const { onCollection, onItem } = resource.group
  const found: Binding[] = []
  const add = (route: Route, action: Action): void => {
    const location = locateResourceList(resource, resource.group, route)
      ? undefined
      : sureItemLocation(entity, route)
    const subject = route.parameter === undefined ? 'body' : 'path'
    found.push(bind({ route, collection, action, subject, location }))
  }
  const post = findRoute(onCollection, 'POST')
  const body = post && requestShape(post.node)
  const names = body ? mainBranch(body).propertyNames : []
  const namesOnly = names.length > 0 && names.every((name) => namesItems(name, collection))
  const isWrapped = body && isWrapper(mainBranch(body))
  const isAttaching = namesOnly && !isWrapped
  if (post && isAttaching) add(post, 'attach')
  for (const route of onItem) {
    const isPut = route.method === 'PUT' || route.method === 'POST'
    if (isPut && !bindings.has(route.node) && !requestShape(route.node)) add(route, 'attach')
    const isShared = link?.isOnParent || link?.reference?.isList
    const remove = route.method === 'DELETE' ? bindings.get(route.node) : undefined
    if (remove && (collection.isSelection || (isShared && post && isAttaching))) {
      found.push({ ...remove, action: 'detach' })
    }
  }
  return found
}

/** /orders/pending lists the orders whose status its last word names. */
export function impliedFilter({ path, entity }: Collection): JsonObject | undefined {
  const word = squash(lastWordOf(path))
  if (entity.nouns.has(toNoun(word))) return undefined
  const values = valuesAfter(word, entity)
  return Object.keys(values).length > 0 ? values : undefined
}
