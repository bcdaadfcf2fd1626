import { expect, test } from 'vitest'
import { integer, mockWithResponses, object, string } from '../../test/documents.js'
import { jsonOf } from '../../test/support.js'

const responses = {
  200: jsonOf(object({ items: { type: 'array', items: integer }, total: integer })),
  default: jsonOf(object({ status: integer, title: string, code: { ...string, example: 'E1' } })),
}

test('an envelope counts its list', async () => {
  const { get } = await mockWithResponses(responses)
  expect((await get('/a')).total).toBe(3)
})

test('an error tells its status', async () => {
  const { get } = await mockWithResponses(responses)
  expect(await get('/a?__code=404')).toEqual({ status: 404, title: 'Not Found', code: 'E1' })
})
