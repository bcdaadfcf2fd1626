import { isIdName, squash } from '../json/names.ts'
import { toText } from '../json/text.ts'
import type { JsonObject } from '../json/values.ts'
import { isEqual, isPlain, withoutKeys } from '../json/values.ts'
import { nounOf } from '../model/paths.ts'
import { valuesAt } from './table.ts'

/** The ids in a key, an embedded item, or a list of either. */
function listIds(value: unknown, noun: string): string[] {
  return valuesAt(value, []).map((each) => {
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
    const noun = nounOf(name.replace(/ids?$/i, ''))
    const isCopy = (each: string): boolean =>
      isField(each) &&
      nounOf(each) === noun &&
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
