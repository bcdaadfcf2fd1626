import { expect, test } from 'vitest'
import { dereferenceFiles, fc, ROOT, splitSpec, unroll } from '../../core/test/split-specs.js'
import { seeded } from '../../core/test/support.js'
import { folderWith } from './support/files.js'
import { specmock } from './support/in-process.js'

test('json-schema-ref-parser reads a bundle as it reads the files', async () => {
  const agrees = async (files) => {
    const { code, stdout } = await specmock(['bundle', ROOT], { cwd: folderWith(files) })
    expect(code).toBe(0)
    const bundled = await dereferenceFiles({ [ROOT]: JSON.parse(stdout) })
    const original = await dereferenceFiles(files)
    expect(unroll(bundled.paths)).toEqual(unroll(original.paths))
    expect(unroll(bundled.components)).toMatchObject(unroll(original.components))
  }
  await fc.assert(fc.asyncProperty(splitSpec, agrees), seeded(10))
})
