import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { serve } from '@specmock/node'
import { expect, onTestFinished, test } from 'vitest'
import { object, string } from '../../../core/test/documents.js'
import { crud, documentWith, id } from '../../../core/test/stateful.js'
import { folderWith, tinySpec } from '../../test/support/files.js'

async function watching(files = { 'a.yaml': tinySpec('one') }) {
  const folder = folderWith(files)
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

test.each(['{ a: [', ''])(
  'a referenced file that becomes %j keeps the last good spec',
  async (text) => {
    const { logs, write, answer } = await watching({
      'a.yaml': tinySpec('{ $ref: b.yaml }'),
      'b.yaml': 'one',
    })
    write('b.yaml', text)
    await expect.poll(() => logs.join('\n')).toMatch(/b.yaml.*Still serving the last good version/s)
    expect(await answer()).toBe('one')
    write('b.yaml', 'two')
    await expect.poll(() => answer()).toBe('two')
  },
)

test('an unrelated file causes no reload', async () => {
  const { logs, write, answer } = await watching()
  write('notes.json', '{}')
  // Long enough for the watcher to treat the two writes apart.
  await new Promise((resolve) => setTimeout(resolve, 400))
  write('a.yaml', tinySpec('two'))
  await expect.poll(() => answer()).toBe('two')
  expect(logs.filter((text) => text.startsWith('Reloaded'))).toHaveLength(1)
})

async function persisting() {
  const specWith = (fields) =>
    JSON.stringify(documentWith(crud('/vets', object({ id, ...fields }))))
  const folder = folderWith({ 'a.json': specWith({ name: string }) })
  const logs = []
  const options = { port: 0, stateful: true, persist: join(folder, 'state.json') }
  const server = await serve(folder, { ...options, watch: true, log: (text) => logs.push(text) })
  onTestFinished(() => server.close())
  const headers = { 'content-type': 'application/json' }
  await fetch(`${server.url}/vets`, { method: 'POST', headers, body: '{"name":"Ada"}' })
  const edit = (fields) => writeFileSync(join(folder, 'a.json'), specWith(fields))
  return { server, folder, options, logs, edit }
}
const readAda = async ({ url }) => (await fetch(`${url}/vets/4`)).json()

test('under persist, an edit keeps what was created, and is the only reload', async () => {
  const { server, logs, edit } = await persisting()
  edit({ name: string, city: { const: 'Oslo' } })
  await expect.poll(() => readAda(server)).toEqual({ id: 4, name: 'Ada', city: 'Oslo' })
  expect(logs.filter((text) => text.startsWith('Reloaded'))).toHaveLength(1)
})

test('closing a server leaves what it persisted', async () => {
  const { server, folder, options } = await persisting()
  await server.close()
  const next = await serve(folder, { ...options, log: 'silent' })
  onTestFinished(() => next.close())
  expect(await readAda(next)).toEqual({ id: 4, name: 'Ada' })
})
