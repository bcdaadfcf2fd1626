import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith, tinySpec } from '../../../test/support/files.js'
import { specmock } from '../../../test/support/in-process.js'

// The package tests run what init writes, with each real tool.

async function initWith(packages, files = {}, spec = 'api.yaml') {
  const devDependencies = Object.fromEntries(packages.map((name) => [name, '*']))
  const given = { 'package.json': { devDependencies }, 'api.yaml': tinySpec(), ...files }
  const cwd = folderWith(given)
  const result = await specmock(['init', spec], { cwd })
  const written = readdirSync(cwd, { recursive: true })
    .filter((name) => /\w\.\w+$/.test(name) && !(name in given))
    .sort()
  return { ...result, written, read: (name) => readFileSync(join(cwd, name), 'utf8') }
}

test.each([
  [[], ['specmock.config.json']],
  [['next', 'webpack'], ['specmock.config.json']],
  [['vite'], ['mocks/browser.js', 'vite.config.mjs']],
  [['@rspack/core'], ['mocks/browser.js']],
  [['@angular/core', 'vite'], ['mocks/browser.js']],
  [
    ['@sveltejs/kit', 'vite'],
    ['mocks/browser.js', 'src/hooks.client.js', 'src/hooks.server.js', 'vite.config.mjs'],
  ],
  [['vitest'], ['mocks/vitest.js', 'vitest.config.mjs']],
  [['jest'], ['jest.config.cjs', 'mocks/jest.cjs']],
  [
    ['@playwright/test', 'mocha'],
    ['mocks/mocha.mjs', 'mocks/playwright.js'],
  ],
  [
    ['storybook', '@storybook/react-vite'],
    ['.storybook/specmock.js', 'vite.config.mjs'],
  ],
])('a project with %j gets %j', async (packages, expected) => {
  expect(await initWith(packages)).toMatchObject({ code: 0, written: expected })
})

test('a TypeScript project gets TypeScript, inside src', async () => {
  const { written, read } = await initWith(['vitest'], { 'tsconfig.json': {}, 'src/main.ts': '' })
  expect(written).toEqual(['src/mocks/vitest.ts', 'vitest.config.mts'])
  expect(read('src/mocks/vitest.ts')).toContain(`new URL('../../api.yaml', import.meta.url)`)
})

test('what is written is shown', async () => {
  const { stdout, read } = await initWith(['vitest'])
  expect(stdout).toContain('Wrote mocks/vitest.js')
  for (const line of read('mocks/vitest.js').split('\n')) expect(stdout).toContain(line)
})

test('a file that exists is kept, also with another extension', async () => {
  const files = { 'mocks/vitest.js': 'mine', 'mocks/playwright.ts': 'mine', 'vite.config.ts': '' }
  const { written, read, stdout } = await initWith(['vitest', '@playwright/test'], files)
  expect(written).toEqual([])
  expect(read('mocks/vitest.js')).toBe('mine')
  expect(stdout).toContain('Kept mocks/playwright.ts')
})

test('a config that exists gets a step instead of a rival', async () => {
  const { stdout, written } = await initWith(['jest'], { 'jest.config.ts': '' })
  expect(written).toEqual(['mocks/jest.cjs'])
  expect(stdout).toMatch(/To do: In jest.config.ts, set:\s+preset: '@specmock\/node'/)
})

test('an install from git gets imports without the scope', async () => {
  const { read } = await initWith(['specmock', 'vitest'])
  expect(read('mocks/vitest.js')).toContain(`from 'specmock/node/vitest'`)
})

test(`a spec's name stays text`, async () => {
  const name = `it's #1.yaml`
  const { read } = await initWith(['vitest'], { [name]: tinySpec() }, name)
  expect(read('mocks/vitest.js')).toContain(`new URL("../it's %231.yaml", import.meta.url)`)
})

test.each([
  ['a spec that does not load', { 'api.yaml': 'openapi: [' }, 'api.yaml', 'api.yaml:1'],
  ['an empty package.json', { 'package.json': '' }, 'api.yaml', 'Expected an object'],
  ['a folder', { 'specs/a.yaml': tinySpec() }, 'specs', 'Name one file or URL'],
  ['a broken package.json', { 'package.json': '{ "a": [' }, 'api.yaml', 'package.json:1'],
])('nothing is written for %s', async (_, files, spec, message) => {
  const result = await initWith(['vitest'], files, spec)
  expect(result).toMatchObject({ code: 2, written: [], stderr: expect.stringContaining(message) })
})

test('outside a project, it says where to run it', async () => {
  const cwd = folderWith({ 'api.yaml': tinySpec() })
  expect((await specmock(['init', 'api.yaml'], { cwd })).stderr).toContain(`your project's root`)
})
