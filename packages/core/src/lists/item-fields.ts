import { DATE_SUFFIXES, type DateRole, findDateWithRole, MAIN_DATES } from '../conventions/dates.ts'
import { FIELD_HOLDERS, isWrapperName } from '../conventions/envelopes.ts'
import { singular, squash } from '../json/names.ts'
import { getOwn, remember } from '../json/values.ts'
import { branchesOf } from '../schema/branches.ts'
import { perShape } from '../schema/per-shape.ts'
import type { Shape } from '../schema/shape.ts'

/** A field of a list's items that a request can name. */
export interface ItemField {
  keys: string[]
  /** One for each variant of the item that has the field. */
  shapes: Shape[]
}

/** Properties that hold the item's real fields, as in JSON:API and Relay. */
const holdsFields = (key: string): boolean =>
  FIELD_HOLDERS.includes(key) || isWrapperName(key) || key === 'metadata'
const MAX_NESTING = 2

/** For a list, the shapes of its items. */
export function scalarBranches(shape: Shape): Shape[] {
  return branchesOf(shape).flatMap((branch) =>
    branch.type === 'array' ? branchesOf(branch.item()) : [branch],
  )
}

/** The properties of all of a shape's variants, by name without case or punctuation. */
const getIndex = perShape((shape): Map<string, [name: string, shape: Shape][]> => {
  const index = new Map<string, [string, Shape][]>()
  for (const branch of scalarBranches(shape)) {
    for (const name of branch.propertyNames) {
      const property = branch.declaredProperty(name)
      if (property.get('writeOnly') === true) continue
      remember(index, squash(name), () => []).push([name, property])
    }
  }
  return index
})

function findChild(holder: ItemField, key: string, spelling?: string): ItemField | undefined {
  const found = holder.shapes.flatMap((shape) => getIndex(shape).get(key) ?? [])
  const name = found.find(([each]) => each === spelling)?.[0] ?? found[0]?.[0]
  if (name === undefined) return undefined
  const shapes = found.filter(([each]) => each === name).map(([, shape]) => shape)
  return { keys: [...holder.keys, name], shapes }
}

const listKeys = (holder: ItemField): string[] =>
  holder.shapes.flatMap((shape) => [...getIndex(shape).keys()])

/** Other names that the same field often has: `tag` for `tagList`, `created` for `createdAt`. */
function listSpellings(key: string): string[] {
  const one = singular(key)
  const lists = [`${one}s`, `${one}es`, one.replace(/y$/, 'ies'), `${one}list`]
  const dates = DATE_SUFFIXES.map((suffix) => key + suffix)
  const references = [`${one}id`, `${one}ids`, `${one}name`]
  return [one, ...lists, `is${key}`, key.replace(/^is/, ''), ...dates, `date${key}`, ...references]
}

function findField(holder: ItemField, key: string, depth = 0): ItemField | undefined {
  for (const spelling of [key, ...listSpellings(key)]) {
    const found = findChild(holder, spelling)
    if (found) return found
  }
  if (depth >= MAX_NESTING) return undefined
  const keys = listKeys(holder)
  for (const outer of keys) {
    const isWrapper = holdsFields(outer) || keys.length === 1
    const prefix = [outer, singular(outer)].find((each) => each !== '' && key.startsWith(each))
    const inner = prefix || isWrapper ? findChild(holder, outer) : undefined
    if (!inner) continue
    // `authorId` and `author.id` both name the id inside `author`.
    const rest = key.slice(prefix?.length ?? 0)
    const found = findField(inner, rest, depth + 1)
    if (found) return found
    // `child_id` names `child`, where that holds the id itself.
    if (prefix && /^ids?$/.test(rest) && listKeys(inner).length === 0) return inner
  }
  return undefined
}

/** The first field whose name passes a test, in an item or else in a wrapper of its fields. */
function findByName(holder: ItemField, fits: (name: string) => boolean): ItemField | undefined {
  const keys = listKeys(holder)
  const children = keys.flatMap((key) => findChild(holder, key) ?? [])
  const own = children.find((child) => fits(child.keys.at(-1) ?? ''))
  if (own || holder.keys.length >= MAX_NESTING) return own
  for (const child of children) {
    const isWrapper = holdsFields(squash(child.keys.at(-1) ?? '')) || keys.length === 1
    const found = isWrapper ? findByName(child, fits) : undefined
    if (found) return found
  }
  return undefined
}

/** Finds fields by the names that requests use for them. */
export class ItemFields {
  private readonly root: ItemField
  private readonly noun: string

  /** `noun` is what the items are, such as `users`. */
  constructor(shapes: Shape[], noun: string) {
    this.root = { keys: [], shapes }
    this.noun = squash(singular(noun))
  }

  /** Only a property of the item itself, in any case and punctuation. */
  exact(name: string): ItemField | undefined {
    return findChild(this.root, squash(name), name)
  }

  find(name: string): ItemField | undefined {
    const key = squash(name)
    if (key === '') return undefined
    const found = this.exact(name) ?? findField(this.root, key)
    if (found || !this.noun) return found
    // On /users, `userId` names `id`, and `id` names `userId`.
    if (key.startsWith(this.noun) && key !== this.noun)
      return this.exact(singular(key.slice(this.noun.length)))
    return this.exact(this.noun + singular(key))
  }

  findFirst(names: readonly string[]): ItemField | undefined {
    for (const name of names) {
      const found = this.find(name)
      if (found) return found
    }
    return undefined
  }

  get id(): ItemField | undefined {
    return this.exact('id') ?? this.findFirst(['id', 'uuid', 'sid'])
  }

  /** When an item was created or updated, however its schema spells that. */
  findDate(role: DateRole): ItemField | undefined {
    const hasRole = (name: string): boolean => {
      const date = findDateWithRole(name)
      // A name that is only likely to be a date, such as `added`, may be a count.
      return date?.role === role && date.text === 'time'
    }
    return this.find(role) ?? findByName(this.root, hasRole)
  }

  /** The date that `from`, `until` and `newest` refer to. */
  get mainDate(): ItemField | undefined {
    for (const name of MAIN_DATES) {
      const found = name === 'created' || name === 'updated' ? this.findDate(name) : this.find(name)
      if (found) return found
    }
    return undefined
  }
}

/** The values of a field in one item. A list on the way gives one for each of its members. */
export function readValues(item: unknown, { keys }: ItemField): unknown[] {
  let values = [item]
  for (const key of keys) values = values.flatMap((value) => getOwn(value, key) ?? [])
  return values
}
