import { readFileSync } from 'node:fs'
import axe from 'axe-core'
import { expect, test } from 'vitest'
import { specFor, startBackEnd } from '../../../../core/test/back-end.js'
import { answering, documentOf } from '../../../../core/test/support.js'
import { describeInBrowser, screenshot } from '../../support/chromium.js'
import { example } from '../../support/files.js'
import { panelOpener } from '../../support/panel.js'

const spec = specFor('/api')
const { origin } = await startBackEnd()
const BOOKSHELF = readFileSync(example('app/bookshelf.yaml'), 'utf8')
const rowsOf = (page) => page.locator('.call .path').allInnerTexts()
const heightOf = async (page) => (await page.locator('.panel').boundingBox()).height
const focusOf = (page) =>
  page.locator('.panel :focus').evaluate((each) => each.ariaLabel ?? each.textContent)

describeInBrowser('the panel', (newPage) => {
  const open = panelOpener(newPage)

  test('a request shows with its time and duration', async () => {
    const { page, send } = await open(spec)
    await send('/api/invoices')
    expect(await page.locator('.call').innerText()).toMatch(
      /^\d\d:\d\d:\d\d\sGET\s[\s\S]*200\s[\d.]+ m?s$/,
    )
  })

  test('an unmatched request under a server shows with the nearest route', async () => {
    const { page, send } = await open(spec)
    await send('/api/invoces')
    await send('/elsewhere')
    expect(await rowsOf(page)).toEqual(['/api/invoces'])
    await page.locator('.call').click()
    expect(await page.locator('.detail li').first().innerText()).toBe('GET /invoices')
    expect(await page.evaluate(() => window.api.calls())).toEqual([])
  })

  test('the filter keeps the requests that have each word', async () => {
    const { page, send } = await open(spec)
    await send('/api/invoices')
    await send('/api/users/1')
    await page.getByLabel('Filter requests').fill('get users')
    await send('/api/users/2')
    await send('/api/invoices')
    expect(await rowsOf(page)).toEqual(['/api/users/2', '/api/users/1'])
  })

  test('Clear empties the list, and leaves the journal', async () => {
    const { page, send, press, showTab } = await open(spec)
    await send('/api/invoices')
    await press('Clear')
    await showTab('Operations')
    await send('/api/users/1')
    await showTab('Requests')
    expect(await rowsOf(page)).toEqual(['/api/users/1'])
    expect(await page.evaluate(() => window.api.calls().length)).toBe(2)
  })

  test('it keeps its height and its tab across a reload', async () => {
    const { page, showTab, reload } = await open(spec)
    await showTab('Data')
    await page.getByRole('separator').hover()
    await page.mouse.down()
    await page.mouse.move(600, 200)
    await page.mouse.up()
    await reload()
    expect(await page.getByRole('tab', { selected: true }).innerText()).toBe('Data')
    expect(await heightOf(page)).toBe(600)
  })

  test('it is resized, and a response is edited, by keyboard alone', async () => {
    const { page, send } = await open(spec)
    async function tabTo(name) {
      for (let stop = 0; stop < 20 && (await focusOf(page)) !== name; stop++)
        await page.keyboard.press('Tab')
      expect(await focusOf(page)).toBe(name)
    }
    await expect.poll(() => focusOf(page)).toBe('Requests')
    const height = await heightOf(page)
    for (const key of ['Shift+Tab', 'ArrowUp', 'Tab', 'ArrowLeft', 'ArrowLeft'])
      await page.keyboard.press(key)
    expect(await heightOf(page)).toBeGreaterThan(height)
    const edit = 'Edit the response of GET /users/{id}'
    await tabTo(edit)
    await page.keyboard.press('Enter')
    await page.locator('.form').waitFor()
    await page.keyboard.press('Escape')
    expect(await focusOf(page)).toBe(edit)
    await page.keyboard.press('Enter')
    await page.locator('.form').waitFor()
    await page.keyboard.press('ControlOrMeta+A')
    await page.keyboard.type('418')
    await tabTo('Keep as override')
    await page.keyboard.press('Enter')
    expect(await focusOf(page)).toBe(edit)
    expect((await send('/api/users/1')).status).toBe(418)
  })

  test('845 operations are drawn 50 at a time, and all can be found', async () => {
    const routes = Array.from({ length: 845 }, (_, index) => [`GET /thing${index}`, {}])
    const { page, press, showTab } = await open(documentOf(Object.fromEntries(routes)))
    await showTab('Operations')
    expect(await page.locator('.operation').count()).toBe(50)
    await press('Show more')
    expect(await page.locator('.operation').count()).toBe(100)
    await page.getByLabel('Search operations').fill('thing844')
    expect(await page.locator('.operation .path').allInnerTexts()).toEqual(['/thing844'])
  })

  test('markup in a spec, a response or an item stays text', async () => {
    const markup = '</textarea><img src=x onerror=alert(1)>'
    const item = { properties: { id: { type: 'integer' }, [markup]: { const: markup } } }
    const hostile = documentOf({
      'GET /things': { ...answering({ type: 'array', items: item }), summary: markup },
      'POST /things': answering(item),
      'GET /things/{id}': answering(item),
    })
    const { page, press, send, showTab } = await open(hostile, { stateful: true })
    async function expectText() {
      await expect.poll(() => page.getByRole('tabpanel').textContent()).toContain(markup)
      expect(await page.locator('.panel img').count()).toBe(0)
    }
    await send('/things')
    await page.locator('.call').click()
    await expectText()
    await press('Edit the response of GET /things')
    await page.locator('.form').waitFor()
    await expectText()
    for (const tab of ['Operations', 'Data']) {
      await showTab(tab)
      await expectText()
    }
  })

  test.each([
    [1280, 'light'],
    [1280, 'dark'],
    [390, 'light'],
    [390, 'dark'],
  ])('every view passes axe and fits at %i px, in %s', async (width, colorScheme) => {
    const options = {
      stateful: true,
      scenario: 'signedIn',
      baseUrl: ['/api', origin],
      passthrough: ['GET /me'],
    }
    const { page, press, send, showTab } = await open(BOOKSHELF, options, {
      colorScheme,
      viewport: { width, height: 800 },
    })
    await page.evaluate(axe.source)
    async function inspect(view) {
      await screenshot(page, `panel-${view}-${width}-${colorScheme}`)
      const { violations } = await page.evaluate(() => window.axe.run())
      expect(violations.map(({ id, nodes }) => `${view} ${id}: ${nodes[0].html}`)).toEqual([])
      const overflow = await page
        .locator('.panel')
        .evaluate((each) => each.scrollWidth - each.clientWidth)
      expect(overflow).toBe(0)
    }
    const headers = { 'content-type': 'application/json' }
    await send('/api/books?limit=5')
    await send('/api/books/2', { method: 'PATCH', headers, body: '{"status":"reading"}' })
    await send('/api/books/3', { method: 'DELETE' })
    await send('/api/boks', { method: 'PUT' })
    await send(`${origin}/me`)
    await send('/api/books', { method: 'POST', headers, body: '{"title":"TODO"}' })
    await page.locator('.call').first().click()
    await inspect('requests')
    await page.locator('.call', { hasText: '/me' }).click()
    await inspect('real')
    // The toolbar is one row.
    expect((await page.locator('.header').boundingBox()).height).toBeLessThan(50)

    await showTab('Operations')
    await page
      .getByLabel('Answer for GET /books', { exact: true })
      .selectOption('429 Too Many Requests')
    if (width === 390) await press('Settings')
    await inspect('operations')
    if (width === 390) await press('Settings')
    await press('Edit the response of POST /books')
    await page.getByRole('textbox', { name: 'Body' }).fill('{\n  "id": 7,\n  "title": 1984\n}')
    await page.locator('.verdict li').first().waitFor()
    await inspect('editor')

    await showTab('Data')
    await page.getByLabel('Table').selectOption('/books')
    await page.getByRole('button', { name: 'Edit /books/1', exact: true }).waitFor()
    await inspect('data')
    await press('Edit /books/1')
    await inspect('item')
  })
})
