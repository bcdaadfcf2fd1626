import { hash } from '../../data/engine/random.ts'
import { joinPointer } from '../../json/pointer.ts'
import { stringifyJson } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { clone, isPlain } from '../../json/values.ts'
import { listVariants, namesNull } from '../../model/fields.ts'
import { genericPath } from '../../model/paths.ts'
import type { Entity, Model } from '../../model/types.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import type { StoreContext } from '../state.ts'
import type { Row, Table } from '../tables/table.ts'

// The store's part of a snapshot. docs/store.md describes the format, which has to stay readable.

export interface SavedRow extends Omit<Row, 'key' | 'writeOnly'> {
  /** Pointers to integers past 2^53, which `item` holds as text. */
  bigIntegers?: string[]
}

export interface SavedTable {
  /** The path of its entity's home, without the names of parameters. */
  collection: string
  /** The same for its other collections. Absent before 0.3.0. */
  otherPaths?: string[]
  /** The fields that held pointers, and not what was sent. Absent before 0.3.0. */
  related?: string[]
  /** Which one, counted from 0, where several specs have that path. */
  occurrence?: number
  scope: string[]
  key: string[]
  /** The fields that the spec had, and a hash of their schemas. */
  fields: string[]
  schemaHash: number
  seed: number
  made: number
  madeInside: number
  highestId: number
  isLinked: boolean
  isWritten: boolean
  visited: string[]
  currentUser?: string
  rows: SavedRow[]
  removed: SavedRow[]
}

export interface SavedStore {
  clock: number
  tables: SavedTable[]
}

const HASHED_DEPTH = 4
const HASHED_KEYWORDS = ['type', 'format', 'enum', 'const', 'pattern', 'nullable']
const BOUNDS = ['minimum', 'maximum', 'minLength', 'maxLength', 'minItems', 'maxItems']

const getHashes = perShape((): number[] => [])

/** Changes with what a schema allows, and not with its descriptions and examples. */
function hashOfShape(shape: Shape, depth = HASHED_DEPTH): number {
  const byDepth = getHashes(shape)
  byDepth[depth] ??= listVariants(shape).reduce(
    (sum, variant) => {
      const own = [...HASHED_KEYWORDS, ...BOUNDS].map((keyword) => variant.all(keyword))
      const inner = variant.propertyNames.map((name) => variant.declaredProperty(name))
      if (variant.type === 'array') inner.push(variant.item())
      const below = depth > 0 ? inner.map((each) => hashOfShape(each, depth - 1)) : []
      return hash(sum, stringifyJson([own, variant.propertyNames, [...variant.required], below]))
    },
    Number(namesNull(shape)),
  )
  return byDepth[depth]
}

export const hashSchema = ({ shape }: Entity): number => hashOfShape(shape)

/** The top-level fields that name or list other items. */
export const listRelatedFields = ({ references, children }: Entity): string[] => [
  ...new Set([
    ...references.map(({ keys }) => keys[0] ?? ''),
    ...children.map(({ field }) => field),
  ]),
]

/** The entities that a saved table could be of. Those that are in use come first. */
export function findEntities({ entities }: Model, collection: string): Entity[] {
  const found = entities.filter(({ id }) => id === collection)
  return found.sort((a, b) => Number(b.isActive) - Number(a.isActive))
}

/** A value as JSON has it. The pointers to its big integers are added to `found`. */
function toPlainJson(value: unknown, pointer: string, found: string[]): unknown {
  if (typeof value === 'bigint') {
    found.push(pointer)
    return String(value)
  }
  if (Array.isArray(value)) {
    return value.map((each, index) => toPlainJson(each, `${pointer}/${index}`, found) ?? null)
  }
  // A Date that a user's code has stored is saved as a response shows it.
  if (!isPlain(value)) return typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value
  const entries = Object.entries(value).filter(([, each]) => each !== undefined)
  return Object.fromEntries(
    entries.map(([key, each]) => [key, toPlainJson(each, joinPointer(pointer, key), found)]),
  )
}

/** The parts of a row that it may lack, as copies. */
export function copyRowNotes(row: Row | SavedRow): Partial<Row> {
  const { isEdited, givenTotals, givenFields, madeAt, leftPaths, staleCopies } = row
  const notes = Object.entries({
    isEdited,
    givenTotals,
    givenFields,
    madeAt,
    leftPaths,
    staleCopies,
  })
  return clone(Object.fromEntries(notes.filter(([, value]) => value !== undefined)))
}

function saveRow(row: Row): SavedRow {
  const { item, order, origin } = row
  const bigIntegers: string[] = []
  return {
    item: toPlainJson(item, '', bigIntegers) as JsonObject,
    order,
    origin,
    ...copyRowNotes(row),
    ...(bigIntegers.length > 0 && { bigIntegers }),
  }
}

function saveTable({ model, state }: StoreContext, table: Table): SavedTable {
  const { entity, seed, made, madeInside, highestId, isLinked, isWritten } = table
  const occurrence = findEntities(model, entity.id).indexOf(entity)
  const currentUser = state.currentUsers.get(entity)
  return {
    collection: entity.id,
    otherPaths: entity.collections.slice(1).map(({ path }) => genericPath(path)),
    ...(occurrence > 0 && { occurrence }),
    scope: [...table.scope],
    key: [...entity.key],
    fields: [...entity.fields.names, ...entity.hiddenFields, ...table.retiredFields],
    related: listRelatedFields(entity),
    schemaHash: hashSchema(entity),
    ...{ seed, made, madeInside, highestId, isLinked, isWritten },
    visited: [...table.visited],
    ...(currentUser !== undefined && { currentUser }),
    rows: table.all.map(saveRow),
    removed: [...table.removed.values()].map(saveRow),
  }
}

export function saveStore(context: StoreContext): SavedStore {
  const { clock, tables } = context.state
  const all = [...tables.values()].flatMap((byScope) => [...byScope.values()])
  return { clock, tables: all.map((table) => saveTable(context, table)) }
}
