import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { loadSpecs } from '@specmock/node'
import { expect, test, vi } from 'vitest'
import { folderWith, tinySpec } from '../../test/support/files.js'
import { answerOf } from '../../test/support/specs.js'

const text = `${tinySpec()}x-a:\n  - 1\ncomponents: { schemas: { A: null } }\n`

/** Loads the spec three times at once into an empty cache, and gives the cache's files. */
async function fillCache() {
  const cache = folderWith()
  vi.stubEnv('SPECMOCK_CACHE_DIR', cache)
  await Promise.all([1, 2, 3].map(() => loadSpecs(text)))
  return readdirSync(cache).map((name) => join(cache, name))
}

test('parallel loads leave one entry', async () => {
  expect(await fillCache()).toHaveLength(1)
})

test('a cached spec keeps its lines', async () => {
  await fillCache()
  const [spec] = await loadSpecs(text)
  expect(spec.warnings[0].line).toBe(13)
})

test.each([
  ['empty', () => ''],
  ['cut short', (good) => good.slice(0, -9)],
  ['changed', (good) => good.replace('"hello"', '"jello"')],
])('an entry that is %s is written again', async (_, damage) => {
  const [entry] = await fillCache()
  const good = readFileSync(entry, 'utf8')
  writeFileSync(entry, damage(good))
  expect(await answerOf(await loadSpecs(text))).toBe('hello')
  expect(readFileSync(entry, 'utf8')).toBe(good)
})

test('a spec loads where the folder cannot be written', async () => {
  vi.stubEnv('SPECMOCK_CACHE_DIR', join(folderWith({ file: '' }), 'file/cache'))
  expect(await answerOf(await loadSpecs(tinySpec()))).toBe('hello')
})
