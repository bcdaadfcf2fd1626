import { describe, expect, test, vi } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { mockWithResponses } from '../../test/documents.js'
import { answering, documentOf, failureOf, jsonOf, mock } from '../../test/support.js'
import { createMockApi, loadSpec } from '../index.ts'

const open = () =>
  mockWithResponses({ 200: jsonOf({}, { example: { list: [1] } }), 404: jsonOf({ const: 'none' }) })

test('a request without a delay sets no timer', async () => {
  const { get } = await open()
  const timer = vi.spyOn(globalThis, 'setTimeout')
  await get('/a')
  expect(timer).not.toHaveBeenCalled()
})

test('an abort ends a request whose handler never does', async () => {
  const { api } = await mockWithResponses(
    { 200: {} },
    { handlers: { GETa: () => new Promise(() => {}) } },
  )
  const controller = new AbortController()
  const pending = api.fetch('/a', { signal: controller.signal })
  expect((await api.waitFor('GETa', { timeout: PATIENCE })).response).toBeUndefined()
  controller.abort()
  expect(await failureOf(pending)).toMatchObject({ name: 'AbortError' })
})

test('coverage outlasts reset, and counts only what was sent', async () => {
  const { api, get } = await open()
  await get('/a')
  await api.mockResponse('GETa', { statusCode: 404 })
  api.reset()
  expect(api.coverage().statuses).toEqual({ covered: ['GETa 200'], missed: ['GETa 404'] })
})

describe('mockResponse', () => {
  test('gives a declared response as data', async () => {
    const { api } = await open()
    expect(await api.mockResponse('get /a', { statusCode: 404 })).toEqual({
      statusCode: 404,
      headers: { 'content-type': 'application/json' },
      body: 'none',
    })
  })

  test('gives a copy', async () => {
    const { api, get } = await open()
    await get('/a')
    const { body } = await api.mockResponse('GETa')
    body.list.push(2)
    expect(await get('/a')).toEqual({ list: [1] })
    expect((await api.mockResponse('GETa')).body).toEqual({ list: [1] })
  })

  test.each([{ statusCode: 500 }, { example: 'x' }, { mediaType: 'text/csv' }])(
    'refuses the undeclared %j',
    async (options) => {
      const { api } = await open()
      expect(await failureOf(api.mockResponse('GETa', options))).toMatchObject({
        code: 'UNKNOWN_RESPONSE',
      })
    },
  )
})

test('a link in the answer to a path can be fetched', async () => {
  const created = {
    responses: { 201: { headers: { Location: {} }, ...jsonOf({ const: { id: 7 } }) } },
  }
  const operations = { 'POST /a': created, 'GET /a/{id}': {} }
  const { api } = await mock(
    documentOf(operations, { servers: [{ url: 'https://example.com/v1' }] }),
  )
  const location = (await api.fetch('/a', { method: 'POST' })).headers.get('location')
  expect([location, (await api.fetch(location)).status]).toEqual(['http://localhost/a/7', 200])
})

test("one mock's limits do not change the data of another with the same spec", async () => {
  const level = (depth) =>
    depth
      ? { properties: Object.fromEntries([...'abcde'].map((name) => [name, level(depth - 1)])) }
      : { const: 1 }
  const load = () => loadSpec(documentOf({ 'GET /a': answering(level(5)) }))
  const textOf = async (spec, options) => (await createMockApi(spec, options).fetch('/a')).text()
  const shared = await load()
  await textOf(shared, { limits: { depth: 3 } })
  expect(await textOf(shared)).toBe(await textOf(await load()))
})
