// Compiled, never run: each @ts-expect-error fails the build if the line below it compiles.
import { createMockApi, type Spec } from '@specmock/core'
import { defineFactory } from '@specmock/core/data'
import { setupMockServer } from '@specmock/node'
import { expectTypeOf } from 'vitest'
import type { components, operations } from './api-types.ts'

type Book = components['schemas']['Book']
declare const spec: Spec
const book: Book = { id: 1, title: 'Kindred', status: 'wanted' }

const api = createMockApi<operations>(spec, {
  handlers: {
    getBook: ({ params }) => ({ body: { ...book, id: params.id } }),
    addBook: ({ body }) =>
      body.title ? { statusCode: 201, body: book } : { statusCode: 422, body: { message: '' } },
    async listBooks({ query, mockResponse }) {
      expectTypeOf(query.limit).toEqualTypeOf<number | undefined>()
      const response = await mockResponse()
      return { ...response, body: { ...response.body, total: 0 } }
    },
  },
})

api.override('getBook', { statusCode: 404, body: { message: 'Gone' } })
api.override('getBook', { statusCode: 503 })
api.override('addBook', { patch: { title: 'Beloved' } }, { when: { body: { title: 'a' } } })
api.override('GET /books/{id}', () => new Response())
expectTypeOf(api.calls('getBook')[0]?.request.params.id).toEqualTypeOf<number | undefined>()
expectTypeOf((await api.waitFor('addBook')).request.body.title).toEqualTypeOf<string>()
expectTypeOf((await api.mockResponse('getBook')).body).toEqualTypeOf<Book>()
expectTypeOf(
  (await api.mockResponse('getBook', { statusCode: 404 })).body.message,
).toEqualTypeOf<string>()

// @ts-expect-error no such operation
api.hold('getBok')
// @ts-expect-error a book is no body for a 404
api.override('getBook', { statusCode: 404, body: book })
// @ts-expect-error a problem is no body for the default status
api.override('getBook', () => ({ body: { message: 'Gone' } }))
// @ts-expect-error a 204 has no body
api.override('removeBook', { statusCode: 204, body: book })
// @ts-expect-error no such status
api.override('getBook', { patch: { status: 'lost' } })
// @ts-expect-error no such operation
await setupMockServer<operations>('./openapi.yaml', { handlers: { getBok: {} } })

const untyped = createMockApi(spec, {
  handlers: { anything: ({ params }) => ({ statusCode: 418, body: params.id }) },
})
untyped.override('anything', { body: [1] }, { when: { body: { a: 1 }, query: { b: 2 } } })
expectTypeOf(untyped.calls('anything')[0]?.request.body).toBeUnknown()

const books = defineFactory<Book, 'read'>(
  { ...book, id: ({ sequence }) => sequence },
  { traits: { read: { status: 'finished' } } },
)
expectTypeOf(books.build({}, { traits: ['read'] })).toEqualTypeOf<Book>()
expectTypeOf(defineFactory({ id: ({ sequence }) => sequence, name: 'Ada' }).build()).toEqualTypeOf<{
  id: number
  name: string
}>()
// @ts-expect-error no such trait
books.build({}, { traits: ['lost'] })
// @ts-expect-error a title is text
books.build({ title: 1 })
