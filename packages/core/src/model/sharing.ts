import { isEqual } from '../json/values.ts'
import { mainBranch } from '../schema/branches.ts'
import { parameterNames } from '../spec/path-template.ts'
import { listVariants, namesNull } from './fields.ts'
import { getSchemaKind, hasOnlyFieldsOf, hasSameFields, isSameSchema } from './kinds.ts'
import { can, onlyReads } from './merge.ts'
import {
  genericPath,
  isAtLeastAsWide,
  listQualifiers,
  nounOfPath,
  parentPath,
  toNoun,
} from './paths.ts'
import type { Resource } from './resources.ts'
import type { Collection, Entity, Evidence } from './types.ts'

// How sure it is that two paths show the same items, and what a write through one may do.

const isRead = (resource: Resource): boolean => can(resource, 'list') || can(resource, 'read')

const OWN_WORDS = ['me', 'my']
/** Things that hold items which exist without them. */
const SELECTION_WORD = /cart|basket|bag$|list$|favou?rite|saved|starred|liked|bookmark|compar/

/** Whether /teams/{id}/users has records of its own, such as `TeamUser` with a `role`. */
function isMembership(flat: Resource, nested: Resource): boolean {
  const isNested = parameterNames(nested.path).length > parameterNames(flat.path).length
  const extendsItem = mainBranch(nested.shape).parts.includes(
    mainBranch(flat.shape).parts.at(-1) ?? {},
  )
  const isOtherKind = [flat, nested].every(({ shape }) => getSchemaKind(shape) !== undefined)
  const hasMore = !hasOnlyFieldsOf(nested.shape, flat.shape)
  return (
    isNested &&
    can(flat, 'create') &&
    can(nested, 'create') &&
    hasMore &&
    (extendsItem || isOtherKind)
  )
}

/** The evidence that a resource has the items of another. */
export function weighSharing(main: Resource, other: Resource): Evidence {
  if (other.group.extension.entity !== undefined) return 'stated'
  if (isSameSchema(main.shape, other.shape)) return 'declared'
  const [isWider, isNarrower] = [
    isAtLeastAsWide(main.path, other.path),
    isAtLeastAsWide(other.path, main.path),
  ]
  // /pets, /v2/pets and /me/pets.
  const [ofMain, ofOther] = [main, other].map(({ path }) =>
    listQualifiers(path).filter((word) => !OWN_WORDS.includes(word)),
  )
  const isSamePath = isEqual(ofMain, ofOther) && nounOfPath(main.path) === nounOfPath(other.path)
  if (isSamePath) return isMembership(main, other) ? 'guessed' : 'declared'
  // Two unrelated `{ id, name }` have the same fields too, so the paths have to agree.
  const isUnnamed = [main, other].some(({ shape }) => getSchemaKind(shape) === undefined)
  return isUnnamed && hasSameFields(main.shape, other.shape) && (isWider || isNarrower)
    ? 'declared'
    : 'guessed'
}

/** Whether two resources have the same last word, and as many parameters. */
const areRivals = (a: Resource, b: Resource): boolean =>
  nounOfPath(a.path) === nounOfPath(b.path) &&
  parameterNames(a.path).length === parameterNames(b.path).length

/** Whether sharing on a guess would let a write to one of two resources change the other. */
function needsOwnItems(main: Resource, other: Resource): boolean {
  if (weighSharing(main, other) !== 'guessed') return false
  if (isMembership(main, other)) return true
  if (!areRivals(main, other)) return false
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
  // Where nothing else creates items, all of them were made here.
  const makers = entity.collections.filter((each) => can(each.resource, 'create'))
  const isNamedAsSelection = genericPath(path)
    .split('/')
    .slice(0, -1)
    .map(toNoun)
    .some((word) => SELECTION_WORD.test(word))
  if (isMadeHere && makers.length === 1 && !hasManyParents && !isNamedAsSelection) return false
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
