import { setupMockServer } from '@specmock/node'
import { expect, test } from 'vitest'
import { folderWith, tinySpec } from '../../test/support/files.js'

const folder = folderWith({
  'a.ts': `export default {
    routes: [{ request: { method: 'get' as string, path: '/hello' }, responses: [{ body: 'from a file' }] }],
  }`,
  'bad.yaml': 'routes:\n  - request: { path: /a }\n',
})

test('fixtures come from a glob of TypeScript files', async () => {
  const { api } = await setupMockServer(tinySpec(), { fixtures: `${folder}/*.ts` })
  expect(await (await api.fetch('/hello')).json()).toBe('from a file')
})

test('a mistake in a folder of fixtures has its line', async () => {
  await expect(setupMockServer(tinySpec(), { fixtures: folder })).rejects.toMatchObject({
    code: 'INVALID_FIXTURE',
    line: 2,
  })
})
