import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { describeInBrowser, screenshot } from '../support/chromium.js'
import { configFor, copyOfApp, startVite } from '../support/vite.js'

const click = (page, name) => page.getByRole('button', { name, exact: true }).click()
const titles = (page) => page.locator('.shelf li strong').allInnerTexts()
const overlay = (message) =>
  `actions:\n- target: $.paths['/session'].post['x-custom-logic'].conditions[1].response\n  update: { body: { message: ${message} } }`

async function startApp() {
  const { root, specFile } = copyOfApp()
  const files = {
    spec: specFile,
    overlay: join(root, 'overlay.yaml'),
    user: join(specFile, '../user.yaml'),
  }
  writeFileSync(files.overlay, overlay(`'Wrong for {{request.body.email}}.'`))
  return { files, ...(await startVite(configFor(root, { overlays: 'overlay.yaml' }))) }
}

describeInBrowser('the example app', (newPage) => {
  let site
  beforeAll(async () => {
    site = await startApp()
    return site.close
  })

  async function signIn(page, password = 'bookworm') {
    await page.getByLabel('Password').fill(password)
    await click(page, 'Sign in')
  }
  async function open(options) {
    const page = await newPage(options)
    page.requested = []
    page.on('request', (request) => page.requested.push(request.url()))
    await page.goto(site.url)
    return page
  }

  test('signs in, changes the list, retries and polls, all from the spec', async () => {
    const page = await open()
    await signIn(page, 'wrong')
    expect(await page.getByRole('alert').innerText()).toBe('Wrong for reader@example.com.')
    await screenshot(page, 'sign-in')
    await signIn(page)
    await expect.poll(() => titles(page)).toHaveLength(5)

    const [first, ...rest] = await titles(page)
    await page.getByLabel('Title', { exact: true }).fill('Kindred')
    await click(page, 'Add')
    await page.getByLabel('Status of Kindred').selectOption('Finished')
    await click(page, `Remove ${first}`)
    await expect.poll(() => titles(page)).toEqual(['Kindred', ...rest])
    expect(await page.getByLabel('Status of Kindred').inputValue()).toBe('finished')

    await click(page, 'Ask again')
    await page.getByText(/^by /).waitFor()
    await click(page, 'Start export')
    await page.getByText('Your export is ready.').waitFor()
    await screenshot(page, 'app')
    await click(page, 'Sign out')
    await page.getByText('Welcome back').waitFor()

    const lazy = /deps\/yaml|dist\/(yaml|panel|linker|overlay|locales)-/
    expect(page.requested.filter((url) => lazy.test(url))).toEqual([])
    // This shows that the pattern can match: the panel's code loads when it is opened.
    await click(page, 'specmock')
    await expect.poll(() => page.requested).toContainEqual(expect.stringMatching(lazy))
  })

  async function openShelf() {
    const page = await open()
    await signIn(page)
    await page.getByText('Page 1 of 3').waitFor()
    return page
  }
  async function addBook(page, title, author) {
    await page.getByLabel('Title', { exact: true }).fill(title)
    await page.getByLabel('Author', { exact: true }).fill(author)
    await click(page, 'Add')
    await page.getByLabel(`Status of ${title}`).waitFor()
  }

  test('pages through the books in the order of their titles', async () => {
    const page = await openShelf()
    const seen = []
    async function readPageAfter(step) {
      const [response] = await Promise.all([page.waitForResponse(/books\?/), step()])
      const { items } = await response.json()
      await expect.poll(() => titles(page)).toEqual(items.map(({ title }) => title))
      seen.push(...(await titles(page)))
    }
    await readPageAfter(() => page.getByLabel('Order').selectOption('By title'))
    await readPageAfter(() => click(page, 'Next'))
    await readPageAfter(() => click(page, 'Next'))
    expect(seen).toHaveLength(12)
    expect(seen).toEqual(seen.toSorted(new Intl.Collator('en').compare))
  })

  test('finds a book by its author, whose new name shows in it', async () => {
    const page = await openShelf()
    await addBook(page, 'Kindred', 'O. Butler')
    await page.getByLabel('Name of O. Butler').fill('Octavia Butler')
    await page.keyboard.press('Enter')
    await page.locator('.shelf li', { hasText: 'Octavia Butler' }).waitFor()
    await screenshot(page, 'app-related')
    await page.getByLabel('Search').fill('octavia')
    await expect.poll(() => titles(page)).toEqual(['Kindred'])
  })

  test('a reload keeps the data and the log-in, also under the panel’s seed', async () => {
    const page = await openShelf()
    await click(page, 'specmock')
    await page.getByLabel('Seed').fill('9')
    await click(page, 'Reload page')
    await click(page, 'Close')
    await addBook(page, 'Kindred', 'Octavia Butler')
    const before = await page.locator('.shelf ul').innerText()
    await page.reload()
    await expect.poll(() => page.locator('.shelf ul').innerText()).toBe(before)
  })

  test('full storage warns, and the app carries on', async () => {
    const page = await openShelf()
    const warned = page.waitForEvent('console', (message) =>
      /changes are not kept/.test(message.text()),
    )
    await page.evaluate(() => {
      for (let size = 2 ** 22, key = 0; size >= 1; key++) {
        try {
          localStorage.setItem(`filler ${key}`, 'x'.repeat(size))
        } catch {
          size = Math.floor(size / 2)
        }
      }
    })
    await addBook(page, 'Kindred', 'Octavia Butler')
    expect((await warned).text()).toContain('specmock-state:Bookshelf')
  })

  test.each(['light', 'dark'])('the panel says why, by keyboard, in %s', async (colorScheme) => {
    const page = await open({ colorScheme, viewport: { width: 1200, height: 880 } })
    await signIn(page)
    await page.getByLabel('Title', { exact: true }).fill('TODO')
    await click(page, 'Add')
    await page.getByText('Give the book its real title.').waitFor()
    await page.getByRole('button', { name: 'specmock' }).focus()
    await page.keyboard.press('Enter')
    await page.getByRole('tab', { name: 'Requests' }).waitFor()
    // Past four settings, three buttons, the filter and Clear, to the newest request.
    for (let stop = 0; stop < 10; stop++) await page.keyboard.press('Tab')
    for (const key of ['ArrowDown', 'ArrowUp']) await page.keyboard.press(key)
    expect(await page.locator('.detail').innerText()).toMatch(
      /Answered by rule "placeholder title"[\s\S]*body.title in\s+\["untitled","todo"\]\s+"TODO"/,
    )
    await screenshot(page, `panel-${colorScheme}`)

    await page.evaluate(() => fetch('/api/books?limit=0'))
    await page.locator('.call', { hasText: 'limit=0' }).click()
    await page.getByText('request query/limit 0 is less than 1').waitFor()
    await page.keyboard.press('Escape')
    expect(await page.locator('.launcher:focus').count()).toBe(1)
  })

  test('choices in the panel steer the mock, show, survive a reload and reset', async () => {
    const page = await open()
    await click(page, 'specmock')
    await page.getByLabel('Scenario').selectOption('signedIn')
    await click(page, 'Reload page')
    await expect.poll(() => titles(page)).toHaveLength(5)
    const usual = await titles(page)
    await page.getByLabel('Seed').fill('9')
    await click(page, 'Reload page')
    await expect
      .poll(async () => (await titles(page)).filter((title) => !usual.includes(title)).length)
      .toBeGreaterThan(0)

    await page.getByLabel('Data size').selectOption('empty')
    await page.getByLabel('Latency').selectOption('300 ms')
    await page.getByRole('tab', { name: 'Operations' }).click()
    await page.getByLabel('Answer for GET /recommendation').selectOption('Offline (network error)')
    await page
      .getByLabel('Answer for GET /books', { exact: true })
      .selectOption('500 · unavailable')
    await screenshot(page, 'panel-operations')
    await click(page, 'Close')
    await page.reload()
    await page.getByText('The shelf cannot be reached right now.').waitFor()
    await page.getByText('Failed to fetch').waitFor()
    await click(page, 'specmock · 6 active')
    await page.getByRole('tab', { name: 'Operations' }).click()
    await page.getByLabel('Answer for GET /books', { exact: true }).selectOption('Usual answer')
    await click(page, 'Try again')
    await page.getByText('Nothing here yet.').waitFor()
    await page.setViewportSize({ width: 390, height: 800 })
    await screenshot(page, 'panel-narrow')
    await click(page, 'Settings')
    await click(page, 'Reset')
    await page.reload()
    await page.getByText('Welcome back').waitFor()
  })

  test('an edit to any input of the spec shows at once, as does a mistake', async () => {
    // A copy of its own, as the edits would reach the other tests.
    const { files, url, close } = await startApp()
    onTestFinished(close)
    const page = await newPage()
    await page.goto(url)
    const afterReload = async (file, text) => {
      await page.getByText('Welcome back').waitFor()
      const reloaded = page.waitForEvent('load')
      writeFileSync(file, text)
      await reloaded
      await page.getByText('Welcome back').waitFor()
    }
    const answer = (path, init) =>
      page.evaluate(async (args) => (await fetch(...args)).json(), [path, init])
    const spec = readFileSync(files.spec, 'utf8')
    await afterReload(files.overlay, overlay('Overlaid'))
    expect(await answer('/api/session', { method: 'POST' })).toEqual({ message: 'Overlaid' })

    writeFileSync(files.user, 'const: first')
    await afterReload(files.spec, spec.replace('#/components/schemas/User', 'user.yaml'))
    await afterReload(files.user, 'const: 12345678901234567891')
    expect(await page.evaluate(async () => (await fetch('/api/me?__code=200')).text())).toBe(
      '12345678901234567891',
    )

    writeFileSync(files.spec, spec.replace('operator: endsWith', 'operator: endWith'))
    const line = spec.split('\n').findIndex((text) => text.includes('operator: endsWith')) + 1
    await expect
      .poll(() => page.locator('vite-error-overlay .message-body').innerText())
      .toMatch(new RegExp(`bookshelf.yaml:${line} .*Did you mean "endsWith"`))
    await screenshot(page, 'vite-error')
    await afterReload(files.spec, spec)
    expect(await page.locator('vite-error-overlay').count()).toBe(0)
  })

  test('the plugin reads no file that only a URL names', async () => {
    const { files } = site
    const textAt = async (path) => (await fetch(site.url + path)).text()
    // A spec that the app imports has the mark that the others must lack.
    const [, imported] = /"\/([^"]*spec-module[^"]*)"/.exec(await textAt('src/mock.ts'))
    expect(await textAt(imported)).toContain('specmock.spec')
    // A copy, because the overlay would make any other spec fail to load.
    const other = join(files.spec, '../other.yaml')
    writeFileSync(other, readFileSync(files.spec))
    // Vite asks the plugin only where a URL has ?import.
    for (const path of [
      `@fs${other}?spec`,
      `@fs${other}?import&spec`,
      `@id/__x00__specmock:${other}.spec-module`,
      `@id/__x00__specmock:${other}.spec-module?import`,
    ]) {
      expect(await textAt(path)).not.toContain('specmock.spec')
    }
  })
})
