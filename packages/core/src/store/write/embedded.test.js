import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import {
  backEnd,
  crud,
  documentWith,
  id,
  ids,
  listOf,
  orNull,
  taking,
} from '../../../test/stateful.js'
import { answering, ref } from '../../../test/support.js'

describe('a line that embeds a product', () => {
  const Product = object({ id, name: string, price: integer })
  const line = object({ id: integer, name: string, price: integer, quantity: integer }, ['id'])
  const Cart = object({ id, products: listOf(line), gift: line }, ['id'])
  const operations = {
    ...crud('/carts', ref('Cart')),
    ...crud('/products', ref('Product')),
    ...crud('/gifts', ref('Product')),
  }
  async function withLine(fields) {
    const shop = await backEnd(documentWith(operations, { Cart, Product }))
    await shop.post('/carts', { products: [{ id: 1, ...fields }], gift: { id: 1, ...fields } })
    return { ...shop, readLine: async () => (await shop.get('/carts/4')).products[0] }
  }

  test('keeps a field that the product lacks', async () => {
    expect((await (await withLine({ quantity: 7 })).readLine()).quantity).toBe(7)
  })

  test('keeps its price, and leaves the product its own', async () => {
    const { get, readLine } = await withLine({ price: 123456 })
    expect([(await readLine()).price, (await get('/products/1')).price < 123456]).toEqual([
      123456,
      true,
    ])
  })

  test('follows the product in what it was not sent', async () => {
    const { patch, readLine } = await withLine({ price: 5 })
    await patch('/products/1', { name: 'New', price: 6 })
    expect(await readLine()).toMatchObject({ name: 'New', price: 5 })
  })

  test('does not keep an old name that is sent back', async () => {
    const { get, patch, put, readLine } = await withLine({ quantity: 7 })
    const cart = await get('/carts/4')
    await patch('/products/1', { name: 'New' })
    await put('/carts/4', cart)
    expect(await readLine()).toMatchObject({ name: 'New', quantity: 7 })
  })

  test('merges a PATCH into its own fields', async () => {
    const { patch } = await withLine({ quantity: 7 })
    expect((await patch('/carts/4', { gift: { price: 2 } })).gift).toMatchObject({
      id: 1,
      quantity: 7,
      price: 2,
    })
  })

  test('keeps its fields when an unknown product arrives later', async () => {
    const { api, readLine } = await withLine({ id: 9, quantity: 7 })
    await api.store.create('/products', { id: 9, name: 'Late' })
    expect(await readLine()).toMatchObject({ name: 'Late', quantity: 7 })
  })
})

describe('members that are worked out from their own path', () => {
  const User = object({ id, name: string, teamId: orNull(integer) })
  const Team = object({ id, users: listOf(object({ id: integer, name: string, role: string })) })
  const open = () =>
    backEnd(
      documentWith(
        { ...crud('/teams', ref('Team')), ...crud('/users', ref('User')) },
        { Team, User },
      ),
    )

  test('keep the roles and the order that they were sent with', async () => {
    const users = [
      { id: 3, role: 'admin' },
      { id: 2, role: 'guest' },
    ]
    const { post, get } = await open()
    await post('/teams', { users })
    expect((await get('/teams/4')).users).toMatchObject(users)
  })
})

describe('children in a list with maxItems', () => {
  async function withComments(member = ref('Comment')) {
    const Post = object({ id, title: string, comments: { ...listOf(member), maxItems: 2 } })
    const operations = {
      ...crud('/posts', ref('Post')),
      ...crud('/posts/{postId}/comments', ref('Comment')),
    }
    const blog = await backEnd(
      documentWith(operations, { Post, Comment: object({ id, text: string }) }),
    )
    await blog.post('/posts', { title: 'a' })
    for (const text of 'abcd') await blog.post('/posts/4/comments', { text })
    const texts = async () => (await blog.get('/posts/4/comments')).map(({ text }) => text).join('')
    return { ...blog, texts, read: await blog.get('/posts/4') }
  }

  test('all stay when the parent is sent back', async () => {
    const { put, read, texts } = await withComments()
    await put('/posts/4', { ...read, title: 'b' })
    expect(await texts()).toBe('abcd')
  })

  test('go only if they were shown and are left out', async () => {
    const { put, read, texts } = await withComments()
    await put('/posts/4', { ...read, comments: read.comments.slice(1) })
    expect(await texts()).toBe('bcd')
  })

  test('stay when an edit of one that was shown is sent twice', async () => {
    const { put, read, texts } = await withComments()
    read.comments[0].text = 'A'
    const answers = [await put('/posts/4', read), await put('/posts/4', read)]
    expect([await texts(), answers[1].comments.length]).toEqual(['Abcd', 2])
  })

  test('keep their ids where the list shows none', async () => {
    const { put, read, get } = await withComments(object({ text: string }))
    await put('/posts/4', { ...read, comments: [...read.comments, { text: 'e' }] })
    expect(ids(await get('/posts/4/comments'))).toEqual([1, 2, 3, 4, 5])
  })

  test('are all shown where the client wrote them all', async () => {
    const { post } = await withComments()
    const comments = [...'xyz'].map((text) => ({ text }))
    expect((await post('/posts', { comments })).comments).toMatchObject(comments)
  })

  test('stay where the list only looks like them', async () => {
    const { put, read, texts, logs } = await withComments(object({ id: integer, rank: integer }))
    await put('/posts/4', { ...read, comments: [] })
    expect([await texts(), logs.at(-1)]).toEqual(['abcd', expect.stringContaining('"comments"')])
  })
})

describe.each([
  ['only the request has the key', {}],
  ['the item has both', { parentId: orNull(integer) }],
])('a new parentId beside an old parent, where %s,', (_name, key) => {
  async function open() {
    const Folder = object({ id, name: string, parent: orNull(ref('Folder')), ...key }, ['id'])
    const input = object(
      { name: string, parentId: orNull(integer), parent: orNull(ref('Folder')) },
      [],
    )
    const tree = await backEnd(documentWith(crud('/folders', ref('Folder'), { input }), { Folder }))
    return { ...tree, read: await tree.get('/folders/3') }
  }

  test('does not stop a later move back by the parent alone', async () => {
    const { patch, read } = await open()
    await patch('/folders/3', { parentId: 2 })
    expect((await patch('/folders/3', { parent: read.parent })).parent.id).toBe(1)
  })

  test.each([2, null])('moves the item to %j, also when it is sent twice', async (parentId) => {
    const { put, read } = await open()
    const moved = [
      await put('/folders/3', { ...read, parentId }),
      await put('/folders/3', { ...read, parentId }),
    ]
    expect(moved.map(({ parent }) => parent?.id ?? null)).toEqual([parentId, parentId])
  })
})

describe('a field that is worked out', () => {
  const open = () =>
    backEnd(
      documentWith({
        ...crud('/rooms', object({ id, deskCount: integer })),
        ...crud('/desks', object({ id, roomId: integer, roomName: string })),
        'GET /rooms/{id}': answering(object({ id, name: string, deskCount: integer })),
        'PUT /rooms/{id}': { ...taking(object({ deskCount: integer })), responses: { 204: {} } },
      }),
    )

  test("keeps a name that differs from its target's", async () => {
    expect((await (await open()).post('/desks', { roomId: 1, roomName: 'Mine' })).roomName).toBe(
      'Mine',
    )
  })

  test('follows the target again when the reference changes', async () => {
    const { post, patch, get } = await open()
    await post('/desks', { roomId: 1, roomName: 'Mine' })
    expect((await patch('/desks/4', { roomId: 2 })).roomName).toBe((await get('/rooms/2')).name)
  })

  test('keeps a count that a create sends', async () => {
    expect((await (await open()).post('/rooms', { deskCount: 50 })).deskCount).toBe(50)
  })

  test.each(['put', 'patch'])('goes on counting after a %s of the old item', async (method) => {
    const rooms = await open()
    const read = await rooms.get('/rooms/1')
    await rooms.post('/desks', { roomId: 1 })
    await rooms[method]('/rooms/1', read)
    expect((await rooms.get('/rooms/1')).deskCount).toBe(2)
  })
})

test("a line's new productId wins over its old product", async () => {
  const order = object({
    id,
    lines: listOf(object({ productId: integer, product: ref('Product') })),
  })
  const operations = { ...crud('/orders', order), ...crud('/products', ref('Product')) }
  const { get, put } = await backEnd(
    documentWith(operations, { Product: object({ id, name: string }) }),
  )
  const [line] = (await get('/orders/1')).lines
  const { lines } = await put('/orders/1', { lines: [{ ...line, productId: 3 }] })
  expect(lines).toEqual([{ productId: 3, product: await get('/products/3') }])
})

test("a member's role is its own, although users have a role too", async () => {
  const person = () => object({ id: integer, name: string, role: string })
  const operations = {
    ...crud('/teams', object({ id, users: listOf(ref('Membership')) })),
    ...crud('/users', ref('User')),
  }
  const { get, post } = await backEnd(
    documentWith(operations, { User: person(), Membership: person() }),
  )
  const user = await get('/users/1')
  const team = await post('/teams', { users: [{ id: 1, role: 'captain' }] })
  expect([team.users[0].role, await get('/users/1')]).toEqual(['captain', user])
})

test("a line with the product's own schema keeps its quantity, and the product its stock", async () => {
  const operations = {
    ...crud('/carts', object({ id, products: listOf(ref('Product')) })),
    ...crud('/products', ref('Product')),
  }
  const { get, post } = await backEnd(
    documentWith(operations, { Product: object({ id: integer, name: string, quantity: integer }) }),
  )
  const product = await get('/products/1')
  const cart = await post('/carts', { products: [{ ...product, quantity: 77 }] })
  expect([cart.products[0].quantity, await get('/products/1')]).toEqual([77, product])
})
