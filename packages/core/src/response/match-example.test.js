import { expect, test } from 'vitest'
import { integer, string } from '../../test/lists.js'
import { documentOf, failureOf, jsonOf, mock } from '../../test/support.js'

const named = (values) => ({
  examples: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }])),
})
const document = documentOf({
  'POST /quotes': {
    requestBody: jsonOf({}, named({ light: { kg: 1 }, heavy: { kg: 50 } })),
    responses: { 200: jsonOf({}, named({ light: 'cheap', heavy: 'dear' })) },
  },
  'GET /books/{id}': {
    parameters: [
      {
        name: 'id',
        in: 'path',
        required: true,
        schema: integer,
        ...named({ gone: 404, german: 2 }),
      },
      { name: 'Language', in: 'header', schema: string, ...named({ german: 'de' }) },
    ],
    responses: {
      200: jsonOf(
        {},
        named({ first: { id: 1 }, second: { data: { id: 2 } }, german: { titel: 'B' } }),
      ),
      404: jsonOf({}, named({ gone: 'no such book' })),
    },
  },
})
const open = (examples = 'match') => mock(document, { data: { examples } })

test('a body chooses the example of the same name', async () => {
  const { send } = await open()
  expect(await (await send('POST', '/quotes', { kg: 50 })).json()).toBe('dear')
})

test("a parameter's example chooses one under another status", async () => {
  expect((await (await open()).api.fetch('/books/404')).status).toBe(404)
})

test('every parameter with an example of that name has to match', async () => {
  const { get } = await open()
  expect(await get('/books/2', { language: 'de' })).toEqual({ titel: 'B' })
  expect(await get('/books/2', { language: 'fr' })).not.toEqual({ titel: 'B' })
})

test('otherwise the id in the path chooses', async () => {
  expect(await (await open()).get('/books/2')).toEqual({ data: { id: 2 } })
})

test('with no match the first example answers', async () => {
  expect(await (await open()).get('/books/9')).toEqual({ id: 1 })
})

test('a status that was asked for stays', async () => {
  expect((await (await open()).api.fetch('/books/404?__code=200')).status).toBe(200)
})

test('it is off by default', async () => {
  expect(await (await open(true)).get('/books/2')).toEqual({ id: 1 })
})

test('another word is refused', async () => {
  expect((await failureOf(open('matching'))).message).toContain("true, false or 'match'")
})
