import { expect, test } from 'vitest'
import { lazy, need, whenLoaded } from './lazy.ts'

test('whenLoaded loads each module that the work needs', async () => {
  const [two, three] = [lazy(async () => 2), lazy(async () => 3)]
  expect(await whenLoaded(() => need(two) * need(three))).toBe(6)
})

test('a module that failed to load is tried again by the next call', async () => {
  const outcomes = [() => Promise.reject(new Error('offline')), async () => 'loaded']
  const module = lazy(() => outcomes.shift()())
  await expect(whenLoaded(() => need(module))).rejects.toThrow('offline')
  expect(await whenLoaded(() => need(module))).toBe('loaded')
})
