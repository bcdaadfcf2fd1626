import { squash, wordsOf } from '../json/names.ts'
import { isEqual } from '../json/values.ts'
import { firstBranch, hasFlag, isNumeric } from '../schema/branches.ts'
import { parameterNames } from '../spec/path-template.ts'
import { isReadable } from './entities.ts'
import { findListVariant, listMemberVariants } from './fields.ts'
import { hasOnlyFieldsOf, overlaps } from './kinds.ts'
import { can } from './merge.ts'
import { nameHiddenLink, nounOfPath, scopeOfPath, toNoun } from './paths.ts'
import { canReach, createReference, isCopyOf } from './references.ts'
import type { Resource } from './resources.ts'
import { isSelection, isShownAtHome } from './sharing.ts'
import { fieldKeys } from './stated.ts'
import type { Children, Collection, Entity, Link, Reference } from './types.ts'
import type { Users } from './users.ts'

// How the items of a nested path, and the lists inside an item, belong to a parent.

const isTopField = ({ keys }: Reference): boolean => keys.length === 1

/** The field by which an item says whose it is. */
export function findParentReference(child: Entity, parent: Entity): Reference | undefined {
  const all = child.references.filter((each) => each.target === parent && isTopField(each))
  const single = all.filter(({ isList }) => !isList)
  const isNamed = ({ noun }: Reference): boolean => parent.nouns.has(noun) || noun === 'parent'
  return (
    single.find(isNamed) ??
    single.find(({ isOwner }) => isOwner) ??
    (new Set(single.map(({ noun }) => noun)).size === 1 ? single[0] : all.find(isNamed))
  )
}

/** Whether a field or a path is named for the entity, as `pets`, or `lines` in an order. */
function isNamedFor(noun: string, child: Entity, parent: Entity): boolean {
  const compounds = [...parent.nouns].map((own) => own + noun)
  const isOwnChild = child === parent && (noun === 'child' || noun === 'reply')
  return isOwnChild || [noun, ...compounds].some((each) => child.nouns.has(each))
}

/** /users/{id}/posts, or a user's list of posts, says that a post's `authorId` is a user's. */
function confirmParent(reference: Reference): void {
  const isOfParent = reference.isOwner || reference.noun === 'parent'
  if (isOfParent && reference.evidence === 'guessed') reference.evidence = 'declared'
}

function addHiddenLink(collection: Collection, isList: boolean): Link {
  const { entity, parent, path } = collection
  const field = nameHiddenLink(path)
  entity.hiddenFields.add(field)
  if (!parent) return { field }
  const found = { target: parent.entity, by: parent.entity.key, evidence: 'declared' } as const
  const reference = { ...createReference(entity, [field], found), noun: field, isList }
  entity.references.push(reference)
  return { field, reference }
}

function linkToParent(collection: Collection, resource: Resource): Link {
  const { entity, parent, path } = collection
  const { extension, declaredAt } = resource.group
  const [stated] =
    declaredAt && extension.parent ? fieldKeys(entity, extension.parent, declaredAt) : []
  if (!parent) {
    const parentNoun = nounOfPath(scopeOfPath(path))
    const parameter = parameterNames(path).at(-1) ?? ''
    const field = stated ?? entity.fields.find(`${parentNoun}Id`, parameter)
    return field && field !== entity.key[0] ? { field } : addHiddenLink(collection, false)
  }
  const noun = nounOfPath(path)
  let own = entity.references.find(({ keys }) => isEqual(keys, [stated]))
  if (stated && !own) {
    own = createReference(entity, [stated], {
      target: parent.entity,
      by: parent.key,
      evidence: 'stated',
    })
    entity.references.push(own)
  }
  if (own) own.evidence = 'stated'
  if (isNamedFor(noun, entity, parent.entity)) own ??= findParentReference(entity, parent.entity)
  const onParent = parent.entity.references.find(
    (each) => each.target === entity && each.isList && isTopField(each) && each.noun === noun,
  )
  if (own) return { field: own.keys[0] as string, reference: own }
  if (onParent) return { field: onParent.keys[0] as string, reference: onParent, isOnParent: true }
  // What is not made under a parent alone may be added to several.
  const isMadeAtHome = can(entity.home.resource, 'create')
  return addHiddenLink(collection, isMadeAtHome || !can(resource, 'create'))
}

/** Gives each collection that has more parameters than its home the link that selects its items. */
export function linkCollections(entity: Entity, users: Users | undefined): void {
  const depth = parameterNames(entity.home.path).length
  for (const collection of entity.collections) {
    const { path, resource, parent } = collection
    if (!resource) continue
    if (parameterNames(path).length > depth) {
      // A parent in a table of its own cannot be named by a key alone.
      if (parent && !canReach(entity, parent.entity)) collection.parent = undefined
      collection.link = linkToParent(collection, resource)
      const { reference, isOnParent } = collection.link
      const isOwn = !reference?.isList || entity.hiddenFields.has(collection.link.field)
      if (reference && !isOnParent && isOwn && can(resource, 'create')) {
        reference.isToParent = true
        confirmParent(reference)
      }
    } else if (collection !== entity.home && users?.paths.some((me) => path.startsWith(`${me}/`))) {
      const reference = findParentReference(entity, users.entity)
      const field = reference?.keys[0]
      if (field) collection.link = { field, reference, isToCurrentUser: true }
    }
    collection.isSelection = isSelection(collection, users?.paths ?? [])
    const { link } = collection
    // Where items are also listed without a parent, the store has chosen which ones a parent has.
    const isListedAtHome = can(entity.home.resource, 'list')
    const isHiddenLink = link !== undefined && entity.hiddenFields.has(link.field)
    const mayOutliveParent = collection.isSelection || (isListedAtHome && isHiddenLink)
    const isChosen = link && !link.isOnParent && !isShownAtHome(entity, link.field)
    if (mayOutliveParent && isChosen && link.reference?.evidence === 'declared') {
      link.reference.evidence = 'guessed'
    }
  }
}

/** The ways in which items belong to an entity's, with the noun by which each is known. */
function listChildSources(
  parent: Entity,
  nested: Collection[],
): [string, Pick<Children, 'entity' | 'reference'>][] {
  return nested.flatMap((collection) => {
    const { entity, link, path } = collection
    if (entity.isSingleton || !isReadable(entity) || link?.isOnParent) return []
    if (link && !(link.reference && canReach(parent, entity))) return []
    const isOwnTable = entity.scope.at(-1) === parent.id
    return link || isOwnTable ? [[nounOfPath(path), { entity, reference: link?.reference }]] : []
  })
}

const isCountOf = (name: string, noun: string): boolean =>
  toNoun(wordsOf(name).replace(/^(num|number of|total) | count$/, '')) === noun &&
  squash(name) !== noun

/** A list of references is worked out from the other side, where that side names its parent. */
function findInverse(list: Reference): Reference | undefined {
  const { source, target, noun } = list
  if (!list.isList || !isTopField(list) || !canReach(target, source)) return undefined
  const isLink = target.collections.some(({ link }) => link?.reference === list)
  if (isLink || !isNamedFor(noun, target, source)) return undefined
  const back = findParentReference(target, source)
  // Of two lists that mirror each other, the one that clients write is stored.
  const isReadOnly = back?.isList && hasFlag(target.fields.at(back.keys), 'readOnly')
  if (!back || back === list || isReadOnly) return undefined
  // A tag's `tags` may be related ones, and not its children.
  if (list.evidence !== 'guessed' && !source.nouns.has(noun)) confirmParent(back)
  return back
}

/** Finds the fields that list or count an item's children. `nested` are the paths below it. */
export function inferChildren(parent: Entity, nested: Collection[], entities: Entity[]): void {
  const { fields } = parent
  const add = (children: Children): void => {
    if (parent.children.some(({ field }) => field === children.field)) return
    parent.children.push(children)
    parent.references = parent.references.filter(({ keys }) => keys[0] !== children.field)
  }
  for (const [noun, source] of listChildSources(parent, nested)) {
    for (const field of fields.names) {
      const shape = fields.property(field)
      const [member] = findListVariant(shape) ? listMemberVariants(shape) : []
      const isList = member && toNoun(field) === noun && overlaps(member, source.entity.shape)
      const isCount = isNumeric(firstBranch(shape)) && isCountOf(field, noun)
      if (!isList && !isCount) continue
      const isDeclared =
        member && (isCopyOf(source.entity, member) || hasOnlyFieldsOf(member, source.entity.shape))
      add({ ...source, field, isCount, evidence: isDeclared ? 'declared' : 'guessed' })
    }
  }
  // `bookCount` in an author counts the books that name that author.
  for (const field of fields.names.filter((name) => parent.roles.get(name) === 'count')) {
    const child = entities.find(
      (each) => each.isActive && [...each.nouns].some((noun) => isCountOf(field, noun)),
    )
    const reference =
      child && canReach(parent, child) ? findParentReference(child, parent) : undefined
    if (reference)
      add({ field, entity: reference.source, reference, isCount: true, evidence: 'guessed' })
  }
  for (const list of parent.references) {
    const reference = findInverse(list)
    const field = list.keys[0] as string
    if (!reference) continue
    const isLoose = reference.evidence === 'guessed'
    add({ field, entity: list.target, reference, isCount: false, evidence: list.evidence, isLoose })
  }
}
