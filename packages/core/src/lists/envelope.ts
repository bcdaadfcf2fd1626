import { describesPage, hasRole, toPagingKey } from '../conventions/paging.ts'
import { squash } from '../json/names.ts'
import type { JsonObject } from '../json/values.ts'
import { asArray, clone, isEqual, isPlain, mapValues } from '../json/values.ts'
import { firstBranch, mainBranch } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { describeLink, describeLinkList } from './describe-links.ts'
import { computeCount, computeFlag } from './envelope-counts.ts'
import { EnvelopeField } from './envelope-field.ts'
import { isLinkList, linkMap } from './hypermedia.ts'
import type { Page } from './page.ts'
import { isPaged, selectPage } from './page.ts'
import { withoutSelection } from './query.ts'
import { springSort } from './spring.ts'

export interface EnvelopeOptions {
  /** The property names that lead to the list. */
  keys: readonly string[]
  page: Page
  /** In an example, only a field that is there and is wrong changes. */
  isExample?: boolean
  /** The total's field as a dotted path, where `x-resource` names it. */
  totalField?: string
  /** Whether a page size that no limit backs is the list's length, whatever was generated. */
  fitsPageSize?: boolean
}

/** One object of an envelope. */
interface Section {
  object: JsonObject
  shape: Shape
  path: string[]
  /** The keys of its fields. */
  siblings: string[]
}

const MAX_DEPTH = 4

function describeCount(field: EnvelopeField, section: Section, options: EnvelopeOptions): boolean {
  const { page, keys, isExample } = options
  const { key, value: current } = field
  // Where there is no way to ask for more, an example's counts mislead no client.
  if (isExample && !isPaged(page)) return false
  // In a basket, `total` is money.
  if (key === 'total' && !isPaged(page) && firstBranch(field.shape).type === 'number') return false
  const listKey = squash(keys.at(-1) ?? '')
  const count = computeCount(
    {
      key,
      siblings: section.siblings,
      listKey,
      current: options.fitsPageSize ? undefined : current,
    },
    page,
  )
  if (count === undefined) return false
  if (current !== undefined && !(isExample && current === null)) field.set(count)
  return true
}

function describeItemId(field: EnvelopeField, { page, isExample }: EnvelopeOptions): void {
  const item = page.items.at(field.key === 'firstid' ? 0 : -1)
  if (item === undefined) field.clear()
  else if (!isExample && page.idOf(item) !== undefined) field.set(page.idOf(item))
}

/** `links` and `_links`, where the schema names no link. */
function describeOpenLinks(field: EnvelopeField, { page, isExample }: EnvelopeOptions): boolean {
  const shape = mainBranch(field.shape)
  if (isExample || field.key !== 'links' || shape.propertyNames.length > 0) return false
  const links = linkMap(page, shape, field.name === '_links')
  if (links) field.force(links)
  return links !== undefined
}

function describeObject(field: EnvelopeField, section: Section, options: EnvelopeOptions): void {
  const object = field.value
  if (!isPlain(object) || describeOpenLinks(field, options)) return
  const path = [...section.path, field.name]
  const shape = mainBranch(field.shape)
  const names = Object.keys(object)
  const leadsToList = path.every((name, index) => options.keys[index] === name)
  const leadsToTotal = options.totalField?.startsWith(`${path.join('.')}.`)
  const hasPagingField = describesPage(names) && !names.includes('id')
  const otherList = names.find((name) => Array.isArray(object[name]))
  if (leadsToList || leadsToTotal || hasRole(field.key, 'holder')) {
    describeSection(object, shape, path, options)
  } else if (hasPagingField && otherList) {
    // A second envelope beside the first. The request does not page it.
    const { query } = options.page
    const page = selectPage(asArray(object[otherList]), withoutSelection(query))
    describeSection(object, shape, path, { ...options, keys: [...path, otherList], page })
  } else if (hasPagingField) {
    describeSection(object, shape, path, options)
  }
}

function describeField(field: EnvelopeField, section: Section, options: EnvelopeOptions): void {
  const { page, isExample } = options
  const { key, type, value } = field
  const path = [...section.path, field.name]
  if (isEqual(path, options.keys)) return
  if (path.join('.') === options.totalField) {
    field.set(page.total)
  } else if (key === 'sort') {
    if (!isExample && value !== undefined) field.set(springSort(value, page.query.sort))
  } else if (type === 'array') {
    if (isLinkList(value)) describeLinkList(field, value, options)
  } else if (type === 'boolean') {
    const flag = computeFlag(key, page)
    // A flag that was left out is added only where a client would otherwise stop early.
    if (flag !== undefined && (value !== undefined || (flag && /more|next/.test(key))))
      field.set(flag)
  } else if (key === 'firstid' || key === 'lastid') {
    if (value !== undefined) describeItemId(field, options)
  } else {
    const holderKey = toPagingKey(section.path.at(-1) ?? '')
    if (describeLink(field, { ...options, holderKey, siblings: section.siblings })) return
    if (type === 'object') describeObject(field, section, options)
    else describeCount(field, section, options)
  }
}

function describeSection(
  object: JsonObject,
  shape: Shape,
  path: string[],
  options: EnvelopeOptions,
): void {
  if (path.length >= MAX_DEPTH) return
  const declared = options.isExample ? [] : shape.propertyNames
  const names = [...new Set([...Object.keys(object), ...declared])]
  const section = { object, shape, path, siblings: names.map(toPagingKey) }
  for (const name of names) describeField(new EnvelopeField(object, shape, name), section, options)
}

/** A copy of a body with `items` in place of its list. Only the objects on the way are copied. */
function withItems(body: unknown, [key, ...rest]: readonly string[], items: unknown[]): unknown {
  if (key === undefined) return items
  if (!isPlain(body) || !Object.hasOwn(body, key)) return body
  return mapValues(body, (value, name) => (name === key ? withItems(value, rest, items) : value))
}

/** A copy of a list's body with the page's items, and counts and links that describe them. */
export function wrapPage(body: unknown, shape: Shape, options: EnvelopeOptions): unknown {
  const envelope = clone(withItems(body, options.keys, []))
  if (isPlain(envelope)) describeSection(envelope, mainBranch(shape), [], options)
  return withItems(envelope, options.keys, options.page.items)
}
