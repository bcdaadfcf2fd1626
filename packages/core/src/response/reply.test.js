import { expect, test } from 'vitest'
import { mockWithConditions } from '../../test/documents.js'
import { jsonOf } from '../../test/support.js'

test.each([
  ['an empty response is a 200', {}, 200, {}],
  ['a patch keeps the usual status', { patch: { b: null } }, 201, { a: 1, b: null }],
  ['a status alone gets the example for it', { statusCode: 201 }, 201, { a: 1, b: 1 }],
])('%s', async (_, response, status, body) => {
  const operation = { responses: { 201: jsonOf({}, { example: { a: 1, b: 1 } }) } }
  const { send } = await mockWithConditions([{ response }], operation)
  const sent = await send('POST', '/t/1')
  expect(sent.status).toBe(status)
  expect(await sent.json()).toEqual(body)
})
