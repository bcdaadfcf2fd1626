import { agreeTotals, hasTotals } from '../../data/coherence/totals.ts'
import { hash } from '../../data/engine/random.ts'
import { squash } from '../../json/names.ts'
import { valueAt, withValueAt } from '../../json/pointer.ts'
import type { JsonObject } from '../../json/values.ts'
import { asList, clone, getOwn, isPlain, setOwn, withoutKeys } from '../../json/values.ts'
import { chooseVariant, findListVariant, namesNull } from '../../model/fields.ts'
import { nounOfPath } from '../../model/paths.ts'
import type { Children, Entity, Reference } from '../../model/types.ts'
import { hasFlag } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import type { ConformOptions } from '../fit/conform.ts'
import { conform, generateByPosition } from '../fit/conform.ts'
import type { StoreContext } from '../state.ts'
import { findChildPointers, orderChildren } from '../tables/child-lists.ts'
import { generateInShape } from '../tables/generate.ts'
import { readOwnFields, spreadOwnFields } from '../tables/own-fields.ts'
import {
  DROP,
  embeds,
  orUnchanged,
  referencePaths,
  rewriteAt,
  textOfPointer,
} from '../tables/pointers.ts'
import type { Row, Table } from '../tables/table.ts'
import { readTexts } from '../tables/table.ts'
import { findChildren, openTargetTable } from '../tables/tables.ts'
import { pathOfRow, toFieldUrl, withSelfLink } from './self-link.ts'

// An item on the way out: in a response's own schema, with its references filled in.

/** An embedded item embeds others in turn, down to this depth. */
const MAX_DEPTH = 2
/** An item with more references than this would make a huge body if it embedded them all too. */
const MANY_REFERENCES = 10

interface Viewing {
  context: StoreContext
  table: Table
  row: Row
  /** The variant of the response's schema that the item is. */
  variant: Shape
  /** The entities that this item is embedded in, outermost first. */
  outer: readonly Entity[]
}

const hasSameFields = (a: Shape, b: Shape): boolean =>
  a === b ||
  (a.parts.every((part) => b.parts.includes(part)) &&
    a.propertyNames.length === b.propertyNames.length)

const isGiven = ({ givenFields, item }: Row, field: string): boolean =>
  givenFields?.includes(field) === true && getOwn(item, field) !== undefined

/** Whether the item is embedded so deeply that it embeds others only where it has to. */
const isDeep = ({ outer, table }: Viewing): boolean =>
  outer.length >= (table.entity.references.length > MANY_REFERENCES ? 1 : MAX_DEPTH)

function readOptions(
  { context, table, row }: Viewing,
  skipped: ReadonlySet<string>,
  field: string,
): ConformOptions {
  const generate = generateByPosition(context.generator, hash(table.seed, row.key))
  return { generate, skipped, purpose: 'read', keepsLength: row.givenFields?.includes(field) }
}

/** Under the schema that it is stored in, an item also shows what a user's code added to it. */
function pickStoredFields({ table, row, variant }: Viewing): JsonObject {
  const { fields, hiddenFields } = table.entity
  const isFreeForm = variant.propertyNames.length === 0
  const isShown = (name: string): boolean =>
    variant.declares(name) ||
    variant.required.has(name) ||
    !(
      (fields.declares(name) && !isFreeForm) ||
      hiddenFields.has(name) ||
      table.retiredFields.has(name)
    )
  return Object.fromEntries(Object.entries(row.item).filter(([name]) => isShown(name)))
}

/** Fields that only this schema has are generated, the same ones for the same item. */
function convertFields(viewing: Viewing, stored: Shape): JsonObject {
  const { context, table, row, variant } = viewing
  const { entity } = table
  const skipped = referencePaths(entity)
  const usual = readOptions(viewing, skipped, '')
  const isDerived = (name: string): boolean =>
    entity.children.some(({ field }) => field === name) || skipped.has(name)
  let generated: JsonObject | undefined
  const view: JsonObject = {}
  for (const name of variant.propertyNames) {
    const property = variant.declaredProperty(name)
    if (hasFlag(property, 'writeOnly')) continue
    const isOwnId = !stored.declares(name) && squash(name) === `${nounOfPath(entity.home.path)}id`
    const own = getOwn(row.item, name)
    const value = own === undefined && isOwnId ? valueAt(row.item, entity.key) : own
    const isSameSchema = stored.declares(name) && stored.declaredProperty(name) === property
    const options = row.givenFields?.includes(name) ? readOptions(viewing, skipped, name) : usual
    let fitted = isSameSchema ? value : conform(value, property, { name }, options)
    const isUnknown = value === undefined && !stored.declares(name) && !isDerived(name)
    if (fitted === undefined && (isUnknown || variant.required.has(name))) {
      const seed = hash(table.seed, row.key)
      generated ??= generateInShape(context, table, variant, { seed, index: 1 })
      const isUnset = value === undefined && !isUnknown && namesNull(property)
      fitted = isUnset ? null : getOwn(generated, name)
    }
    if (fitted !== undefined) setOwn(view, name, fitted)
  }
  return view
}

/** A reference's value in the form that a schema wants. An unknown one is shown as it was sent. */
function followReference(
  viewing: Viewing,
  reference: Reference,
  value: unknown,
  shape: Shape,
): unknown {
  const { context, table, outer } = viewing
  const [name = ''] = reference.keys.slice(-1)
  const text = textOfPointer(value, reference)
  const options = readOptions(viewing, new Set(), reference.keys[0] ?? '')
  const fit = (each: unknown): unknown =>
    conform(spreadOwnFields(each), shape, { name }, options) ?? spreadOwnFields(each)
  if (!reference.isUrl && !embeds(shape, value))
    return fit(isPlain(value) ? (valueAt(value, reference.by) ?? value) : value)
  const target = openTargetTable(context, table, reference)
  const [row] = text === undefined ? [] : target.find(reference.by, text)
  if (reference.isUrl) {
    const path = row && pathOfRow(target, row)
    return path === undefined ? fit(value) : toFieldUrl(path, shape, context.baseUrl)
  }
  const own = readOwnFields(value)
  if (!row) {
    const fitted = fit(isPlain(value) ? value : withValueAt({}, reference.by, value))
    return isPlain(fitted) ? showOwnFields(fitted, own, shape, options) : fitted
  }
  // Only schemas that require each other get this deep.
  if (outer.length > MAX_DEPTH * 2) return fit(row.item)
  const view = viewRow(context, target, row, shape, [...outer, table.entity])
  return showOwnFields(view, own, shape, options)
}

/** An embedded item with the fields that belong to its place, as far as the schema has them. */
function showOwnFields(view: JsonObject, own: JsonObject, shape: Shape, options: ConformOptions) {
  const names = Object.keys(own)
  if (names.length === 0) return view
  const variant = chooseVariant(shape, { ...view, ...own })
  const shown = clone(view)
  for (const name of names) {
    const property = variant.property(name)
    if (property.isNever) continue
    const fitted = conform(own[name], property, { name }, { ...options, keepsLength: true })
    if ((fitted ?? own[name]) !== null || fitted === null) setOwn(shown, name, fitted ?? own[name])
  }
  if (hasTotals(variant)) agreeTotals(shown, variant, new Set(names))
  return shown
}

function withReference(view: JsonObject, viewing: Viewing, reference: Reference): JsonObject {
  const { context, table, row, variant } = viewing
  const { keys, by, copies } = reference
  let result = view
  const shown = copies.filter(([field]) => variant.declares(field) && !isGiven(row, field))
  const [text] = shown.length > 0 ? readTexts(row.item, keys, by) : []
  const [target] =
    text === undefined ? [] : openTargetTable(context, table, reference).find(by, text)
  for (const [field, ofTarget] of shown) {
    const value = getOwn(target?.item, ofTarget)
    if (value !== undefined && isValid(variant.property(field), value))
      result = { ...result, [field]: value }
  }
  const follow = (value: unknown, shape: Shape): unknown =>
    followReference(viewing, reference, value, shape)
  if (isDeep(viewing)) {
    const [name = ''] = keys
    const isEmbedded = embeds(variant.property(name), asList(getOwn(result, name))[0])
    // Null would say that there is none.
    if (keys.length === 1 && isEmbedded && !variant.required.has(name))
      return withoutKeys(result, [name])
    const cut = (value: unknown, shape: Shape): unknown =>
      embeds(shape, value) ? DROP : follow(value, shape)
    const shallow = keys.length > 1 ? rewriteAt(result, variant, keys, cut) : DROP
    if (shallow !== DROP) return shallow
  }
  return orUnchanged(rewriteAt(result, variant, keys, follow), result)
}

/** Undefined where the field is left out. */
function viewChildren(viewing: Viewing, children: Children): unknown {
  const { context, table, row, variant, outer } = viewing
  const { field, entity, isCount } = children
  const property = variant.property(field)
  const list = findListVariant(property)
  const leadsBack = outer.includes(entity) || isDeep(viewing)
  if (!isCount && leadsBack && !variant.required.has(field)) return undefined
  if (!isCount && outer.length > MAX_DEPTH) return []
  if (isCount && isGiven(row, field)) return getOwn(row.item, field)
  const { table: own, rows } = findChildren(context, table, row, children)
  if (!list) return isValid(property, rows.length) ? rows.length : getOwn(row.item, field)
  const shape = list.item()
  const options = readOptions(viewing, new Set(), field)
  const pointers = findChildPointers(row, children)
  const { ordered, writtenLength } = orderChildren(row, children, own, rows)
  const [min, max] = list.range('Items')
  const members = ordered.slice(0, Math.max(max, writtenLength)).map((child) => {
    if (!embeds(shape)) return valueAt(child.item, entity.key)
    const view = viewRow(context, own, child, shape, [...outer, table.entity])
    return showOwnFields(view, readOwnFields(pointers.get(child.key)), shape, options)
  })
  const fits = options.keepsLength || members.length >= min
  return fits && embeds(shape) ? members : conform(members, property, { name: field }, options)
}

/** An item as a schema shows it. */
export function viewRow(
  context: StoreContext,
  table: Table,
  row: Row,
  shape: Shape = table.entity.shape,
  outer: readonly Entity[] = [],
): JsonObject {
  const { entity } = table
  const stored = chooseVariant(entity.shape, row.item)
  const variant = shape === entity.shape ? stored : chooseVariant(shape, row.item)
  const viewing = { context, table, row, variant, outer }
  const isAsStored = hasSameFields(variant, stored) || variant.propertyNames.length === 0
  let view = isAsStored ? pickStoredFields(viewing) : convertFields(viewing, stored)
  for (const reference of entity.references) view = withReference(view, viewing, reference)
  const shown = entity.children.filter(({ field }) => variant.declares(field))
  for (const children of shown) {
    const value = viewChildren(viewing, children)
    if (value === undefined) delete view[children.field]
    else setOwn(view, children.field, value)
  }
  if (shown.some(({ isCount }) => !isCount) && hasTotals(variant)) {
    // The sums are written into nested objects too, which the row must not share.
    view = clone(view)
    agreeTotals(view, variant, new Set(row.givenTotals))
  }
  return withSelfLink(view, variant, context.baseUrl, table, row)
}
