import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { serve } from '@specmock/node'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith, tinySpec } from '../../test/support/files.js'

async function watching() {
  const folder = folderWith({ 'a.yaml': tinySpec('one') })
  const logs = []
  const server = await serve(folder, { port: 0, watch: true, log: (message) => logs.push(message) })
  onTestFinished(() => server.close())
  return {
    logs,
    write: (name, text) => writeFileSync(join(folder, name), text),
    answer: async (path = '/hello') => (await fetch(server.url + path)).json(),
  }
}

test('a new file is served', async () => {
  const { write, answer } = await watching()
  write('b.yaml', tinySpec('new', '/b'))
  await expect.poll(() => answer('/b')).toBe('new')
})

test('a broken edit keeps the last good spec until the next good one', async () => {
  const { logs, write, answer } = await watching()
  write('a.yaml', 'openapi: 3.0.0\npaths: [')
  await expect.poll(() => logs.join('\n')).toMatch(/a.yaml:2.*Still serving the last good version/)
  expect(await answer()).toBe('one')
  write('a.yaml', tinySpec('two'))
  await expect.poll(() => answer()).toBe('two')
})
