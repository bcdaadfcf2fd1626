import { findTotalRole } from '../../data/coherence/total-roles.ts'
import { agreeTotals, hasTotals } from '../../data/coherence/totals.ts'
import { branchScore } from '../../data/engine/branch-score.ts'
import { valueAt, withValueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { clone, getOwn, isEqual, withoutKeys } from '../../json/values.ts'
import { chooseVariant, excludes, findClosestVariant } from '../../model/fields.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { viewRow } from '../read/view.ts'
import type { StoreContext } from '../state.ts'
import { tick } from '../tables/clock.ts'
import { generateItem, withUnusedKey } from '../tables/generate.ts'
import { isFieldOf, referencePaths } from '../tables/pointers.ts'
import { isBlankKey, type Row, type Table } from '../tables/table.ts'
import { noteWrite } from '../tables/tables.ts'
import { replaceContent } from './cascade.ts'
import { writeChildren } from './children.ts'
import { warnOfDrop } from './dropped.ts'
import type { Writer } from './embedded.ts'
import { type Before, noteGivenFields } from './given.ts'
import { asNewItem, withDatesMoved } from './roles.ts'
import type { Changes } from './sent.ts'
import { noteStaleCopies, withFreshCopies } from './stale-copies.ts'
import { isSetByServer, unsentFields } from './unsent.ts'
import { withMatchingReferences, withNewReferences } from './unsent-references.ts'
import { withChanges, withoutUndefined } from './write-fields.ts'
import { withoutWriteOnly } from './write-only.ts'

// Creates and changes rows. Requests and `api.store` both come here.

/**
 * - `merge`: objects merge, as in a PATCH.
 * - `set`: each field that is given takes the place of the stored one.
 * - `replace`: the fields are the whole item, as in a PUT.
 */
export type WriteMode = 'merge' | 'set' | 'replace'

export function createWriter(context: StoreContext): Writer {
  return {
    create: (table, changes) => createRow(context, table, changes),
    update: (table, row, changes) => updateRow(context, table, row, changes, 'merge'),
  }
}

/** Lists of children and sums are dealt with once the row is stored. */
function finishWrite(
  context: StoreContext,
  table: Table,
  row: Row,
  changes: Changes,
  before?: Before,
): void {
  const { fields, written } = changes
  const { children, shape } = table.entity
  noteWrite(context, table)
  for (const each of children) {
    const members = getOwn(fields, each.field)
    if (!Array.isArray(members) || each.isCount) continue
    if (before && isEqual(members, getOwn(before.shown, each.field))) continue
    // A server ignores a list that its request does not have.
    const mayRemove = !written || !isSetByServer(each.field, shape.property(each.field), written)
    writeChildren(context, { table, row }, each, { members, mayRemove }, createWriter(context))
  }
  noteGivenFields(context, table, row, fields, before)
  const variant = chooseVariant(shape, row.item)
  const sentTotals = hasTotals(variant) ? Object.keys(fields).filter(findTotalRole) : []
  if (sentTotals.length === 0) return
  row.givenTotals = sentTotals
  // Lines may hold just a pointer to the product that has their price.
  const view = viewRow(context, table, row)
  const agreed = clone(view)
  agreeTotals(agreed, variant, new Set(sentTotals))
  const isSum = ([name, value]: [string, unknown]): boolean =>
    findTotalRole(name) !== undefined && (typeof value !== 'object' || !isEqual(value, view[name]))
  const sums = Object.entries(agreed).filter(isSum)
  table.update(row, { ...row.item, ...Object.fromEntries(sums) })
}

/** A row with the same key is replaced. */
export function createRow(context: StoreContext, table: Table, sent: Changes): Row {
  const { entity } = table
  const key = valueAt(sent.fields, entity.key)
  const dropsKey = isBlankKey(key) && entity.key.length === 1
  const fields = withoutWriteOnly(entity, withoutKeys(sent.fields, dropsKey ? entity.key : []))
  const changes = { ...sent, fields }
  const variant = findClosestVariant(entity.shape, fields)
  const generated = generateItem(context, table, variant)
  const unsent = unsentFields(generated, entity, variant, changes.written, true)
  const base = withNewReferences(context, table, unsent, variant, changes.written)
  let item = withChanges(context, table, base, { changes, variant, writer: createWriter(context) })
  item = withMatchingReferences(
    context,
    table,
    item,
    withoutKeys(base, Object.keys(changes.fields)),
  )
  item = asNewItem(
    withoutUndefined(item),
    variant,
    table,
    changes,
    tick(context.state, table.newest),
  )
  // An item that was embedded in this one may have taken the generated key since.
  if (isBlankKey(key) || isBlankKey(valueAt(item, entity.key)))
    item = withUnusedKey(context, table, item)
  const row = table.insert(item, 'created')
  finishWrite(context, table, row, changes)
  return row
}

/**
 * The variant that an item is after a write. It stays the same unless what was sent says otherwise.
 */
function variantAfter(shape: Shape, item: JsonObject, fields: JsonObject, mode: WriteMode): Shape {
  const before = findClosestVariant(shape, item)
  if (mode !== 'replace' && !excludes(before, fields)) return before
  const sent = findClosestVariant(shape, fields)
  return sent === before || branchScore(sent, fields) <= branchScore(before, fields) ? before : sent
}

/** A row as it is read now, where a write has fields that may only repeat that. */
function viewBefore(context: StoreContext, table: Table, row: Row, sent: JsonObject): JsonObject {
  const { references, children } = table.entity
  const derived = [
    ...children.map(({ field }) => field),
    ...references.flatMap(({ keys, copies }) => [keys[0] ?? '', ...copies.map(([name]) => name)]),
  ]
  const needsView = derived.some((name) => Object.hasOwn(sent, name))
  return needsView ? { ...row.item, ...viewRow(context, table, row) } : row.item
}

/** The key stays, unless `mayChangeKey` and no other row has the new one. */
export function updateRow(
  context: StoreContext,
  table: Table,
  row: Row,
  sent: Changes,
  mode: WriteMode,
  mayChangeKey = false,
): void {
  const { entity } = table
  const before = row.item
  const shown = viewBefore(context, table, row, sent.fields)
  const fields = withFreshCopies(entity, row, withoutWriteOnly(entity, sent.fields, before), shown)
  const changes = { ...sent, fields }
  const earlier = { item: before, shown, isSentBack: mode === 'replace' || sent.isSentBack }
  const variant = variantAfter(entity.shape, before, changes.fields, mode)
  let base = before
  if (variant !== findClosestVariant(entity.shape, before)) {
    const fresh = unsentFields(
      generateItem(context, table, variant),
      entity,
      variant,
      changes.written,
      true,
    )
    const shared = Object.entries(before).filter(
      ([name, value]) =>
        isFieldOf(entity, variant, name) &&
        (!variant.declares(name) ||
          isValid(variant.property(name), value) ||
          referencePaths(entity).has(name)),
    )
    base = {
      ...withNewReferences(context, table, fresh, variant, changes.written),
      ...Object.fromEntries(shared),
    }
  }
  if (mode === 'replace') base = unsentFields(base, entity, variant, changes.written, false)
  const write = { changes, variant, writer: createWriter(context), isPatch: mode === 'merge' }
  let item = withChanges(context, table, base, { ...write, before: earlier })
  item = withoutUndefined(withMatchingReferences(context, table, item, before))
  const key = valueAt(item, entity.key)
  const isRenamed = mayChangeKey && !isBlankKey(key) && !table.rows.has(toText(key))
  if (!isRenamed) {
    const isOther = !isBlankKey(key) && toText(key) !== row.key
    if (isOther) warnOfDrop(context, entity, entity.key, 'key')
    item = withValueAt(item, entity.key, valueAt(before, entity.key))
  }
  const isGiven = (name: string): boolean => row.givenFields?.includes(name) === true
  item = withDatesMoved(item, before, table, tick(context.state, table.newest), isGiven)
  replaceContent(context, table, row, item)
  row.isEdited = true
  noteStaleCopies(entity, row, before, sent.fields)
  finishWrite(context, table, row, changes, earlier)
}
