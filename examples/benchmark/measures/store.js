import { createMockApi, loadSpec } from '@specmock/core'
import { median, ratio, table } from '../common.js'

const SIZES = [1000, 10_000, 100_000]
const ROUNDS = 5
const CALLS = 200
const BOOKS_PER_AUTHOR = 10

const json = (schema) => ({ content: { 'application/json': { schema } } })
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const listOf = (name) => json({ type: 'array', items: ref(name) })
const query = (name, type) => ({ name, in: 'query', schema: { type } })
const id = { type: 'integer', readOnly: true }
const text = { type: 'string' }
const spec = await loadSpec({
  openapi: '3.1.0',
  info: { title: 'Library', version: '1' },
  paths: {
    '/authors': { get: { responses: { 200: listOf('Author') } } },
    '/authors/{id}': { get: { responses: { 200: json(ref('Author')) } } },
    '/books': {
      get: {
        parameters: [query('limit', 'integer'), query('q', 'string')],
        responses: { 200: listOf('Book') },
      },
      post: { requestBody: json(ref('Book')), responses: { 201: json(ref('Book')) } },
    },
    '/books/{id}': { get: { responses: { 200: json(ref('Book')) } } },
  },
  components: {
    schemas: {
      Author: { properties: { id, name: text, bookCount: id } },
      Book: {
        properties: {
          id,
          title: text,
          slug: { ...text, readOnly: true },
          author: ref('Author'),
          createdAt: { ...text, format: 'date-time', readOnly: true },
        },
      },
    },
  },
})

async function millisecondsOf(work, calls = 1) {
  const start = performance.now()
  for (let call = 0; call < calls; call++) await work(call)
  return (performance.now() - start) / calls
}

/** The milliseconds of each kind of work, with `size` books in the store. */
async function measure(size) {
  const api = createMockApi(spec, { stateful: true, log: 'silent' })
  async function call(path, init) {
    const response = await api.fetch(path, init)
    if (!response.ok) throw new Error(`${path} got ${response.status}`)
    await response.text()
  }
  const blanks = (length) => Array.from({ length }, () => ({}))
  const create = (number) =>
    call('/books', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ title: `Book ${number}`, author: { id: 1 } }),
    })
  globalThis.gc()
  const seed = await millisecondsOf(() => {
    api.store.seed('/authors', blanks(size / BOOKS_PER_AUTHOR))
    api.store.seed('/books', blanks(size))
    return api.store.get('/books', 1)
  })
  // The first of each builds an index, which is part of no later call.
  await call('/books/1')
  await create(-1)
  globalThis.gc()
  return {
    'Get one book, with its author': await millisecondsOf(
      (number) => call(`/books/${1 + Math.floor((number * size) / CALLS)}`),
      CALLS,
    ),
    'Create a book': await millisecondsOf(create, CALLS),
    'Seed, for each book': seed / size,
    'List all, for each book': (await millisecondsOf(() => call('/books'))) / size,
    'Search for a page of 20, for each book':
      (await millisecondsOf(() => call('/books?q=the&limit=20'))) / size,
  }
}

await measure(SIZES[1])
const runs = SIZES.map(() => [])
for (let round = 0; round < ROUNDS; round++) {
  for (const [index, size] of SIZES.entries()) runs[index].push(await measure(size))
}
const rows = Object.keys(runs[0][0]).map((name) => {
  const [first, ...others] = runs.map((each) => median(each.map((run) => run[name])))
  return [name, `${(first * 1000).toFixed(0)} µs`, ...others.map((time) => ratio(time, first))]
})
table(['The store', ...SIZES.map((size) => `${size.toLocaleString('en')} books`)], rows)
