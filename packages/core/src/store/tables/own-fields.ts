import { findTotalRole } from '../../data/coherence/total-roles.ts'
import { identifyingNames } from '../../json/identity.ts'
import type { JsonObject } from '../../json/values.ts'
import { asObject, getOwn, isEqual, isPlain, mapValues, withoutKeys } from '../../json/values.ts'
import type { Entity } from '../../model/types.ts'
import { hasFlag } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import type { Row } from './table.ts'

// An object that embeds a stored item may have fields of its own, as a cart's line has a quantity.
// They are stored beside the key: `{ id: 1, 'x-specmock-own': { quantity: 7 } }`.

const OWN_FIELDS = 'x-specmock-own'

export const readOwnFields = (pointer: unknown): JsonObject => asObject(getOwn(pointer, OWN_FIELDS))

export function withOwnFields(pointer: unknown, own: JsonObject): unknown {
  if (!isPlain(pointer) || Object.keys(own).length === 0) return pointer
  return { ...pointer, [OWN_FIELDS]: own }
}

/** A value in which the own fields stand beside their keys, as a client would send it. */
export function spreadOwnFields(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(spreadOwnFields)
  if (!isPlain(value)) return value
  const others = mapValues(withoutKeys(value, [OWN_FIELDS]), spreadOwnFields)
  return { ...readOwnFields(value), ...others }
}

/** How many of an item a cart has is never the item's own `quantity`, which is its stock. */
export const isQuantity = (name: string): boolean => findTotalRole(name) === 'quantity'

/** An object that was sent in the place of a stored item. */
export interface Embedding {
  sent: JsonObject
  /** The schema of the place. */
  variant: Shape
  entity: Entity
  row: Row
  /** The stored item, in that schema. */
  shown: JsonObject
  /** What the place held for the same item before this write, if anything. */
  earlier: unknown
  /** Whether the object has the item's own schema. */
  isCopy: boolean
  isGuessed: boolean
}

/** The fields that stay with the place. The others are read from the stored item. */
export function selectOwnFields(embedding: Embedding): JsonObject {
  const { sent, variant, entity, row, shown, earlier, isCopy, isGuessed } = embedding
  const { fields, key, roles } = entity
  const ownBefore = readOwnFields(earlier)
  // A line's `price` is what was paid, while a summary's is the product's.
  const isSummary = variant.propertyNames.every((name) => fields.declares(name))
  const names = identifyingNames(Object.keys(sent), '')

  function isOwn([name, value]: [string, unknown]): boolean {
    if (name === key[0] || value === undefined) return false
    const isOfItem = fields.declares(name) || Object.hasOwn(row.item, name)
    if (!isOfItem || Object.hasOwn(ownBefore, name)) return true
    const isName = names.includes(name)
    const isSame = isEqual(value, getOwn(shown, name))
    const isKeptUp = isName || roles.has(name) || hasFlag(variant.property(name), 'readOnly')
    // A client sends back what it once read, and the item may have been edited since.
    if (isCopy) {
      const isNews = earlier === undefined && !isKeptUp && typeof value !== 'object'
      return !isSame && (isNews || isQuantity(name))
    }
    if (earlier === undefined) return !isSame || !(isName || (isSummary && !isGuessed))
    return !isSame && !(isKeptUp && row.isEdited)
  }
  return Object.fromEntries(Object.entries(sent).filter(isOwn))
}
