import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, test } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
]
const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
const candidates = process.env.CHROME_PATH
  ? [process.env.CHROME_PATH]
  : [...onPath, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome']
const executablePath = candidates.find((path) => existsSync(path))
export const LAUNCH_OPTIONS = {
  executablePath,
  // No name resolves, so no request can leave the machine.
  args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost'],
}
const MISSING = 'No Chrome or Chromium was found. Put one on PATH, or set CHROME_PATH.'

/**
 * A suite that gets a function for opening pages. Without a browser it is skipped, or under CI=true
 * it fails.
 */
export function describeInBrowser(name, body) {
  if (!executablePath) {
    return test(name, ({ skip }) => {
      if (process.env.CI === 'true') throw new Error(MISSING)
      console.warn(`Skipped "${name}". ${MISSING}`)
      skip(MISSING)
    })
  }
  describe(name, () => {
    let browser
    beforeAll(async () => {
      browser = await chromium.launch(LAUNCH_OPTIONS)
    })
    afterAll(() => browser?.close())
    body(async (options) => {
      const page = await (
        await browser.newContext({ viewport: { width: 1200, height: 820 }, ...options })
      ).newPage()
      page.setDefaultTimeout(PATIENCE)
      return page
    })
  })
}

/** Saves a screenshot where SCREENSHOTS names a folder. */
export const screenshot = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) })
