import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { example, folderWith } from '../../test/support/files.js'
import { specmock } from '../../test/support/in-process.js'

async function typesOf(file, options) {
  const { code, stdout, stderr } = await specmock(['types', file], options)
  expect(code, stderr).toBe(0)
  return stdout
}

test(`types gives the example app's types`, async () => {
  const words = (text) => text.replace(/\W/g, '')
  expect(words(await typesOf(example('app/bookshelf.yaml')))).toBe(
    words(readFileSync(example('app/src/api-types.ts'), 'utf8')),
  )
})

test('types follows Swagger definitions and other files', async () => {
  const cwd = folderWith({
    'api.json': {
      swagger: '2.0',
      paths: {
        '/a': {
          get: {
            operationId: 'a',
            responses: { 200: { schema: { $ref: '#/definitions/Pet' } } },
          },
        },
      },
      definitions: { Pet: { properties: { tag: { $ref: 'tag.yaml' } } } },
    },
    'tag.yaml': 'type: object\nproperties: { parent: { $ref: "#" } }',
  })
  expect(await typesOf('api.json', { cwd })).toMatch(
    /parent\?: components\["schemas"\]\["tag"\][\s\S]*json": components\["schemas"\]\["Pet"\]/,
  )
})
