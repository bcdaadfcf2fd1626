import { expect, test } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { example } from '../../test/support/files.js'
import { specmock, startSpecmock } from '../../test/support/in-process.js'

const start = () => startSpecmock(['-s', example('app/bookshelf.yaml'), '--scenario', 'signedIn'])

test('listens on loopback', async () => {
  expect((await start()).url).toMatch(/^http:\/\/127\.0\.0\.1:/)
})

test('prints its routes', async () => {
  expect((await start()).output.stdout).toMatch(/GET +\/api\/me +getMe +2 conditions/)
})

test('prints each answer', async () => {
  const { url, output } = await start()
  await fetch(`${url}/me`)
  await expect.poll(() => output.stdout).toContain('GET /me → 200 (rule "signed in")')
})

test('serves with and without the base path', async () => {
  const { url } = await start()
  const [withBase, without] = [await fetch(`${url}/api/me`), await fetch(`${url}/me`)]
  expect(withBase.status).toBe(200)
  expect(await without.text()).toBe(await withBase.text())
})

test('exits 2 where its port is taken', async () => {
  const { port } = new URL(await listenWith(() => {}))
  expect(await specmock(['serve', example('vitest/users.yaml'), '-p', port])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is already in use'),
  })
})
