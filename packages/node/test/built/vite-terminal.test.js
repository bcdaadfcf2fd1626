import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLogger } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { tinySpec } from '../support/files.js'
import { configFor, projectWith, startVite } from '../support/vite.js'

const MISSPELT = `${tinySpec()}      parameters: [{ name: status, in: query, schema: { type: string } }]
      x-custom-logic:
        conditions:
          - rules: [{ location: query, field: staus, value: sold }]
            response: { body: sold }
`

/** Starts a dev server, and asks it for the spec as a page would. */
async function serveSpec(text) {
  const root = projectWith({ 'api.yaml': text, 'main.js': `import './api.yaml?spec'` })
  const printed = []
  const note = (message) => printed.push(message)
  const customLogger = { ...createLogger('silent'), warn: note, error: note }
  const { url, watcher, close } = await startVite({ ...configFor(root), customLogger })
  onTestFinished(close)
  const [, module] = /"\/([^"]*spec-module[^"]*)"/.exec(await (await fetch(`${url}main.js`)).text())
  expect((await fetch(url + module)).status).toBe(200)
  const edit = (edited) => writeFileSync(join(root, 'api.yaml'), edited)
  return { edit, watcher, terminal: () => printed.join('\n') }
}

test('a dangling $ref shows in the terminal', async () => {
  const { terminal } = await serveSpec(
    tinySpec().replace('example: hello', `schema: { $ref: '#/components/schemas/Gone' }`),
  )
  await expect.poll(terminal).toMatch(/api.yaml:10 .*#\/components\/schemas\/Gone/)
})

test('a misspelt field shows in the terminal once', async () => {
  const { terminal } = await serveSpec(MISSPELT)
  await expect.poll(terminal).toMatch(/^\[specmock] \S*api.yaml:14 .*Did you mean "status"\?$/)
})

test('a mistake that an edit brings shows in the terminal', async () => {
  const { terminal, edit } = await serveSpec(tinySpec())
  edit(MISSPELT)
  await expect.poll(terminal).toContain('Did you mean "status"?')
})

test('an edit that does not load shows in the terminal', async () => {
  const { terminal, edit } = await serveSpec(tinySpec())
  edit('openapi: [')
  await expect.poll(terminal).toMatch(/^\[specmock] \S*api.yaml:1/)
})

test('a second save that Vite does not report is read too', async () => {
  const { terminal, edit, watcher } = await serveSpec(tinySpec())
  watcher.once('change', () => setTimeout(() => edit(MISSPELT), 30))
  edit(tinySpec('first'))
  await expect.poll(terminal).toContain('Did you mean "status"?')
})
