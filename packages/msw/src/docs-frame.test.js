import { expect, test, vi } from 'vitest'
import { reloadIfOutsideWorker } from './docs-frame.ts'

/** Loads a frame some times, and gives the number of reloads that it asked for. */
async function reloadsOf({ id = 'iframe--list--empty', controller = null, registration = {} }) {
  const attributes = new Map()
  const getAttribute = (name) => attributes.get(name) ?? null
  vi.stubGlobal('frameElement', { id, getAttribute, setAttribute: attributes.set.bind(attributes) })
  const getRegistration = async () => registration
  vi.stubGlobal('navigator', { serviceWorker: { controller, getRegistration } })
  let reloads = 0
  for (let load = 0; load < 5; load++) {
    await new Promise((resolve) => {
      vi.stubGlobal('location', { reload: () => resolve(reloads++) })
      reloadIfOutsideWorker().then(resolve)
    })
  }
  return reloads
}

test('a Docs frame outside the worker reloads, but not for ever', async () => {
  expect(await reloadsOf({})).toBe(2)
})

test.each([
  ['inside the worker', { controller: {} }],
  ['of a page without a worker', { registration: null }],
  ['that is no part of a Docs page', { id: 'storybook-preview-iframe' }],
])('a frame %s stays', async (_, frame) => {
  expect(await reloadsOf(frame)).toBe(0)
})
