import type { JsonObject } from '../../json/values.ts'
import { asList, getOwn, isEqual } from '../../json/values.ts'
import { namesNull } from '../../model/fields.ts'
import { areTwins } from '../../model/references.ts'
import type { Reference } from '../../model/types.ts'
import { coerce } from '../../request/coerce.ts'
import type { Shape } from '../../schema/shape.ts'
import { findEmptyValue } from '../fit/convert.ts'
import type { StoreContext } from '../state.ts'
import { findAncestor, withReferenceLinked } from '../tables/link.ts'
import {
  embeds,
  isFieldOf,
  orUnchanged,
  pointerTo,
  textOfPointer,
  withoutField,
} from '../tables/pointers.ts'
import type { Table } from '../tables/table.ts'
import { readTexts, readValues } from '../tables/table.ts'
import { findCurrentUser, openTargetTable } from '../tables/tables.ts'
import { isSetByServer } from './unsent.ts'

// Fills in the references that a client did not send.

/** `ownerId` and `owner` name the same item. The one that changed decides. */
export function withMatchingReferences(
  context: StoreContext,
  table: Table,
  item: JsonObject,
  before: JsonObject,
): JsonObject {
  const { fields, references } = table.entity
  const texts = (of: JsonObject, { keys, by }: Reference): string[] => readTexts(of, keys, by)
  const top = references.filter(({ keys }) => keys.length === 1)
  const changed = top.filter((each) => !isEqual(texts(item, each), texts(before, each)))
  // Where both were sent, a value wins over none, and a plain key over an embedded copy.
  const weight = (each: Reference): number =>
    Number(texts(item, each).length > 0) * 2 + Number(!embeds(fields.at(each.keys)))
  let result = item
  for (const twin of top) {
    const [leader] = changed
      .filter((each) => areTwins(each, twin))
      .filter(({ evidence }) => evidence !== 'guessed' || twin.evidence === 'guessed')
      .sort((a, b) => weight(b) - weight(a))
    if (!leader || leader === twin) continue
    // `owner: 'Sales'` may have nothing to do with `ownerId`.
    const isGuessed = twin.evidence === 'guessed' && !embeds(fields.at(twin.keys))
    if (isGuessed && changed.includes(twin) && texts(item, twin).length > 0) continue
    const target = openTargetTable(context, table, leader)
    const [name = ''] = twin.keys
    const pointers = texts(item, leader).map((text) => {
      const [row] = target.find(leader.by, text)
      const unknown = coerce(text, twin.target.fields.at(twin.by))
      const [key] = row ? readTexts(row.item, twin.by) : [text]
      // A pointer that is right already may have fields of its own.
      const known = readValues(item, twin.keys).find((each) => textOfPointer(each, twin) === key)
      return known ?? (row && pointerTo(row, twin, fields.property(name))) ?? unknown
    })
    if (twin.isList || pointers.length > 0)
      result = { ...result, [name]: twin.isList ? pointers : pointers[0] }
    else result = orUnchanged(withoutField(result, fields, name), result)
  }
  return result
}

/** The references of a new item that were not sent: its owner, its parent, and required ones. */
export function withNewReferences(
  context: StoreContext,
  table: Table,
  item: JsonObject,
  variant: Shape,
  written: Shape | undefined,
): JsonObject {
  const { entity } = table
  let result = item
  for (const reference of entity.references) {
    const { keys, isOwner, isList } = reference
    const [name = ''] = keys
    if (!isFieldOf(entity, variant, name)) continue
    const target = openTargetTable(context, table, reference)
    const isPresent = (getOwn(result, name) ?? undefined) !== undefined
    if (keys.length > 1) {
      if (isPresent) result = withReferenceLinked(result, 0, reference, table, target)
      continue
    }
    const property = entity.fields.property(name)
    const owner = isOwner
      ? findCurrentUser(context, target.entity)
      : findAncestor(table, reference, target)
    const isNeeded =
      entity.fields.required.has(name) ||
      (isPresent && target !== table && isSetByServer(name, property, written))
    const [first] = isNeeded && !isList && !namesNull(property) ? target.rows.values() : []
    const row = owner ?? first
    const pointer =
      row && pointerTo(row, reference, property, asList(getOwn(result, name) ?? undefined)[0])
    if (pointer !== undefined) result = { ...result, [name]: isList ? [pointer] : pointer }
    else if (isList && findEmptyValue(property) === undefined)
      result = withReferenceLinked(result, 0, reference, table, target)
    else if (isList && (isPresent || isNeeded)) result = { ...result, [name]: [] }
    else if (isPresent) result = orUnchanged(withoutField(result, entity.fields, name), result)
  }
  return result
}
