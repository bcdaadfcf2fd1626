import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../packages/node/test/support/command.js'
import { folderWith } from '../packages/node/test/support/files.js'

const FILES = ['package.json', 'packages/a/package.json', 'packages/b/package.json']

async function setVersion(version) {
  const cwd = folderWith(Object.fromEntries(FILES.map((file) => [file, { version: '1.0.0' }])))
  const script = join(import.meta.dirname, 'set-version.js')
  const result = await run([process.execPath, script, version], { cwd })
  const versions = FILES.map((file) => JSON.parse(readFileSync(join(cwd, file), 'utf8')).version)
  return { ...result, versions }
}

test('sets the version of the root and of each package', async () => {
  expect(await setVersion('1.1.0-rc.1')).toMatchObject({
    code: 0,
    versions: ['1.1.0-rc.1', '1.1.0-rc.1', '1.1.0-rc.1'],
  })
})

test('changes nothing for text that is no version', async () => {
  expect(await setVersion('v2')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"v2" is not a version'),
    versions: ['1.0.0', '1.0.0', '1.0.0'],
  })
})
