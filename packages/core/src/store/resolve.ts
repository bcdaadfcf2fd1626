import { identifyingNames } from '../json/identity.ts'
import { isIdName } from '../json/names.ts'
import { toText } from '../json/text.ts'
import type { JsonObject } from '../json/values.ts'
import { asList, getOwn, isEqual, isPlain, withoutKeys } from '../json/values.ts'
import { namesNull } from '../model/fields.ts'
import type { Reference } from '../model/types.ts'
import { coerce } from '../request/coerce.ts'
import { mainBranch } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { emptyValueOf, formsOf, objectNamedBy } from './convert.ts'
import { ancestorFor, withReferenceLinked } from './link.ts'
import {
  embeds,
  isFieldOf,
  orUnchanged,
  pointerTo,
  rewriteAt,
  textOfPointer,
  withoutField,
} from './references.ts'
import { rowAtUrl } from './self-link.ts'
import type { Changes } from './sent.ts'
import { acceptedFields } from './sent.ts'
import type { StoreContext } from './state.ts'
import type { Row, Table } from './table.ts'
import { textsAt } from './table.ts'
import { currentUser, targetTable } from './tables.ts'
import { isSetByServer } from './unsent.ts'

// From the references that a client sent to pointers at stored items.

/** `createRow` and `updateRow`. They are passed in, as they call these functions in turn. */
export interface Writer {
  create(table: Table, changes: Changes): Row
  update(table: Table, row: Row, changes: Changes): void
}

/** The row that a name such as `ada` or `{ name: 'Ada' }` stands for. */
function findByName(target: Table, named: JsonObject): Row | undefined {
  const [name] = identifyingNames(Object.keys(named), '')
  return name === undefined ? undefined : target.find([name], toText(named[name]))[0]
}

/** A bare value as the target's field that it is. Undefined where it can only be the key. */
function asNamedObject(value: unknown, { target, by }: Reference): JsonObject | undefined {
  const [name] = typeof value === 'string' ? identifyingNames(target.fields.names, value) : []
  const isKey = name === undefined || (isIdName(name) && isIdName(by.at(-1) ?? ''))
  return isKey ? undefined : objectNamedBy(value, mainBranch(target.shape))
}

function fieldsForTarget(sent: JsonObject, { entity }: Table): Changes {
  return { fields: acceptedFields(sent, undefined, entity) }
}

/** Generated values only stand in for real ones, so they give way to what a client says. */
function overwriteGenerated(sent: JsonObject, target: Table, row: Row, writer: Writer): void {
  if (row.isEdited || row.origin === 'seeded' || row.origin === 'created') return
  const { entity } = target
  const isChange = ([name, value]: [string, unknown]): boolean =>
    typeof value !== 'object' &&
    value !== '' &&
    getOwn(row.item, name) !== undefined &&
    getOwn(row.item, name) !== value &&
    !entity.roles.has(name) &&
    !entity.children.some(({ field }) => field === name)
  const fields = Object.entries(fieldsForTarget(sent, target).fields).filter(isChange)
  if (fields.length > 0) writer.update(target, row, { fields: Object.fromEntries(fields) })
}

/** `current` is the row that the reference named before a PATCH. */
function targetOf(
  value: unknown,
  reference: Reference,
  target: Table,
  writer: Writer,
  current?: Row,
): Row | undefined {
  const text = textOfPointer(value, reference)
  const [known] = text === undefined ? [] : target.find(reference.by, text)
  if (known && isPlain(value)) overwriteGenerated(value, target, known, writer)
  // An object with an unknown key is kept as it was sent. Clients send 0 for "no id yet".
  if (known || (isPlain(value) && !isBlankKey(text))) return known
  const named = isPlain(value)
    ? withoutKeys(value, reference.by.slice(0, 1))
    : asNamedObject(value, reference)
  if (!named || Object.keys(named).length === 0) return undefined
  const found = findByName(target, named)
  if (found) {
    overwriteGenerated(named, target, found, writer)
    return found
  }
  if (!current || !isPlain(value)) return writer.create(target, fieldsForTarget(named, target))
  writer.update(target, current, fieldsForTarget(named, target))
  return current
}

/** Null, 0, the empty text and the nil UUID all say that an item has no key yet. */
export const isBlankKey = (key: unknown): boolean =>
  key === undefined || key === null || /^(0|[0-]{36})?$/.test(toText(key))

/**
 * One sent field, with a pointer for each reference in it. An embedded item that has no key is
 * found by its name, or else created. `patched` is the item, where the write is a PATCH.
 */
export function withPointers(
  context: StoreContext,
  table: Table,
  sent: { name: string; value: unknown; patched?: JsonObject },
  writer: Writer,
): unknown {
  const { name, patched } = sent
  const { fields, references } = table.entity
  let holder: JsonObject = { [name]: sent.value }
  for (const reference of references.filter(({ keys }) => keys[0] === name)) {
    const { keys, by, isList } = reference
    const target = targetTable(context, table, reference)
    if (keys.length === 1 && isList) holder = { [name]: asList(holder[name]) }
    const [before] = keys.length === 1 && !isList ? textsAt(patched, keys, by) : []
    const [current] = before === undefined ? [] : target.find(by, before)
    const resolve = (value: unknown, shape: Shape): unknown => {
      if (reference.isUrl) {
        const row = rowAtUrl(target, by, toText(value))
        return row ? pointerTo(row, reference, shape) : value
      }
      // A bare key that fits the field needs nothing more, whether it is known or not.
      if (!isPlain(value) && !embeds(shape, value)) {
        return [value, ...formsOf(value, shape)].find((form) => isValid(shape, form)) ?? value
      }
      const row = targetOf(value, reference, target, writer, current)
      return (row && pointerTo(row, reference, shape, value)) ?? value
    }
    holder = orUnchanged(rewriteAt(holder, fields, keys, resolve), holder)
  }
  return getOwn(holder, name)
}

/** `ownerId` and `owner` name the same item. The one that changed decides. */
export function withMatchingReferences(
  context: StoreContext,
  table: Table,
  item: JsonObject,
  before: JsonObject,
): JsonObject {
  const { fields, references } = table.entity
  const texts = (of: JsonObject, { keys, by }: Reference): string[] => textsAt(of, keys, by)
  const top = references.filter(({ keys }) => keys.length === 1)
  const changed = top.filter((each) => !isEqual(texts(item, each), texts(before, each)))
  // Where both were sent, a value wins over none, and a plain key over an embedded copy.
  const weight = (each: Reference): number =>
    Number(texts(item, each).length > 0) * 2 + Number(!embeds(fields.at(each.keys)))
  let result = item
  for (const twin of top) {
    const [leader] = changed
      .filter(
        ({ noun, target, isList }) =>
          noun === twin.noun && target === twin.target && isList === twin.isList,
      )
      .sort((a, b) => weight(b) - weight(a))
    if (!leader || leader === twin) continue
    const target = targetTable(context, table, leader)
    const [name = ''] = twin.keys
    const pointers = texts(item, leader).map((text) => {
      const [row] = target.find(leader.by, text)
      const unknown = coerce(text, twin.target.fields.at(twin.by))
      return (row && pointerTo(row, twin, fields.property(name))) ?? unknown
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
    const target = targetTable(context, table, reference)
    const isPresent = (getOwn(result, name) ?? undefined) !== undefined
    if (keys.length > 1) {
      if (isPresent) result = withReferenceLinked(result, 0, reference, table, target)
      continue
    }
    const property = entity.fields.property(name)
    const owner = isOwner
      ? currentUser(context, target.entity)
      : ancestorFor(table, reference, target)
    const isNeeded =
      entity.fields.required.has(name) ||
      (isPresent && target !== table && isSetByServer(name, property, written))
    const [first] = isNeeded && !isList && !namesNull(property) ? target.rows.values() : []
    const row = owner ?? first
    const pointer =
      row && pointerTo(row, reference, property, asList(getOwn(result, name) ?? undefined)[0])
    if (pointer !== undefined) result = { ...result, [name]: isList ? [pointer] : pointer }
    else if (isList && emptyValueOf(property) === undefined)
      result = withReferenceLinked(result, 0, reference, table, target)
    else if (isList && (isPresent || isNeeded)) result = { ...result, [name]: [] }
    else if (isPresent) result = orUnchanged(withoutField(result, entity.fields, name), result)
  }
  return result
}
