import { SpecmockError } from '../diagnostics/error.ts'
import { valueAt } from '../json/pointer.ts'
import { preview, toText } from '../json/text.ts'
import { asArray, getOwn, isDeeperThan, isPlain } from '../json/values.ts'
import type { SavedStore } from '../store/persist/snapshot.ts'
import { ORIGINS } from '../store/tables/table.ts'
import type { SavedSequence } from './sequences.ts'

export const SNAPSHOT_VERSION = 1

/**
 * The store, the scenario and the sequences as plain JSON. Keep it and pass it to `api.restore` as
 * it is: every later release reads it.
 */
export interface Snapshot {
  version: number
  scenario: string | null
  sequences: SavedSequence[]
  store: SavedStore
}

/**
 * How a value has to look: a check with its description, a list of one form, or an object's forms.
 */
type Form = { wanted: string; holds(value: unknown): boolean } | [Form] | Map<string, Form>

const form = (wanted: string, holds: (value: unknown) => boolean): Form => ({ wanted, holds })
const object = (forms: Record<string, Form>): Form => new Map(Object.entries(forms))

const TEXT = form('text', (value) => typeof value === 'string')
const NUMBER = form('a number', Number.isFinite)
const COUNT = form('a whole number', (value) => Number.isSafeInteger(value) && Number(value) >= 0)
const FLAG = form('true or false', (value) => typeof value === 'boolean')
/** Keys that may be left out. */
const OPTIONAL_KEYS = [
  'scenario',
  'occurrence',
  'currentUser',
  'isEdited',
  'givenTotals',
  'givenFields',
  'madeAt',
  'leftPaths',
  'staleCopies',
  'otherPaths',
  'related',
  'bigIntegers',
]

const ROW = object({
  item: form('an object', isPlain),
  order: COUNT,
  origin: form(ORIGINS.join(', '), (value) => ORIGINS.some((origin) => origin === value)),
  isEdited: FLAG,
  givenTotals: [TEXT],
  givenFields: [TEXT],
  madeAt: TEXT,
  leftPaths: [TEXT],
  staleCopies: [TEXT],
  bigIntegers: [TEXT],
})
const TABLE = object({
  collection: TEXT,
  otherPaths: [TEXT],
  related: [TEXT],
  occurrence: COUNT,
  scope: [TEXT],
  key: [TEXT],
  fields: [TEXT],
  schemaHash: NUMBER,
  seed: NUMBER,
  made: COUNT,
  madeInside: COUNT,
  // After an id such as "1e999", 0.2.0 wrote infinity, which JSON has as null.
  highestId: form('a number', (value) => typeof value === 'number' || value === null),
  isLinked: FLAG,
  isWritten: FLAG,
  visited: [TEXT],
  currentUser: TEXT,
  rows: [ROW],
  removed: [ROW],
})
/** The year 9999, past which a date has no ISO form. */
const LAST_INSTANT = 253_370_764_800_000
const SNAPSHOT = object({
  scenario: TEXT,
  sequences: [object({ name: TEXT, path: TEXT, position: COUNT })],
  store: object({
    clock: form(
      'a time in milliseconds',
      (value) => typeof value === 'number' && value < LAST_INSTANT,
    ),
    tables: [TABLE],
  }),
})

export const snapshotError = (text: string, pointer?: string): SpecmockError =>
  new SpecmockError('INVALID_SNAPSHOT', text, { pointer })

function checkForm(value: unknown, expected: Form, pointer: string): void {
  const fail = (wanted: string): never => {
    throw snapshotError(
      `The snapshot is damaged: expected ${wanted}, found ${preview(value)}.`,
      pointer,
    )
  }
  if (Array.isArray(expected)) {
    if (!Array.isArray(value)) fail('a list')
    for (const [index, each] of asArray(value).entries())
      checkForm(each, expected[0], `${pointer}/${index}`)
  } else if (expected instanceof Map) {
    if (!isPlain(value)) fail('an object')
    for (const [key, inner] of expected) {
      const own = getOwn(value, key)
      const isLeftOut = own === undefined || (own === null && key === 'scenario')
      if (!(isLeftOut && OPTIONAL_KEYS.includes(key))) checkForm(own, inner, `${pointer}/${key}`)
    }
  } else if (!expected.holds(value)) {
    fail(expected.wanted)
  }
}

/** Rows without a key of their own would take each other's place. */
function checkKeys({ store }: Snapshot): void {
  for (const [tableIndex, { rows, key }] of store.tables.entries()) {
    const seen = new Set<string>()
    for (const [index, { item }] of rows.entries()) {
      const text = toText(valueAt(item, key))
      if (valueAt(item, key) === undefined || seen.has(text)) {
        const cause = `The snapshot is damaged: this item has no "${key.join('.')}" of its own.`
        throw snapshotError(cause, `/store/tables/${tableIndex}/rows/${index}`)
      }
      seen.add(text)
    }
  }
}

/**
 * Throws for anything but a whole snapshot that this release can read. The message has no remedy.
 */
export function readSnapshot(value: unknown, maxDepth: number): Snapshot {
  const version = getOwn(value, 'version')
  if (!Number.isInteger(version) || Number(version) < 1) {
    throw snapshotError(`This is no snapshot, as it has no "version": ${preview(value, 40)}.`)
  }
  if (Number(version) > SNAPSHOT_VERSION) {
    const limit = `this release reads up to ${SNAPSHOT_VERSION}`
    const cause = `The snapshot has version ${version}, and ${limit}.`
    throw snapshotError(`${cause} It is from a newer specmock: upgrade to read it.`)
  }
  // The snapshot's own levels stand above an item.
  if (isDeeperThan(value, maxDepth + 8))
    throw snapshotError('The snapshot is nested past limits.depth.')
  checkForm(value, SNAPSHOT, '')
  checkKeys(value as Snapshot)
  return value as Snapshot
}
