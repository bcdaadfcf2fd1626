import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { object, string } from '../../../core/test/documents.js'
import { crud, documentWith, id } from '../../../core/test/stateful.js'
import { folderWith } from '../support/files.js'

const SPEC = documentWith(crud('/notes', object({ id, text: string })))

/** Waits until `together` processes have started, adds `count` notes, and prints what it saw. */
const WRITER = `
  import fs from 'node:fs'
  import { createMockApi, loadSpec } from '${new URL('../../../core/dist/index.js', import.meta.url)}'
  const [count, together] = process.argv.slice(2).map(Number)
  const warnings = []
  const log = (text, level) => level === 'warn' && warnings.push(text)
  const spec = await loadSpec(${JSON.stringify(SPEC)})
  const api = createMockApi(spec, { stateful: true, persist: 'state.json', log })
  await api.fetch('/notes')
  fs.appendFileSync('started', '.')
  while (fs.statSync('started').size < together) await new Promise((go) => setTimeout(go, 5))
  const added = []
  for (let index = 0; index < count; index++) {
    const body = JSON.stringify({ text: process.pid + ' ' + index })
    const headers = { 'content-type': 'application/json' }
    added.push(await (await api.fetch('/notes', { method: 'POST', headers, body })).json())
  }
  console.log(JSON.stringify({ added, warnings, stored: await api.store.list('/notes') }))`

function writerIn(folder) {
  return async (count, { together = 1, env = {} } = {}) => {
    const args = [join(folder, 'writer.mjs'), count, together]
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: folder, env })
    return JSON.parse(stdout)
  }
}
const newFolder = () => folderWith({ 'writer.mjs': WRITER })

test('processes on one file lose no write that they have answered', async () => {
  const folder = newFolder()
  const write = writerIn(folder)
  const results = await Promise.all([1, 2, 3].map(() => write(60, { together: 3 })))
  const added = results.flatMap((result) => result.added).sort((a, b) => a.id - b.id)
  expect((await write(0)).stored.slice(3)).toEqual(added)
  expect(results.flatMap((result) => result.warnings)).toEqual([])
  expect(readdirSync(folder)).toEqual(['started', 'state.json', 'writer.mjs'])
})

test.each([
  ['VITEST_POOL_ID', ['1', '2'], 'process.env.VITEST_POOL_ID'],
  ['JEST_WORKER_ID', ['1', '2'], 'process.env.JEST_WORKER_ID'],
  ['TEST_PARALLEL_INDEX', ['0', '1'], 'process.env.TEST_PARALLEL_INDEX'],
  ['NODE_TEST_CONTEXT', ['child-v8', 'child-v8'], 'process.pid'],
])('test workers with %s that share a file are told the remedy', async (name, values, remedy) => {
  const write = writerIn(newFolder())
  await write(1, { env: { [name]: values[0] } })
  const { warnings } = await write(1, { env: { [name]: values[1] } })
  expect(warnings).toEqual([expect.stringMatching(`Test workers share this file.*${remedy}`)])
})

test('a test worker that has a file to itself gets no warning', async () => {
  const write = writerIn(newFolder())
  const env = { JEST_WORKER_ID: '1' }
  await write(1, { env })
  expect((await write(1, { env })).warnings).toEqual([])
})
