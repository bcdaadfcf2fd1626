import { expect, test } from 'vitest'
import { buildSpec } from '../src/load/load.ts'
import { readerFor, readSource } from '../src/spec/read.ts'
import { follow } from '../src/spec/refs.ts'
import { dereferenceFiles, fc, ROOT, readAt, splitSpec, unroll } from './split-specs.js'
import { seeded } from './support.js'

async function loadFiles(files) {
  const inMemory = { readText: async (url) => readAt(files, url), nameOf: (url) => url.pathname }
  const reader = { ...readerFor({}), files: inMemory }
  return buildSpec(await readSource(new URL(`file:///${ROOT}`), 'spec', reader), {}, reader)
}

test('each reference leads where json-schema-ref-parser says it does', async () => {
  const agrees = async (files) => {
    const [spec, judged] = [await loadFiles(files), await dereferenceFiles(files)]
    expect(spec.warnings).toEqual([])
    for (const key of ['paths', 'components']) {
      const linked = unroll(spec.document[key], (value) => follow(spec, value).value)
      expect(linked).toEqual(unroll(judged[key]))
    }
  }
  await fc.assert(fc.asyncProperty(splitSpec, agrees), seeded(100))
})
