import { LOGIN_FIELDS, USER_NOUNS } from '../conventions/log-in.ts'
import { lastWordOf } from '../spec/path-template.ts'
import { bind } from './bind.ts'
import { createEntity, isReadable, settleKey } from './entities.ts'
import { EntityFields } from './fields.ts'
import { declaresKeys } from './keys.ts'
import { isSameKind, overlaps } from './kinds.ts'
import { nounOfPath } from './paths.ts'
import { findRoute } from './routes.ts'
import type { Singleton } from './singletons.ts'
import { bindSingleton, OWN_KEY } from './singletons.ts'
import type { Binding, Entity } from './types.ts'

// Which entity holds the users, and which operations show the current one.

const isTopLevel = ({ home, hiddenFields }: Entity): boolean =>
  !home.path.includes('{') && hiddenFields.size === 0

function people(entities: readonly Entity[]): Entity[] {
  const candidates = entities.filter((entity) => isTopLevel(entity) && isReadable(entity))
  // /users comes before /blocked, which has users too.
  const byPath = USER_NOUNS.flatMap((noun) =>
    candidates.filter(({ home }) => nounOfPath(home.path) === noun),
  )
  const bySchema = USER_NOUNS.flatMap((noun) => candidates.filter(({ nouns }) => nouns.has(noun)))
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
