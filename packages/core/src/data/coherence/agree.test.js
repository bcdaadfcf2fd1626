import { expect, test } from 'vitest'
import { integer, mockWithResponses, object, string } from '../../../test/documents.js'
import { jsonOf } from '../../../test/support.js'
import { generateFromSchema } from '../index.ts'

const responses = {
  200: jsonOf(object({ items: { type: 'array', items: integer }, total: integer })),
  default: jsonOf(object({ status: integer, title: string, code: { ...string, example: 'E1' } })),
}

// Not through a request, whose counts the list engine would set.
test('an envelope counts its list', async () => {
  const items = { type: 'array', items: integer, minItems: 7, maxItems: 7 }
  const body = await generateFromSchema(object({ items, total: integer, totalPages: integer }))
  expect(body).toMatchObject({ total: 7, totalPages: 1 })
})

test('an error tells its status', async () => {
  const { get } = await mockWithResponses(responses)
  expect(await get('/a?__code=404')).toEqual({ status: 404, title: 'Not Found', code: 'E1' })
})
