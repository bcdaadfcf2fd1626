import { isIdName, squash } from '../../json/names.ts'
import { withValueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { getOwn, isEqual, isPlain, withoutKeys } from '../../json/values.ts'
import { toNoun } from '../../model/paths.ts'
import { areTwins } from '../../model/references.ts'
import type { Entity, Reference } from '../../model/types.ts'
import { embeds, orUnchanged, rewriteAt, textOfPointer } from '../tables/pointers.ts'
import { type Row, readTexts, readValues } from '../tables/table.ts'

// A client sends back the embedded items that it once read. They must not undo a key that it sets.

/** The ids in a key, an embedded item, or a list of either. */
function listIds(value: unknown, noun: string): string[] {
  return readValues(value, []).map((each) => {
    if (!isPlain(each)) return toText(each)
    const name = Object.keys(each).find((key) => ['id', 'uuid', `${noun}id`].includes(squash(key)))
    return toText(each[name ?? ''])
  })
}

/**
 * A client that moves an item sends `parentId: 2` beside the `parent: { id: 1 }` that it has read.
 * Where only `parent` is a field, this leaves one of the two: the key, unless they agree. In a new
 * item nothing is stale, so there a key of null gives way.
 */
export function withoutStaleCopies(
  sent: JsonObject,
  isField: (name: string) => boolean,
  isNew = false,
): JsonObject {
  const left: string[] = []
  for (const name of Object.keys(sent).filter((each) => isIdName(each) && !isField(each))) {
    const noun = toNoun(name.replace(/ids?$/i, ''))
    const isCopy = (each: string): boolean =>
      isField(each) &&
      toNoun(each) === noun &&
      typeof sent[each] === 'object' &&
      (sent[each] === null || Array.isArray(sent[each]) === /s$/.test(name))
    const copy = Object.keys(sent).find(isCopy)
    if (copy === undefined) continue
    const ids = listIds(sent[name], noun)
    const givesWay = isEqual(ids, listIds(sent[copy], noun)) || (isNew && ids.length === 0)
    left.push(givesWay ? name : copy)
  }
  return left.length > 0 ? withoutKeys(sent, left) : sent
}

/** The embedded references that have a key beside them, as `parent` has `parentId`. */
function listPairs({ references, fields }: Entity): [copy: Reference, key: Reference][] {
  const top = references.filter(({ keys }) => keys.length === 1)
  const isCopy = ({ keys }: Reference): boolean => embeds(fields.at(keys))
  return top.filter(isCopy).flatMap((copy) => {
    const key = top.find((each) => areTwins(each, copy) && !isCopy(each))
    return key ? [[copy, key]] : []
  })
}

const readKeys = (item: JsonObject, { keys, by }: Reference): string =>
  `${keys[0]} ${readTexts(item, keys, by)}`

/** Remembers the copies that a write's keys have overruled. */
export function noteStaleCopies(
  entity: Entity,
  row: Row,
  before: JsonObject,
  sent: JsonObject,
): void {
  for (const [copy] of listPairs(entity)) {
    const [name = ''] = copy.keys
    const stored = readKeys(row.item, copy)
    const isStale = Object.hasOwn(sent, name) && readKeys(sent, copy) !== stored
    if (!isStale && stored === readKeys(before, copy)) continue
    const others = row.staleCopies?.filter((each) => !each.startsWith(`${name} `)) ?? []
    row.staleCopies = isStale ? [...others, readKeys(sent, copy)] : others
  }
}

/**
 * Where `parentId` and `parent` are both fields, the one that a write changes counts. But a form
 * that is saved twice has its old `parent` both times, and that must not move the item back.
 */
export function withFreshCopies(entity: Entity, row: Row, sent: JsonObject, shown: JsonObject) {
  const fresh = { ...sent }
  for (const [copy, key] of row.staleCopies ? listPairs(entity) : []) {
    const [name = ''] = copy.keys
    const isKeySame =
      Object.hasOwn(sent, key.keys[0] ?? '') && readKeys(sent, key) === readKeys(row.item, key)
    const isOther = Object.hasOwn(sent, name) && readKeys(sent, copy) !== readKeys(row.item, copy)
    if (isKeySame && isOther && row.staleCopies?.includes(readKeys(sent, copy)))
      fresh[name] = shown[name]
  }
  return fresh
}

/** Inside an item, as in a line's `productId` and `product`, the key wins over a copy it had before. */
export function withCopiesOfKeys(
  sent: JsonObject,
  copy: Reference,
  earlier: ReadonlyMap<string | undefined, unknown>,
): JsonObject {
  const { fields, references } = copy.source
  const isKey = (each: Reference): boolean => areTwins(each, copy) && !embeds(fields.at(each.keys))
  const keyName = references.find(isKey)?.keys.at(-1)
  if (keyName === undefined || copy.isList || !embeds(fields.at(copy.keys))) return sent
  const copyName = copy.keys.at(-1) ?? ''
  const changed = rewriteAt(sent, fields, copy.keys.slice(0, -1), (holder) => {
    const key = getOwn(holder, keyName) ?? undefined
    const text = textOfPointer(getOwn(holder, copyName), copy)
    const isStale =
      key !== undefined && text !== toText(key) && text !== undefined && earlier.has(text)
    return isStale ? withValueAt(holder, [copyName], key) : holder
  })
  return orUnchanged(changed, sent)
}
