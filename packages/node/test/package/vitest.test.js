import { describe, expect, test } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { listenWith } from '../../../core/test/loopback.js'
import { describeInBrowser } from '../support/chromium.js'
import { copyOfExample, project, USERS_SPEC } from './project.js'

const origin = await listenWith((_, response) => {
  // MSW 3 does not see a request on a connection that was opened before it listened.
  response
    .writeHead(200, { 'access-control-allow-origin': '*', connection: 'close' })
    .end('{"real":true}')
})
const VITEST = `vitest run --testTimeout=${PATIENCE}`
const COMMON = {
  'package.json': { private: true, type: 'module' },
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2023',
      module: 'preserve',
    },
  },
  'users.yaml': USERS_SPEC.replace('https://api.example.com', origin),
}

/** Tests that hold in Node, in a simulated DOM and in a browser. */
const basics = (setupFile) => `
  import { expect, test } from 'vitest'
  import { api } from './mocks/${setupFile}'

  test.each([1, 2])('answers, and starts afresh', async (id) => {
    expect((await fetch('${origin}/users/1001')).status).toBe(404)
    api.override('getUser', { patch: { name: 'Ada' } })
    expect(await (await fetch('${origin}/users/' + id)).json()).toMatchObject({ id, name: 'Ada' })
    expect(api).toHaveBeenRequested('getUser', { times: 2 })
    // @ts-expect-error
    expect(() => expect(api).toHaveBeenRequested(1)).toThrow()
  })`

const IN_NODE = {
  ...COMMON,
  'client.ts': `
    import createClient from 'openapi-fetch'
    export const client: any = createClient({ baseUrl: '${origin}' })
    export const loaded = client.GET('/users/7')`,
  'captured.test.ts': `
    import { expect, test } from 'vitest'
    import { client, loaded } from './client'
    test('a client in an imported module is mocked', async () => {
      expect((await client.GET('/users/5')).data.id).toBe(5)
      expect((await loaded).data.id).toBe(7)
    })`,
  'suites.test.ts': `
    import { useMockApi } from '@specmock/node/vitest'
    import { describe, expect, test } from 'vitest'
    const get = async () => (await fetch('${origin}/v2/users/1')).json()
    test('before the suite', async () => expect(await get()).toEqual({ real: true }))
    describe('a suite', () => {
      useMockApi('users.yaml', { baseUrl: '${origin}/v2', onUnhandledRequest: 'error' })
      test('has its mock', async () => expect((await get()).id).toBe(1))
    })
    test('after the suite', async () => expect(await get()).toEqual({ real: true }))`,
  'node.test.ts': basics('vitest'),
  'jsdom.test.ts': `// @vitest-environment jsdom${basics('vitest')}`,
  'happy-dom.test.ts': `// @vitest-environment happy-dom${basics('vitest')}`,
}

describe.each([
  ['the oldest versions', 20, 'vitest@2.0.0 vite@5 msw@2.11.0 jsdom@24'],
  ['Vitest 3', 20, 'vitest@3 vite@6 msw@2.12 jsdom@26'],
  ['the newest versions', 24, 'vitest vite msw jsdom'],
])('with %s', (_, node, tools) => {
  test('what init writes mocks Node, jsdom and happy-dom, and has types', async () => {
    const { install, succeed } = project(IN_NODE, node)
    await install(`${tools} happy-dom openapi-fetch typescript@5`)
    await succeed('specmock init users.yaml')
    expect(await succeed(VITEST)).toMatch(/Tests +10 passed \(10\)/)
    expect(
      await succeed(`${VITEST} --no-isolate --no-file-parallelism node captured suites`),
    ).toMatch(/6 passed/)
    await succeed('tsc')
  })
})

test('the Vitest example runs by itself on Node 20', async () => {
  const { succeed } = await copyOfExample('vitest', 20)
  expect(await succeed(`npm test -- --testTimeout=${PATIENCE}`)).toMatch(/Tests +1 passed/)
})

describeInBrowser('browser mode', () => {
  const more = `
    import { http, HttpResponse } from 'msw'
    import { useMockApi } from '@specmock/msw/vitest'
    import { describe } from 'vitest'
    test.each([1, 2])('worker.use() wins, until the end of the test', async () => {
      expect((await (await fetch('${origin}/users/1')).json()).id).toBe(1)
      api.worker.use(http.get('${origin}/users/1', () => HttpResponse.json('mine')))
      expect(await (await fetch('${origin}/users/1')).json()).toBe('mine')
    })
    describe('a second mock', () => {
      const options = { baseUrl: '${origin}/v2', onUnhandledRequest: 'error' } as const
      useMockApi(new URL('./users.yaml', import.meta.url), options)
      test('answers, and fails the rest', async () => {
        expect((await (await fetch('${origin}/v2/users/3')).json()).id).toBe(3)
        expect(await fetch('${origin}/other').then(({ ok }) => ok, () => false)).toBe(false)
        expect((await import('./late')).default).toBe('late')
      })
    })`

  test.each([
    [
      'the newest versions',
      'vitest @vitest/browser-playwright msw',
      'provider: playwright({ launchOptions }), instances: [{ browser: "chromium" }]',
    ],
    [
      'Vitest 3',
      'vitest@3 @vitest/browser@3 msw@2',
      'provider: "playwright", instances: [{ browser: "chromium", launch: launchOptions }]',
    ],
  ])('works with %s', async (_, tools, browser) => {
    const { install, succeed } = project({
      ...COMMON,
      'late.ts': `export default 'late'`,
      'first.test.ts': basics('vitest-browser') + more,
      'second.test.ts': basics('vitest-browser'),
      'vitest.config.js': `
        ${browser.includes('playwright(') ? `import { playwright } from '@vitest/browser-playwright'` : ''}
        import { specmock } from '@specmock/node/vite'
        const launchOptions = JSON.parse(process.env.LAUNCH_OPTIONS)
        export default {
          plugins: [specmock()],
          test: {
            setupFiles: ['./mocks/vitest-browser.ts'],
            browser: { enabled: true, headless: true, ${browser} },
          },
        }`,
    })
    await install(`${tools} playwright typescript@5`)
    await succeed('specmock init users.yaml')
    const output = await succeed(VITEST)
    expect(output).toMatch(/Tests +7 passed \(7\)/)
    expect(output).not.toMatch(/reloaded|Warning/)
    await succeed('tsc')
  })
})
