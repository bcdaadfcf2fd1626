import { identifyingNames } from '../../json/identity.ts'
import { isIdName } from '../../json/names.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { asList, getOwn, isEqual, isPlain, withoutKeys } from '../../json/values.ts'
import { chooseVariant } from '../../model/fields.ts'
import { isCopyOf } from '../../model/references.ts'
import type { Reference } from '../../model/types.ts'
import { mainBranch } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { listForms, objectNamedBy } from '../fit/convert.ts'
import { rowAtUrl } from '../read/self-link.ts'
import { viewRow } from '../read/view.ts'
import type { StoreContext } from '../state.ts'
import {
  isQuantity,
  readOwnFields,
  selectOwnFields,
  spreadOwnFields,
  withOwnFields,
} from '../tables/own-fields.ts'
import {
  embeds,
  orUnchanged,
  pointerTo,
  rewriteAt,
  textOfPointer,
  textOfTarget,
} from '../tables/pointers.ts'
import type { Row, Table } from '../tables/table.ts'
import { isBlankKey, isGenerated, readValues } from '../tables/table.ts'
import { openTargetTable } from '../tables/tables.ts'
import { warnOfDrop, withoutWarnings } from './dropped.ts'
import type { Changes } from './sent.ts'
import { acceptFields } from './sent.ts'
import { withCopiesOfKeys } from './stale-copies.ts'
import { withoutWriteOnly } from './write-only.ts'

// From the references that a client sent to pointers at stored items.

/** `createRow` and `updateRow`. They are passed in, as they call these functions in turn. */
export interface Writer {
  create(table: Table, changes: Changes): Row
  update(table: Table, row: Row, changes: Changes): void
}

/** One reference of an item that is being written. */
interface Resolving {
  context: StoreContext
  writer: Writer
  reference: Reference
  target: Table
  /** The pointers that the item had before, by the text that they name their target with. */
  earlier: Map<string | undefined, unknown>
  /** Whether the write merges into the one pointer that the field has. */
  isMerged: boolean
}

/** The row that a name such as `{ name: 'Ada' }` stands for. */
function findByName(target: Table, named: JsonObject): Row | undefined {
  const [name] = identifyingNames(Object.keys(named), '')
  return name === undefined ? undefined : target.find([name], toText(named[name]))[0]
}

/** The row that a key or a name such as `ada` stands for. An unknown name gets a new row. */
function resolveScalar({ context, writer, reference, target }: Resolving, value: unknown) {
  const { by, target: entity } = reference
  const [known] = target.find(by, toText(value))
  const [name] = typeof value === 'string' ? identifyingNames(entity.fields.names, value) : []
  const isKey = name === undefined || (isIdName(name) && isIdName(by.at(-1) ?? ''))
  const named = known || isKey ? undefined : objectNamedBy(value, mainBranch(entity.shape))
  if (!named) return known
  const fields = acceptFields(context, entity, named)
  return findByName(target, named) ?? writer.create(target, { fields })
}

/** The fields of an embedded object that its target has too. */
function pickItemFields({ context, reference }: Resolving, sent: JsonObject, isCopy: boolean) {
  const { fields } = reference.target
  const shared = Object.entries(sent).filter(([name]) => isCopy || fields.declares(name))
  // The others are not lost, as the embedding item keeps them.
  return acceptFields(withoutWarnings(context), reference.target, Object.fromEntries(shared))
}

/** Generated values only stand in for real ones, so they give way to what a copy says. */
function overwriteGenerated(resolving: Resolving, sent: JsonObject, row: Row): void {
  const { writer, target } = resolving
  if (!isGenerated(row)) return
  const { entity } = target
  const isChange = ([name, value]: [string, unknown]): boolean =>
    typeof value !== 'object' &&
    value !== '' &&
    getOwn(row.item, name) !== undefined &&
    getOwn(row.item, name) !== value &&
    !entity.roles.has(name) &&
    !isQuantity(name) &&
    !entity.children.some(({ field }) => field === name)
  const fields = Object.entries(pickItemFields(resolving, sent, true)).filter(isChange)
  if (fields.length > 0) writer.update(target, row, { fields: Object.fromEntries(fields) })
}

/** The row for an object without a key: that of its name, the one that is patched, or a new one. */
function resolveKeyless(resolving: Resolving, named: JsonObject, isCopy: boolean) {
  const { writer, reference, target, earlier, isMerged } = resolving
  const found = findByName(target, named)
  if (found) return found
  const [text] = isMerged ? earlier.keys() : []
  const [current] = text === undefined ? [] : target.find(reference.by, text)
  const fields = pickItemFields(resolving, named, isCopy)
  const hasFields = Object.keys(fields).length > 0
  if (current && isCopy && hasFields) writer.update(target, current, { fields })
  if (current || !hasFields || reference.evidence === 'guessed') return current
  return writer.create(target, { fields })
}

function resolveObject(resolving: Resolving, written: JsonObject, shape: Shape): unknown {
  const { context, reference, target, isMerged } = resolving
  const { by, source, target: entity, keys } = reference
  const value = withoutWriteOnly(entity, spreadOwnFields(written) as JsonObject)
  const text = textOfPointer(value, reference)
  const sent = withoutKeys(value, by.slice(0, 1))
  const variant = chooseVariant(shape, value)
  const isEmbedded = embeds(shape, value)
  const isGuessed = reference.evidence === 'guessed'
  const isCopy = !isGuessed && (!isEmbedded || isCopyOf(entity, variant))
  const isKeyOnly = Object.keys(sent).length === 0
  let [row] = text === undefined ? [] : target.find(by, text)
  // Clients send 0 for "no id yet".
  if (!row && isBlankKey(text) && !isKeyOnly) row = resolveKeyless(resolving, sent, isCopy)
  if (!row) {
    // It is kept as it was sent. Its own fields also outlast the arrival of an item with that key.
    const own = isCopy ? withoutKeys(sent, entity.fields.names) : sent
    return isEmbedded ? withOwnFields(value, own) : value
  }
  const pointer = pointerTo(row, reference, shape, value) ?? value
  const earlier = resolving.earlier.get(textOfTarget(row, reference))
  const merged = isMerged ? readOwnFields(earlier) : {}
  if (isKeyOnly) return withOwnFields(pointer, merged)

  if (isCopy) overwriteGenerated(resolving, sent, row)
  const shown = viewRow(context, target, row, isEmbedded ? shape : entity.shape, [source])
  const embedding = { sent, variant, entity, row, shown, earlier, isCopy, isGuessed }
  const own = isEmbedded ? selectOwnFields(embedding) : {}
  for (const [name, each] of Object.entries(withoutKeys(sent, Object.keys(own)))) {
    const isKeptUp = typeof each === 'object' || entity.roles.has(name)
    const isRead = isEqual(toText(each), toText(getOwn(shown, name) ?? getOwn(row.item, name)))
    if (!isKeptUp && !isRead) warnOfDrop(context, source, [...keys, name], 'copy')
  }
  return withOwnFields(pointer, { ...merged, ...own })
}

function resolve(resolving: Resolving, value: unknown, shape: Shape): unknown {
  const { reference, target, earlier } = resolving
  if (reference.isUrl) {
    const row = rowAtUrl(target, reference.by, toText(value))
    return row ? pointerTo(row, reference, shape) : value
  }
  if (isPlain(value)) return resolveObject(resolving, value, shape)
  // A bare key that fits the field needs nothing more, whether it is known or not.
  if (!embeds(shape, value)) {
    return [value, ...listForms(value, shape)].find((form) => isValid(shape, form)) ?? value
  }
  const row = resolveScalar(resolving, value)
  if (!row) return value
  const own = readOwnFields(earlier.get(textOfTarget(row, reference)))
  return withOwnFields(pointerTo(row, reference, shape, value), own) ?? value
}

/**
 * One sent field, with a pointer for each reference in it. `before` is the item, where the write
 * changes one, and `isPatch` says whether the field merges into it.
 */
export function withPointers(
  context: StoreContext,
  table: Table,
  sent: { name: string; value: unknown; before?: JsonObject; isPatch?: boolean },
  writer: Writer,
): unknown {
  const { name, before, isPatch = false } = sent
  const { fields, references } = table.entity
  let holder: JsonObject = { [name]: sent.value }
  for (const reference of references.filter(({ keys }) => keys[0] === name)) {
    const { keys, isList } = reference
    if (keys.length === 1 && isList) holder = { [name]: asList(holder[name]) }
    const resolving: Resolving = {
      ...{ context, writer, reference },
      target: openTargetTable(context, table, reference),
      earlier: new Map(
        readValues(before, keys).map((each) => [textOfPointer(each, reference), each]),
      ),
      isMerged: isPatch && keys.length === 1 && !isList,
    }
    if (keys.length > 1) holder = withCopiesOfKeys(holder, reference, resolving.earlier)
    const change = (value: unknown, shape: Shape): unknown => resolve(resolving, value, shape)
    holder = orUnchanged(rewriteAt(holder, fields, keys, change), holder)
  }
  return getOwn(holder, name)
}
