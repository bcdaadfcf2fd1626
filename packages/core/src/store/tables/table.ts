import { valueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { asList, asNumber, getOwn, isEqual, isPlain, remember } from '../../json/values.ts'
import type { Entity } from '../../model/types.ts'
import { readInstant } from './clock.ts'

export const ORIGINS = ['generated', 'requested', 'seeded', 'created'] as const

/** One stored item. A reference in it is a key, or an object that has only the key. */
export interface Row {
  key: string
  item: JsonObject
  /** Its place in lists. */
  order: number
  /** `requested` is generated too, when a path first names its key. */
  origin: (typeof ORIGINS)[number]
  isEdited?: boolean
  /** Totals that were given, and so are not worked out from the item's lines. */
  givenTotals?: string[]
  /** Fields that are shown as they were given: not worked out, and not cut or padded to fit. */
  givenFields?: string[]
  /** The generic path through which it was created, where that may hold a selection. */
  madeAt?: string
  /** The generic paths of the selections that it was taken out of, where no field says so. */
  leftPaths?: string[]
  /** The embedded copies that a key has overruled, as in `parent 1`. */
  staleCopies?: string[]
  /** What a user's code gave for `writeOnly` fields. Only `api.store` shows it, and it is not saved. */
  writeOnly?: JsonObject
}

/** Whether nothing in a row is a user's. */
export const isGenerated = ({ origin, isEdited }: Pick<Row, 'origin' | 'isEdited'>): boolean =>
  !isEdited && (origin === 'generated' || origin === 'requested')

/** Null, 0, the empty text and the nil UUID all say that an item has no key yet. */
export const isBlankKey = (key: unknown): boolean =>
  isMissingKey(key) || /^(0|[0-]{36})?$/.test(toText(key))

/** JSON writes a number such as 1e999 as null. */
export const isMissingKey = (key: unknown): boolean =>
  key === undefined || key === null || (typeof key === 'number' && !Number.isFinite(key))

interface Index {
  valuesOf(item: JsonObject): string[]
  rows: Map<string, Set<Row>>
}

/** Deleted rows are kept for cursors that name them. */
const MAX_REMOVED = 1000

/** The values at some keys. Lists are entered. */
export function readValues(value: unknown, keys: readonly string[]): unknown[] {
  if (Array.isArray(value)) return value.flatMap((each) => readValues(each, keys))
  if (value === undefined || value === null) return []
  const [key, ...rest] = keys
  return key === undefined ? [value] : readValues(getOwn(value, key), rest)
}

/** The texts at some keys. Lists are entered, and an object stands for its field `by`. */
export function readTexts(
  value: unknown,
  keys: readonly string[],
  by: readonly string[] = [],
): string[] {
  return readValues(value, keys).flatMap((each) => {
    if (!isPlain(each)) return [toText(each)]
    return by.length > 0 ? readTexts(each, by) : []
  })
}

/** The items of one entity, for one set of values of its scope. */
export class Table {
  readonly entity: Entity
  scope: string[]
  readonly seed: number
  readonly rows = new Map<string, Row>()
  readonly removed = new Map<string, Row>()
  /** Values of a parent's parameter for which items were already made. */
  readonly visited = new Set<string>()
  /** Fields that rows have from an earlier version of the spec. They are kept, and not shown. */
  readonly retiredFields = new Set<string>()
  /** How many items, and objects inside them, were ever generated. Each has a seed of its own. */
  made = 0
  madeInside = 0
  highestId = 0
  /** The latest date of creation or change in any row. */
  newest = 0
  /** Whether the references of its generated rows point at stored items yet. */
  isLinked = false
  isWritten = false
  private lastOrder = 0
  private firstRows: Row[] | undefined
  private readonly indexes = new Map<string, Index>()

  constructor(entity: Entity, scope: string[], seed: number) {
    this.entity = entity
    this.scope = scope
    this.seed = seed
  }

  get all(): Row[] {
    return [...this.rows.values()]
  }

  /** The rows that it started with. Generated references point only at these. */
  get initialRows(): Row[] {
    this.firstRows ??= this.all.filter(
      ({ origin }) => origin === 'generated' || origin === 'seeded',
    )
    return this.firstRows
  }

  readKey(item: JsonObject): string {
    return toText(valueAt(item, this.entity.key))
  }

  /** The rows that have a text at some keys, in their order. */
  find(keys: readonly string[], text: string, by: readonly string[] = []): Row[] {
    if (isEqual(keys, this.entity.key)) return asList(this.rows.get(text))
    const index = remember(this.indexes, JSON.stringify([keys, by]), () => {
      const made: Index = { valuesOf: (item) => readTexts(item, keys, by), rows: new Map() }
      for (const row of this.rows.values()) addToIndex(made, row)
      return made
    })
    return [...(index.rows.get(text) ?? [])].sort((a, b) => a.order - b.order)
  }

  /** Adds a row. One with the same key is replaced, and passes on its place. */
  insert(item: JsonObject, origin: Row['origin'], order?: number): Row {
    const key = this.readKey(item)
    const previous = this.rows.get(key)
    if (previous) this.unindex(previous)
    const row = { key, item, origin, order: order ?? previous?.order ?? this.lastOrder + 1 }
    this.lastOrder = Math.max(this.lastOrder, row.order)
    this.rows.set(key, row)
    this.removed.delete(key)
    if (previous || origin !== 'created') this.firstRows = undefined
    this.index(row)
    return row
  }

  update(row: Row, item: JsonObject): void {
    this.unindex(row)
    row.item = item
    const key = this.readKey(item)
    if (key !== row.key) {
      row.key = key
      this.sortRows()
    }
    this.index(row)
  }

  /** A Map can neither change a key in its place, nor take an entry in the middle. */
  sortRows(): void {
    const rows = this.all.sort((a, b) => a.order - b.order)
    this.rows.clear()
    for (const row of rows) this.rows.set(row.key, row)
    this.firstRows = undefined
  }

  delete(row: Row): void {
    this.unindex(row)
    this.rows.delete(row.key)
    this.removed.set(row.key, row)
    if (row.origin !== 'created') this.firstRows = undefined
    const [oldest] = this.removed.keys()
    if (this.removed.size > MAX_REMOVED) this.removed.delete(oldest as string)
  }

  /** New ids count on from the highest. From 2^53, adding 1 to a number no longer changes it. */
  noteId(id: unknown): void {
    const number = asNumber(id) ?? 0
    if (number < Number.MAX_SAFE_INTEGER) this.highestId = Math.max(this.highestId, number)
  }

  private index(row: Row): void {
    const { key, roles } = this.entity
    this.noteId(valueAt(row.item, key))
    for (const [name, role] of roles) {
      if (role !== 'created' && role !== 'updated') continue
      this.newest = Math.max(this.newest, readInstant(getOwn(row.item, name)) ?? 0)
    }
    for (const index of this.indexes.values()) addToIndex(index, row)
  }

  private unindex(row: Row): void {
    for (const { valuesOf, rows } of this.indexes.values()) {
      for (const text of valuesOf(row.item)) rows.get(text)?.delete(row)
    }
  }
}

function addToIndex({ valuesOf, rows }: Index, row: Row): void {
  for (const text of valuesOf(row.item)) remember(rows, text, () => new Set<Row>()).add(row)
}
