import type { JsonObject } from '../../json/values.ts'
import { getOwn, isEqual } from '../../json/values.ts'
import type { StoreContext } from '../state.ts'
import type { Row, Table } from '../tables/table.ts'
import { readTexts } from '../tables/table.ts'
import { findChildren, openTargetTable } from '../tables/tables.ts'
import { warnOfDrop } from './dropped.ts'

// Some fields are worked out when an item is read: `ownerName` from the owner, `petCount` from the
// pets, and a list's length from `maxItems`. Where a client has written something else, that counts.

/** An item before a write. */
export interface Before {
  item: JsonObject
  /** How it was read. */
  shown: JsonObject
  /** Whether the write sends the whole item, and so also counts that the client only read. */
  isSentBack?: boolean
}

/** Brings `row.givenFields` up to date, once a write is stored. */
export function noteGivenFields(
  context: StoreContext,
  table: Table,
  row: Row,
  sent: JsonObject,
  before?: Before,
): void {
  const { entity } = table
  const given = new Set(row.givenFields)
  const isSent = (name: string): boolean => (getOwn(sent, name) ?? undefined) !== undefined
  const isNews = (name: string): boolean =>
    isSent(name) && !(before && isEqual(sent[name], getOwn(before.shown, name)))

  for (const [name, value] of Object.entries(sent)) {
    const isKeptUp = entity.roles.get(name) === 'ended'
    if ((typeof value === 'object' || isKeptUp) && !given.has(name) && isNews(name)) given.add(name)
  }
  for (const reference of entity.references.filter(({ copies }) => copies.length > 0)) {
    const { keys, by, copies } = reference
    const [text] = readTexts(row.item, keys, by)
    const [target] =
      text === undefined ? [] : openTargetTable(context, table, reference).find(by, text)
    const hasMoved = before !== undefined && readTexts(before.item, keys, by)[0] !== text
    for (const [field, ofTarget] of copies) {
      if (isNews(field)) given.add(field)
      else if (hasMoved) given.delete(field)
      if (isEqual(getOwn(row.item, field), getOwn(target?.item, ofTarget))) given.delete(field)
    }
  }
  for (const children of entity.children.filter(({ isCount, field }) => isCount && isNews(field))) {
    const { field } = children
    const count = findChildren(context, table, row, children).rows.length
    if (getOwn(row.item, field) === count) given.delete(field)
    else if (!before?.isSentBack || given.has(field)) given.add(field)
    else warnOfDrop(context, entity, [field], 'count')
  }
  row.givenFields = given.size > 0 ? [...given] : undefined
}
