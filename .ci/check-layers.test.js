import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../packages/node/test/support/command.js'
import { folderWith } from '../packages/node/test/support/files.js'

const SCRIPT = join(import.meta.dirname, 'check-layers.js')
const check = (files) => run([process.execPath, SCRIPT, folderWith(files)])

test('imports from the same folder, an earlier one or a package pass', async () => {
  const files = {
    'index.ts': `export * from './api/a.ts'`,
    'api/a.ts': `import './b.ts'\nimport '../json/c.ts'\nimport 'yaml'`,
  }
  expect(await check(files)).toMatchObject({ code: 0, stderr: '' })
})

test('an import of any kind from a later folder fails', async () => {
  const { code, stderr } = await check({
    'json/value.ts': `import { a } from '../api/a.ts'`,
    'json/type.ts': `import type { A } from '../api/a.ts'`,
    'json/lazy.ts': `export const load = () => import('../api/a.ts')`,
  })
  expect(code).toBe(1)
  for (const name of ['value', 'type', 'lazy'])
    expect(stderr).toContain(`${join('json', name)}.ts imports ${join('api', 'a.ts')}`)
})

test('a folder that is not listed fails', async () => {
  expect(await check({ 'extra/a.ts': '' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('add "extra" to LAYERS'),
  })
})
