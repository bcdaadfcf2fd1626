import { expect, test, vi } from 'vitest'
import { listenWith } from '../../test/loopback.js'
import { loadSpec } from '../index.ts'

test('a silent server times out, though fake timers began before the first download', async () => {
  const origin = await listenWith(() => {})
  vi.resetModules()
  const fresh = await import('../index.ts')
  vi.useFakeTimers()
  await expect(fresh.loadSpec(origin, { limits: { fetchTimeout: 50 } })).rejects.toThrow(
    'limits.fetchTimeout',
  )
})

test('an HTML page is named as such', async () => {
  const origin = await listenWith((_, response) => response.end('<!DOCTYPE html><html>'))
  await expect(loadSpec(`${origin}/docs`)).rejects.toThrow('This is HTML')
})

test('an error status is reported without the query of the URL', async () => {
  const origin = await listenWith((_, response) => response.writeHead(404).end())
  await expect(loadSpec(`${origin}/gone?token=secret`)).rejects.toThrow(
    `${origin}/gone: The server answered 404`,
  )
})

test('a silent server times out', async () => {
  const origin = await listenWith(() => {})
  await expect(loadSpec(origin, { limits: { fetchTimeout: 50 } })).rejects.toThrow(
    'limits.fetchTimeout',
  )
})
