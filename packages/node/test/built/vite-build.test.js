import { join } from 'node:path'
import { build } from 'vite'
import { expect, test, vi } from 'vitest'
import { example, folderWith } from '../support/files.js'
import { builtFiles, configFor, projectWith } from '../support/vite.js'

async function buildApp(mock) {
  vi.stubEnv('NODE_ENV', 'production')
  vi.stubEnv('VITE_MOCK', mock)
  const outDir = join(folderWith(), 'dist')
  await build({ ...configFor(example('app')), build: { outDir } })
  return builtFiles(outDir)
}

test('a production build holds no mock code, spec or worker script', async () => {
  const files = await buildApp('')
  expect(files.map(({ name }) => name)).toEqual([
    'index.html',
    expect.stringMatching(/^assets.index/),
  ])
  for (const { text } of files)
    expect(text).not.toMatch(/specmock|x-custom-logic|mockServiceWorker/)
})

test('a build with VITE_MOCK holds the spec and the worker script', async () => {
  const files = await buildApp('1')
  expect(files.map(({ name }) => name)).toContain('mockServiceWorker.js')
  expect(files.some(({ text }) => text.includes('right password'))).toBe(true)
})

test.each([
  ['are left out of a build that names none', '{}', false],
  ['are in a build that names one', `{ data: { locale: 'de' } }`, true],
])(`faker's locales %s`, async (_, options, areIncluded) => {
  const root = projectWith({
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': `import { setupMockWorker } from '@specmock/msw/browser'
      import options from './options.js'
      setupMockWorker('/api.yaml', options)`,
    'options.js': `export default ${options}`,
  })
  await build(configFor(root))
  const files = builtFiles(join(root, 'dist'))
  expect(files.some(({ text }) => text.includes('Nordrhein-Westfalen'))).toBe(areIncluded)
})

test('the locales are in a build whose mock a package sets up with one', async () => {
  const root = projectWith({
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': `import 'our-mocks'`,
    'node_modules/our-mocks/index.js': `import { setupMockWorker } from '@specmock/msw/browser'
      setupMockWorker('/api.yaml', { data: { locale: 'de' } })`,
  })
  await build(configFor(root))
  const files = builtFiles(join(root, 'dist'))
  expect(files.some(({ text }) => text.includes('Nordrhein-Westfalen'))).toBe(true)
})
