import { describe, expect, test } from 'vitest'
import { specFor, startBackEnd } from '../../../../core/test/back-end.js'
import { describeInBrowser } from '../../support/chromium.js'
import { panelOpener } from '../../support/panel.js'

const { origin, streams } = await startBackEnd()
const spec = specFor(origin)
const USER = 'GET /users/{id}'

describeInBrowser('the panel beside a real server', (newPage) => {
  describe.each(['msw', 'msw2'])('under %s', (msw) => {
    const open = panelOpener(newPage, msw)
    const openReal = () => open(spec, { only: ['invoices'] })

    test('an operation switches to real and back, and stays so across a reload', async () => {
      const { page, send, showTab, reload } = await open(spec)
      await showTab('Operations')
      await page.getByLabel(`Source for ${USER}`).selectOption('Real')
      await reload()
      expect((await send(`${origin}/users/1`)).text).toContain('Real')
      await page.getByLabel(`Source for ${USER}`).selectOption('Mock')
      expect((await send(`${origin}/users/1`)).text).not.toContain('Real')
    })

    test('the panel wins over passthrough', async () => {
      const { page, send, showTab } = await openReal()
      await showTab('Operations')
      await page.getByLabel(`Answer for ${USER}`).selectOption('404 Not Found')
      await page.getByLabel('Source for GET /events').selectOption('Mock')
      expect((await send(`${origin}/users/1`)).status).toBe(404)
      expect((await send(`${origin}/events`)).text).not.toContain('first')
    })

    test('a real answer shows with its drift', async () => {
      const { page, send } = await openReal()
      await send(`${origin}/users/drifted`)
      await page.locator('.call', { hasText: '⚠ real' }).click()
      expect(await page.locator('.detail').innerText()).toMatch(
        /Answered by the real server[\s\S]*response body\/id[\s\S]*"id": "one"/,
      )
    })

    test('a real server that fails shows as an error', async () => {
      const { page, send } = await openReal()
      expect(await send(`${origin}/users/dropped`)).toBe('offline')
      await page.locator('.call', { hasText: 'ERR' }).click()
      expect(await page.locator('.detail').innerText()).toContain('The real server did not answer')
    })

    test('an aborted request does not fail another to the same URL', async () => {
      const { page, send } = await openReal()
      const url = `${origin}/users/silent`
      const before = streams.length
      await page.evaluate((url) => {
        window.controller = new AbortController()
        fetch(url, { signal: window.controller.signal }).catch(() => {})
      }, url)
      await expect.poll(() => streams).toHaveLength(before + 1)
      await page.evaluate(() => window.controller.abort())
      const second = send(url, { cache: 'no-store' })
      await expect.poll(() => streams).toHaveLength(before + 2)
      await page.locator('.call', { hasText: 'ERR' }).waitFor()
      streams.at(-1).end()
      await second
      await expect.poll(() => page.locator('.call .status').first().innerText()).toBe('200')
    })

    test('a real stream stays a stream', async () => {
      const { page } = await openReal()
      await page.evaluate((url) => {
        window.events = []
        new EventSource(url).onmessage = ({ data }) => window.events.push(data)
      }, `${origin}/events`)
      await expect.poll(() => page.evaluate(() => window.events)).toEqual(['first'])
      await page.locator('.call', { hasText: '200' }).waitFor()
      streams.at(-1).write('data: second\n\n')
      await expect.poll(() => page.evaluate(() => window.events)).toEqual(['first', 'second'])
    })

    test('a real answer is kept as an override, without its credentials', async () => {
      const { page, send, press } = await openReal()
      await send(`${origin}/users/secret`)
      await page.locator('.call').click()
      await press('Keep as override')
      const { text, headers } = await send(`${origin}/users/dropped`)
      expect(JSON.parse(text)).toEqual({ id: 1, name: 'Real', accessToken: 'REDACTED' })
      expect(headers['x-plan']).toBe('gold')
      expect(await page.evaluate(() => localStorage.getItem('specmock:Test'))).not.toContain(
        'hunter2',
      )
    })
  })
})
