import { readdirSync, readFileSync, watch, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { object, string } from '../../../core/test/documents.js'
import { listenWith } from '../../../core/test/loopback.js'
import { crud, documentWith, id } from '../../../core/test/stateful.js'
import { BUILT, commandTransport, run, startServing } from '../support/command.js'
import { folderWith, tinySpec } from '../support/files.js'
import { describeScenarios } from '../support/scenarios.js'

// The command in a process of its own. The tests in src/cli run it in theirs, which is faster.
describeScenarios(commandTransport(() => BUILT))

const cwd = folderWith({
  'good.yaml': tinySpec(),
  'broken.yaml': 'openapi: 3.0.0\npaths: [',
})

async function started(args, folder) {
  const server = await startServing(args, folder)
  onTestFinished(() => server.stop('SIGKILL'))
  return server
}

test.each([
  ['check good.yaml', 0, 'stdout', 'No problems found.'],
  ['check broken.yaml', 1, 'stdout', 'broken.yaml:2'],
  ['check missing.yaml', 2, 'stderr', 'no such file'],
  ['routes --size huge', 2, 'stderr', 'maximal'],
  ['explain GET /hello good.yaml', 0, 'stdout', 'gethello'],
  ['types good.yaml', 0, 'stdout', 'export interface operations'],
])('specmock %s exits %i', async (line, code, stream, words) => {
  expect(await run([...BUILT, ...line.split(' ')], { cwd })).toMatchObject({
    code,
    [stream]: expect.stringContaining(words),
  })
})

test('serve exits 0 on SIGINT', async () => {
  const server = await started(['good.yaml'], cwd)
  expect(await server.stop('SIGINT')).toBe(0)
})

test('serve --record writes its last entries on SIGHUP', async () => {
  const proxy = await listenWith((_, response) => response.end('real'))
  const record = join(folderWith(), 'a.har')
  const server = await started(['good.yaml', '--proxy', proxy, '--record', record], cwd)
  await (await fetch(`${server.url}/outside`)).text()
  expect(await server.stop('SIGHUP')).toBe(0)
  expect(JSON.parse(readFileSync(record, 'utf8')).log.entries).toHaveLength(1)
})

test('serve -w follows an edit, and still exits 0 on SIGTERM', async () => {
  const folder = folderWith({
    'api.yaml': tinySpec('one'),
    'specmock.config.ts': `export default { specs: 'api.yaml' as string }`,
  })
  const server = await started(['-w'], folder)
  writeFileSync(join(folder, 'api.yaml'), tinySpec('two'))
  await expect.poll(async () => (await fetch(`${server.url}/hello`)).json()).toBe('two')
  expect(await server.stop('SIGTERM')).toBe(0)
})

test('serve --persist survives a kill while it writes the file', async () => {
  const folder = folderWith({
    'api.json': documentWith(crud('/notes', object({ id, text: string }))),
  })
  const args = ['api.json', '--stateful', '--persist', 'state.json']
  const first = await started(args, folder)
  const headers = { 'content-type': 'application/json' }
  const add = (text) =>
    fetch(`${first.url}/notes`, { method: 'POST', headers, body: JSON.stringify({ text }) })
  await add('Kept')
  const writing = new Promise((resolve) => {
    const watcher = watch(
      folder,
      (_event, name) => name.endsWith('.tmp') && resolve(watcher.close()),
    )
  })
  const large = add('x'.repeat(25_000_000)).catch(() => {})
  await writing
  await first.stop('SIGKILL')
  await large
  const second = await started(args, folder)
  expect(await (await fetch(`${second.url}/notes/4`)).json()).toEqual({ id: 4, text: 'Kept' })
  expect(readdirSync(folder).filter((name) => name.endsWith('.bak'))).toEqual([])
})
