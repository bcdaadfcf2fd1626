import type { AnyOperations, MockApi } from '@specmock/core'
import { createTestMock, getAdapter } from '@specmock/core/internal'
import { loadMockApi, type NodeMockOptions } from '../files/load-mock.ts'
import type { Sources } from '../files/load-specs.ts'
import { mockRoutes } from './mock-routes.ts'
import type { Routable } from './types.ts'

type Fixture<Value> = [
  (fixtures: { context: Routable }, use: (value: Value) => Promise<void>) => Promise<void>,
  { auto: true; timeout: number },
]

/**
 * A fixture for Playwright Test. It answers the requests of every test's browser context from the
 * spec, gives the test the mock API, and resets that afterwards.
 *
 * @example
 * export const test = base.extend<{ api: MockApi }>({ api: mockApiFixture('./openapi.yaml') })
 * test('shows an error', async ({ api, page }) => {
 *   api.override('listUsers', { statusCode: 500 })
 * })
 */
export function mockApiFixture<Operations = AnyOperations>(
  source: Sources,
  options: NodeMockOptions<NoInfer<Operations>> = {},
): Fixture<MockApi<Operations>> {
  let running: object | undefined
  const { api, load, loadTimeout, endTest } = createTestMock({
    load: () => loadMockApi(source, options) as Promise<MockApi>,
    isolatedTest: () => running,
  })
  return [
    // Playwright reads which fixtures this needs from the text of its first parameter.
    async ({ context }, use) => {
      await load()
      // A page can go on sending requests until its context closes, which is after this fixture
      // has ended. Each test therefore gets a mock of its own, and its route is never removed.
      running = {}
      const own = getAdapter(api).api
      await mockRoutes(context, own)
      await use(own as MockApi<Operations>)
      endTest()
    },
    { auto: true, timeout: loadTimeout },
  ]
}
