import { join } from 'node:path'
import { build } from 'vite'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { object, string } from '../../../core/test/documents.js'
import { crud, documentWith, id } from '../../../core/test/stateful.js'
import { logic } from '../../../core/test/support.js'
import { blankPage, startMockIn } from '../support/blank-page.js'
import { describeInBrowser } from '../support/chromium.js'
import { serveFolder } from '../support/vite.js'

const SPEC = documentWith({
  ...crud('/notes', object({ id, text: string })),
  'GET /status': logic({ scenario: 'down', response: {} }),
})

const addNotes = (page, count) =>
  page.evaluate(async (length) => {
    const added = []
    for (let index = 0; index < length; index++) {
      const headers = { 'content-type': 'application/json' }
      const init = { method: 'POST', headers, body: JSON.stringify({ text: crypto.randomUUID() }) }
      // Without the service worker's round trip, the tabs' writes follow each other more closely.
      added.push(await (await window.api.fetch('/notes', init)).json())
    }
    return added
  }, count)
const readNotes = (page) =>
  page.evaluate(async () => (await window.api.store.list('/notes')).slice(3))

describeInBrowser('persist', (newPage) => {
  let site
  beforeAll(async () => {
    const config = blankPage('msw')
    await build(config)
    site = await serveFolder(join(config.root, 'dist'))
    return site.close
  })
  const start = (page) => startMockIn(page, site.url, SPEC, { stateful: true, persist: 'notes' })

  async function openTabs(count, prepare) {
    const context = (await newPage()).context()
    onTestFinished(() => context.close())
    await prepare?.(context)
    if (count === 2) await context.newPage()
    for (const page of context.pages()) await start(page)
    return context.pages()
  }

  test.each([
    ['with Web Locks', undefined],
    ['without Web Locks', (context) => context.addInitScript('delete Navigator.prototype.locks')],
    ['with the clock stopped', (context) => context.clock.pauseAt('2100-01-01')],
  ])('two tabs lose no write that they have answered, %s', async (_name, prepare) => {
    const tabs = await openTabs(2, prepare)
    const added = await Promise.all(tabs.map((tab) => addNotes(tab, 100)))
    expect(await readNotes(tabs[0])).toEqual(added.flat().sort((a, b) => a.id - b.id))
  })

  test('a tab waits until its cache of localStorage has the last write', async () => {
    const [first, second] = await openTabs(2)
    const added = await addNotes(first, 1)
    await second.evaluate(() => {
      const { getItem } = Storage.prototype
      let staleReads = 20
      Storage.prototype.getItem = function (key) {
        return key === 'notes' && staleReads-- > 0 ? null : getItem.call(this, key)
      }
    })
    added.push(...(await addNotes(second, 1)))
    expect(await readNotes(first)).toEqual(added)
  })

  test('a scenario that is chosen as the page is left is kept', async () => {
    const [page] = await openTabs(1)
    await page.evaluate(async () => {
      await new Promise((held) =>
        navigator.locks.request('specmock notes', () => new Promise(held)),
      )
      window.api.setScenario('down')
    })
    await start(page)
    expect(await page.evaluate(() => window.api.scenario)).toBe('down')
  })

  test('clearing localStorage clears the state', async () => {
    const [page] = await openTabs(1)
    await addNotes(page, 1)
    await page.evaluate(() => localStorage.clear())
    await start(page)
    expect(await readNotes(page)).toEqual([])
  })

  test('the state is kept where IndexedDB is missing', async () => {
    const [page] = await openTabs(1, (context) => context.addInitScript('delete window.indexedDB'))
    const added = await addNotes(page, 1)
    await start(page)
    expect(await readNotes(page)).toEqual(added)
  })
})
