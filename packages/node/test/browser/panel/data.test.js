import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { integer, object, string } from '../../../../core/test/documents.js'
import { answering, documentOf, jsonOf, ref } from '../../../../core/test/support.js'
import { describeInBrowser } from '../../support/chromium.js'
import { panelOpener } from '../../support/panel.js'

const listOf = (name) => answering({ type: 'array', items: ref(name) })
const spec = documentOf(
  {
    'GET /teams': listOf('Team'),
    'POST /teams': { requestBody: jsonOf(ref('Team')), responses: { 201: jsonOf(ref('Team')) } },
    'GET /teams/{id}': answering(ref('Team')),
    'GET /teams/{teamId}/notes': listOf('Note'),
    'POST /teams/{teamId}/notes': {
      requestBody: jsonOf(ref('Note')),
      responses: { 201: jsonOf(ref('Note')) },
    },
    'GET /teams/{teamId}/notes/{id}': answering(ref('Note')),
  },
  {
    servers: [{ url: '/api' }],
    components: {
      schemas: {
        Team: { ...object({ id: integer, name: string, motto: string }), required: ['id', 'name'] },
        Note: object({ id: integer, text: string }),
      },
    },
  },
)

describeInBrowser('the Data tab', (newPage) => {
  const open = panelOpener(newPage)

  async function openData(options) {
    const panel = await open(spec, { stateful: true, data: { totalItems: 3 }, ...options })
    const { page, send, press } = panel
    await panel.showTab('Data')
    const count = () => page.locator('.count').innerText()
    if (options?.stateful !== false) await expect.poll(count).toContain(' of ')
    return {
      ...panel,
      count,
      get: async (path) => JSON.parse((await send(`/api${path}`)).text),
      async save(fields) {
        await page.getByRole('textbox', { name: 'Item' }).fill(JSON.stringify(fields))
        await press('Save')
      },
      importFile: (content) =>
        page.locator('[type=file]').setInputFiles({
          name: 'a.json',
          mimeType: 'application/json',
          buffer: Buffer.from(content),
        }),
    }
  }

  test('an edit changes and removes fields', async () => {
    const { press, save, get, page } = await openData()
    await press('Edit /teams/2')
    await save({ id: 2, name: 'Edited' })
    await page.getByRole('cell', { name: 'Edited' }).waitFor()
    expect(await get('/teams/2')).toEqual({ id: 2, name: 'Edited' })
  })

  test('an item is added, and the mock fills in the rest', async () => {
    const { press, save, get, count } = await openData()
    await press('Add item')
    await save({ name: 'Added' })
    await expect.poll(count).toBe('1–4 of 4')
    expect(await get('/teams/4')).toMatchObject({ id: 4, name: 'Added' })
  })

  test('an item that is no object is refused, and stays in the form', async () => {
    const { page, press, save, message } = await openData()
    await press('Add item')
    await save([1])
    expect(await message()).toContain('as an object')
    expect(await page.getByRole('textbox', { name: 'Item' }).inputValue()).toBe('[1]')
  })

  test('an item is deleted, until the data is reset', async () => {
    const { press, get, count } = await openData({ persist: true })
    const before = await get('/teams')
    await press('Delete /teams/1')
    await expect.poll(count).toBe('1–2 of 2')
    expect(await get('/teams')).toEqual(before.slice(1))
    await press('Reset data')
    await expect.poll(count).toBe('1–3 of 3')
    expect(await get('/teams')).toEqual(before)
  })

  test(`the app's own writes show, and can be searched for`, async () => {
    const { page, send, count } = await openData()
    await page.getByLabel('Search items').fill('zebra')
    await expect.poll(count).toBe('0 items')
    const headers = { 'content-type': 'application/json' }
    await send('/api/teams', { method: 'POST', headers, body: '{"name":"The Zebras"}' })
    await expect.poll(count).toBe('1–1 of 1')
  })

  test('a nested table shows the items of one parent', async () => {
    const { page, press, save, get } = await openData()
    await page.getByLabel('Table').selectOption('/teams/{teamId}/notes')
    await page.getByLabel('{teamId}', { exact: true }).fill('2')
    await page.keyboard.press('Enter')
    await press('Edit /teams/2/notes/1')
    await save({ id: 1, text: 'Of the second team' })
    await page.getByRole('cell', { name: 'Of the second team' }).waitFor()
    expect((await get('/teams/2/notes/1')).text).toBe('Of the second team')
  })

  test('a snapshot is exported and imported', async () => {
    const { page, press, count, importFile } = await openData()
    await press('Delete /teams/1')
    const [download] = await Promise.all([page.waitForEvent('download'), press('Export')])
    const snapshot = await text(await download.createReadStream())
    await press('Reset data')
    await expect.poll(count).toBe('1–3 of 3')
    await importFile(`\uFEFF${snapshot}`)
    await expect.poll(count).toBe('1–2 of 2')
  })

  test('a file that is no snapshot changes nothing', async () => {
    const { count, importFile, message } = await openData()
    await importFile('{"version"')
    await expect.poll(message).toContain('a.json is not JSON')
    await importFile('{"version":99}')
    await expect.poll(message).toContain('99')
    expect(await count()).toBe('1–3 of 3')
  })

  test('10,000 items are drawn a page at a time, also after a reload', async () => {
    const { page, press, count, reload, get } = await openData()
    await page.getByLabel('Total items').fill('10000')
    await page.keyboard.press('Enter')
    await expect.poll(count).toBe('1–50 of 10000')
    await reload()
    await press('Next page')
    await expect.poll(count).toBe('51–100 of 10000')
    expect(await page.locator('.items tbody tr').count()).toBe(50)
    await page.getByLabel('Search items').fill(`9876 ${(await get('/teams/9876')).name}`)
    await expect.poll(count).toBe('1–1 of 1')
  })

  test('a total past the limit is refused', async () => {
    const { page, message } = await openData()
    await page.getByLabel('Total items').fill('10001')
    await page.keyboard.press('Enter')
    expect(await message()).toBe('Give a whole number from 0 to 10000.')
  })

  test('without a store, it says how to get one, and still sets the total', async () => {
    const { page, get } = await openData({ stateful: false })
    await page.getByText('stateful: true').waitFor()
    await page.getByLabel('Total items').fill('7')
    await page.keyboard.press('Enter')
    expect(await get('/teams')).toHaveLength(7)
  })
})
