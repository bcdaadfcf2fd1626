import { describe, expect, test } from 'vitest'
import {
  BOAT,
  boats,
  boolean,
  integer,
  listOf,
  nullable,
  object,
  string,
} from '../../test/lists.js'
import { answering, documentOf, logic, mock } from '../../test/support.js'

const uri = { ...string, format: 'uri' }
const PAGED = { page: integer, limit: integer }
const at = (page) => `http://localhost/boats?limit=2&page=${page}`

/** The envelope of the second of four pages, without its items. */
async function secondPage(fields, { search = 'page=2&limit=2', ...options } = {}) {
  const schema = object({ boats: listOf(BOAT), ...fields })
  const { list } = await boats({ schema, parameters: PAGED, data: { totalItems: 7 }, ...options })
  const { boats: _, ...envelope } = await list(search)
  return envelope
}

describe.each([false, true])('an envelope (stateful: %s)', (stateful) => {
  test.each([
    ['total', 7],
    ['count', 7],
    ['boatsCount', 7],
    ['total_entries', 7],
    ['totalPages', 4],
    ['last_page', 4],
    ['current_page', 2],
    ['next_page', 3],
    ['previousPage', 1],
    ['per_page', 2],
    ['offset', 2],
  ])('has %s: %d', async (name, wanted) => {
    expect(await secondPage({ [name]: integer }, { stateful })).toEqual({ [name]: wanted })
  })

  test.each([
    ['has_more', true],
    ['hasPreviousPage', true],
    ['first', false],
    ['isLastPage', false],
    ['empty', false],
  ])('has %s: %s', async (name, wanted) => {
    expect(await secondPage({ [name]: boolean }, { stateful })).toEqual({ [name]: wanted })
  })

  test('counts the page where it also has a total', async () => {
    const meta = object({ count: integer, total: string })
    expect(await secondPage({ meta }, { stateful })).toEqual({ meta: { count: 2, total: '7' } })
  })

  test('links to each related page', async () => {
    const links = object({ first: uri, prev: uri, next: uri, last: uri })
    expect(await secondPage({ links }, { stateful })).toEqual({
      links: { first: at(1), prev: at(1), next: at(3), last: at(4) },
    })
  })

  test('has a cursor that leads back to the page before', async () => {
    const schema = object({ boats: listOf(BOAT), next_cursor: string, prev_cursor: string })
    const { list } = await boats({ schema, stateful, parameters: { cursor: string } })
    const first = await list('limit=2')
    const second = await list(`limit=2&cursor=${first.next_cursor}`)
    expect(await list(`limit=2&cursor=${second.prev_cursor}`)).toEqual(first)
  })

  test('follows the chosen media type', async () => {
    const hydra = object({ 'hydra:member': listOf(BOAT), 'hydra:totalItems': integer })
    const content = {
      'application/json': { schema: listOf(BOAT) },
      'application/ld+json': { schema: hydra },
    }
    const { get } = await boats({ stateful, operation: { responses: { 200: { content } } } })
    expect(await get('/boats?limit=1', { accept: 'application/ld+json' })).toMatchObject({
      'hydra:member': { length: 1 },
      'hydra:totalItems': 3,
    })
  })

  test('has headers that describe the page', async () => {
    const headers = { Link: {}, 'X-Total-Count': {}, 'X-Next-Page': {}, 'Content-Range': {} }
    const { api } = await boats({ stateful, headers, parameters: PAGED, data: { totalItems: 7 } })
    expect(Object.fromEntries((await api.fetch('/boats?limit=2&page=2')).headers)).toMatchObject({
      link: `<${at(3)}>; rel="next", <${at(4)}>; rel="last", <${at(1)}>; rel="prev", <${at(1)}>; rel="first"`,
      'x-total-count': '7',
      'x-next-page': '3',
      'content-range': 'items 2-3/7',
    })
  })
})

test("Spring's sort says how the page is sorted", async () => {
  const sort = object({ sorted: boolean, unsorted: boolean, empty: boolean })
  expect(await secondPage({ sort }, { search: 'sort=name' })).toEqual({
    sort: { sorted: true, unsorted: false, empty: false },
  })
})

test('a resource beside the list keeps its own fields', async () => {
  const harbour = object({ id: integer, size: { const: 99 }, count: { ...integer, example: 41 } })
  expect((await secondPage({ harbour })).harbour.count).toBe(41)
})

test('an order with its lines is no list', async () => {
  const { list } = await boats({ schema: object({ id: integer, items: listOf(BOAT) }) })
  expect((await list('limit=1')).items).toHaveLength(3)
})

describe('the last page says that there is no next one', () => {
  const lastPage = async (next, required) => {
    const schema = object({ boats: listOf(BOAT), next }, { required })
    return boats({ schema, parameters: PAGED })
  }

  test.each([
    ['with null', nullable(uri), [], null],
    ['by leaving the field out', uri, [], undefined],
    ['with empty text', string, ['next'], ''],
  ])('%s', async (_, next, required, wanted) => {
    expect(await (await (await lastPage(next, required)).list()).next).toBe(wanted)
  })

  test('through an empty page, where the schema insists on a link', async () => {
    const { list, get } = await lastPage(uri, ['next'])
    expect(await get((await list()).next)).toEqual({ boats: [], next: null })
  })
})

describe('an example', () => {
  const example = {
    boats: [
      { id: 1, status: 'open' },
      { id: 2, status: 'sold' },
    ],
    total: 250,
    has_more: true,
    next: 'https://api.real.test/boats?page=2',
    note: 'kept',
  }
  const withExample = (options) =>
    boats({ schema: {}, media: { example }, parameters: PAGED, ...options })

  test('is the only page, and otherwise stays as written', async () => {
    const { list } = await withExample()
    expect(await list('limit=1&status=open')).toEqual({
      ...example,
      total: 2,
      has_more: false,
      next: null,
    })
  })

  test('is followed by empty pages', async () => {
    expect((await (await withExample()).list('page=2')).boats).toEqual([])
  })

  test('keeps its total where nothing can be paged', async () => {
    expect((await (await withExample({ parameters: {} })).list()).total).toBe(250)
  })

  test('keeps its links, on the mock, where a rule answers the next page', async () => {
    const rules = [{ location: 'query', field: 'page', value: '2' }]
    const { list } = await withExample({
      operation: logic({ rules, response: { body: 'second' } }),
    })
    expect(await list()).toEqual({ ...example, next: 'http://localhost/boats?page=2' })
  })

  test('that Prefer names does not link to itself', async () => {
    const { list } = await withExample({ media: { examples: { full: { value: example } } } })
    expect((await list('__example=full')).next).toBeNull()
  })

  test('is not changed in the spec', async () => {
    await (await withExample()).list()
    expect(example.total).toBe(250)
  })

  test('of a Link header is dropped', async () => {
    const headers = { Link: { example: '<https://api.real.test/boats?page=2>; rel="next"' } }
    const { api } = await withExample({ headers })
    expect((await api.fetch('/boats')).headers.get('link')).toBeNull()
  })

  test("of a Link header is dropped beside an override's body too", async () => {
    const headers = { Link: { example: '<https://api.real.test/boats?page=2>; rel="next"' } }
    const { api } = await withExample({ headers })
    api.override('GET /boats', { body: [] })
    expect((await api.fetch('/boats')).headers.get('link')).toBeNull()
  })
})

test('mockResponse, which has no request, gives the whole collection', async () => {
  const schema = object({ boats: listOf(BOAT), next: nullable(uri) })
  const parameters = [{ name: 'limit', in: 'query', schema: { ...integer, default: 2 } }]
  const { api } = await mock(documentOf({ 'GET /boats': { parameters, ...answering(schema) } }))
  expect((await api.mockResponse('GET /boats')).body).toMatchObject({
    boats: { length: 3 },
    next: null,
  })
})
