import { setupMockServer } from '@specmock/node'
import * as msw from 'msw'
import { expect, test } from 'vitest'
import { describeScenarios, ORIGIN } from '../test/support/scenarios.js'
import { send } from '../test/support/send.js'

test('runs under the major of MSW that it says', async () => {
  const { server } = await setupMockServer({ openapi: '3.0.0' }, { log: 'silent' })
  expect('graphql' in msw).toBe(process.env.MSW_MAJOR === '2')
  expect('readyState' in server).toBe(process.env.MSW_MAJOR === '3')
})

describeScenarios(async (spec, options) => {
  const { server } = await setupMockServer(spec, options)
  server.listen({ onUnhandledRequest: 'error', onUnhandledFrame: 'error' })
  return { send: (scenario) => send(scenario, ORIGIN), stop: () => server.close() }
})
