import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import { backEnd, crud, documentWith, id, ids, listOf, taking } from '../../../test/stateful.js'
import { answering, jsonOf, ref } from '../../../test/support.js'

const NO_CONTENT = { responses: { 204: {} } }

describe('deleting an order', () => {
  async function paymentsAfter(fields, more = {}) {
    const operations = { ...crud('/orders', ref('Order')), ...crud('/payments', ref('Payment')) }
    Object.assign(operations['GET /payments/{id}'], more)
    const schemas = {
      Order: object({ id, total: integer, note: string }),
      Payment: object({ id, ...fields }),
    }
    const { get, remove } = await backEnd(documentWith(operations, schemas))
    const before = await get('/payments')
    await remove('/orders/1')
    return { before, after: await get('/payments') }
  }
  const links = {
    order: { operationId: 'GETordersid', parameters: { id: '$response.body#/paysFor' } },
  }

  test.each([
    ['its name and type', { orderId: integer }],
    ['the same schema', { subject: ref('Order') }],
    ['x-resource', { paysFor: integer }, { 'x-resource': { references: { paysFor: '/orders' } } }],
    ['a link', { paysFor: integer }, { responses: { 200: { ...jsonOf(ref('Payment')), links } } }],
  ])('takes a payment that requires it by %s', async (_name, fields, more) => {
    expect(ids((await paymentsAfter(fields, more)).after)).toEqual([2, 3])
  })

  test.each([
    ['a longer name', { merchantOrderId: integer }],
    ['another type', { orderId: string }],
    ['a bare name', { order: integer }],
    ['a similar object', { lastOrder: object({ id: integer, note: string }, ['id']) }],
  ])('leaves a payment as it is, where %s is all that ties them', async (_name, fields) => {
    const { before, after } = await paymentsAfter(fields)
    expect(after).toEqual(before)
  })
})

test('a delete takes no item of its own kind that requires it', async () => {
  const folder = object({ id, parentId: integer, children: listOf(ref('Folder')) })
  const { get, remove } = await backEnd(
    documentWith(crud('/folders', ref('Folder')), { Folder: folder }),
  )
  await remove('/folders/1')
  expect(ids(await get('/folders'))).toEqual([2, 3])
})

test('a count is no reference to a path of its name', async () => {
  const user = object({ id, login: string, following: integer })
  const operations = {
    ...crud('/users', user),
    'GET /user/following': answering(listOf(object({ id, login: string }))),
    'DELETE /user/following/{id}': NO_CONTENT,
  }
  const { get, remove } = await backEnd(documentWith(operations))
  const before = await get('/users')
  await remove('/user/following/1')
  expect(await get('/users')).toEqual(before)
})

test('renaming an item leaves equal text that a client wrote elsewhere', async () => {
  const operations = {
    ...crud('/books', object({ id, genre: string })),
    ...crud('/genres', object({ id, name: string })),
  }
  const { post, patch, get } = await backEnd(documentWith(operations))
  await post('/genres', { name: 'Crime' })
  await post('/books', { genre: 'Crime' })
  await patch('/genres/4', { name: 'Thriller' })
  expect((await get('/books/4')).genre).toBe('Crime')
})

describe.each(['/cart/products', '/carts/1/products'])('the selection %s', (path) => {
  const Product = object({ id: integer, name: string, price: integer })
  async function open() {
    const operations = {
      ...crud(path.replace('1', '{cartId}'), ref('Product')),
      ...crud('/products', ref('Product')),
      ...crud('/carts', object({ id, note: string })),
    }
    const shop = await backEnd(documentWith(operations, { Product }))
    return { ...shop, catalogue: await shop.get('/products') }
  }

  test('loses an item that the catalogue keeps', async () => {
    const { remove, get, catalogue } = await open()
    await remove(`${path}/1`)
    expect([ids(await get(path)).includes(1), await get('/products')]).toEqual([false, catalogue])
  })

  test('takes it back without changing it', async () => {
    const { remove, post, get, catalogue } = await open()
    await remove(`${path}/1`)
    await post(path, { id: 1 })
    expect([ids(await get(path))[0], await get('/products')]).toEqual([1, catalogue])
  })

  test('deletes an item that was made there', async () => {
    const { remove, post, get, catalogue } = await open()
    await remove(`${path}/${(await post(path, { name: 'Mine' })).id}`)
    expect(await get('/products')).toEqual(catalogue)
  })

  test('is seeded and emptied from code without the catalogue', async () => {
    const { api, get, catalogue } = await open()
    api.store.seed(path, [{ id: 2 }, { id: 3 }])
    await api.store.remove(path, 3)
    expect([ids(await get(path)), await get('/products')]).toEqual([[2], catalogue])
  })

  test('stays as it is through a snapshot', async () => {
    const { api, remove, get } = await open()
    await remove(`${path}/1`)
    await api.restore(JSON.parse(JSON.stringify(await api.snapshot())))
    expect(ids(await get(path))).not.toContain(1)
  })

  test('takes no product with its cart', async () => {
    const { remove, get, catalogue } = await open()
    await remove('/carts/1')
    expect(await get('/products')).toEqual(catalogue)
  })
})

test.each([
  ['/v2/products', {}],
  ['/admin/products', {}],
  ['/seller/products', { 'x-resource': { action: 'remove', collection: '/products' } }],
])('a DELETE at %s deletes', async (path, stated) => {
  const product = object({ id, name: string })
  const operations = {
    ...crud('/products', product),
    [`DELETE ${path}/{id}`]: { ...NO_CONTENT, ...stated },
  }
  const { remove, get } = await backEnd(documentWith(operations))
  await remove(`${path}/1`)
  expect(ids(await get('/products'))).toEqual([2, 3])
})

test('two paths whose schemas only look alike have items of their own', async () => {
  const category = () => object({ id, name: string })
  const operations = {
    ...crud('/blog/categories', category()),
    ...crud('/shop/categories', category()),
  }
  const { get, patch, post } = await backEnd(documentWith(operations))
  const before = await get('/blog/categories')
  await patch('/shop/categories/1', { name: 'Shoes' })
  await post('/shop/categories', { name: 'Hats' })
  expect(await get('/blog/categories')).toEqual(before)
})

describe('a POST', () => {
  const item = object({ id, name: string })
  const page = answering(object({ items: listOf(item), total: integer }))
  async function countAfter(path, operation) {
    const operations = {
      [`GET ${path}`]: page,
      [`POST ${path}`]: { ...taking(object({ name: string })), ...operation },
    }
    const { post, api } = await backEnd(documentWith(operations))
    await post(path, { name: 'a' })
    return (await api.store.list(path)).length
  }

  test.each([
    ['its path', '/issues/search', page],
    ['a word that may be a noun, with its answer,', '/issues/query', page],
    ['an earlier part of its path', '/search/issues', page],
    ['its filter', '/issues', { ...page, ...taking(object({ filter: object({ name: string }) })) }],
    ['its operationId', '/issues', { ...page, operationId: 'IssuesController_findAll' }],
    ['its summary', '/issues', { ...page, summary: 'Search issues' }],
    ['its paging', '/issues', { ...page, ...taking(object({ name: string, page: integer })) }],
  ])('adds nothing where %s says that it searches', async (_name, path, operation) => {
    expect(await countAfter(path, operation)).toBe(3)
  })

  test.each([
    ['a saved filter', '/filter', answering(item)],
    ['a saved search', '/search', { ...answering(item), operationId: 'createSearch' }],
    ['an item, and answers with the list', '/issues', page],
  ])('still creates %s', async (_name, path, operation) => {
    expect(await countAfter(path, operation)).toBe(4)
  })
})

test('a post outlives its only tag', async () => {
  const post = object({ id, tags: { ...listOf(ref('Tag')), minItems: 1 } })
  const blog = await backEnd(
    documentWith(
      { ...crud('/posts', post), ...crud('/tags', ref('Tag')) },
      { Tag: object({ id, name: string }) },
    ),
  )
  await blog.post('/posts', { tags: [{ id: 1 }] })
  await blog.remove('/tags/1')
  expect(await blog.get('/posts/4')).toEqual({ id: 4, tags: [] })
})

test.each([
  ['/seller/products', [2, 3]],
  ['/cart/products', [1, 2, 3]],
])('where only %s creates, its DELETE leaves %j in the catalogue', async (path, expected) => {
  const product = object({ id, name: string })
  const operations = { ...crud(path, product), 'GET /products': answering(listOf(product)) }
  const { remove, get } = await backEnd(documentWith(operations))
  await remove(`${path}/1`)
  expect(ids(await get('/products'))).toEqual(expected)
})

describe('a user who is added to two teams', () => {
  async function addToBoth(member) {
    const schemas = {
      User: object({ id: integer, name: string }),
      Member: { allOf: [ref('User'), object({ role: string })] },
    }
    const operations = {
      ...crud('/users', ref('User')),
      ...crud('/teams', object({ id, city: string })),
      ...crud('/teams/{teamId}/users', ref(member)),
    }
    const { post, get } = await backEnd(documentWith(operations, schemas))
    await post('/teams/1/users', { id: 3, role: 'captain' })
    await post('/teams/2/users', { id: 3, role: 'guest' })
    return [await get('/teams/1/users/3'), await get('/teams/2/users/3')]
  }

  test('is in both', async () => {
    expect(ids(await addToBoth('User'))).toEqual([3, 3])
  })

  test('has a role in each', async () => {
    expect((await addToBoth('Member')).map(({ role }) => role)).toEqual(['captain', 'guest'])
  })
})

test('a deleted parent takes the items that were made under it, and no generated one', async () => {
  const backup = object({ id, name: string })
  const operations = {
    ...crud('/disks', object({ id, size: integer })),
    ...crud('/disks/{diskId}/backups', backup),
    'GET /backups': answering(listOf(backup)),
  }
  const { post, remove, get } = await backEnd(documentWith(operations))
  await post('/disks/1/backups', { name: 'Mine' })
  await remove('/disks/1')
  expect(ids(await get('/backups'))).toEqual([1, 2, 3])
})
