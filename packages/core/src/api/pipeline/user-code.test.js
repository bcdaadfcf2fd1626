import { describe, expect, test, vi } from 'vitest'
import { integer, mockWithResponses } from '../../../test/documents.js'
import { documentOf, failureOf, jsonOf, logic, mock } from '../../../test/support.js'
import { createMockApi, loadSpec } from '../../index.ts'

const open = (options) => mockWithResponses({ 200: jsonOf({}, { example: 1 }) }, options)
const never = () => new Promise(() => {})
const statuses = async (api, ...urls) =>
  (await Promise.all(urls.map((url) => api.fetch(url)))).map(({ status }) => status)

describe('times', () => {
  test('a use that a function passes on goes to a simultaneous request', async () => {
    const { api } = await open()
    api.override('GETa', async ({ query }) => (query.fail ? { statusCode: 500 } : undefined), {
      times: 1,
    })
    expect(await statuses(api, '/a', '/a?fail=1', '/a?fail=1')).toEqual([200, 500, 200])
  })

  test('a function that never ends holds back no other request', async () => {
    const { api } = await open()
    api.override('GETa', never, { times: 1 })
    void api.fetch('/a')
    expect(await statuses(api, '/a')).toEqual([200])
  })
})

describe('postResponse', () => {
  const withHook = (postResponse, GETa) => open({ hooks: { postResponse }, handlers: { GETa } })

  test('replaces a header whatever its case', async () => {
    const { api } = await withHook(() => ({ headers: { ETag: 'b' } }), { headers: { etag: 'a' } })
    expect((await api.fetch('/a')).headers.get('etag')).toBe('b')
  })

  test('leaves an empty body empty', async () => {
    const { api } = await withHook(() => ({ headers: { a: '1' } }), new Response(null))
    expect(await (await api.fetch('/a')).text()).toBe('')
  })

  test('can set the scenario', async () => {
    const document = documentOf({ 'GET /a': logic({ scenario: 'in', response: {} }) })
    const { api } = await mock(document, { hooks: { postResponse: () => ({ setScenario: 'in' }) } })
    await api.fetch('/a')
    expect(api.scenario).toBe('in')
  })
})

describe("a handler's Response", () => {
  async function streaming(init) {
    const cancel = vi.fn()
    const start = (controller) => controller.enqueue(new Uint8Array([1]))
    const GETa = () => new Response(new ReadableStream({ start, cancel }))
    return { cancel, response: await (await open({ handlers: { GETa } })).api.fetch('/a', init) }
  }

  test('is cancelled with the body', async () => {
    const { cancel, response } = await streaming()
    await response.body.cancel()
    await expect.poll(() => cancel).toHaveBeenCalledOnce()
  })

  test('is cancelled by an abort', async () => {
    const controller = new AbortController()
    const { cancel, response } = await streaming({ signal: controller.signal })
    controller.abort()
    expect(await failureOf(response.text())).toMatchObject({ name: 'AbortError' })
    await expect.poll(() => cancel).toHaveBeenCalledOnce()
  })

  test('is in the journal as text, and can be sent again', async () => {
    const { api } = await open({ handlers: { GETa: new Response('hello') } })
    await (await api.fetch('/a')).body.cancel()
    await api.fetch('/a')
    expect(api.calls().map(({ response }) => response.body)).toEqual(['hello', 'hello'])
  })
})

test('a request that is aborted while its handler runs is journalled as aborted', async () => {
  const controller = new AbortController()
  const GETa = () => controller.abort() ?? never()
  const { api } = await open({ handlers: { GETa } })
  await failureOf(api.fetch('/a', { signal: controller.signal }))
  expect(api.calls()[0].state).toBe('aborted')
})

test('an override keeps what toJSON gives', async () => {
  class Money {
    cents = 150
    toJSON() {
      return this.cents / 100
    }
  }
  const { api, get } = await open()
  api.override('GETa', { body: [new Money()] })
  expect(await get('/a')).toEqual([1.5])
})

test('a Headers object keeps both of its cookies', async () => {
  const headers = new Headers([
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ])
  const { api } = await open({ handlers: { GETa: { headers } } })
  expect((await api.fetch('/a')).headers.getSetCookie()).toEqual(['a=1', 'b=2'])
})

test('waitFor asks about each call once for each state', async () => {
  const { api } = await open()
  const when = vi.fn(({ request }) => request.query.n === '49')
  const waiting = api.waitFor('GETa', { when, timeout: 60_000 })
  for (let n = 0; n < 50; n++) await api.fetch(`/a?n=${n}`)
  await waiting
  expect(when.mock.calls.length).toBeLessThanOrEqual(100)
})

test('a list of specs that has grown gives a mock with all of them', async () => {
  const specs = [await loadSpec(documentOf({ 'GET /a': {} }))]
  createMockApi(specs)
  specs.push(await loadSpec(documentOf({ 'GET /b': {} })))
  expect(createMockApi(specs).operations).toHaveLength(2)
})

test.each([
  ['the reply', { 'HEAD /a': logic({ response: { headers: { 'Content-Length': 12 } } }) }, '12'],
  [
    'the spec',
    {
      'HEAD /a': {
        responses: { 200: { headers: { 'Content-Length': { schema: integer, example: 34 } } } },
      },
    },
    '34',
  ],
  ['the body of the GET', { 'GET /a': { responses: { 200: jsonOf({ const: 'é' }) } } }, '4'],
])('HEAD has the Content-Length of %s', async (_, operations, length) => {
  const { send } = await mock(documentOf(operations))
  expect((await send('HEAD', '/a')).headers.get('content-length')).toBe(length)
})

test('of a repeated preference, the first counts', async () => {
  const { api } = await mockWithResponses({ 200: {}, 404: {}, 409: {} })
  expect((await api.fetch('/a', { headers: { prefer: 'code=404, code=409' } })).status).toBe(404)
})
