import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { ajvErrors, documentOf, jsonOf, mock, seeded } from '../../test/support.js'

const integer = { type: 'integer' }
const boolean = { type: 'boolean' }
const string = { type: 'string' }
const nullable = (schema) => ({ ...schema, type: [schema.type, 'null'] })
const uri = { type: 'string', format: 'uri' }
const href = { properties: { href: uri } }
const object = (properties, more) => ({ type: 'object', properties, ...more })
const followed = (url) => url && Object.fromEntries(new URL(url, 'http://localhost').searchParams)

/**
 * Each style has its parameters, its envelope around a list, and a client. `next` gives the query
 * for the following page from a response and the number of pages and items so far.
 */
const STYLES = {
  'offset and limit, until the total': {
    parameters: { limit: integer, offset: integer },
    body: (list) => object({ items: list, total: integer }),
    total: (body) => body.total,
    next: ({ body, seen }) => seen < body.total && { offset: seen },
  },
  'page from 1, until an empty page': {
    parameters: { per_page: integer, page: { ...integer, minimum: 1 } },
    body: (list) => list,
    items: (body) => body,
    first: { page: 1 },
    next: ({ body, pages }) => body.length > 0 && { page: pages + 1 },
  },
  'page from 0, with a default size': {
    parameters: { size: { ...integer, default: 7 }, page: { ...integer, default: 0 } },
    body: (list) => object({ items: list, totalPages: integer }),
    next: ({ body, pages }) => pages < body.totalPages && { page: pages },
  },
  'a Pageable object': {
    parameters: { pageable: object({ page: { ...integer, minimum: 0 }, size: integer }) },
    size: 'size',
    body: (list) =>
      object({ content: list, totalElements: integer, number: integer, last: boolean }),
    items: (body) => body.content,
    total: (body) => body.totalElements,
    next: ({ body }) => !body.last && { page: body.number + 1 },
  },
  'a next cursor': {
    parameters: { limit: integer, cursor: string },
    body: (list) => object({ items: list, meta: object({ next_cursor: nullable(string) }) }),
    next: ({ body }) => body.meta.next_cursor && { cursor: body.meta.next_cursor },
  },
  'a continuation token with a pattern': {
    parameters: { MaxResults: integer, NextToken: { ...string, pattern: '^[A-Za-z0-9]+$' } },
    body: (list) => object({ items: list, NextToken: { ...string, pattern: '^[A-Za-z0-9]+$' } }),
    next: ({ body }) => body.NextToken && { NextToken: body.NextToken },
  },
  'an integer cursor': {
    parameters: { count: integer, cursor: integer },
    body: (list) => object({ items: list, next_cursor: integer }, { required: ['next_cursor'] }),
    next: ({ body }) => body.next_cursor !== 0 && { cursor: body.next_cursor },
  },
  'a text marker that comes back as an integer': {
    parameters: { limit: integer, marker: string },
    body: (list) => object({ items: list, next_marker: integer }),
    next: ({ body }) => body.next_marker && { marker: body.next_marker },
  },
  'the last id, while there is more': {
    parameters: { limit: integer, starting_after: string, ending_before: string },
    body: (list) => object({ items: list, has_more: boolean }),
    next: ({ body }) => body.has_more && { starting_after: body.items.at(-1).id },
  },
  'Relay page info': {
    parameters: { first: integer, after: string },
    body: (list) =>
      object({
        items: list,
        pageInfo: object({ hasNextPage: boolean, endCursor: nullable(string) }),
      }),
    next: ({ body }) => body.pageInfo.hasNextPage && { after: body.pageInfo.endCursor },
  },
  'a next page number': {
    parameters: { pageSize: integer, page: integer },
    body: (list) => object({ items: list, next_page: nullable(integer) }),
    next: ({ body }) => body.next_page && { page: body.next_page },
  },
  'a next URL': {
    parameters: { limit: { ...integer, default: 5 }, offset: integer },
    body: (list) => object({ count: integer, next: nullable(uri), results: list }),
    items: (body) => body.results,
    total: (body) => body.count,
    next: ({ body }) => followed(body.next),
  },
  'JSON:API': {
    parameters: { 'page[size]': integer, 'page[number]': integer },
    body: (list) => object({ data: list, links: object({ next: nullable(uri), self: uri }) }),
    items: (body) => body.data,
    next: ({ body }) => followed(body.links.next),
  },
  HAL: {
    parameters: { size: integer, page: { ...integer, minimum: 0 } },
    body: (list) =>
      object({ _embedded: object({ boats: list }), _links: { additionalProperties: href } }),
    items: (body) => body._embedded.boats,
    next: ({ body }) => followed(body._links.next?.href),
  },
  Hydra: {
    parameters: { itemsPerPage: integer, page: { ...integer, default: 1 } },
    body: (list) =>
      object({
        'hydra:member': list,
        'hydra:totalItems': integer,
        'hydra:view': object({ '@id': string, 'hydra:next': string }),
      }),
    items: (body) => body['hydra:member'],
    total: (body) => body['hydra:totalItems'],
    next: ({ body }) => followed(body['hydra:view']['hydra:next']),
  },
  OData: {
    parameters: { $top: integer, $skip: integer },
    body: (list) => object({ value: list, '@odata.count': integer, '@odata.nextLink': string }),
    items: (body) => body.value,
    total: (body) => body['@odata.count'],
    next: ({ body }) => followed(body['@odata.nextLink']),
  },
  'a list of links': {
    parameters: { page_size: integer, page: integer },
    body: (list) =>
      object({ items: list, links: { type: 'array', items: object({ rel: string, href: uri }) } }),
    next: ({ body }) => followed(body.links.find(({ rel }) => rel === 'next')?.href),
  },
  'the Link header': {
    parameters: { per_page: integer, page: integer },
    headers: { Link: { schema: string }, 'X-Total-Count': { schema: integer } },
    body: (list) => list,
    items: (body) => body,
    total: (_, headers) => Number(headers.get('x-total-count')),
    next: ({ headers }) => followed(/<([^>]*)>; rel="next"/.exec(headers.get('link'))?.[1]),
  },
}

const IDS = [
  integer,
  string,
  { ...string, format: 'uuid' },
  { ...string, example: 'bt_1a2b3c4d5e6f' },
]

function documentFor(style, id) {
  const boat = object(
    { id, name: string, length: integer, kind: { enum: ['sail', 'motor'] } },
    { required: ['id'] },
  )
  const schema = style.body({ type: 'array', items: boat })
  const declared = { ...style.parameters, sort: string, kind: string }
  const parameters = Object.entries(declared).map(([name, each]) => ({
    name,
    in: 'query',
    schema: each,
  }))
  const document = documentOf({
    'GET /boats': { parameters, responses: { 200: { ...jsonOf(schema), headers: style.headers } } },
    'GET /boats/{id}': { responses: { 200: jsonOf(boat) } },
  })
  return { document, schema }
}

async function walk(api, style, schema, query) {
  const { items: itemsOf = (body) => body.items } = style
  const ids = []
  const totals = new Set()
  let position = style.first ?? {}
  for (let pages = 1; position; pages++) {
    expect(pages, 'the walk ends').toBeLessThan(100)
    const response = await api.fetch(`/boats?${new URLSearchParams({ ...query, ...position })}`)
    const body = await response.json()
    expect(ajvErrors(schema, body)).toEqual([])
    ids.push(...itemsOf(body).map((item) => item.id))
    if (style.total) totals.add(style.total(body, response.headers))
    position = style.next({ body, headers: response.headers, pages, seen: ids.length })
  }
  if (style.total) expect([...totals]).toEqual([ids.length])
  return ids
}

const settings = seeded(12)
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 })
const walks = fc.record({
  id: fc.constantFrom(...IDS),
  seed: fc.nat(),
  totalItems: fc.nat(45),
  size: optional(fc.integer({ min: 2, max: 15 })),
  sort: optional(fc.constantFrom('name', '-length', 'kind,desc')),
  kind: optional(fc.constantFrom('sail', 'all')),
  stateful: fc.boolean(),
})

test.each(Object.entries(STYLES))('a walk by %s sees each item once', async (_, style) => {
  const sizeName = style.size ?? Object.keys(style.parameters)[0]
  const property = fc.asyncProperty(
    walks,
    async ({ id, totalItems, size, seed, stateful, ...view }) => {
      const { document, schema } = documentFor(style, id)
      const { api } = await mock(document, { seed, stateful, data: { totalItems } })
      const query = Object.fromEntries(Object.entries(view).filter(([, value]) => value))
      const whole = await walk(api, style, schema, { ...query, [sizeName]: 1000 })
      const paged = await walk(api, style, schema, size ? { ...query, [sizeName]: size } : query)

      expect(paged).toEqual(whole)
      expect(new Set(paged).size).toBe(paged.length)
      const isFilteredStore = stateful && view.kind === 'sail'
      if (!isFilteredStore) expect(paged).toHaveLength(totalItems)
    },
  )
  await fc.assert(property, settings)
})
