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
import { ajvErrors, answering, documentOf, mock } from '../../test/support.js'

const STORED = [
  {
    name: 'Albatross',
    price: 10,
    status: 'open',
    isListed: true,
    createdAt: '2024-01-10T08:00:00Z',
    tagList: ['red'],
    owner: { id: 7, username: 'ada' },
  },
  {
    name: 'brig, old',
    price: 30,
    status: 'sold',
    isListed: false,
    createdAt: '2024-02-10T08:00:00Z',
    tagList: ['red', 'big'],
    owner: { id: 8, username: 'bob' },
  },
  {
    name: 'Cutter',
    price: 20,
    status: 'sunk',
    isListed: true,
    createdAt: '2024-03-10T08:00:00Z',
    tagList: [],
    owner: { id: 7, username: 'ada' },
  },
]

/** A query, the stored boats that match it, and what it asks of any boat. */
const FILTERS = [
  ['status=sold', [2], (boat) => boat.status === 'sold'],
  ['status=SOLD', [2], (boat) => boat.status === 'sold'],
  ['status=open,sunk', [1, 3], (boat) => boat.status !== 'sold'],
  ['status=open&status=sunk', [1, 3], (boat) => boat.status !== 'sold'],
  ['status[]=sold', [2], (boat) => boat.status === 'sold'],
  ['statuses=sold', [2], (boat) => boat.status === 'sold'],
  ['status__in=open,sunk', [1, 3], (boat) => boat.status !== 'sold'],
  ['status[ne]=open', [2, 3], (boat) => boat.status !== 'open'],
  ['filter[status]=sold', [2], (boat) => boat.status === 'sold'],
  ['filter={"status":"sold"}', [2], (boat) => boat.status === 'sold'],
  ['name=brig, old', [2], (boat) => boat.name === 'brig, old'],
  ['name__icontains=BAT', [1], (boat) => /bat/i.test(boat.name)],
  ['listed=false', [2], (boat) => boat.isListed === false],
  ['price__lt=20', [1], (boat) => boat.price < 20],
  ['price.greaterThanOrEqual=20', [2, 3], (boat) => boat.price >= 20],
  ['price=gt.20', [2], (boat) => boat.price > 20],
  ['minPrice=15&maxPrice=25', [3], (boat) => boat.price >= 15 && boat.price <= 25],
  [
    'created[gte]=1707552000&created[lt]=1710000000',
    [2],
    (boat) => boat.createdAt >= '2024-02-10' && boat.createdAt < '2024-03-10',
  ],
  ['createdBefore=2024-02-10', [1], (boat) => boat.createdAt < '2024-02-10'],
  [
    'from_date=2024-02-10&to_date=2024-02-10',
    [2],
    (boat) => boat.createdAt.startsWith('2024-02-10'),
  ],
  ['createdAt=2024-03-10', [3], (boat) => boat.createdAt.startsWith('2024-03-10')],
  ['tag=big', [2], (boat) => boat.tagList.includes('big')],
  ['owner=ada', [1, 3], (boat) => boat.owner.username === 'ada'],
  ['owner=8', [2], (boat) => boat.owner.id === 8],
  ['owner_id=8', [2], (boat) => boat.owner.id === 8],
  ['owner.username=bob', [2], (boat) => boat.owner.username === 'bob'],
  [
    "$filter=status eq 'open' and price lt 15",
    [1],
    (boat) => boat.status === 'open' && boat.price < 15,
  ],
  ['q=cutter', [3], (boat) => /cutter/i.test(boat.name)],
  ['search=old brig', [2], (boat) => /old brig/i.test(boat.name)],
  [
    'status=sold&q=brig&price_max=50',
    [2],
    (boat) => boat.status === 'sold' && /brig/.test(boat.name) && boat.price <= 50,
  ],
]

describe('stored items are selected by', () => {
  test.each(FILTERS)('%s', async (search, wanted) => {
    expect(await (await storedBoats(STORED)).ids(search)).toEqual(wanted)
  })
})

describe('generated items are made to fit', () => {
  test.each(FILTERS)('%s', async (search, _, holds) => {
    const items = await (await boats()).list(search)
    expect(items.map(holds)).toEqual([true, true, true])
    expect(ajvErrors(listOf(BOAT), items)).toEqual([])
  })

  test('each of several values', async () => {
    const items = await (await boats()).list('status=open,sunk')
    expect(items.map(({ status }) => status)).toEqual(['open', 'sunk', 'open'])
  })

  test('ids, with one item for each', async () => {
    expect(idsOf(await (await boats()).list('ids=4,9'))).toEqual([4, 9])
  })

  test('an owner, who is the same on each item', async () => {
    const [first, second] = await (await boats()).list('owner=ada')
    expect(second.owner).toEqual(first.owner)
  })

  test('a date, and are not updated before it', async () => {
    const items = await (await boats()).list('createdAfter=2031-01-01')
    expect(items.map((boat) => boat.updatedAt >= boat.createdAt)).toEqual([true, true, true])
  })

  test('a variant of a union', async () => {
    const variant = (kind, field) =>
      object(
        { id: integer, kind: { const: kind }, [field]: integer },
        { required: ['kind', field] },
      )
    const schema = listOf({ oneOf: [variant('sail', 'masts'), variant('motor', 'power')] })
    const items = await (await boats({ schema })).list('kind=motor')
    expect(items.map(Object.keys)).toEqual(Array(3).fill(['id', 'kind', 'power']))
  })

  test('a field that is optional and was left out', async () => {
    const schema = listOf({ ...BOAT, required: ['id'] })
    const items = await (await boats({ schema, data: { size: 'minimal' } })).list('status=sold')
    expect(items).toEqual([{ id: expect.any(Number), status: 'sold' }])
  })

  test('a field under attributes', async () => {
    const schema = object({ data: listOf(object({ id: string, attributes: BOAT })) })
    const { data } = await (await boats({ schema })).list('filter[status]=sunk')
    expect(data.map(({ attributes }) => attributes.status)).toEqual(['sunk', 'sunk', 'sunk'])
  })
})

describe('a list stays as it is for', () => {
  test.each(['status=all', 'status=', 'unknown=1', 'fields=name', '_=123'])(
    '%s',
    async (search) => {
      const { list } = await boats()
      expect(await list(search)).toEqual(await list())
    },
  )

  test('a $filter that is not fully understood', async () => {
    const { ids } = await storedBoats(STORED)
    expect(await ids("$filter=status eq 'open' or price gt 15")).toEqual([1, 2, 3])
  })

  test('a flag that has the name of an object', async () => {
    const { ids } = await storedBoats(STORED, { parameters: { owner: boolean } })
    expect(await ids('owner=true')).toEqual([1, 2, 3])
  })

  test("a value from the parameter's own enum that no item can have", async () => {
    const { ids } = await storedBoats(STORED, {
      parameters: { status: { enum: ['mine', 'open'] } },
    })
    expect(await ids('status=mine')).toEqual([1, 2, 3])
  })
})

test('a value that the schema rules out matches nothing', async () => {
  expect(await (await boats()).list('status=flying')).toEqual([])
})

test('a range of ids selects from the same items, so paging by it ends', async () => {
  const { list } = await boats({ parameters: { id_gt: integer } })
  const [first, ...rest] = await list()
  expect(await list(`id_gt=${first.id}`)).toEqual(rest)
})

describe('sorting', () => {
  test.each([
    ['sort=name', [1, 2, 3]],
    ['sort=-price', [2, 3, 1]],
    ['sort=+price', [1, 3, 2]],
    ['sort=price,desc', [2, 3, 1]],
    ['sort=price:desc', [2, 3, 1]],
    ['sortBy=PRICE_DESC', [2, 3, 1]],
    ['sort=price&order=desc', [2, 3, 1]],
    ['sort[by]=price&sort[direction]=desc', [2, 3, 1]],
    ['order=price', [1, 3, 2]],
    ['order[price]=desc', [2, 3, 1]],
    ['ordering=-created', [3, 2, 1]],
    ['$orderby=price desc', [2, 3, 1]],
    ['sort=["price","DESC"]', [2, 3, 1]],
    ['sort=owner,-price', [3, 1, 2]],
    ['sort=owner.id,desc&sort=price,desc', [2, 3, 1]],
    ['sort=newest', [3, 2, 1]],
    ['direction=desc', [3, 2, 1]],
    ['sort=nothing', [1, 2, 3]],
  ])('%s', async (search, wanted) => {
    expect(await (await storedBoats(STORED)).ids(search)).toEqual(wanted)
  })

  test('takes a declared default direction', async () => {
    const parameters = { sort: string, direction: { ...string, default: 'desc' } }
    expect(await (await storedBoats(STORED, { parameters })).ids('sort=price')).toEqual([2, 3, 1])
  })

  test('reorders generated items, and does not replace them', async () => {
    const { list } = await boats({ parameters: { sort: string } })
    expect(await list('sort=-id')).toEqual((await list()).toReversed())
  })
})

describe('generated items are not emptied by', () => {
  test.each([
    ['a value that only the server can read', 'owner_id=me'],
    ['a bound that only the server can read', 'createdAfter=-7d'],
    ['a search that no item has text for', 'q=x'],
    ['the format of the response', 'format=json'],
  ])('%s', async (_, search) => {
    const item = object({
      owner_id: integer,
      createdAt: BOAT.properties.createdAt,
      format: { enum: ['pdf'] },
    })
    const { list } = await boats({ schema: listOf(item) })
    expect(await list(search)).toEqual(await list())
  })
})

test('an API key in the query is no filter', async () => {
  const components = { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'name' } } }
  const { get } = await mock(documentOf({ 'GET /boats': answering(listOf(BOAT)) }, { components }))
  expect(await get('/boats?name=secret')).toEqual(await get('/boats'))
})

test('a field counts although additionalProperties beside its allOf forbids it', async () => {
  const item = { allOf: [BOAT], additionalProperties: false, required: ['status'] }
  const parameters = { status: BOAT.properties.status }
  const { list } = await boats({ schema: listOf(item), parameters })
  expect((await list('status=sunk')).map(({ status }) => status)).toEqual(['sunk', 'sunk', 'sunk'])
})
