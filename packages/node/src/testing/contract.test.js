import { useMockApi } from '@specmock/node/vitest'
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { example } from '../../test/support/files.js'

const api = useMockApi(example('quickstart/payments.yaml'), {
  log: 'silent',
  onUnhandledRequest: 'error',
  validate: { requests: 'reject', responses: 'reject', security: 'reject' },
  security: {
    apiKey: ({ credentials }) => credentials.startsWith('sk_') && { account: credentials.slice(3) },
  },
  hooks: {
    notFound: ({ request }) => ({ body: { missing: request.path } }),
    methodNotAllowed: ({ allowed }) => ({ body: allowed }),
    unauthorized: ({ headers }) =>
      headers['x-api-key'] === 'banned' ? { statusCode: 403 } : undefined,
    validationFail: ({ validation, query }) =>
      query.soft ? { body: validation.errors.length } : undefined,
    notImplemented: ({ params }) => (params.id === 'todo' ? { statusCode: 501 } : undefined),
    postResponse: ({ response }) => ({ headers: { 'x-status': response.statusCode } }),
  },
})
const call = (path, { key = 'sk_acme', type = 'application/json', ...init } = {}) =>
  fetch(`https://pay.example.com/v1${path}`, {
    ...init,
    headers: { 'x-api-key': key, 'content-type': type },
  })

describe.each(['real', 'fake'])('under %s timers', (timers) => {
  beforeEach(() => void (timers === 'fake' && vi.useFakeTimers()))

  test.each([
    ['a parameter out of range', '/payments?limit=0', {}, 422],
    ['a wrong body', '/payments', { method: 'POST', body: '{"amount":"1"}' }, 422],
    ['malformed JSON', '/payments', { method: 'POST', body: '{' }, 400],
    [
      'an undeclared content type',
      '/payments',
      { method: 'POST', body: 'a', type: 'text/plain' },
      415,
    ],
    ['refused credentials, before validation', '/payments?limit=0', { key: 'pk_1' }, 401],
    ['the unauthorized hook', '/payments', { key: 'banned' }, 403],
    ['the validationFail hook', '/payments?limit=0&soft=1', {}, 200],
    ['the notImplemented hook', '/payments/todo', {}, 501],
  ])('%s', async (_, path, init, status) => {
    const response = await call(path, init)
    expect(response.status).toEqual(status)
    expect(response.headers.get('x-status')).toEqual(String(status))
  })

  test('the hooks for unmatched requests answer below the server', async () => {
    const [missing, wrong] = [await call('/nothing'), await call('/payments', { method: 'DELETE' })]
    expect(missing.status).toBe(404)
    expect(await missing.json()).toEqual({ missing: '/v1/nothing' })
    expect(wrong.status).toBe(405)
    expect(await wrong.json()).toEqual(['GET', 'POST'])
  })

  test('a handler reads the result of a security check', async () => {
    api.override('getPayment', ({ security }) => ({ patch: { id: security.apiKey.account } }))
    expect((await (await call('/payments/1')).json()).id).toBe('acme')
  })
})

describe('a response that has drifted from the spec', () => {
  let errors

  // test.fails accepts any failure, so this checks that it was the right one.
  afterAll(() => {
    expect(errors).toEqual([
      expect.stringContaining(
        'The override for getPayment breaks the contract: response body/amount must be integer',
      ),
    ])
  })

  test.fails('fails the test that caused it', async ({ onTestFinished }) => {
    onTestFinished(({ task }) => {
      errors = task.result.errors.map(({ message }) => message)
    })
    api.override('getPayment', { patch: { amount: 'free' } })
    expect((await call('/payments/1')).status).toBe(500)
  })
})

// The reset stands for the end of an earlier test. A violation would fail this one at its own end.
test('an override that outlives a reset fails no test with its violation', async () => {
  const slow = Promise.withResolvers()
  api.override('listPayments', () => slow.promise)
  const late = call('/payments')
  expect((await api.waitFor('listPayments', { timeout: PATIENCE })).state).toBe('pending')
  api.reset()
  slow.resolve({ body: 'wrong' })
  expect((await late).status).toBe(500)
})
