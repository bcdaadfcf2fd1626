import { squash } from '../json/names.ts'
import { toText } from '../json/text.ts'
import { asList, asNumber, getOwn, isPlain, type JsonObject } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { CURSOR, isPagingName, LIMIT, OFFSET, PAGE } from './paging-names.ts'
import type { Resource } from './resource.ts'

export interface Page {
  items: JsonObject[]
  total: number
  offset: number
  limit: number | undefined
  /** The number of the first page: 1, or 0 where the spec says so. */
  firstPage: number
  nextCursor: string | undefined
  /** This request's URL for the page at an offset. */
  urlAt(offset: number): string
}

function filter(
  items: JsonObject[],
  { shape, views }: Resource,
  request: DecodedRequest,
): JsonObject[] {
  const properties = [shape, ...views].flatMap((each) => each.propertyNames)
  const filters = Object.entries(request.parsed.query).flatMap(([name, value]) => {
    const property =
      properties.find((each) => each === name) ??
      properties.find((each) => squash(each) === squash(name))
    // `size` and `count` can be either; a property called `limit` or `page` is rarely what is meant.
    const isPaging =
      isPagingName(name) && !(/^(size|number|start)$/.test(name) && asNumber(value) === undefined)
    return property === undefined || isPaging || value === '' || isPlain(value)
      ? []
      : [{ property, wanted: asList(value).map(toText) }]
  })
  return items.filter((item) =>
    filters.every(({ property, wanted }) =>
      asList(getOwn(item, property)).some((value) => wanted.includes(toText(value))),
    ),
  )
}

function pagingParameter(request: DecodedRequest, pattern: RegExp) {
  const declared = request.node?.parameters.find(
    (each) => each.in === 'query' && pattern.test(squash(each.name)),
  )
  const name =
    [...request.url.searchParams.keys()].find((each) => pattern.test(squash(each))) ??
    declared?.name
  const shape = declared && request.node && shapeOf(request.node.spec, declared.value.schema)
  const text = name === undefined ? undefined : request.url.searchParams.get(name)
  const number = asNumber(text ?? shape?.get('default'))
  return {
    name,
    text,
    shape,
    number: number === undefined ? undefined : Math.max(0, Math.floor(number)),
  }
}

/** The items that a request's filters and paging parameters select. */
export function selectPage(all: JsonObject[], resource: Resource, request: DecodedRequest): Page {
  const matching = filter(all, resource, request)
  const [size, skip, page, cursor] = [
    pagingParameter(request, LIMIT),
    pagingParameter(request, OFFSET),
    pagingParameter(request, PAGE),
    pagingParameter(request, CURSOR),
  ]
  const limit = size.number ?? (page.text ? 20 : undefined)
  const firstPage =
    page.shape?.get('default') === 0 ||
    (page.shape?.get('minimum') === 0 && page.shape.get('default') === undefined)
      ? 0
      : 1
  const idOf = (item: JsonObject | undefined): string => toText(getOwn(item, resource.id))
  const after = cursor.text ? matching.findIndex((item) => idOf(item) === cursor.text) + 1 : 0
  const offset =
    after + (skip.number ?? 0) + Math.max(0, (page.number ?? firstPage) - firstPage) * (limit ?? 0)
  const items = matching.slice(offset, offset + (limit ?? Infinity))
  const urlAt = (at: number): string => {
    const url = new URL(request.url)
    if (cursor.name && !page.name && !skip.name)
      url.searchParams.set(cursor.name, at > 0 ? idOf(matching[at - 1]) : '')
    else if (page.name && !skip.text)
      url.searchParams.set(page.name, String(firstPage + Math.floor(at / (limit || 1))))
    else url.searchParams.set(skip.name ?? 'offset', String(at))
    return url.href
  }
  const hasMore = items.length > 0 && offset + items.length < matching.length
  return {
    items,
    total: matching.length,
    offset,
    limit,
    firstPage,
    nextCursor: hasMore ? idOf(items.at(-1)) : undefined,
    urlAt,
  }
}

/** What a field of an envelope should say. Null stands for "there is none", and undefined for a field that is not ours. */
function envelopeValue(name: string, siblings: string[], page: Page): unknown {
  const { items, total, offset, limit, nextCursor } = page
  const hasMore = nextCursor !== undefined
  if (/^(total(count|items|results|elements|records|size|entries)?|odatacount)$/.test(name))
    return total
  if (name === 'count')
    return siblings.some((each) => /^total(?!pages)/.test(each)) ? items.length : total
  if (/^(totalpages|pagecount|pages|lastpage)$/.test(name))
    return limit ? Math.max(1, Math.ceil(total / limit)) : 1
  if (/^has(more|next)/.test(name)) return hasMore
  if (/^hasprev/.test(name)) return offset > 0
  if (/^next(cursor|pagetoken|token)$|^(end)?cursor$/.test(name)) return nextCursor ?? null
  if (/^(next|nexturl|nextpageurl|nextlink|odatanextlink)$/.test(name))
    return hasMore ? page.urlAt(offset + items.length) : null
  if (/^prev(ious)?(url|pageurl|link)?$/.test(name))
    return offset > 0 ? page.urlAt(Math.max(0, offset - (limit ?? offset))) : null
  const number = page.firstPage + Math.floor(offset / (limit || Infinity))
  if (name === 'nextpage') return hasMore ? number + 1 : null
  if (PAGE.test(name)) return number
  return OFFSET.test(name) ? offset : LIMIT.test(name) ? (limit ?? Math.max(1, total)) : undefined
}

/** Makes the counts, cursors and links of a generated envelope tell the truth. */
export function describePage(
  envelope: JsonObject,
  shape: Shape,
  page: Page,
  totalField?: string,
  prefix = '',
): void {
  const siblings = Object.keys(envelope).map(squash)
  for (const [name, current] of Object.entries(envelope)) {
    const property = shape.property(name)
    if (isPlain(current)) {
      if (prefix.split('.').length < 3)
        describePage(current, property, page, totalField, `${prefix}${name}.`)
      continue
    }
    const value =
      prefix + name === totalField
        ? page.total
        : Array.isArray(current)
          ? undefined
          : envelopeValue(squash(name), siblings, page)
    if (value === undefined) continue
    const fitting = [value, value === null ? undefined : toText(value)].find(
      (each) => each !== undefined && isValid(property, each),
    )
    if (fitting !== undefined) envelope[name] = fitting
    else if (value === null && !shape.required.has(name)) delete envelope[name]
    else if (value === null && isValid(property, '')) envelope[name] = ''
  }
}
