// @vitest-environment jsdom
import { loadSpecs } from '@specmock/node'
import { expect, test, vi } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { folderWith, tinySpec } from '../../test/support/files.js'

const titleAt = async (url) => (await loadSpecs(url))[0].document.info.title

test('a URL from import.meta.url names its file', async () => {
  const url = new URL('../../../../examples/vitest/users.yaml', import.meta.url)
  expect(url.protocol).toBe('http:')
  expect(await titleAt(url)).toBe('Users')
})

test('so does one outside the root, with a space in its name', async () => {
  const folder = folderWith({ 'my api.yaml': tinySpec() })
  expect(await titleAt(new URL(`/@fs${folder}/my api.yaml`, location.href))).toBe('Tiny')
})

test(`a URL on the page's origin that names no file is downloaded`, async () => {
  const origin = await listenWith((_, response) => response.end(tinySpec()))
  vi.stubGlobal('location', { origin })
  expect(await titleAt(new URL('/openapi.yaml', origin))).toBe('Tiny')
})
