import type { TestProjectConfiguration } from 'vitest/config'

/** Every test that goes through MSW's interceptors runs under both of its majors. */
const intercepted = 'packages/node/test/intercepted/*.test.js'
const msw2 = { alias: [{ find: /^msw(?=\/|$)/, replacement: 'msw2' }] }
const slow = { testTimeout: 60_000, hookTimeout: 240_000 }

export default [
  {
    test: {
      name: 'core',
      include: ['packages/core/test/*.test.js'],
      isolate: false,
      testTimeout: 30_000,
    },
  },
  { test: { name: 'node', include: ['packages/node/test/*.test.js'], ...slow } },
  { test: { name: 'msw3', include: [intercepted], env: { MSW_MAJOR: '3' } } },
  {
    resolve: msw2,
    test: { name: 'msw2', include: [intercepted], env: { MSW_MAJOR: '2' } },
  },
  { test: { name: 'examples', include: ['examples/vitest/*.test.{ts,tsx}'] } },
  { test: { name: 'browser', include: ['packages/node/test/browser/*.test.js'], ...slow } },
  // @msw/playwright works only with MSW 2.
  {
    resolve: msw2,
    test: {
      name: 'browser-msw2',
      include: ['packages/node/test/browser/msw2/*.test.js'],
      server: { deps: { inline: ['@msw/playwright'] } },
      ...slow,
    },
  },
  {
    test: {
      name: 'package',
      include: ['packages/node/test/package/*.test.js'],
      ...slow,
      hookTimeout: 900_000,
    },
  },
] satisfies TestProjectConfiguration[]
