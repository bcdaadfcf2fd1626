import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { setupMockServer } from '@specmock/node'
import { expect, test } from 'vitest'
import { folderWith, tinySpec } from '../../test/support/files.js'

async function replay(_file, fixtures = 'hars/a.har') {
  const request = { method: 'GET', url: 'http://localhost/hello' }
  const response = { status: 200, content: { size: -1, mimeType: 'application/json', _file } }
  const folder = folderWith({
    'hars/a.har': { log: { entries: [{ request, response }] } },
    'hars/body.json': '"inside"',
    'secret.json': '"outside"',
  })
  symlinkSync(join(folder, 'secret.json'), join(folder, 'hars/link'))
  const logs = []
  const log = (message, level) => level === 'warn' && logs.push(message)
  const { api } = await setupMockServer(tinySpec(), { fixtures: join(folder, fixtures), log })
  return [await (await api.fetch('/hello')).json(), ...logs]
}

test.each(['hars/a.har', 'hars'])(
  'a body beside a HAR file is replayed from %s',
  async (fixtures) => {
    expect(await replay('body.json', fixtures)).toEqual(['inside'])
  },
)

test.each(['../secret.json', 'link', 'missing.json'])('%s is not read', async (name) => {
  expect(await replay(name)).toEqual(['hello', expect.stringContaining('which was not read')])
})
