import { readEvent } from '../conventions/dates.ts'
import type { JsonObject } from '../json/values.ts'
import { asObject, asString, getOwn, isEqual } from '../json/values.ts'
import { toInstant } from '../lists/compare.ts'
import { variantsOf } from '../model/fields.ts'
import { initialStatusOf } from '../model/roles.ts'
import { enumOf, stemOf, withoutPrefix } from '../model/verbs.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { writeInstant } from './clock.ts'
import { objectNamedBy } from './convert.ts'
import { isFieldOf, orUnchanged, withoutField } from './references.ts'
import type { Changes } from './sent.ts'
import type { Table } from './table.ts'
import { defaultOf } from './unsent.ts'

// Keeps up the fields that a server would: dates, counts, the status and the slug.

const SLUG_SOURCES = ['title', 'name', 'headline', 'subject', 'fullName', 'label']

function slugFor(item: JsonObject, name: string, table: Table): string | undefined {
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
    return writeInstant(now, property, sampleOf(table, item, name))
  if (role === 'slug') return slugFor(item, name, table)
  const initial = defaultOf(name, property, changes.written) ?? undefined
  if (role === 'count') return initial ?? (isValid(property, 0) ? 0 : undefined)
  const status = initialStatusOf(property) ?? enumOf(property)[0]
  const [object] = variantsOf(property).filter(({ type }) => type === 'object')
  return (
    initial ??
    (object && status !== undefined
      ? { ...asObject(item[name]), ...objectNamedBy(status, object) }
      : status)
  )
}

/** A value that a field has in the first item, or else in this one, to show its form. */
function sampleOf(table: Table, item: JsonObject, name: string): unknown {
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
  const stemsIn = (state: JsonObject): string[] =>
    changed.flatMap((name) => {
      const value = getOwn(state, name)
      if (value === true) return stemOf(withoutPrefix(name))
      return roles.get(name) === 'status' && typeof value === 'string' ? stemOf(value) : []
    })
  // An order that is delivered keeps the date on which it was shipped.
  const isUndone = changed.some(
    (name) => item[name] === false || item[name] === initialStatusOf(fields.property(name)),
  )
  let result = item
  for (const [name, role] of roles) {
    const stem = stemOf(readEvent(name))
    if (changed.includes(name) || (role !== 'updated' && role !== 'ended')) continue
    // The role is a guess, and what a client wrote there may be no date.
    const own = getOwn(item, name) ?? undefined
    if (own !== undefined && role === 'updated' && toInstant(own) === undefined) continue
    if (own !== undefined && role === 'ended' && isGiven(name) && !isUndone) continue
    if (role === 'updated' || stemsIn(item).includes(stem)) {
      const value = writeInstant(now, fields.property(name), sampleOf(table, item, name))
      if (value !== undefined) result = { ...result, [name]: value }
    } else if (isUndone && stemsIn(before).includes(stem)) {
      result = orUnchanged(withoutField(result, fields, name), result)
    }
  }
  return result
}
