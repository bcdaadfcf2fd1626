import { hash } from '../../data/engine/random.ts'
import { remember } from '../../json/values.ts'
import type { Children, Entity, Reference } from '../../model/types.ts'
import type { StoreContext } from '../state.ts'
import { fillTable } from './first-items.ts'
import { linkRows } from './link.ts'
import { textOfTarget } from './pointers.ts'
import { type Row, Table } from './table.ts'

// A table is made when it is first needed.

export const getTables = ({ state }: StoreContext, entity: Entity): Map<string, Table> =>
  remember(state.tables, entity, () => new Map<string, Table>())

/** Puts an empty table in the place of any that was there. */
export function newTable(
  context: StoreContext,
  entity: Entity,
  scope: string[],
  seed?: number,
): Table {
  const ownSeed = hash(context.dataConfig.seed, [entity.home.path, ...scope].join('\n'))
  const table = new Table(entity, scope, seed ?? ownSeed)
  getTables(context, entity).set(JSON.stringify(scope), table)
  return table
}

export const findTable = (
  context: StoreContext,
  entity: Entity,
  scope: string[],
): Table | undefined => getTables(context, entity).get(JSON.stringify(scope))

/** A table whose rows are made, but not yet linked. Linking one table reads only such others. */
function openUnlinkedTable(context: StoreContext, entity: Entity, scope: string[]): Table {
  const known = findTable(context, entity, scope)
  if (known) return known
  const parent = entity.home.parent?.entity
  const parentRow =
    parent && findTable(context, parent, scope.slice(0, -1))?.rows.get(scope.at(-1) ?? '')
  const table = newTable(context, entity, scope)
  try {
    if (parentRow?.origin !== 'created' || entity.isSingleton) fillTable(context, table)
  } catch (error) {
    // The next request has to meet the same error, and not a table that is half full.
    getTables(context, entity).delete(JSON.stringify(scope))
    throw error
  }
  return table
}

const cutScope = (table: Table, { scope }: Entity): string[] => table.scope.slice(0, scope.length)

export function linkToStored(
  context: StoreContext,
  table: Table,
  rows: readonly Row[],
  isGiven?: (row: Row, reference: Reference) => boolean,
): void {
  linkRows(
    table,
    rows,
    ({ target }) => openUnlinkedTable(context, target, cutScope(table, target)),
    isGiven,
  )
}

export function openTable(context: StoreContext, entity: Entity, scope: string[]): Table {
  const table = openUnlinkedTable(context, entity, scope)
  if (!table.isLinked) linkToStored(context, table, table.all)
  table.isLinked = true
  return table
}

/** The table that a reference in `table` points into. */
export const openTargetTable = (
  context: StoreContext,
  table: Table,
  { target }: Reference,
): Table => openTable(context, target, cutScope(table, target))

const startsWith = (scope: string[], start: string[]): boolean =>
  start.every((value, index) => scope[index] === value)

/** The tables whose rows may point into `table`. One that is made later points at what is left. */
export function listReferringTables(
  context: StoreContext,
  table: Table,
  { source }: Reference,
): Table[] {
  if (source.isActive && source.scope.length === table.scope.length) {
    return [openTable(context, source, table.scope)]
  }
  const tables = [...getTables(context, source).values()]
  return tables.filter(({ scope, isLinked }) => isLinked && startsWith(scope, table.scope))
}

/** Takes out the tables that are nested under a key, at any depth, and gives them. */
export function takeTablesBelow({ state }: StoreContext, table: Table, key: string): Table[] {
  const taken: Table[] = []
  for (const [entity, tables] of state.tables) {
    if (entity.scope[table.scope.length] !== table.entity.id) continue
    if (entity.shape.spec !== table.entity.shape.spec) continue
    for (const [id, each] of tables) {
      if (!startsWith(each.scope, [...table.scope, key])) continue
      tables.delete(id)
      taken.push(each)
    }
  }
  return taken
}

export function findChildren(
  context: StoreContext,
  table: Table,
  row: Row,
  { entity, reference }: Children,
): { table: Table; rows: Row[] } {
  const own = openTable(context, entity, reference ? table.scope : [...table.scope, row.key])
  if (!reference) return { table: own, rows: own.all }
  const text = textOfTarget(row, reference)
  return {
    table: own,
    rows: text === undefined ? [] : own.find(reference.keys, text, reference.by),
  }
}

/** The user who last logged in. Before anyone has, the first one. */
export function findCurrentUser(context: StoreContext, users: Entity): Row | undefined {
  const { rows } = openTable(context, users, [])
  const [first] = rows.values()
  return rows.get(context.state.currentUsers.get(users) ?? '') ?? first
}

export function noteWrite({ state }: StoreContext, table: Table): void {
  table.isWritten = true
  state.revision++
}
