import { squash } from '../json/names.ts'
import { remember } from '../json/values.ts'
import { mainBranch, shapeAt } from '../schema/branches.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { lastWordOf } from '../spec/path-template.ts'
import { bindResource } from './bind.ts'
import type { Action } from './extension.ts'
import { EntityFields, listVariants } from './fields.ts'
import { getSchemaKind } from './kinds.ts'
import { parameterShape } from './main-item.ts'
import { can, mergeResources } from './merge.ts'
import { genericPath, nounOfPath, scopeOfPath } from './paths.ts'
import type { Resource, SpecResources } from './resources.ts'
import { inferActions } from './resources.ts'
import { isUndescribed } from './routes.ts'
import { separateLookalikes, weighSharing } from './sharing.ts'
import type { Binding, Collection, Entity } from './types.ts'

type EntityParts = Pick<Entity, 'shape' | 'key' | 'isUntyped'> & Partial<Entity>

/** An entity with one collection, its home. */
export function createEntity(path: string, parts: EntityParts): Entity {
  const { shape, key } = parts
  const fields = new EntityFields(shape)
  const nouns = [nounOfPath(path), getSchemaKind(shape) ?? '']
  const entity = {
    id: genericPath(path),
    seedShape: mainBranch(shape),
    keyShape: fields.at(key),
    fields,
    inputs: [] as Shape[],
    hiddenFields: new Set<string>(),
    nouns: new Set(nouns.filter(Boolean)),
    scope: [] as string[],
    references: [] as Entity['references'],
    referrers: [] as Entity['referrers'],
    children: [] as Entity['children'],
    roles: new Map(),
    isSingleton: false,
    hasEveryKey: false,
    isActive: true,
    ...parts,
  } as Entity
  entity.home = { path, entity, key, evidence: 'declared' }
  entity.collections = [entity.home]
  return entity
}

const NUMBER = { type: 'integer' }

/** A key that no response shows is a number, unless the path says that it has a format. */
export function settleKey(entity: Entity): void {
  const [name = ''] = entity.key
  if (entity.fields.declares(name)) {
    entity.keyShape = entity.fields.at(entity.key)
    return
  }
  entity.hiddenFields.add(name)
  const route = entity.home.resource?.group.onItem[0]
  const declared = route && parameterShape(route)
  const isSpecific = declared?.get('format') ?? declared?.get('pattern')
  entity.keyShape = declared && isSpecific ? declared : shapeOf(entity.shape.spec, NUMBER)
}

/** Routes that show no item, as a lone DELETE, have those of the resource with the same noun. */
function resourcesByNoun({ groups, resources }: SpecResources): Resource[] {
  const taken = new Set(resources.map(({ group }) => group))
  const byNoun = new Map<string, Resource>()
  for (const resource of resources.filter((each) => can(each, 'list') || can(each, 'read'))) {
    remember(byNoun, nounOfPath(resource.path), () => resource)
  }
  return groups.flatMap((group) => {
    const sameNoun = byNoun.get(nounOfPath(group.path))
    if (!sameNoun || taken.has(group)) return []
    const gets = [...group.onCollection, ...group.onItem].filter(({ method }) => method === 'GET')
    if (!gets.every(({ node }) => isUndescribed(node))) return []
    const main = { shape: sameNoun.shape, key: sameNoun.key, isUntyped: gets.length > 0 }
    const actions = inferActions(group, main)
    // /user beside /users is one item, and no list.
    const isPlural = nounOfPath(group.path) !== squash(lastWordOf(group.path))
    if (actions.size === 0 || (!isPlural && group.onItem.length === 0)) return []
    return [{ ...main, group, path: group.path, actions, isShared: false }]
  })
}

function describeSeeds(entity: Entity, family: Resource[], bindings: Binding[]): void {
  const lists = bindings.filter(({ action }) => action === 'list')
  const list = lists.find(({ collection }) => collection === entity.home)
  const listed = list?.location ?? lists[0]?.location
  if (list?.location) entity.list = shapeAt(list.location.body, list.location.keys)
  // A read may answer with something else instead, such as a note that the item was deleted.
  if (listed && listVariants(listed.item).length > 1) entity.seedShape = entity.shape
  const isAlone = family.length === 1 && !family[0]?.isShared
  const read = bindings.find(({ action }) => action === 'read')
  if (isAlone || entity.isUntyped) entity.seedFrom = list ?? read
}

function buildEntity(family: Resource[]): { entity: Entity; bindings: Binding[] } {
  const [home] = family as [Resource]
  const hasAction = (action: Action): boolean => family.some((each) => can(each, action))
  // The paths that were joined to it describe an item no better than the leading one.
  const main = family.find((each) => each.isShared && can(each, 'read')) ?? home
  const isRead = hasAction('list') || hasAction('read')
  const actions = new Set(family.flatMap((resource) => [...resource.actions.values()]))
  const isActive = family.some(({ isShared }) => isShared) || (isRead && actions.size > 1)
  const { shape, key, isUntyped } = main
  const hasEveryKey = !isActive && hasAction('read')
  const entity = createEntity(home.path, { shape, key, isUntyped, isActive, hasEveryKey })
  entity.collections = family.map((resource) => {
    // A list has no parameter to be keyed by.
    const ownKey = resource.group.onItem.length > 0 ? resource.key : key
    return {
      path: resource.path,
      entity,
      key: ownKey,
      evidence: weighSharing(main, resource),
      resource,
    }
  })
  entity.home = entity.collections[0] as Collection
  entity.nouns.add(nounOfPath(main.path))
  const bindings = entity.collections.flatMap((each) =>
    bindResource(each, each.resource as Resource),
  )
  describeSeeds(entity, family, bindings)
  settleKey(entity)
  return { entity, bindings }
}

/** The entities of a spec's resources, with the bindings of their own routes. */
export function inferEntities(found: SpecResources): { entities: Entity[]; bindings: Binding[] } {
  const resources = [...found.resources, ...resourcesByNoun(found)]
  const itemPaths = new Set(
    resources
      .filter((each) => each.isShared || !can(each, 'list'))
      .map(({ path }) => `${genericPath(path)}/{}`),
  )
  const families = mergeResources(resources, ({ path }) => itemPaths.has(scopeOfPath(path)))
  const made = families.flatMap((family) => {
    const [first, ...lookalikes] = separateLookalikes(family).map(buildEntity)
    for (const { entity } of lookalikes) entity.lookalikeId = first?.entity.id
    return first ? [first, ...lookalikes] : []
  })
  return {
    entities: made.map(({ entity }) => entity),
    bindings: made.flatMap(({ bindings }) => bindings),
  }
}

/** The collections whose items a path can name, by the generic path of such an item. */
export function collectionsByItemPath(entities: readonly Entity[]): Map<string, Collection> {
  const collections = entities
    .filter(({ isActive, hasEveryKey, isSingleton }) => !isSingleton && (isActive || hasEveryKey))
    .flatMap((entity) => entity.collections)
    .filter(({ entity, key, resource }) => {
      const isKnownToClients = !entity.hiddenFields.has(key[0] ?? '')
      return isKnownToClients || resource?.group.onItem.length
    })
  return new Map(collections.map((each) => [`${genericPath(each.path)}/{}`, each]))
}

function buildScope({ home }: Entity): string[] {
  if (home.parent) return [...buildScope(home.parent.entity), home.parent.entity.id]
  const generic = genericPath(home.path)
  return Array.from(generic.matchAll(/\{\}/g), ({ index }) => generic.slice(0, index))
}

export function assignParents(entities: Entity[], byItemPath: Map<string, Collection>): void {
  for (const collection of entities.flatMap((entity) => entity.collections)) {
    collection.parent = byItemPath.get(scopeOfPath(collection.path))
  }
  for (const entity of entities) entity.scope = buildScope(entity)
}

export const isReadable = ({ collections }: Entity): boolean =>
  collections.some(({ resource }) => resource && (can(resource, 'read') || can(resource, 'list')))
