import { expect, test } from 'vitest'
import { documentOf, mock } from '../../../test/support.js'

const document = documentOf({ 'GET /users': {}, 'PUT /users': {}, 'GET /orders': {} })

test('an unknown path is a 404 problem', async () => {
  const response = await (await mock(document)).send('GET', '//users')
  expect(response.status).toBe(404)
  expect(response.headers.get('content-type')).toBe('application/problem+json')
})

test('an unknown method is a 405 that lists the known ones', async () => {
  const response = await (await mock(document)).send('POST', '/users')
  expect(response.status).toBe(405)
  expect(response.headers.get('allow')).toBe('GET, HEAD, PUT')
})

test('explain gives the nearest routes', async () => {
  const { api } = await mock(document)
  expect((await api.explain('/user')).nearest[0]).toBe('GET /users')
})
