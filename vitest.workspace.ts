import type { TestProjectInlineConfiguration } from 'vitest/config'
import { PATIENCE } from './test/waiting.js'

type Project = TestProjectInlineConfiguration
type Options = NonNullable<Project['test']>

const SOURCES = Object.entries({
  '@specmock/core': 'core/src/index.ts',
  '@specmock/core/data': 'core/src/data/index.ts',
  '@specmock/core/internal': 'core/src/internal.ts',
  '@specmock/msw': 'msw/src/index.ts',
  '@specmock/msw/browser': 'msw/src/browser.ts',
  '@specmock/msw/devtools': 'msw/src/devtools/index.ts',
  '@specmock/msw/storybook': 'msw/src/storybook.ts',
  '@specmock/node': 'node/src/index.ts',
  '@specmock/node/jest': 'node/src/jest.ts',
  '@specmock/node/vite': 'node/src/vite/index.ts',
  '@specmock/node/playwright': 'node/src/playwright/index.ts',
  '@specmock/node/vitest': 'node/src/vitest.ts',
}).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: `${import.meta.dirname}/packages/${file}`,
}))
const MSW_2 = { find: /^msw(?=\/|$)/, replacement: 'msw2' }

/** Tests that go through MSW's interceptors. They run under both of its majors. */
const INTERCEPTED = [
  'packages/msw/src/*.test.js',
  'packages/node/src/{recording,testing}/*.test.js',
  'packages/node/src/setup-mock-server.test.js',
]
/** Tests of the source that take too long to run at every save. */
const SLOW = [
  'packages/core/src/diagnostics/limits.test.js',
  'packages/core/test/{encodings,fuzz,properties,store-laws,store-model}.test.js',
  'packages/*/test/*-properties.test.js',
  'packages/node/src/cli/types.test.js',
  '{.ci,build}/*.test.js',
]

const COMMON: Options = {
  setupFiles: ['test/setup.js'],
  // No test asserts a time. These only end one that hangs.
  testTimeout: 2 * PATIENCE,
  hookTimeout: 5 * PATIENCE,
  expect: { poll: { timeout: PATIENCE } },
  restoreMocks: true,
  unstubEnvs: true,
  unstubGlobals: true,
}

/** A project in which `@specmock/*` is the source, so that it needs no build. */
function onSource(name: string, options: Options, alias: typeof SOURCES = []): Project {
  // A cached spec would hide a change to the YAML reader.
  const env = { SPECMOCK_CACHE_DIR: 'off', ...options.env }
  return {
    resolve: { alias: [...SOURCES, ...alias] },
    // Loading the source again for each file would take longer than the tests do.
    test: { ...COMMON, name, isolate: false, fsModuleCache: true, ...options, env },
  }
}

/** A project in which `@specmock/*` is what `npm run build` wrote. */
function onBuild(name: string, options: Options, alias: typeof SOURCES = []): Project {
  return { resolve: { alias }, test: { ...COMMON, name, ...options } }
}

export default [
  onSource('unit', {
    include: ['packages/*/src/**/*.test.js', 'packages/*/test/*.test.js'],
    exclude: [...INTERCEPTED, ...SLOW],
  }),
  onSource('msw3', { include: INTERCEPTED, env: { MSW_MAJOR: '3' } }),
  onSource('msw2', { include: INTERCEPTED, env: { MSW_MAJOR: '2' } }, [MSW_2]),
  onSource('slow', { include: SLOW }),

  onBuild('built', { include: ['packages/node/test/built/*.test.js'] }),
  // The only tests that run the built @specmock/node/vitest.
  onBuild('examples', { include: ['examples/vitest/*.test.ts', 'examples/app/src/*.test.tsx'] }),
  // The one browser test that `npm test` runs.
  onBuild('smoke', { include: ['packages/node/test/browser/smoke/*.test.js'] }),
  onBuild('browser', { include: ['packages/node/test/browser/{,panel/}*.test.js'] }),
  // @msw/playwright works only with MSW 2.
  onBuild(
    'browser-msw2',
    {
      include: ['packages/node/test/browser/msw2/*.test.js'],
      server: { deps: { inline: ['@msw/playwright'] } },
    },
    [MSW_2],
  ),
  onBuild('package', {
    include: ['packages/node/test/package/*.test.js'],
    globalSetup: ['packages/node/test/package/global-setup.js'],
    // These install from the registry.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  }),
]
