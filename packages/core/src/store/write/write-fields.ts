import { hash } from '../../data/engine/random.ts'
import type { JsonObject } from '../../json/values.ts'
import { getOwn, isEqual, setOwn } from '../../json/values.ts'
import { widenVariant } from '../../model/fields.ts'
import { propertyOf } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import type { ConformOptions } from '../fit/conform.ts'
import { conform } from '../fit/conform.ts'
import type { StoreContext } from '../state.ts'
import { isFieldOf, referencePaths } from '../tables/pointers.ts'
import type { Table } from '../tables/table.ts'
import { warnOfDrop } from './dropped.ts'
import { type Writer, withPointers } from './embedded.ts'
import type { Before } from './given.ts'
import { keepsNull, mergePatch } from './merge-patch.ts'
import type { Changes } from './sent.ts'

// Puts the fields that were sent into an item, in the form in which they are stored.

/** Generated objects inside an item start here, so that their ids are not those of the first ones. */
const FIRST_INSIDE = 1000

function writeOptions(context: StoreContext, table: Table): ConformOptions {
  const { generator } = context
  const generate: ConformOptions['generate'] = (shape, position) => {
    const index = FIRST_INSIDE + table.madeInside++
    const name = position.findLast((key) => typeof key === 'string')
    const item = { index, listSeed: table.seed }
    return generator.generate(shape, { seed: hash(table.seed, index), name, item })
  }
  return {
    generate,
    skipped: referencePaths(table.entity),
    purpose: 'write',
    keepsLength: true,
    onDrop: (position) => warnOfDrop(context, table.entity, position, 'unfit'),
  }
}

export const withoutUndefined = (item: JsonObject): JsonObject =>
  Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined))

/** One write to one item. */
interface Write {
  changes: Changes
  writer: Writer
  /** The variant that the item is afterwards. */
  variant: Shape
  /** Absent for a new item. */
  before?: Before
  isPatch?: boolean
}

/** `base` with the fields that were sent. One that cannot be made to fit leaves it as it is. */
export function withChanges(
  context: StoreContext,
  table: Table,
  base: JsonObject,
  write: Write,
): JsonObject {
  const { changes, writer, before, isPatch } = write
  const { written, isMergePatch } = changes
  const { entity } = table
  const { fields, children } = entity
  const whole = { ...withoutUndefined(base), ...changes.fields }
  const variant = widenVariant(entity.shape, write.variant, whole)
  const options = writeOptions(context, table)
  const item = { ...base }
  for (const [name, sent] of Object.entries(changes.fields)) {
    if (children.some(({ field, isCount }) => field === name && !isCount)) continue
    if (!isFieldOf(entity, variant, name)) {
      if (sent !== undefined && sent !== null) warnOfDrop(context, entity, [name], 'otherVariant')
      continue
    }
    // Sending back what was read changes nothing.
    if (before && sent !== undefined && isEqual(sent, getOwn(before.shown, name))) {
      setOwn(item, name, getOwn(before.item, name) ?? sent)
      continue
    }
    const isOfOtherView = !variant.declares(name) && fields.declares(name)
    const property = isOfOtherView
      ? fields.property(name)
      : propertyOf(changes.fields, variant, name)
    if (sent === undefined || (sent === null && !keepsNull(property, isMergePatch))) {
      // Null keeps a field that only another view has from being generated there.
      if (!variant.required.has(name)) setOwn(item, name, isOfOtherView ? null : undefined)
      continue
    }
    const isMerged = isPatch && !options.skipped.has(name)
    let value = isMerged ? mergePatch(getOwn(base, name), sent, property, isMergePatch) : sent
    if (value !== null) {
      value = withPointers(context, table, { name, value, before: before?.item, isPatch }, writer)
    }
    const fitted = conform(value, property, { name, written: written?.property(name) }, options)
    if (fitted !== undefined) setOwn(item, name, fitted)
  }
  return item
}
