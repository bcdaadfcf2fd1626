import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { loadSpecs } from '@specmock/node'
import { expect, test } from 'vitest'
import { folderWith, tinySpec } from '../../test/support/files.js'
import { answerOf, NODE, SPLIT } from '../../test/support/specs.js'

const folder = folderWith({
  ...SPLIT,
  'more/B.YML': tinySpec('b', '/b'),
  'shared.yaml': 'openapi: 3.1.0\ncomponents: {}',
  'broken.json': '{ not a spec',
  'node_modules/c.yaml': tinySpec(),
})

test('a folder gives its specs, and not their $ref targets', async () => {
  const specs = await loadSpecs(folder, { strict: true })
  expect(specs).toHaveLength(2)
  expect(await answerOf(specs)).toEqual(NODE)
  expect(await answerOf(specs, '/b')).toBe('b')
})

test('a glob, a file URL and a list, with each file once', async () => {
  expect(
    await loadSpecs([`${folder}/**/*.yml`, pathToFileURL(join(folder, 'more/B.YML')), tinySpec()]),
  ).toHaveLength(2)
})

test.each([
  ['nothing.yaml', 'no such file'],
  ['*.toml', 'No file matches'],
  ['my paths', 'None of the 1 files'],
  ['broken.json', 'broken.json:1'],
])('%s is an error', (name, words) => expect(loadSpecs(join(folder, name))).rejects.toThrow(words))

test('a broken spec in a folder is not passed over', () =>
  expect(
    loadSpecs(folderWith({ 'a.yaml': tinySpec(), 'b.yaml': 'openapi: 3.0.0\npaths: [' })),
  ).rejects.toMatchObject({ code: 'SYNTAX_ERROR' }))
