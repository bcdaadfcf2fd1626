import { valueAt, withValueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { asList, asNumber, getOwn, isPlain, withoutKeys } from '../../json/values.ts'
import {
  chooseVariant,
  findListVariant,
  listMemberVariants,
  listVariants,
  namesNull,
} from '../../model/fields.ts'
import type { Entity, Reference } from '../../model/types.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import type { Row } from './table.ts'
import { readTexts } from './table.ts'

// Reads and rewrites the values that a reference has in one item.

/** Returned by a change to take the value out. */
export const DROP = Symbol('drop')

/** `index` is the position in the nearest list. */
type Change = (value: unknown, shape: Shape, index: number) => unknown

/** The schema of an object, or the fields of all of an entity's schemas. */
type Holder = Pick<Shape, 'property' | 'required'>

interface RewriteOptions {
  /** The position in the nearest list. */
  index?: number
  /** Whether a list may become too short. Otherwise it is then dropped. */
  ignoresMinItems?: boolean
}

function rewriteValue(
  value: unknown,
  shape: Shape,
  keys: string[],
  change: Change,
  options: RewriteOptions,
): unknown {
  if (value === undefined || value === null) return value
  if (Array.isArray(value)) {
    const list = findListVariant(shape)
    const member = list?.item() ?? shape
    const kept = value
      .map((each, position) =>
        rewriteValue(each, member, keys, change, { ...options, index: position }),
      )
      .filter((each) => each !== DROP)
    const isTooShort = kept.length < value.length && kept.length < (list?.range('Items')[0] ?? 0)
    return isTooShort && !options.ignoresMinItems ? DROP : kept
  }
  if (keys.length === 0) return change(value, shape, options.index ?? 0)
  return isPlain(value)
    ? rewriteAt(value, chooseVariant(shape, value), keys, change, options)
    : value
}

/**
 * A copy of an object with `change` applied to each value at some keys. A value that is dropped
 * leaves its list, or becomes null, or is left out. Where it is required, its holder is dropped.
 */
export function rewriteAt(
  object: JsonObject,
  holder: Holder,
  [name = '', ...rest]: string[],
  change: Change,
  options: RewriteOptions = {},
): JsonObject | typeof DROP {
  const value = getOwn(object, name)
  if (value === undefined) return object
  const changed = rewriteValue(value, holder.property(name), rest, change, options)
  return changed === DROP ? withoutField(object, holder, name) : { ...object, [name]: changed }
}

export function withoutField(
  object: JsonObject,
  holder: Holder,
  name: string,
): JsonObject | typeof DROP {
  if (namesNull(holder.property(name))) return { ...object, [name]: null }
  return holder.required.has(name) ? DROP : withoutKeys(object, [name])
}

/** For a change that is not made where it would take out something required. */
export const orUnchanged = (changed: JsonObject | typeof DROP, item: JsonObject): JsonObject =>
  changed === DROP ? item : changed

/** The text by which a value names its target. */
export const textOfPointer = (value: unknown, { by }: Reference): string | undefined =>
  readTexts(value, [], by)[0]

/** The text by which a reference names a row. */
export const textOfTarget = (row: Row, { by }: Reference): string | undefined =>
  readTexts(row.item, by)[0]

/** Whether a field embeds its target. Where it may do either, the value that it has decides. */
export function embeds(shape: Shape, value?: unknown): boolean {
  const variants = listMemberVariants(shape)
  const objects = variants.filter(({ type }) => type === 'object')
  if (objects.length === variants.length) return true
  if (value === undefined) return variants[0]?.type === 'object'
  return isPlain(value) && (objects.length > 0 || variants[0]?.type === 'any')
}

/** What a field holds to name a row, in the form of `like`. Undefined where it cannot. */
export function pointerTo(
  row: Row,
  { by, isUrl }: Reference,
  shape: Shape,
  like?: unknown,
): unknown {
  const key = valueAt(row.item, by)
  if (key === undefined || key === null) return undefined
  if (isUrl) return key
  if (embeds(shape, like)) return withValueAt({}, by, key)
  const member = findListVariant(shape)?.item() ?? shape
  return [key, toText(key), asNumber(key)].find(
    (form) => form !== undefined && isValid(member, form),
  )
}

/** The value of a top-level reference once it names a row too. A list keeps those that it has. */
export function withPointerTo(item: JsonObject, row: Row, reference: Reference): unknown {
  const { source, keys, isList } = reference
  const current = valueAt(item, keys)
  const pointer = pointerTo(row, reference, source.fields.at(keys), asList(current ?? undefined)[0])
  if (!isList || pointer === undefined) return pointer ?? current
  const others = asList(current ?? undefined)
  const isNamed = others.some(
    (each) => textOfPointer(each, reference) === textOfTarget(row, reference),
  )
  return isNamed ? others : [...others, pointer]
}

/** Whether an item of one variant can have a field. Those of other variants are not its own. */
export function isFieldOf(entity: Entity, variant: Shape, name: string): boolean {
  return variant.declares(name) || !listVariants(entity.shape).some((each) => each.declares(name))
}

/** The positions of an entity's references, without list indexes, as in `lines.product`. */
export const referencePaths = ({ references }: Entity): Set<string> =>
  new Set(references.map(({ keys }) => keys.join('.')))
