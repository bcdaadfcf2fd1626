import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const DIST = fileURLToPath(new URL('../../../core/dist/', import.meta.url))
const require = createRequire(DIST)
const read = (name) => readFileSync(DIST + name, 'utf8')
const fileWith = (text) =>
  readdirSync(DIST).find((name) => name.endsWith('.js') && read(name).includes(text))

/** The files and packages that load with a file of core's ES build, and not later. */
function importsOf(entry) {
  const names = new Set([entry])
  for (const name of names) {
    if (!name.endsWith('.js')) continue
    for (const [, imported] of read(name).matchAll(/^import .*"(?:\.\/)?(.+)";$/gm))
      names.add(imported)
  }
  return [...names]
}

test.each(['index.js', 'internal.js'])('%s loads without the validator', (entry) => {
  expect(importsOf(entry)).toContain('path-to-regexp')
  expect(importsOf(entry)).not.toContain(fileWith('ValueVisit'))
})

// esbuild puts all that this file imports itself into the start of a page.
test('internal.js imports no code that only an answer needs', () => {
  expect(read('internal.js')).toMatch(/^import .*"\.\/start-/m)
  expect(read('internal.js')).not.toMatch(/^import .*"\.\/(answer|shapes)-/m)
})

test('the command starts without the libraries of bundle', () => {
  const bin = readFileSync(new URL('../../dist/bin.js', import.meta.url), 'utf8')
  expect(bin).toMatch(/^import .*"commander"/m)
  expect(bin).not.toMatch(/^import .*"(@apidevtools.*|yaml)"/m)
})

test('the generator loads without faker', () => {
  const packages = importsOf(fileWith('function commonFaker')).filter(
    (name) => !name.endsWith('.js'),
  )
  expect(packages).toEqual(['path-to-regexp'])
})

const text = { type: 'string' }
const item = {
  properties: { id: { type: 'integer' }, name: text, iban: text, code: { pattern: '^x\\d$' } },
}
const json = (schema) => ({ responses: { 200: { content: { 'application/json': { schema } } } } })
const document = {
  openapi: '3.1.0',
  paths: {
    '/me': { get: json({ properties: { id: text, city: text } }) },
    '/users': { get: json({ type: 'array', items: item }) },
    '/users/{id}': { get: json(item) },
  },
}

function forgetModules() {
  for (const file of Object.keys(require.cache))
    if (file.startsWith(DIST)) delete require.cache[file]
}

async function answersOf(options, between) {
  forgetModules()
  const { createMockApi, loadSpec } = require(`${DIST}index.cjs`)
  const api = createMockApi(await loadSpec(document), { log: 'silent', ...options })
  const answers = []
  for (const path of ['/me', '/users/1', '/users']) {
    between()
    const response = await api.fetch(path)
    answers.push([response.status, await response.text()])
  }
  return answers
}

test.each([{}, { stateful: true }])(
  'with %j, a reset of modules as in Jest changes no answer',
  async (options) => {
    const usual = await answersOf(options, () => {})
    expect(usual.at(-1)[0]).toBe(200)
    expect(await answersOf(options, forgetModules)).toEqual(usual)
  },
)
