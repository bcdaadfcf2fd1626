import { expect, test } from 'vitest'
import { documentOf, mock } from '../../../test/support.js'
import { getAdapter } from './adapter.ts'

test('a copy of a real response lacks the keys that the spec declares', async () => {
  const securitySchemes = { a: { type: 'apiKey', in: 'header', name: 'AppId' } }
  const { api } = await mock(documentOf({ 'GET /a': {} }, { components: { securitySchemes } }))
  const inspector = await getAdapter(api).inspect()
  const real = { statusCode: 200, headers: [['appid', 'S']], payload: '{"next":"/a?appid=S"}' }
  expect(inspector.toReusable(real, true)).toEqual({
    statusCode: 200,
    headers: [],
    payload: '{"next":"/a?appid=REDACTED"}',
  })
})
