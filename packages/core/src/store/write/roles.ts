import { readEvent } from '../../conventions/dates.ts'
import type { JsonObject } from '../../json/values.ts'
import { asObject, asString, getOwn, isEqual } from '../../json/values.ts'
import { toInstant } from '../../lists/compare.ts'
import { listVariants } from '../../model/fields.ts'
import { findInitialStatus } from '../../model/roles.ts'
import { listEnumTexts, toStem, withoutPrefix } from '../../model/verbs.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { objectNamedBy } from '../fit/convert.ts'
import { writeInstant } from '../tables/clock.ts'
import { isFieldOf, orUnchanged, withoutField } from '../tables/pointers.ts'
import type { Table } from '../tables/table.ts'
import type { Changes } from './sent.ts'
import { findDefault } from './unsent.ts'

// Keeps up the fields that a server would: dates, counts, the status and the slug.

const SLUG_SOURCES = ['title', 'name', 'headline', 'subject', 'fullName', 'label']

function makeSlug(item: JsonObject, name: string, table: Table): string | undefined {
  const { fields } = table.entity
  const read = (field: string): string | undefined =>
    asString(getOwn(item, fields.find(field) ?? ''))
  const person = [read('firstName'), read('lastName')].filter(Boolean).join(' ')
  const title = SLUG_SOURCES.map(read).find(Boolean) ?? person
  const words = title
    .normalize('NFKD')
    .replace(/\p{M}|['’]/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
  if (!words) return undefined
  const isFree = (slug: string): boolean => table.find([name], slug).length === 0
  // A row's number makes a free slug at once, however many have this title.
  const forms = ['', '-2', `-${table.made}`].map((ending) => words.join('-') + ending)
  return forms.find((slug) => isFree(slug) && isValid(fields.property(name), slug))
}

function initialValue(
  item: JsonObject,
  name: string,
  table: Table,
  changes: Changes,
  now: number,
): unknown {
  const { fields, roles } = table.entity
  const property = fields.property(name)
  const role = roles.get(name)
  if (role === 'created' || role === 'updated')
    return writeInstant(now, property, findSample(table, item, name))
  if (role === 'slug') return makeSlug(item, name, table)
  const initial = findDefault(name, property, changes.written) ?? undefined
  if (role === 'count') return initial ?? (isValid(property, 0) ? 0 : undefined)
  const status = findInitialStatus(property) ?? listEnumTexts(property)[0]
  const [object] = listVariants(property).filter(({ type }) => type === 'object')
  return (
    initial ??
    (object && status !== undefined
      ? { ...asObject(item[name]), ...objectNamedBy(status, object) }
      : status)
  )
}

/** A value that a field has in the first item, or else in this one, to show its form. */
function findSample(table: Table, item: JsonObject, name: string): unknown {
  const [first] = table.rows.values()
  return getOwn(first?.item, name) ?? getOwn(item, name)
}

/** An item that looks new: no counts, a first status, the present as its dates, and no end. */
export function asNewItem(
  item: JsonObject,
  variant: Shape,
  table: Table,
  changes: Changes,
  now: number,
): JsonObject {
  const { entity } = table
  let result = item
  for (const [name, role] of entity.roles) {
    const isSent = (getOwn(changes.fields, name) ?? undefined) !== undefined
    if (isSent || !isFieldOf(entity, variant, name)) continue
    if (role === 'ended') {
      const isAbsent = getOwn(result, name) === undefined
      // Null keeps a field that only another view has from being generated there.
      if (!variant.declares(name)) result = { ...result, [name]: null }
      else if (!isAbsent) result = orUnchanged(withoutField(result, variant, name), result)
      continue
    }
    const value = initialValue(result, name, table, changes, now)
    if (value !== undefined) result = { ...result, [name]: value }
  }
  return result
}

/** An item after an edit: `updatedAt` moves, and a date such as `closedAt` follows its status. */
export function withDatesMoved(
  item: JsonObject,
  before: JsonObject,
  table: Table,
  now: number,
  isGiven: (name: string) => boolean,
): JsonObject {
  const { fields, roles } = table.entity
  const changed = Object.keys(item).filter((name) => !isEqual(item[name], getOwn(before, name)))
  const listStems = (state: JsonObject): string[] =>
    changed.flatMap((name) => {
      const value = getOwn(state, name)
      if (value === true) return toStem(withoutPrefix(name))
      return roles.get(name) === 'status' && typeof value === 'string' ? toStem(value) : []
    })
  // An order that is delivered keeps the date on which it was shipped.
  const isUndone = changed.some(
    (name) => item[name] === false || item[name] === findInitialStatus(fields.property(name)),
  )
  let result = item
  for (const [name, role] of roles) {
    const stem = toStem(readEvent(name))
    if (changed.includes(name) || (role !== 'updated' && role !== 'ended')) continue
    // The role is a guess, and what a client wrote there may be no date.
    const own = getOwn(item, name) ?? undefined
    if (own !== undefined && role === 'updated' && toInstant(own) === undefined) continue
    if (own !== undefined && role === 'ended' && isGiven(name) && !isUndone) continue
    if (role === 'updated' || listStems(item).includes(stem)) {
      const value = writeInstant(now, fields.property(name), findSample(table, item, name))
      if (value !== undefined) result = { ...result, [name]: value }
    } else if (isUndone && listStems(before).includes(stem)) {
      result = orUnchanged(withoutField(result, fields, name), result)
    }
  }
  return result
}
