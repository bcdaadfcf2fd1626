import { describe, expect, test } from 'vitest'
import {
  BOAT,
  boats,
  boolean,
  idsOf,
  integer,
  listOf,
  object,
  storedBoats,
  string,
} from '../../test/lists.js'
import { ajvErrors, answering, documentOf, failureOf, jsonOf, mock } from '../../test/support.js'

const NINE = Array.from({ length: 9 }, () => ({}))

describe('the size of a collection', () => {
  test('is three by default', async () => {
    expect(await (await boats()).list()).toHaveLength(3)
  })

  test.each([false, true])('is data.totalItems (stateful: %s)', async (stateful) => {
    const { list } = await boats({ stateful, data: { totalItems: 40 } })
    expect(await list()).toHaveLength(40)
  })

  test.each([false, true])('is x-count where both are set (stateful: %s)', async (stateful) => {
    const schema = listOf(BOAT, { 'x-count': 5 })
    const { list } = await boats({ schema, stateful, data: { totalItems: 40 } })
    expect(await list()).toHaveLength(5)
  })

  test('does not change the first items', async () => {
    const long = await (await boats({ data: { totalItems: 40 } })).list()
    expect(long.slice(0, 3)).toEqual(await (await boats()).list())
  })

  test('may exceed maxItems, which bounds each page', async () => {
    const { list } = await boats({
      schema: listOf(BOAT, { maxItems: 10 }),
      data: { totalItems: 14 },
    })
    expect(await list()).toHaveLength(10)
    expect(await list('offset=10')).toHaveLength(4)
  })

  test('does not reach the lists inside a resource', async () => {
    const { get } = await boats({ data: { totalItems: 40 } })
    expect((await get('/boats/1')).tagList).toHaveLength(3)
  })

  test('wins over an example', async () => {
    const { list } = await boats({ media: { example: [{ id: 1 }] }, data: { totalItems: 8 } })
    expect(await list()).toHaveLength(8)
  })

  test.each([
    [2.5, 'a whole number'],
    [-1, 'a whole number'],
    [10_001, 'limits.count'],
  ])('cannot be %d', async (totalItems, words) => {
    expect((await failureOf(boats({ data: { totalItems } }))).message).toContain(words)
  })
})

describe('a page', () => {
  test('holds the same items as the whole list', async () => {
    const { list } = await boats({ parameters: { limit: integer, offset: integer } })
    expect(await list('limit=1&offset=1')).toEqual([(await list())[1]])
  })

  test.each([
    ['a default size', { limit: { ...integer, default: 2 } }, '', [1, 2]],
    ['a maximum size', { limit: { ...integer, maximum: 2 } }, 'limit=50', [1, 2]],
    ['a negative size as no limit', { limit: integer }, 'limit=-1&offset=7', [8, 9]],
    ['pages from 1', { page: integer }, 'page=2&limit=2', [3, 4]],
    ['pages from a minimum of 0', { page: { ...integer, minimum: 0 } }, 'page=2&limit=2', [5, 6]],
    ['a default over a minimum', { page: { minimum: 0, default: 1 } }, 'page=2&limit=2', [3, 4]],
    [
      'a base in words',
      { page: { ...integer, description: 'Zero-based' } },
      'page=1&limit=2',
      [3, 4],
    ],
    [
      'a nullable page',
      { page: { anyOf: [{ ...integer, minimum: 0 }, { type: 'null' }] } },
      'page=1&limit=2',
      [3, 4],
    ],
    [
      'offsets from 1',
      { startIndex: { ...integer, minimum: 1 }, count: integer },
      'startIndex=3&count=2',
      [3, 4],
    ],
    [
      'a cursor that is called page',
      { page: { ...string, description: 'A cursor' } },
      'page=7',
      [8, 9],
    ],
    ['the items before an id', { ending_before: string }, 'ending_before=5&limit=2', [3, 4]],
    ['names below a prefix', { 'options.page': integer }, 'options.page=2&options.limit=2', [3, 4]],
    ['number beside an offset', { offset: integer, number: integer }, 'offset=1&number=2', [2, 3]],
    [
      'a token that is described as one',
      { batch_token: { ...string, description: 'For the next page' } },
      'batch_token=8',
      [9],
    ],
    ['a page past the end', { page: integer }, 'page=9&limit=2', []],
    ['an unknown cursor', { cursor: string }, 'cursor=lost', []],
    ['a cursor for the start', { cursor: string }, 'cursor=*&limit=1', [1]],
    [
      'a link sent back as the cursor',
      { cursor: string },
      `cursor=${encodeURIComponent('http://a.test/?cursor=8')}`,
      [9],
    ],
  ])('follows %s', async (_, parameters, search, wanted) => {
    const { ids } = await storedBoats(NINE, { parameters })
    expect(await ids(search)).toEqual(wanted)
  })

  test('follows a deepObject', async () => {
    const schema = object({ number: { ...integer, minimum: 0 }, size: integer })
    const parameters = [{ name: 'page', in: 'query', style: 'deepObject', schema }]
    const { ids } = await storedBoats(NINE, { parameters })
    expect(await ids('page[number]=1&page[size]=2')).toEqual([3, 4])
  })

  test('follows paging in the body of a POST', async () => {
    const search = {
      requestBody: jsonOf(object({ MaxResults: integer, NextToken: string })),
      ...answering(object({ Boats: listOf(BOAT), NextToken: string })),
    }
    const { send } = await mock(documentOf({ 'POST /search': search }))
    const first = await (await send('POST', '/search', { MaxResults: 2 })).json()
    const second = await (
      await send('POST', '/search', { MaxResults: 2, NextToken: first.NextToken })
    ).json()
    expect(new Set(idsOf([...first.Boats, ...second.Boats])).size).toBe(3)
    expect(second).not.toHaveProperty('NextToken')
  })

  test('says whether there is more in the direction of travel', async () => {
    const schema = object({ data: listOf(BOAT), has_more: boolean })
    const { list } = await storedBoats(NINE, { schema, parameters: { ending_before: string } })
    expect((await list('ending_before=9&limit=2')).has_more).toBe(true)
    expect((await list('ending_before=3&limit=2')).has_more).toBe(false)
  })
})

describe('a name that need not mean paging', () => {
  test('size filters items that have a size', async () => {
    const schema = listOf(object({ id: integer, size: integer }))
    const { list } = await boats({ schema, parameters: { size: integer } })
    expect((await list('size=2')).map(({ size }) => size)).toEqual([2, 2, 2])
  })

  test('from is no offset beside to', async () => {
    const { list } = await boats({ parameters: { from: integer, to: integer } })
    expect(await list('from=5&to=9')).toHaveLength(3)
  })

  test('token is no cursor unless the envelope has a next one', async () => {
    const { list } = await boats({ parameters: { token: string } })
    expect(await list('token=secret')).toHaveLength(3)
  })

  test('after is no cursor where it is a date', async () => {
    const { list } = await boats({ parameters: { after: string } })
    const years = (await list('after=2030-02-01')).map(({ createdAt }) => createdAt.slice(0, 4))
    expect(years).toEqual(['2030', '2030', '2030'])
  })
})

test.each([1, 2, 3, 4])(
  'a union of a list and an envelope pages as one of them (seed %d)',
  async (seed) => {
    const schema = { oneOf: [listOf(BOAT), object({ items: listOf(BOAT) })] }
    const { list } = await boats({ schema, seed, parameters: { limit: integer } })
    const whole = await list()
    const first = await list('limit=1')
    expect(first).toEqual(whole.items ? { items: [whole.items[0]] } : [whole[0]])
    expect(whole.items ?? whole).toHaveLength(3)
  },
)

test('a page of a oneOf whose envelopes overlap matches only one of them', async () => {
  const schema = {
    oneOf: [
      object({ items: listOf(BOAT), region: string }),
      object({ items: listOf(BOAT), facets: listOf(string) }),
    ],
  }
  const { list } = await boats({ schema, parameters: { limit: integer } })
  const page = await list('limit=2')
  expect(page.items).toHaveLength(2)
  expect(ajvErrors(schema, page)).toEqual([])
})
