import { identifyingNames } from '../json/identity.ts'
import { wordsOf } from '../json/names.ts'
import { isPlain } from '../json/values.ts'
import { compareValues } from './compare.ts'
import { toBoolean } from './filter-match.ts'
import type { ItemField } from './item-fields.ts'
import { type ItemFields, readValues } from './item-fields.ts'
import type { ListParameter } from './parameters.ts'
import { isSent, valueOrDefault } from './parameters.ts'

export interface SortKey {
  field: ItemField
  isDescending: boolean
}

const FIELD_NAME = /^(sort|sorts|sorting|ordering|(sort|order)(by|field|key|column|property|on))$/
const DIRECTION_NAME = /^(sort|order)?(order|direction|dir)$|^sorttype$/
const DESCENDING_FLAG = /^(sort|is)?(desc|descending|reverse)$/
const ASCENDING_FLAG = /^(sort|is)?(asc|ascending)$/
/** `sort[name]=desc`. In `sort[by]` and `sort[direction]` the brackets hold no field. */
const NAME_IN_BRACKETS = /^(?:sort|order|order_?by)\[(?!(?:by|field|order|dir|direction)\])(.+)\]$/i

/** True for descending. Undefined where the text is no direction. */
function readDirection(text = ''): boolean | undefined {
  if (/^(desc|descending|-1)$/i.test(text)) return true
  return /^(asc|ascending|1)$/i.test(text) ? false : undefined
}

/** One term in any usual spelling: `name`, `-name`, `name:desc`, `name_desc`, `desc(name)`. */
function parseTerm(
  term: string,
  fields: ItemFields,
): { field?: ItemField; isDescending?: boolean } {
  const isDescending = term.startsWith('-') ? true : undefined
  const whole = fields.find(term)
  if (whole) return { field: whole, isDescending }
  if (/^(newest|latest|recent|oldest)$/i.test(term)) {
    return { field: fields.mainDate, isDescending: !/oldest/i.test(term) }
  }
  const words = wordsOf(term).split(' ')
  const at = words.findIndex(
    (word) => /^(asc|desc)/.test(word) && readDirection(word) !== undefined,
  )
  if (at < 0) return {}
  return {
    field: fields.find(words.toSpliced(at, 1).join('')),
    isDescending: readDirection(words[at]),
  }
}

/** `texts` are lists of terms. A direction alone belongs to the term before it: `name,desc`. */
function parseTerms(texts: string[], fields: ItemFields, byDefault: boolean): SortKey[] {
  const keys: Partial<SortKey>[] = []
  for (const term of texts.flatMap((text) => text.split(/[,;]/))) {
    // The brackets and quotes of `["name","DESC"]`.
    const bare = term.replace(/[[\]"]/g, '').trim()
    const direction = readDirection(bare)
    const last = keys.at(-1)
    if (direction === undefined) keys.push(parseTerm(bare, fields))
    else if (last) last.isDescending = direction
  }
  return keys.flatMap(({ field, isDescending = byDefault }) =>
    field ? [{ field, isDescending }] : [],
  )
}

function directionFrom(parameter: ListParameter): boolean | undefined {
  const { key } = parameter
  const value = valueOrDefault(parameter) ?? ''
  if (DESCENDING_FLAG.test(key)) return toBoolean(value)
  if (!ASCENDING_FLAG.test(key)) return readDirection(value)
  const isAscending = toBoolean(value)
  return isAscending === undefined ? undefined : !isAscending
}

export function isSortParameter(parameter: ListParameter, fields: ItemFields): boolean {
  const { key, name } = parameter
  if (FIELD_NAME.test(key) || NAME_IN_BRACKETS.test(name)) return true
  if (![DIRECTION_NAME, DESCENDING_FLAG, ASCENDING_FLAG].some((each) => each.test(key)))
    return false
  // `order=17` and `direction=inbound` filter items that have such a field.
  return directionFrom(parameter) !== undefined || !fields.find(name)
}

/** The order that a request asks for. Declared defaults only complete one that it has begun. */
export function readSort(parameters: ListParameter[], fields: ItemFields): SortKey[] {
  const sent = parameters.filter(isSent)
  if (sent.length === 0) return []
  const directions = [...sent, ...parameters]
    .filter(({ name }) => !NAME_IN_BRACKETS.test(name))
    .map(directionFrom)
  const isDescending = directions.find((direction) => direction !== undefined) ?? false
  const terms = sent.flatMap((parameter) => {
    const inBrackets = NAME_IN_BRACKETS.exec(parameter.name)?.[1]
    if (inBrackets) return [`${inBrackets},${parameter.values[0]}`]
    return directionFrom(parameter) === undefined ? parameter.values : []
  })
  if (terms.length > 0) return parseTerms(terms, fields, isDescending)
  // Only a direction was sent.
  const defaults = parameters
    .filter((each) => !isSent(each))
    .flatMap((each) => valueOrDefault(each) ?? [])
  const field = parseTerms(defaults, fields, false)[0]?.field ?? fields.mainDate ?? fields.id
  return field ? [{ field, isDescending }] : []
}

function readSortValue(item: unknown, field: ItemField): unknown {
  const [value] = readValues(item, field)
  return isPlain(value) ? value[identifyingNames(Object.keys(value), '')[0] ?? ''] : value
}

/** A stable sort. Items that lack the field come last, in either direction. */
export function applySort<Item>(items: Item[], keys: SortKey[]): Item[] {
  if (keys.length === 0) return items
  const rows = items.map((item) => ({
    item,
    values: keys.map(({ field }) => readSortValue(item, field)),
  }))
  rows.sort((first, second) => {
    for (const [index, { isDescending }] of keys.entries()) {
      const a = first.values[index]
      const b = second.values[index]
      if (a === b) continue
      if (a === undefined || b === undefined) return a === undefined ? 1 : -1
      const order = compareValues(a, b) ?? 0
      if (order !== 0) return isDescending ? -order : order
    }
    return 0
  })
  return rows.map(({ item }) => item)
}
