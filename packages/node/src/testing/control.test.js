import { useMockApi } from '@specmock/node/vitest'
import { HttpResponse } from 'msw'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { example } from '../../test/support/files.js'

const api = useMockApi(example('quickstart/payments.yaml'), {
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
const arrival = (operation) => api.waitFor(operation, { timeout: PATIENCE })

describe.each(['real', 'fake'])('under %s timers', (timers) => {
  beforeEach(() => void (timers === 'fake' && vi.useFakeTimers()))

  test('an override patches the usual answer', async () => {
    const usual = await json('/payments/p')
    api.override('getPayment', { patch: { card: { brand: 'diners' } } })
    expect(await json('/payments/p')).toEqual({
      ...usual,
      card: { ...usual.card, brand: 'diners' },
    })
  })

  test('the newest override wins, and its status gets the declared body', async () => {
    api.override('getPayment', { patch: { amount: 1 } })
    api.override('GET /payments/{id}', { statusCode: 404 })
    expect(Object.keys(await json('/payments/p'))).toEqual(['code', 'message'])
  })

  test('an override names an example', async () => {
    api.override('createPayment', { example: 'expired' })
    const response = await pay({ amount: 1, currency: 'USD' })
    expect(response.status).toBe(402)
    expect((await response.json()).code).toBe('card_expired')
  })

  test('times and when narrow an override, also among simultaneous requests', async () => {
    api.override('getPayment', { statusCode: 404 }, { times: 2 })
    api.override('getPayment', { statusCode: 500 }, { when: { params: { id: 'bad' } } })
    const responses = await Promise.all(['bad', 'a', 'b', 'c'].map((id) => call(`/payments/${id}`)))
    expect(responses.map(({ status }) => status).sort()).toEqual([200, 404, 404, 500])
  })

  test('a function starts from the default answer', async () => {
    api.override('getPayment', async ({ mockResponse }) => {
      const response = await mockResponse()
      return { ...response, body: { ...response.body, amount: 1 } }
    })
    expect(await json('/payments/p')).toMatchObject({ id: 'p', amount: 1 })
  })

  test('a function returns a Response', async () => {
    api.override('getPayment', () => HttpResponse.text('raw', { status: 418 }))
    expect(await (await call('/payments/p')).text()).toBe('raw')
  })

  test('a handler passes a request on by returning nothing', async () => {
    expect((await json('/payments?limit=1')).total).toBe(1)
    expect((await json('/payments?limit=9')).total).toBe(3)
  })

  test('a function that throws gives a 500 that names it', async () => {
    api.override('getPayment', ({ params }) => params.no.such)
    expect(await json('/payments/p')).toMatchObject({
      status: 500,
      detail: expect.stringContaining('The override for getPayment threw'),
    })
  })

  test('a function that forgets "body" is told so', async () => {
    api.override('getPayment', () => ({ id: 1 }))
    expect((await json('/payments/p')).detail).toContain('Data goes under "body"')
  })

  test('waitFor sees a held call before and after its release', async () => {
    const held = api.hold('createPayment')
    const pending = pay({ amount: 5, currency: 'EUR' })
    expect(await arrival('createPayment')).toMatchObject({
      state: 'pending',
      request: { body: { amount: 5 } },
    })
    held.release()
    expect((await pending).status).toBe(201)
    expect(await arrival('createPayment')).toMatchObject({
      state: 'answered',
      response: { statusCode: 201 },
    })
  })

  test('a held request honours its signal', async () => {
    api.hold('getPayment')
    const controller = new AbortController()
    const pending = call('/payments/p', { signal: controller.signal })
    await arrival('getPayment')
    controller.abort()
    await expect(pending).rejects.toMatchObject({ name: 'AbortError' })
  })

  test('reset leaves nothing hanging', async () => {
    api.hold('getPayment')
    api.override('listPayments', { delay: 'infinite' })
    const pending = [call('/payments/p'), call('/payments')]
    await Promise.all([arrival('getPayment'), arrival('listPayments')])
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
  await arrival('getPayment')
  await vi.advanceTimersByTimeAsync(59_999)
  expect(api.calls()[0].state).toBe('pending')
  await vi.advanceTimersByTimeAsync(1)
  vi.useRealTimers()
  expect((await pending).status).toBe(200)
})

describe('toHaveBeenRequested', () => {
  beforeEach(async () => {
    await pay({ amount: 1, currency: 'USD' })
    await pay({ amount: 2, currency: 'EUR', tags: ['a', 'b'] })
    await call('/payments?limit=5')
  })

  test('matches parts of a request', () => {
    expect(api).toHaveBeenRequested('createPayment', {
      body: { amount: expect.any(Number), tags: ['b'] },
      times: 1,
    })
    expect(api).toHaveBeenRequested('listPayments', { query: { limit: '5' } })
  })

  test('does not match other parts or operations', () => {
    expect(api).not.toHaveBeenRequested('createPayment', { body: { amount: expect.any(String) } })
    expect(api).not.toHaveBeenRequested('getPayment')
  })

  test('shows the nearest call', () => {
    expect(() =>
      expect(api).toHaveBeenRequested('createPayment', { body: { amount: 3, currency: 'EUR' } }),
    ).toThrow(/nearest of 2[\s\S]*- +"amount": 3,[\s\S]*\+ +"amount": 2,/)
  })

  test('gives the nearest name for an unknown operation', () => {
    expect(() => expect(api).toHaveBeenRequested('getPaymnet')).toThrow(
      'Did you mean "getPayment"?',
    )
  })
})

describe.concurrent('concurrent tests', () => {
  let arrived = 0
  const { promise: allStarted, resolve } = Promise.withResolvers()

  // They wait for each other, so they share a name: no filter can pick one alone.
  test.each([11, 22, 33])('each has its own overrides and journal', async (amount) => {
    api.override('getPayment', { patch: { amount } })
    if (++arrived === 3) resolve()
    await allStarted
    for (const id of ['a', 'b', 'c']) expect((await json(`/payments/${id}`)).amount).toBe(amount)
    expect(api.calls()).toHaveLength(3)
  })
})
