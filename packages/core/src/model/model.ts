import { remember } from '../json/values.ts'
import type { OperationNode } from '../spec/operation.ts'
import { lastWordOf } from '../spec/path-template.ts'
import type { Spec } from '../spec/spec.ts'
import { bindBelowItem, bindMembership, impliedFilter } from './actions.ts'
import { listInputs } from './bind.ts'
import { assignParents, collectionsByItemPath, inferEntities, isReadable } from './entities.ts'
import { failAt } from './extension.ts'
import { inferChildren, linkCollections } from './links.ts'
import { bindSession } from './log-in.ts'
import { bindParameters } from './parameters.ts'
import { genericPath, parentPath } from './paths.ts'
import { explainStateless } from './reasons.ts'
import { inferReferences, shareEvidence, targetsAmong } from './references.ts'
import type { SpecResources } from './resources.ts'
import { getResources } from './resources.ts'
import { applyResponseLinks } from './response-links.ts'
import { inferRoles } from './roles.ts'
import type { Route, RouteGroup } from './routes.ts'
import { findSingleton, showsCurrentUser, singletonEntity } from './singletons.ts'
import { bindStated, checkStated, stateReferences } from './stated.ts'
import type { Binding, Collection, Entity, Model } from './types.ts'
import type { Users } from './users.ts'
import { findUsers } from './users.ts'

/** One spec's model while it is put together. */
interface Draft {
  entities: Entity[]
  bindings: Map<OperationNode, Binding>
  /** The groups of routes that belong to each entity. */
  groups: Map<Entity, RouteGroup[]>
}

function addBindings({ bindings }: Draft, added: (Binding | undefined)[]): void {
  for (const binding of added) {
    if (!binding) continue
    bindings.set(binding.route.node, binding)
    binding.collection.entity.isActive = true
  }
}

/** The binding of a route, unless that is of an entity which nothing relates to. */
function activeBinding({ bindings }: Draft, { node }: Route): Binding | undefined {
  const binding = bindings.get(node)
  return binding?.collection.entity.isActive ? binding : undefined
}

const isFreeIn = (draft: Draft) => (route: Route) =>
  !activeBinding(draft, route) && !route.extension?.action

function addUsers(draft: Draft, { groups, routes }: SpecResources): Users | undefined {
  const mine = groups.filter(showsCurrentUser)
  const singletons = mine.flatMap((group) => findSingleton(group, isFreeIn(draft)) ?? [])
  const users = findUsers(singletons, draft.entities)
  if (!users) return undefined
  const { entity, paths } = users
  remember(draft.groups, entity, () => []).push(...mine.filter(({ path }) => paths.includes(path)))
  addBindings(draft, users.bindings)
  for (const route of routes.filter(({ extension }) => !extension?.action)) {
    addBindings(draft, [bindSession(route, entity, activeBinding(draft, route))])
  }
  return users
}

function addSingletons(
  draft: Draft,
  groups: RouteGroup[],
  byItemPath: Map<string, Collection>,
): void {
  for (const group of groups) {
    const { extension, declaredAt, path } = group
    const isWritten = group.onCollection.some(({ method }) => method !== 'GET')
    if (!isWritten && !extension.singleton) continue
    // /users/{id}/address is a field of the user, where users have one.
    const parent = byItemPath.get(genericPath(parentPath(path)))
    if (!extension.singleton && parent?.entity.fields.find(lastWordOf(path))) continue
    const singleton = findSingleton(group, isFreeIn(draft))
    if (singleton && (singleton.writes.length > 0 || extension.singleton)) {
      const { entity, bindings } = singletonEntity(singleton)
      draft.entities.push(entity)
      draft.groups.set(entity, [group])
      addBindings(draft, bindings)
    } else if (extension.singleton && declaredAt) {
      failAt(
        declaredAt,
        `No GET at ${path} returns an object. Check "item", or remove "singleton".`,
      )
    }
  }
}

function addRelations(draft: Draft, users: Users | undefined): void {
  const { entities, groups } = draft
  const targets = targetsAmong(entities, users?.entity)
  const inUse = entities.filter((entity) => entity.isActive || isReadable(entity))
  for (const entity of inUse) {
    const own = groups.get(entity) ?? []
    inferRoles(entity, Object.assign({}, ...own.map(({ extension }) => extension.fields)))
    entity.references = inferReferences(entity, targets)
  }
  applyResponseLinks([...draft.bindings.values()])
  for (const entity of inUse) {
    for (const group of groups.get(entity) ?? []) stateReferences(entity, group, entities)
  }
  for (const entity of inUse) {
    linkCollections(entity, users)
    shareEvidence(entity)
  }
  const nested = new Map<Entity | undefined, Collection[]>()
  for (const collection of inUse.flatMap(({ collections }) => collections)) {
    remember(nested, collection.parent?.entity, () => []).push(collection)
  }
  for (const entity of inUse) inferChildren(entity, nested.get(entity) ?? [], entities)
  for (const reference of inUse.flatMap(({ references }) => references)) {
    reference.target.referrers.push(reference)
  }
}

/** What a stored item points at or lists has to be stored too. */
function activateRelated(entities: Entity[]): void {
  const reached = new Set(entities.filter(({ isActive }) => isActive))
  for (const entity of reached) {
    entity.isActive = true
    for (const { target } of entity.references) reached.add(target)
    for (const children of entity.children) reached.add(children.entity)
  }
}

function inferModel(spec: Spec): Model {
  const found = getResources(spec)
  const { entities, bindings } = inferEntities(found)
  const listGroups = ({ collections }: Entity): RouteGroup[] =>
    collections.flatMap(({ resource }) => resource?.group ?? [])
  const draft: Draft = {
    entities,
    bindings: new Map(bindings.map((binding) => [binding.route.node, binding])),
    groups: new Map(entities.map((entity) => [entity, listGroups(entity)])),
  }
  const users = addUsers(draft, found)
  const byItemPath = collectionsByItemPath(entities)
  addSingletons(draft, found.groups, byItemPath)
  assignParents(entities, byItemPath)
  addRelations(draft, users)
  activateRelated(entities)
  for (const collection of entities.flatMap(({ collections }) => collections)) {
    addBindings(draft, bindMembership(collection, draft.bindings))
  }
  for (const route of found.routes) {
    const action = route.extension?.action
    if (action) addBindings(draft, [bindStated(route, action, entities, users?.entity)])
    else if (!activeBinding(draft, route)) addBindings(draft, [bindBelowItem(route, byItemPath)])
  }
  activateRelated(entities)
  for (const [node, binding] of draft.bindings) {
    const { action, collection } = binding.route.extension ?? {}
    if (action ?? collection) draft.bindings.set(node, bindParameters(binding, byItemPath))
  }
  for (const binding of draft.bindings.values()) {
    checkStated(binding)
    binding.collection.entity.inputs.push(...listInputs(binding))
    const { action, collection } = binding
    if (action === 'list' && collection !== collection.entity.home) {
      binding.where ??= impliedFilter(collection)
    }
  }
  const unbound = found.routes.filter((route) => !activeBinding(draft, route))
  return {
    entities,
    bindings: draft.bindings,
    reasons: explainStateless(unbound, found, byItemPath),
    users: new Set(users ? [users.entity] : []),
  }
}

const models = new WeakMap<Spec, Model>()

/** The entities of some specs, and what each operation does to them. */
export function getModel(specs: readonly Spec[]): Model {
  const all = specs.map((spec) => remember(models, spec, () => inferModel(spec)))
  return {
    entities: all.flatMap(({ entities }) => entities),
    bindings: new Map(all.flatMap(({ bindings }) => [...bindings])),
    reasons: new Map(all.flatMap(({ reasons }) => [...reasons])),
    users: new Set(all.flatMap(({ users }) => [...users])),
  }
}
