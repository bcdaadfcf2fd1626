import { getMembers, getSamples } from '../data/engine/examples.ts'
import { getDescription } from '../data/meanings/description.ts'
import { isIdName, squash, wordsOf } from '../json/names.ts'
import { toText } from '../json/text.ts'
import { isEqual, remember } from '../json/values.ts'
import { firstBranch, hasFlag, isNumeric, mainBranch, shapeAt } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isReadable } from './entities.ts'
import { findListVariant, listMemberVariants } from './fields.ts'
import { declaresKeys, findSelfLink } from './keys.ts'
import { getSchemaKind, hasSameFields, isSameKind, isSameSchema } from './kinds.ts'
import { can } from './merge.ts'
import { nounOfPath, toNoun } from './paths.ts'
import type { Entity, Evidence, Reference } from './types.ts'
import { listEnumTexts } from './verbs.ts'

// Finds the fields that name other items.

const MAX_DEPTH = 3
const OWNER_NOUN = /^(author|owner|user|creator|createdby|createdbyuser|reporter|sender|poster)$/
const PERSON_NOUN =
  /(author|owner|creator|reporter|sender|recipient|assignee|reviewer|manager|member|follower|edby)$/
const PARENT_NOUN = /^(parent|child)$/
/** An id with one of these words is from another system. */
const FOREIGN_WORD = /\b(external|remote|legacy|provider|third party|upstream|original)\b/
/** The URL of one of these leads to its content, and not to the item that describes it. */
const MEDIA_NOUN =
  /(image|photo|picture|avatar|icon|logo|video|audio|file|document|attachment|link|url|site|page)$/
const ID_SUFFIX = / (id|uuid|guid|uid|sid|pk|slug|code|key|number)s?$/

/** Where references may point. */
export interface Targets {
  /** By noun, best first. */
  byNoun: Map<string, Entity[]>
  users: Entity | undefined
}

export function targetsAmong(entities: readonly Entity[], users: Entity | undefined): Targets {
  const byNoun = new Map<string, Entity[]>()
  const candidates = entities
    .filter((entity) => entity === users || isReadable(entity))
    .filter(
      ({ key, hiddenFields, shape }) =>
        !hiddenFields.has(key[0] ?? '') || findSelfLink(mainBranch(shape)),
    )
    .sort((a, b) => Number(b.isActive) - Number(a.isActive) || b.scope.length - a.scope.length)
  // A collection that is named for the noun comes before one whose schema is.
  const own = candidates.map((entity) => [nounOfPath(entity.home.path), entity] as const)
  // A lone path that is named for something else, such as /invoices/upcoming, is no place to point.
  const isNamedWell = ({ isActive, home, nouns }: Entity): boolean =>
    isActive || [...nouns].every((noun) => noun.includes(nounOfPath(home.path)))
  const others = candidates
    .filter(isNamedWell)
    .flatMap((entity) => [...entity.nouns].map((noun) => [noun, entity] as const))
  for (const [noun, entity] of [...own, ...others]) remember(byNoun, noun, () => []).push(entity)
  return { byNoun, users }
}

/** Whether the values that select an item's table also select one of the target's. */
export const canReach = (source: Entity, target: Entity): boolean =>
  target.scope.every((step, index) => source.scope[index] === step)

/** The entities that a name such as `billing customer` may stand for, best first. */
function entitiesNamed(words: string, source: Entity, { byNoun, users }: Targets): Entity[] {
  const parts = words.split(' ')
  const noun = toNoun(words)
  const endings = parts.map((_, index) => toNoun(parts.slice(index).join('')))
  // In a pet, `typeId` may name a pet type.
  const compounds = [...source.nouns].map((own) => own + noun)
  const found = [...compounds, ...endings].flatMap((each) => byNoun.get(each) ?? [])
  if (users && PERSON_NOUN.test(noun)) found.push(users)
  if (PARENT_NOUN.test(noun)) found.push(source)
  return found.filter((target) => canReach(source, target))
}

const holdsUrl = (field: Shape): boolean =>
  /^(ur[il]|iri)(-reference)?$/.test(toText(field.get('format')))

type Found = Pick<Reference, 'target' | 'by' | 'evidence'>

const weigh = (isDeclared: boolean): Evidence => (isDeclared ? 'declared' : 'guessed')

/** Whether an embedded object has a schema of its target, and so is a copy of the item. */
export function isCopyOf({ fields }: Entity, object: Shape): boolean {
  const isUnnamed = getSchemaKind(object) === undefined
  return fields.views.some(
    (view) => isSameSchema(view, object) || (isUnnamed && hasSameFields(view, object)),
  )
}

function hasKeyType(field: Shape, target: Entity, by: string[]): boolean {
  const key = firstBranch(target.fields.at(by))
  return isNumeric(firstBranch(field)) === isNumeric(key)
}

function findEmbeddedTarget(
  object: Shape,
  noun: string,
  named: Entity[],
  source: Entity,
  targets: Targets,
): Found | undefined {
  const ofKind = (targets.byNoun.get(getSchemaKind(object) ?? '') ?? []).filter(
    (each) => canReach(source, each) && each.fields.views.some((view) => isSameKind(view, object)),
  )
  const isLike = ({ fields }: Entity): boolean =>
    object.propertyNames.filter((name) => fields.declares(name)).length * 2 >=
    object.propertyNames.length
  const asUser = ofKind.filter((each) => each === targets.users)
  // JSON:API's `{ type, id }` says what it points at.
  const [type, ...otherTypes] =
    object.propertyNames.length === 2 ? listEnumTexts(object.property('type')) : []
  const ofType = otherTypes.length === 0 ? (targets.byNoun.get(toNoun(type ?? '')) ?? []) : []
  for (const target of [
    ...ofType.filter((each) => canReach(source, each)),
    ...asUser,
    ...named.filter(isLike),
    ...ofKind,
  ]) {
    const keys = [target.key, ...target.collections.map(({ key }) => key), ['id']]
    const by = keys.find((key) => declaresKeys(object, key) && target.fields.declares(key[0] ?? ''))
    if (!by) continue
    const isNamed = target.nouns.has(noun) && hasKeyType(shapeAt(object, by), target, by)
    return {
      target,
      by,
      evidence: weigh(isNamed || ofType.includes(target) || isCopyOf(target, object)),
    }
  }
  return undefined
}

/** Whether a field can hold the values of another. */
function canHold(field: Shape, key: Shape): boolean {
  const [a, b] = [field, firstBranch(key)]
  if (getMembers(a) || a.get('x-faker') !== undefined) return false
  if (isNumeric(a)) return isNumeric(b)
  const format = a.get('format')
  const hasOtherFormat =
    /^(uuid|uri|url|email|date)/.test(toText(format)) && format !== b.get('format')
  return (a.type === 'string' || a.type === 'any') && !hasOtherFormat
}

const saysId = (field: Shape): boolean =>
  field.get('format') === 'uuid' || /\b(id|identifier)s?\b/i.test(getDescription(field))

/** For a field that is named like an entity and has no `Id`, such as `customer: 7` or `tags`. */
function byForBareName(field: Shape, target: Entity, noun: string): string | undefined {
  const { fields } = target
  if (isNumeric(field) || saysId(field)) return fields.find('id', target.key.join('.'))
  // Free text such as an `author` stays as it is.
  const isFreeText = getSamples(field).examples.length > 0 || ![...target.nouns].includes(noun)
  return isFreeText ? undefined : fields.find('name', 'slug', 'code', 'username')
}

function findScalarTarget(
  field: Shape,
  name: string,
  named: Entity[],
  isList: boolean,
): Found | undefined {
  const words = wordsOf(name)
  const suffix = ID_SUFFIX.exec(words)?.[1]
  // `comments: 3` is a count.
  const isCount = !suffix && !isList && isNumeric(field) && toNoun(name) !== squash(name)
  for (const target of isCount ? [] : named) {
    let by: string[] | undefined
    if (suffix) {
      const own = target.fields.find(suffix, ...[...target.nouns].map((noun) => noun + suffix))
      by = own ? [own] : undefined
      if (!own && isIdName(name)) by = target.key
    } else {
      const own = byForBareName(field, target, toNoun(name))
      by = own ? [own] : undefined
    }
    if (!by || !canHold(field, target.fields.at(by))) continue
    // `customerId` says what it holds. `merchantOrderId`, `orderNumber` and `rating: 5` do not.
    const isKey =
      isIdName(name) ||
      (suffix ? isEqual(by, target.key) : saysId(field) || (isList && isNumeric(field)))
    const isNamed = target.nouns.has(toNoun(words.replace(ID_SUFFIX, '')))
    return { target, by, evidence: weigh(isKey && isNamed && hasKeyType(field, target, by)) }
  }
  return undefined
}

function findTarget(
  source: Entity,
  keys: string[],
  field: Shape,
  targets: Targets,
): Found | undefined {
  const name = nameOfReference(keys)
  const words = wordsOf(name).replace(ID_SUFFIX, '')
  if (FOREIGN_WORD.test(words) || hasFlag(field, 'writeOnly')) return undefined
  if (keys.length === 1 && source.roles.get(name) === 'count') return undefined
  // A pet's own `petId` is no reference.
  const isOwn = (target: Entity): boolean => target === source && source.nouns.has(squash(words))
  const named = entitiesNamed(words, source, targets).filter((target) => !isOwn(target))
  const variants = listMemberVariants(field)
  const object = variants.find(({ propertyNames }) => propertyNames.length > 0)
  if (object) return findEmbeddedTarget(object, toNoun(words), named, source, targets)
  const [scalar] = variants
  if (!scalar || scalar.type === 'object') return undefined
  if (holdsUrl(scalar)) {
    const isItemUrl = !ID_SUFFIX.test(wordsOf(name)) && !MEDIA_NOUN.test(toNoun(name))
    const target = isItemUrl ? named.find(({ home }) => can(home.resource, 'read')) : undefined
    return target && { target, by: target.key, evidence: weigh(target.nouns.has(toNoun(words))) }
  }
  // Inside another object, text such as a `label` is seldom the name of a stored item.
  const isInnerText = keys.length > 1 && scalar.type === 'string' && !ID_SUFFIX.test(wordsOf(name))
  const isList = findListVariant(field) !== undefined
  return isInnerText && !isList && !saysId(scalar)
    ? undefined
    : findScalarTarget(scalar, name, named, isList)
}

/** In JSON:API, `author.data` is the author. */
const nameOfReference = (keys: string[]): string =>
  (keys.at(-1) === 'data' ? keys.at(-2) : undefined) ?? keys.at(-1) ?? ''

export function createReference(source: Entity, keys: string[], found: Found): Reference {
  const { target, by, evidence } = found
  const noun = toNoun(wordsOf(nameOfReference(keys)).replace(ID_SUFFIX, ''))
  const isList = findListVariant(source.fields.at(keys)) !== undefined
  const copies: Reference['copies'] = []
  for (const name of keys.length === 1 && !isList ? source.fields.names : []) {
    const rest = squash(name).startsWith(noun) ? squash(name).slice(noun.length) : ''
    const ofTarget = /^(name|title|email|username)$/.test(rest) && target.fields.find(rest)
    if (ofTarget && name !== keys[0]) copies.push([name, ofTarget])
  }
  const isUrl =
    listMemberVariants(source.fields.at(keys)).some(holdsUrl) && !holdsUrl(target.fields.at(by))
  return {
    source,
    keys,
    target,
    by,
    evidence,
    noun,
    isList,
    isUrl,
    copies,
    isOwner: false,
    isToParent: false,
  }
}

function findReferences(
  source: Entity,
  keys: string[],
  field: Shape,
  targets: Targets,
): Reference[] {
  if (isEqual(keys, source.key) || keys[0] === '_links') return []
  const found = findTarget(source, keys, field, targets)
  if (found) {
    const reference = createReference(source, keys, found)
    const isOwn = found.target === targets.users && OWNER_NOUN.test(reference.noun)
    return [{ ...reference, isOwner: isOwn && !reference.isList && source !== targets.users }]
  }
  const [object] = listMemberVariants(field)
  if (!object || keys.length >= MAX_DEPTH) return []
  return object.propertyNames.flatMap((name) =>
    findReferences(source, [...keys, name], object.declaredProperty(name), targets),
  )
}

export function inferReferences(source: Entity, targets: Targets): Reference[] {
  const { fields } = source
  return fields.names.flatMap((name) =>
    findReferences(source, [name], fields.property(name), targets),
  )
}

/** Whether two fields name the same item, as `ownerId` and `owner` do. */
export const areTwins = (a: Reference, b: Reference): boolean =>
  a.noun === b.noun &&
  a.target === b.target &&
  a.isList === b.isList &&
  isEqual(a.keys.slice(0, -1), b.keys.slice(0, -1))

/** What is known of `owner` is known of `ownerId` too. */
export function shareEvidence({ references }: Entity): void {
  for (const reference of references.filter(({ evidence }) => evidence === 'guessed')) {
    const twin = references.find((each) => each.evidence !== 'guessed' && areTwins(each, reference))
    if (twin && isIdName(reference.keys.at(-1) ?? '')) reference.evidence = 'declared'
  }
}
