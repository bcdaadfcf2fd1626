import { expect, test } from 'vitest'
import { integer, string } from '../../test/documents.js'
import { answering, documentOf, failureOf, mock } from '../../test/support.js'

const item = { properties: { handle: string } }
const odd = (extension) =>
  documentOf({
    'GET /all': {
      'x-resource': {
        collection: '/people',
        id: 'handle',
        items: 'b',
        total: 'n',
        ...extension,
      },
      ...answering({
        properties: {
          a: { type: 'array', items: item },
          b: { type: 'array', items: item },
          n: integer,
        },
      }),
    },
    'DELETE /people/{who}': {},
  })

test('x-resource declares what cannot be inferred', async () => {
  const { get, send } = await mock(odd(), { stateful: true })
  await send('DELETE', `/people/${(await get('/all')).b[0].handle}`)
  expect(await get('/all')).toMatchObject({ n: 2, b: { length: 2 } })
})

test('an id that the items lack is refused', async () => {
  const error = await failureOf(mock(odd({ id: 'nope' }), { stateful: true }))
  expect(error.message).toContain('"nope"')
})
