import { useMockApi } from '@specmock/node/vitest'
import { HttpResponse } from 'msw'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { example } from '../support/files.js'

const api = useMockApi(example('specs/payments.yaml'), {
  log: 'silent',
  onUnhandledRequest: 'error',
  handlers: {
    listPayments: ({ query }) =>
      query.limit === 1 ? { body: { data: [], total: query.limit } } : undefined,
  },
})
const call = (path, init) => fetch(`https://pay.example.com/v1${path}`, init)
const json = async (path) => (await call(path)).json()
const pay = (data) =>
  call('/payments', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(data),
  })

describe.each(['real', 'fake'])('under %s timers', (timers) => {
  beforeEach(() => void (timers === 'fake' && vi.useFakeTimers()))
  afterEach(() => void vi.useRealTimers())

  test('an override gives a status, an example or a patch', async () => {
    const usual = await json('/payments/p')
    api.override('getPayment', { patch: { card: { brand: 'diners' } } })
    expect(await json('/payments/p')).toEqual({
      ...usual,
      card: { ...usual.card, brand: 'diners' },
    })
    api.override('GET /payments/{id}', { statusCode: 404 })
    expect(Object.keys(await json('/payments/p'))).toEqual(['code', 'message'])
    api.override('createPayment', { example: 'expired' })
    const response = await pay({ amount: 1, currency: 'USD' })
    expect([response.status, (await response.json()).code]).toEqual([402, 'card_expired'])
  })

  test('times and when narrow an override, also among simultaneous requests', async () => {
    api.override('getPayment', { statusCode: 404 }, { times: 2 })
    api.override('getPayment', { statusCode: 500 }, { when: { params: { id: 'bad' } } })
    const responses = await Promise.all(['bad', 'a', 'b', 'c'].map((id) => call(`/payments/${id}`)))
    expect(responses.map(({ status }) => status).sort()).toEqual([200, 404, 404, 500])
  })

  test('a function starts from the default answer, returns a Response, or passes', async () => {
    api.override('getPayment', async ({ params, mockResponse }) => {
      if (params.id === 'raw') return HttpResponse.text('raw', { status: 418 })
      const response = await mockResponse()
      return { ...response, body: { ...response.body, amount: 1 } }
    })
    expect(await json('/payments/p')).toMatchObject({ id: 'p', amount: 1 })
    expect(await (await call('/payments/raw')).text()).toBe('raw')
    expect((await json('/payments?limit=1')).total).toBe(1)
    expect((await json('/payments?limit=9')).total).toBe(3)
  })

  test('a handler that throws, or forgets body, gives a 500 that names it', async () => {
    api.override('getPayment', ({ params }) => (params.id === 'bare' ? { id: 1 } : params.no.such))
    expect(await json('/payments/p')).toMatchObject({
      status: 500,
      detail: expect.stringContaining('The override for getPayment threw'),
    })
    expect((await json('/payments/bare')).detail).toContain('Data goes under "body"')
  })

  test('hold keeps a response back, and waitFor sees the call meanwhile and afterwards', async () => {
    const held = api.hold('createPayment')
    const pending = pay({ amount: 5, currency: 'EUR' })
    expect(await api.waitFor('createPayment')).toMatchObject({
      state: 'pending',
      request: { body: { amount: 5 } },
    })
    held.release()
    expect((await pending).status).toBe(201)
    expect(await api.waitFor('createPayment')).toMatchObject({
      state: 'answered',
      response: { statusCode: 201 },
    })
  })

  test('a held request honours its signal', async () => {
    api.hold('getPayment')
    const controller = new AbortController()
    const pending = call('/payments/p', { signal: controller.signal })
    await api.waitFor('getPayment')
    controller.abort()
    await expect(pending).rejects.toMatchObject({ name: 'AbortError' })
  })

  test('reset leaves nothing hanging', async () => {
    api.hold('getPayment')
    api.override('listPayments', { delay: 'infinite' })
    const pending = [call('/payments/p'), call('/payments')]
    await Promise.all([api.waitFor('getPayment'), api.waitFor('listPayments')])
    api.reset()
    expect((await Promise.all(pending)).map(({ status }) => status)).toEqual([200, 200])
    expect(api.calls()).toEqual([])
  })

  test('waitFor says what did arrive', async () => {
    await call('/payments/p')
    await expect(api.waitFor('createPayment', { timeout: 5 })).rejects.toThrow(
      /What did arrive:\n.*GET .*\/payments\/p \(getPayment\) → 200/,
    )
  })

  test('violations are on the call', async () => {
    await pay({ amount: 0, currency: 'USD' })
    expect(api.calls('createPayment')[0].violations).toMatchObject([
      { in: 'body', instancePath: '/amount', keyword: 'minimum' },
    ])
  })
})

test('a delay follows fake timers', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  api.override('getPayment', { delay: 60_000 })
  const pending = call('/payments/p')
  await api.waitFor('getPayment')
  await vi.advanceTimersByTimeAsync(59_999)
  expect(api.calls()[0].state).toBe('pending')
  await vi.advanceTimersByTimeAsync(1)
  vi.useRealTimers()
  expect((await pending).status).toBe(200)
})

test('toHaveBeenRequested matches parts, and shows the nearest call', async () => {
  await pay({ amount: 1, currency: 'USD' })
  await pay({ amount: 2, currency: 'EUR', tags: ['a', 'b'] })
  await call('/payments?limit=5')
  expect(api).toHaveBeenRequested('createPayment', {
    body: { amount: expect.any(Number), tags: ['b'] },
    times: 1,
  })
  expect(api).toHaveBeenRequested('listPayments', { query: { limit: '5' } })
  expect(api).not.toHaveBeenRequested('createPayment', { body: { amount: expect.any(String) } })
  expect(api).not.toHaveBeenRequested('getPayment')
  expect(() =>
    expect(api).toHaveBeenRequested('createPayment', { body: { amount: 3, currency: 'EUR' } }),
  ).toThrow(/nearest of 2[\s\S]*- +"amount": 3,[\s\S]*\+ +"amount": 2,/)
  expect(() => expect(api).toHaveBeenRequested('getPaymnet')).toThrow('Did you mean "getPayment"?')
})

describe.concurrent('concurrent tests', () => {
  let arrived = 0
  const { promise: allStarted, resolve } = Promise.withResolvers()
  test.each([11, 22, 33])('each has its own overrides and journal: %i', async (amount) => {
    api.override('getPayment', { patch: { amount } })
    if (++arrived === 3) resolve()
    await allStarted
    for (const id of ['a', 'b', 'c']) expect((await json(`/payments/${id}`)).amount).toBe(amount)
    expect(api.calls()).toHaveLength(3)
  })
})
