import { isIdName, squash, wordsOf } from '../json/names.ts'
import { mainBranch, shapeAt } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { splitDotted } from './extension.ts'
import { nounOfPath } from './paths.ts'

/** Finds the keys that lead to the field by which an item is known. */
export type KeyFinder = (item: Shape) => string[] | undefined

const ID_WORDS = /^(pk|key|ref|reference|identifier|guid|uid|oid)$/
const NAME_WORDS = ['username', 'login', 'handle', 'slug', 'code', 'key', 'name']
/** Objects in which an item keeps its own identity. */
const IDENTITY_HOLDERS = /^(metadata|meta|sys|system|info|header|identity)$/i

const isScalar = (shape: Shape): boolean =>
  !['object', 'array', 'boolean'].includes(mainBranch(shape).type)

function findFirst(item: Shape, wanted: string[]): string[] | undefined {
  // JSON-LD's `@id` is the item's URL.
  const names = item.propertyNames.filter((name) => name !== '@id')
  for (const each of wanted) {
    const name = names.find(
      (property) => each !== '' && squash(property) === each && isScalar(item.property(property)),
    )
    if (name !== undefined) return [name]
  }
  return undefined
}

export function declaresKeys(shape: Shape, keys: readonly string[]): boolean {
  const last = keys.at(-1)
  return last !== undefined && shapeAt(shape, keys.slice(0, -1)).declares(last)
}

/** A field whose own name has dots, such as `@odata.id`, wins over a path to a nested one. */
export function statedKey(item: Shape, dotted: string): string[] | undefined {
  return [[dotted], splitDotted(dotted)].find((keys) => declaresKeys(item, keys))
}

/**
 * The ways to find the field that a parameter such as `{isbn}` or `{bookId}` stands for, surest
 * first. `path` is the collection's.
 */
export function keyFinders(parameter: string, path: string): KeyFinder[] {
  const noun = nounOfPath(path)
  const name = squash(parameter)
  const words = wordsOf(parameter).split(' ')
  const last = words.at(-1) ?? ''
  const ids = ['id', `${noun}id`, 'uuid', 'sid']
  const isId = name === 'id' || isIdName(parameter) || name === noun
  const byName: KeyFinder = (item) =>
    findFirst(item, [
      name,
      name === 'username' ? 'login' : '',
      name.replace(noun, ''),
      ...(isId ? ids : []),
    ])

  // `{intent}` under /payment_intents, `{pk}` and `{idOrSlug}` stand for the id too.
  const mayBeId = isId || ID_WORDS.test(last) || words.includes('id') || squash(path).includes(name)
  const byMeaning: KeyFinder = (item) => {
    const ownId = `${squash(item.name ?? noun)}id`
    return findFirst(item, [
      noun + name,
      last,
      ...(NAME_WORDS.includes(last) ? NAME_WORDS : []),
      ...(mayBeId ? [...ids, ownId, 'guid', 'uid', 'pk', 'identifier'] : []),
    ])
  }
  const belowTop: KeyFinder = (item) => {
    for (const holder of item.propertyNames.filter((each) => IDENTITY_HOLDERS.test(each))) {
      const inner = mainBranch(item.property(holder))
      const found = byName(inner) ?? byMeaning(inner)
      if (found) return [holder, ...found]
    }
    return undefined
  }
  return [byName, byMeaning, belowTop]
}

/** For `{id}`, where an item has no id but is known by a code or the like. */
export function naturalKeyFinder(parameter: string, path: string): KeyFinder {
  const noun = nounOfPath(path)
  const isId = isIdName(parameter) || squash(parameter) === noun
  const names = ['key', 'code', 'slug', 'sku', 'number', 'username', 'login', 'name']
  const wanted = isId ? names.flatMap((name) => [name, noun + name]) : []
  return (item) => findFirst(item, wanted)
}

const SELF_LINKS = [['links', 'self'], ['@id'], ['self'], ['selfLink'], ['href']]

/** The keys of the link by which an item points to itself. HAL's `_links` need not name it. */
export function findSelfLink(item: Shape): string[] | undefined {
  if (item.declares('_links')) return ['_links', 'self']
  // Beside an id, a `url` more often leads to a page or a file.
  if (item.property('url').get('readOnly') === true && !item.declares('id')) return ['url']
  return SELF_LINKS.find((keys) => declaresKeys(item, keys))
}
