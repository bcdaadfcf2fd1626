import { parameterNames } from '../spec/path-template.ts'
import { listVariants, namesNull } from './fields.ts'
import { hasSameFields, isSameSchema } from './kinds.ts'
import { can, onlyReads } from './merge.ts'
import { isAtLeastAsWide, listQualifiers, nounOfPath, parentPath } from './paths.ts'
import type { Resource } from './resources.ts'
import type { Collection, Entity, Evidence } from './types.ts'

// How sure it is that two paths show the same items, and what a write through one may do.

const isRead = (resource: Resource): boolean => can(resource, 'list') || can(resource, 'read')

/** The evidence that a resource has the items of another. */
export function weighSharing(main: Resource, other: Resource): Evidence {
  if (other.group.extension.entity !== undefined) return 'stated'
  if (isSameSchema(main.shape, other.shape)) return 'declared'
  const [isWider, isNarrower] = [
    isAtLeastAsWide(main.path, other.path),
    isAtLeastAsWide(other.path, main.path),
  ]
  // /pets and /v2/pets.
  if (isWider && isNarrower && nounOfPath(main.path) === nounOfPath(other.path)) return 'declared'
  // Two unrelated `{ id, name }` have the same fields too, so the paths have to agree.
  return hasSameFields(main.shape, other.shape) && (isWider || isNarrower) ? 'declared' : 'guessed'
}

/** Whether two resources have the same last word, and as many parameters. */
const areRivals = (a: Resource, b: Resource): boolean =>
  nounOfPath(a.path) === nounOfPath(b.path) &&
  parameterNames(a.path).length === parameterNames(b.path).length

/** Whether sharing on a guess would let a write to one of two resources change the other. */
function needsOwnItems(main: Resource, other: Resource): boolean {
  if (!areRivals(main, other) || weighSharing(main, other) !== 'guessed') return false
  const narrower = [main, other].find(({ path }, index) =>
    isAtLeastAsWide((index === 0 ? other : main).path, path),
  )
  // /blog/categories and /shop/categories.
  if (!narrower) return !onlyReads(main) || !onlyReads(other)
  // A path that only reads, or only writes, would be of no use without the other's items.
  return isRead(narrower) && !onlyReads(narrower)
}

/** Splits resources that were joined by a likeness into those that may share their items. */
export function separateLookalikes(family: Resource[]): Resource[][] {
  const families: [Resource, ...Resource[]][] = []
  for (const resource of family) {
    if (families.every(([head]) => needsOwnItems(head, resource))) families.push([resource])
  }
  const heads = families.map(([head]) => head)
  for (const resource of family.filter((each) => !heads.includes(each))) {
    const open = families.filter(([head]) => !needsOwnItems(head, resource))
    // /shop/categories/search goes with /shop/categories.
    const [nearest = open[0]] = open
      .filter(([head]) => isAtLeastAsWide(head.path, resource.path))
      .sort(([a], [b]) => listQualifiers(b.path).length - listQualifiers(a.path).length)
    nearest?.push(resource)
  }
  return families
}

/** Whether the items have a field at their home too, and not just under a parent. */
export const isShownAtHome = ({ home, shape }: Entity, field: string): boolean =>
  listVariants(home.resource?.shape ?? shape).some((variant) => variant.declares(field))

/** The value of `Collection.isSelection`. `userPaths` are those such as /me. */
export function isSelection(collection: Collection, userPaths: readonly string[]): boolean {
  const { entity, link, path, resource } = collection
  if (!resource) return false
  const isMadeHere = can(resource, 'create')
  const hasManyParents = link?.isOnParent || link?.reference?.isList
  if (hasManyParents && !isMadeHere) return true
  if (resource.group.extension.entity !== undefined) return false
  // /me/posts has the user's own posts, and /me/saved/posts has anyone's.
  if (link?.isToCurrentUser) return !userPaths.includes(parentPath(path))
  if (!link) {
    return entity.collections.some(
      ({ resource: other }) =>
        other && isRead(other) && areRivals(resource, other) && !isAtLeastAsWide(path, other.path),
    )
  }
  const { field, reference } = link
  const { resource: home } = entity.home
  if (!reference || !home) return false
  // No field says that the item has this one parent.
  if (hasManyParents || entity.hiddenFields.has(field))
    return can(home, 'list') || can(home, 'create')
  if (!isShownAtHome(entity, field) && can(home, 'create')) return true
  const needsParent = entity.fields.required.has(field) && !namesNull(entity.fields.property(field))
  return !isMadeHere && !needsParent && can(home, 'remove')
}
