import { createMockApi, loadSpec } from '@specmock/core'
import { expect, test } from 'vitest'
import { specFor } from '../../../../core/test/back-end.js'
import { describeInBrowser } from '../../support/chromium.js'
import { panelOpener } from '../../support/panel.js'

const spec = specFor('/api')
const USER = 'GET /users/{id}'
const JSON_TYPE = 'content-type: application/json'

describeInBrowser('responses in the panel', (newPage) => {
  const open = panelOpener(newPage)

  async function openEditor(draft = {}) {
    const panel = await open(spec, {}, { permissions: ['clipboard-read', 'clipboard-write'] })
    await panel.showTab('Operations')
    await panel.press(`Edit the response of ${USER}`)
    const field = (name) => panel.page.getByRole('textbox', { name, exact: true })
    for (const [name, text] of Object.entries(draft)) await field(name).fill(text)
    const verdict = () => panel.page.locator('.verdict').innerText()
    async function copy(what) {
      await panel.press(`Copy as ${what}`)
      await expect.poll(panel.message).toBe('Copied.')
      return panel.page.evaluate(() => navigator.clipboard.readText())
    }
    return { ...panel, field, verdict, copy }
  }

  test(`common errors and offline can be forced where none is declared, even under 'reject'`, async () => {
    const { page, send, showTab, reload } = await open(spec, { validate: { responses: 'reject' } })
    await showTab('Operations')
    const answer = page.getByLabel(`Answer for ${USER}`)
    await answer.selectOption('Offline (network error)')
    expect(await send('/api/users/1')).toBe('offline')
    for (const label of [
      '500 Internal Server Error',
      '401 Unauthorized',
      '403 Forbidden',
      '404 Not Found',
      '429 Too Many Requests',
    ]) {
      await answer.selectOption(label)
      expect((await send('/api/users/1')).status).toBe(Number.parseInt(label, 10))
    }
    await reload()
    expect((await send('/api/users/1')).status).toBe(429)
  })

  test('violations show while typing', async () => {
    const { field, verdict } = await openEditor()
    await expect.poll(verdict).toBe('✓ Fits the spec')
    await field('Body').fill('{ "id": "one", "name": "Ada" }')
    await expect.poll(verdict).toContain('body/id')
    await field('Body').press('Backspace')
    await expect.poll(verdict).toContain('not valid JSON')
    await field('Headers').fill(`${JSON_TYPE}\nno colon`)
    await expect.poll(verdict).toContain('Line 2 of the headers')
  })

  test('an edit is sent exactly as typed, also after a reload', async () => {
    const Body = '{"id": 12345678901234567891, "name": "{{request.path.id}}"}'
    const { press, send, reload } = await openEditor({
      Status: '202',
      Headers: `${JSON_TYPE}\nX-Mine: a: b`,
      Body,
    })
    await press('Keep as override')
    await reload()
    expect(await send('/api/users/1')).toMatchObject({
      status: 202,
      headers: { 'x-mine': 'a: b' },
      text: Body,
    })
  })

  test('an edit can be chosen again after another answer', async () => {
    const { page, press, send } = await openEditor({ Body: '"mine"' })
    await press('Keep as override')
    await page.getByLabel(`Answer for ${USER}`).selectOption('Usual answer')
    expect((await send('/api/users/1')).text).not.toBe('"mine"')
    await page.getByLabel(`Answer for ${USER}`).selectOption('Edited response')
    expect((await send('/api/users/1')).text).toBe('"mine"')
  })

  test('a response that cannot be sent is not kept, and its text stays', async () => {
    const { press, message, field } = await openEditor({ Status: '99', Body: '"mine"' })
    await press('Keep as override')
    expect(await message()).toBe('Give a status from 200 to 599.')
    expect(await field('Body').inputValue()).toBe('"mine"')
  })

  test('the editor starts from the answer of a selected request', async () => {
    const { page, press, send } = await open(spec)
    const { text } = await send('/api/users/7')
    await page.locator('.call').click()
    await press(`Edit the response of ${USER}`)
    const shown = await page.getByRole('textbox', { name: 'Body' }).inputValue()
    expect(JSON.parse(shown)).toEqual(JSON.parse(text))
  })

  test.each([
    String.raw`{"id":1,"name":"it's \"${'$'}{x}\"\n# ü"}`,
    '{"id":12345678901234567891,"name":"{{request.path.id}}"}',
    '{"broken',
  ])('the copied code gives %s', async (Body) => {
    const { page, copy, send } = await openEditor({ Status: '202', Body })
    await page.evaluate(await copy('code'))
    expect(await send('/api/users/1')).toMatchObject({ status: 202, text: Body })
  })

  test('the copied code for a 205 has no body', async () => {
    const { page, copy, send } = await openEditor({ Status: '205', Body: '{"broken' })
    await page.evaluate(await copy('code'))
    expect(await send('/api/users/1')).toMatchObject({ status: 205, text: '' })
  })

  test('the copied overlay gives the response', async () => {
    const body = { id: 1, name: `it's "a"\n# b: [ü]` }
    const Headers = `${JSON_TYPE}\nx-mine: 1`
    const { copy } = await openEditor({ Headers, Body: JSON.stringify(body) })
    const overlaid = await loadSpec(spec, { overlays: await copy('overlay'), strict: true })
    const response = await createMockApi(overlaid).fetch('/users/2')
    expect(response.headers.get('x-mine')).toBe('1')
    expect(await response.json()).toEqual(body)
  })

  test('full storage is reported, and the edit still applies', async () => {
    const { page, press, send, message } = await openEditor({ Body: '"mine"' })
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError')
      }
    })
    await press('Keep as override')
    expect(await message()).toContain('storage is blocked or full')
    expect((await send('/api/users/1')).text).toBe('"mine"')
  })
})
