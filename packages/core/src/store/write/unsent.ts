import { squash } from '../../json/names.ts'
import type { JsonObject } from '../../json/values.ts'
import { clone, getOwn, setOwn } from '../../json/values.ts'
import { findListVariant, listMemberVariants, namesNull } from '../../model/fields.ts'
import { toNoun } from '../../model/paths.ts'
import type { Entity } from '../../model/types.ts'
import { hasFlag } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { findEmptyValue } from '../fit/convert.ts'
import { isFieldOf } from '../tables/pointers.ts'

// The values of the fields that a client does not send when it creates or replaces an item.

/** Lists that are the answer to a request, and lists that grow over an item's life. */
const PRODUCED_LIST =
  /(choices|outputs?|results|candidates|predictions|embeddings|completions|suggestions|links|^data|^content)$/
const GROWING_LIST =
  /(comments|replies|reviews|likes|reactions|followers|attachments|history|events|logs|errors|warnings)$/

/** Whether a list that no client writes has members from the start. */
function isProducedList(name: string, property: Shape): boolean {
  if (!findListVariant(property) || GROWING_LIST.test(squash(name))) return false
  const [member] = listMemberVariants(property)
  // What has an id of its own is made by a request of its own.
  const isPartOfItem =
    member !== undefined && member.propertyNames.length > 0 && !member.declares('id')
  return PRODUCED_LIST.test(squash(name)) || isPartOfItem
}

/** Whether a client cannot set a field: it is read-only, or the request's schema lacks it. */
export function isSetByServer(name: string, property: Shape, written: Shape | undefined): boolean {
  if (!written?.propertyNames.length) return hasFlag(property, 'readOnly')
  const names = [squash(name), `${squash(name)}id`, `${toNoun(name)}ids`]
  const sent = written.propertyNames.find((each) => names.includes(squash(each)))
  return sent === undefined || hasFlag(written.property(sent), 'readOnly')
}

export function findDefault(name: string, property: Shape, written: Shape | undefined): unknown {
  const defaults = [property.get('default'), written?.property(name).get('default')]
  return clone(defaults.find((each) => each !== undefined && isValid(property, each)))
}

/** The fields that stay through a PUT, although the client could have sent them. */
function isKeptOnReplace(
  { key, roles, references, children, hiddenFields, collections }: Entity,
  name: string,
): boolean {
  const isToOwner = references.some(
    ({ keys, isOwner, isToParent }) => keys[0] === name && (isOwner || isToParent),
  )
  const isLink = collections.some(({ link }) => link?.field === name && !link.isOnParent)
  const isKeptUp = roles.has(name) && roles.get(name) !== 'status' && roles.get(name) !== 'ended'
  const isDerived = children.some(({ field }) => field === name)
  return name === key[0] || hiddenFields.has(name) || isDerived || isToOwner || isLink || isKeptUp
}

/**
 * What is left of `base` when a client sends a whole item: the fields that the server sets, and the
 * required ones. Other fields get their default, or are dropped.
 */
export function unsentFields(
  base: JsonObject,
  entity: Entity,
  variant: Shape,
  written: Shape | undefined,
  isNew: boolean,
): JsonObject {
  function unsentValue(name: string): unknown {
    const property = variant.declares(name) ? variant.property(name) : entity.fields.property(name)
    const own = getOwn(base, name)
    const isServerSet = isSetByServer(name, property, written)
    if (name === entity.key[0] || (!isNew && (isServerSet || isKeptOnReplace(entity, name))))
      return own
    const initial = findDefault(name, property, written)
    const isRequired = variant.required.has(name)
    if (!isServerSet && !isRequired) return initial ?? undefined
    if (initial !== undefined) return initial
    if (isServerSet && isProducedList(name, property)) return own
    return findEmptyValue(property) ?? (!isServerSet && namesNull(property) ? null : own)
  }
  const item: JsonObject = {}
  for (const name of new Set([...variant.propertyNames, ...Object.keys(base)])) {
    // Undefined keeps the place of a field that is sent.
    if (isFieldOf(entity, variant, name)) setOwn(item, name, unsentValue(name))
  }
  return item
}
