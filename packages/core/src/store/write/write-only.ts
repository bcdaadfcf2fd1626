import { isIdName } from '../../json/names.ts'
import type { JsonObject } from '../../json/values.ts'
import { asObject, getOwn, isPlain } from '../../json/values.ts'
import { chooseVariant, findListVariant, holdsObjects, listVariants } from '../../model/fields.ts'
import type { Entity } from '../../model/types.ts'
import { firstBranch, hasFlag } from '../../schema/branches.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import type { Row } from '../tables/table.ts'

// A value that any schema of an entity calls `writeOnly` is taken out before it is stored, so no
// response and no snapshot can have it.

/** The schemas that describe one place in an item: those of responses, and those of requests. */
interface Schemas {
  shown: Shape[]
  sent: Shape[]
}

function mapSchemas({ shown, sent }: Schemas, enter: (shape: Shape) => Shape | undefined): Schemas {
  const convert = (shapes: Shape[]): Shape[] =>
    [...new Set(shapes.flatMap((shape) => enter(shape) ?? []))].filter(
      ({ parts }) => parts.length > 0,
    )
  return { shown: convert(shown), sent: convert(sent) }
}

const isFlagged = perShape(
  (shape) =>
    hasFlag(shape, 'writeOnly') || hasFlag(findListVariant(shape)?.item() ?? shape, 'writeOnly'),
)

/** A larger schema is not searched to its end, and counts as having one. */
const MAX_SEARCHED_SHAPES = 200

/** Most schemas have no `writeOnly` at any depth, and their values need no copy. */
const mayHoldWriteOnly = perShape((shape): boolean => {
  const reached = new Set([shape])
  for (const each of reached) {
    if (reached.size > MAX_SEARCHED_SHAPES || isFlagged(each)) return true
    for (const variant of listVariants(each)) {
      if (variant.get('patternProperties') !== undefined) return true
      for (const name of ['', ...variant.propertyNames]) reached.add(variant.property(name))
      for (let index = 0; index <= variant.tupleLength; index++) reached.add(variant.item(index))
    }
  }
  return false
})

/** The readable field of a name, where a response declares one. */
const findShown = ({ shown }: Schemas, name: string): Shape | undefined =>
  shown
    .filter((holder) => holder.declares(name))
    .map((holder) => holder.property(name))
    .find((property) => !isFlagged(property))

/** `holders` describe the object that has the name. */
function isSecret(holders: Schemas, name: string, isNested: boolean): boolean {
  const properties = [...holders.shown, ...holders.sent].map((holder) => holder.property(name))
  const flagged = properties.find(isFlagged)
  if (!flagged) return false
  // A field may be written as a key, and read as the item: `product`, or `productId`, for `product`.
  const shown = findShown(holders, name)
  const isText = firstBranch(flagged).type === 'string' && flagged.get('format') !== 'uuid'
  if (shown) return isText && !isIdName(name) && !holdsObjects(shown)
  const item = isNested && isIdName(name) && findShown(holders, name.replace(/_?id$/i, ''))
  return !(item && holdsObjects(item))
}

/** `stored` is what a PATCH merges into. It helps to tell which branch of a union applies. */
function strip(value: unknown, schemas: Schemas, stored: unknown, isNested: boolean): unknown {
  if (typeof value !== 'object' || ![...schemas.shown, ...schemas.sent].some(mayHoldWriteOnly))
    return value
  if (Array.isArray(value)) {
    const enter = (index?: number): Schemas =>
      mapSchemas(schemas, (shape) => findListVariant(shape)?.item(index) ?? shape)
    const lists = [...schemas.shown, ...schemas.sent].flatMap((each) => findListVariant(each) ?? [])
    const tupleLength = Math.max(0, ...lists.map((list) => list.tupleLength))
    const usual = enter()
    return value.map((member, index) =>
      strip(member, index < tupleLength ? enter(index) : usual, undefined, true),
    )
  }
  if (!isPlain(value)) return value
  const whole = { ...asObject(stored), ...value }
  const holders = mapSchemas(schemas, (shape) => chooseVariant(shape, whole))
  const entries = Object.entries(value).flatMap(([name, each]) => {
    if (isSecret(holders, name, isNested)) return []
    if (typeof each !== 'object') return [[name, each]]
    const inner = mapSchemas(holders, (holder) => holder.property(name))
    return [[name, strip(each, inner, getOwn(stored, name), true)]]
  })
  return Object.fromEntries(entries)
}

/** An item's fields without `writeOnly` values, at any depth. The key always stays. */
export function withoutWriteOnly(
  entity: Entity,
  fields: JsonObject,
  stored?: JsonObject,
): JsonObject {
  const schemas = { shown: entity.fields.views, sent: entity.inputs }
  const stripped = strip(fields, schemas, stored, false) as JsonObject
  const [key = ''] = entity.key
  const hasLostKey = Object.hasOwn(fields, key) && !Object.hasOwn(stripped, key)
  return hasLostKey ? { ...stripped, [key]: fields[key] } : stripped
}

export const isWriteOnly = (entity: Entity, name: string): boolean =>
  !Object.hasOwn(withoutWriteOnly(entity, { [name]: '' }), name)

/** A handler may want to check the password that a test has seeded. */
export function keepWriteOnly(entity: Entity, row: Row, fields: JsonObject): void {
  const kept = withoutWriteOnly(entity, fields, row.item)
  const found = Object.entries(fields).filter(([name]) => !Object.hasOwn(kept, name))
  if (found.length > 0) row.writeOnly = { ...row.writeOnly, ...Object.fromEntries(found) }
}
