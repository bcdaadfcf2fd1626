import { expect, test } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { listenWith } from '../../../core/test/loopback.js'
import { describeInBrowser } from '../support/chromium.js'
import { copyOfExample, project, USERS_SPEC } from './project.js'

const origin = await listenWith((_, response) => response.end('{"real":true}'))
const SPEC = { 'users.yaml': USERS_SPEC.replace('https://api.example.com', origin) }
const JEST = `jest --runInBand --testTimeout=${PATIENCE}`

test('the Jest example runs by itself on Node 20, with Jest 30 and 29', async () => {
  const { succeed } = await copyOfExample('jest', 20)
  expect(await succeed(JEST)).toMatch(/8 passed, 8 total/)
  await succeed('npm install -D jest@29 jest-environment-jsdom@29')
  expect(await succeed(JEST)).toMatch(/8 passed, 8 total/)
})

test.each([
  [29, 20, 'msw@2.11.0'],
  [30, 24, 'msw'],
])(
  'ts-jest works with Jest %i on Node %i, under moduleResolution: node',
  async (jest, node, msw) => {
    const { install, succeed, attempt } = project(
      {
        ...SPEC,
        'tsconfig.json': {
          compilerOptions: {
            strict: true,
            skipLibCheck: true,
            esModuleInterop: true,
            target: 'es2022',
            module: 'commonjs',
            moduleResolution: 'node',
          },
        },
        'client.ts': 'export const captured = fetch',
        'users.test.ts': `
        import { generateFromSchema } from '@specmock/core/data'
        import { captured } from './client'
        import { api } from './mocks/jest'
        test('is mocked', async () => {
          expect((await captured('${origin}/users/1001')).status).toBe(404)
          expect(api).toHaveBeenRequested('getUser', { params: { id: 1001 } })
          expect(generateFromSchema({ const: 1 })).toBe(1)
          // @ts-expect-error
          expect(api.noSuchMethod).toBeUndefined()
        })`,
      },
      node,
    )
    await install(`jest@${jest} @types/jest@${jest} ts-jest typescript@5 ${msw}`)
    await succeed('specmock init users.yaml')
    expect(await succeed(JEST)).toMatch(/Tests: +1 passed/)

    await succeed(`npm install -D jest-environment-jsdom@${jest}`)
    expect((await attempt(`${JEST} --env=jsdom`)).output).toContain('Install jest-fixed-jsdom')
    await succeed('npm install -D jest-fixed-jsdom')
    expect(await succeed(`${JEST} --env=jest-fixed-jsdom`)).toMatch(/Tests: +1 passed/)
  },
)

test('what init writes works with Mocha and node:test', async () => {
  const body = `
    import assert from 'node:assert/strict'
    for (const id of [1, 2]) it('is mocked afresh', async () => {
      assert.equal((await (await fetch('${origin}/users/' + id)).json()).id, id)
      assert.equal(api.calls().length, 1)
    })`
  const { install, succeed } = project({
    ...SPEC,
    'package.json': {
      private: true,
      scripts: { test: 'node --test --test-reporter=tap node.mjs' },
    },
    'mocha.mjs': `import { api } from './mocks/mocha.mjs'${body}`,
    'node.mjs': `import { it } from 'node:test'\nimport { api } from './mocks/node-test.mjs'${body}`,
  })
  await install('mocha msw')
  await succeed('specmock init users.yaml')
  const mocha = `mocha --timeout ${PATIENCE} --require ./mocks/mocha.mjs mocha.mjs`
  expect(await succeed(mocha)).toContain('2 passing')
  expect(await succeed('npm test')).toContain('# pass 2')
})

test('the quickstart example runs by itself', async () => {
  const { succeed } = await copyOfExample('quickstart', 20)
  expect(await succeed('npm start')).toContain('declined test card')
})

describeInBrowser('Playwright Test', () => {
  test('gets a fixture that starts afresh and has types, with msw 3 on Node 20', async () => {
    const { install, succeed } = project(
      {
        'users.yaml': USERS_SPEC,
        'tsconfig.json': {
          compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, module: 'node16' },
        },
        'playwright.config.ts': `export default {
          timeout: ${PATIENCE},
          workers: 1,
          use: { launchOptions: JSON.parse(process.env.LAUNCH_OPTIONS as string) },
        }`,
        'users.spec.ts': `
          import { expect, test } from './mocks/playwright'
          const getUser = async () => (await fetch('https://api.example.com/users/7')).json()
          test.beforeEach(({ page }) => page.goto('${origin}'))

          for (const run of [1, 2]) test('starts afresh ' + run, async ({ api, page }) => {
            expect((await page.evaluate(getUser)).name).not.toBe('Ada')
            api.override('getUser', { patch: { name: 'Ada' } })
            expect((await page.evaluate(getUser)).name).toBe('Ada')
            expect(api).toHaveBeenRequested('getUser', { params: { id: 7 }, times: 2 })
            expect(() => expect(api).toHaveBeenRequested('getUser', { params: { id: 8 } }))
              .toThrow('The nearest of 2')
          })
          test('needs no mention', async ({ page }) => {
            expect((await page.evaluate(getUser)).id).toBe(7)
          })
          test('ends although a request is held', async ({ api, page }) => {
            api.hold('getUser')
            page.evaluate(getUser).catch(() => {})
            await api.waitFor('getUser', { timeout: ${PATIENCE} })
          })`,
      },
      20,
    )
    await install('@playwright/test msw@3 typescript@5 @types/node@20')
    await succeed('specmock init users.yaml')
    expect(await succeed('playwright test')).toContain('4 passed')
    await succeed('tsc')
  })
})
