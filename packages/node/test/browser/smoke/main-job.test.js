import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { blankPage, startMockIn } from '../../support/blank-page.js'
import { describeInBrowser } from '../../support/chromium.js'
import { example } from '../../support/files.js'
import { startVite } from '../../support/vite.js'

describeInBrowser('a page', (newPage) => {
  test('gets a rule’s answer and generated data through the service worker', async () => {
    const spec = readFileSync(example('vitest/users.yaml'), 'utf8')
    const site = await startVite(blankPage('msw', { 'public/users.yaml': spec }))
    onTestFinished(site.close)
    const page = await newPage()
    await startMockIn(page, site.url, '/users.yaml')

    const answers = await page.evaluate(async () => {
      const missing = await fetch('https://api.example.com/users/1001')
      const found = await fetch('https://api.example.com/users/42')
      return { status: missing.status, user: await found.json() }
    })
    expect(answers).toEqual({
      status: 404,
      user: { id: 42, name: 'Cali Ankunding', email: 'cali.ankunding@example.com' },
    })
  })
})
