import { expect, test, vi } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { mockWithConditions } from '../../test/documents.js'

test('simultaneous requests advance a sequence once each, before any delay', async () => {
  const responses = [
    { statusCode: 201, delay: [500, 900] },
    { statusCode: 202, delay: 10 },
    { statusCode: 203 },
  ]
  const { api, send } = await mockWithConditions([{ responses }])
  vi.useFakeTimers()
  const pending = Promise.all([1, 2, 3, 4].map(() => send('POST', '/t/1')))
  await api.waitFor('POSTtid', { count: 4, timeout: PATIENCE })
  await vi.advanceTimersByTimeAsync(900)
  expect((await pending).map(({ status }) => status)).toEqual([201, 202, 203, 203])
  expect(vi.getTimerCount()).toBe(0)
})
