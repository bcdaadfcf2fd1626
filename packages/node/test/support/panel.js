import { join } from 'node:path'
import { build } from 'vite'
import { beforeAll, onTestFinished } from 'vitest'
import { blankPage, startMockIn } from './blank-page.js'
import { serveFolder } from './vite.js'

/** Gives a function that opens the panel on a blank page. Call it inside `describeInBrowser`. */
export function panelOpener(newPage, msw = 'msw') {
  let site
  beforeAll(async () => {
    // Each test loads the page anew, which is much quicker from a build than from a dev server.
    const config = { ...blankPage(msw), build: { minify: false } }
    await build(config)
    site = await serveFolder(join(config.root, 'dist'))
    return site.close
  })
  return async (spec, options, pageOptions) => {
    const page = await newPage({ viewport: { width: 1280, height: 800 }, ...pageOptions })
    onTestFinished(() => page.context().close())
    const press = (name) => page.getByRole('button', { name, exact: true }).click()
    async function reload() {
      await startMockIn(page, site.url, spec, { log: 'silent', ...options })
      await page.evaluate(() => void window.mountDevtools(window.api))
    }
    await reload()
    await press('specmock')
    await page.locator('.panel').waitFor()
    return {
      page,
      press,
      reload,
      showTab: (name) => page.getByRole('tab', { name }).click(),
      message: () => page.locator('.message').innerText(),
      /** A request from the page. */
      send: (url, init) =>
        page.evaluate(
          (args) =>
            fetch(...args).then(
              async (response) => ({
                status: response.status,
                headers: Object.fromEntries(response.headers),
                text: await response.text(),
              }),
              () => 'offline',
            ),
          [url, init],
        ),
    }
  }
}
