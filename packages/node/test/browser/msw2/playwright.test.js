import { defineNetworkFixture } from '@msw/playwright'
import { createMockApi } from '@specmock/core'
import { createHandlers } from '@specmock/msw'
import { loadSpecs } from '@specmock/node'
import { expect, test } from 'vitest'
import { listenWith } from '../../../../core/test/loopback.js'
import { describeInBrowser } from '../../support/chromium.js'
import { example } from '../../support/files.js'

describeInBrowser('@msw/playwright', (newPage) => {
  test('answers a page from the test process', async () => {
    const page = await newPage()
    await page.goto(await listenWith((_, response) => response.end()))
    const context = page.context()

    const api = createMockApi(await loadSpecs(example('vitest/users.yaml')))
    const network = defineNetworkFixture({ context, handlers: createHandlers(api) })
    await network.enable()

    api.override('getUser', { patch: { name: 'Ada' } })
    expect(
      await page.evaluate(async () => (await fetch('https://api.example.com/users/7')).json()),
    ).toMatchObject({
      id: 7,
      name: 'Ada',
    })
    expect(api.calls('getUser')).toHaveLength(1)
    await network.disable()
  })
})
