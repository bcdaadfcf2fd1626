// @vitest-environment jsdom

import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { object, string } from '../../../core/test/documents.js'
import { answering, documentOf, jsonOf, logic, mock } from '../../../core/test/support.js'
import { mountDevtools } from './index.ts'

const KEY = 'specmock:Shop'
/** As release 0.1.0 wrote it. Users have this in their browsers, so never change it. */
const STORED_BY_0_1_0 = `{
  "forced": {
    "GET /orders/{id}": { "statusCode": 404, "example": "gone" },
    "GET /offline": { "error": "network" },
    "GET /slow": { "delay": "infinite" }
  },
  "scenario": "signedIn", "seed": "9", "size": "minimal", "delay": 300
}`

const examples = { missing: { value: 'missing' }, gone: { value: 'gone' } }
const spec = documentOf(
  {
    'GET /orders': answering({ type: 'array', items: object({ name: string }) }),
    'GET /orders/{id}': {
      responses: { 200: jsonOf({ const: 'order' }), 404: jsonOf({}, { examples }) },
    },
    'GET /me': logic({ scenario: 'signedIn', response: { body: 'Ada' } }),
    'GET /offline': {},
    'GET /slow': {},
  },
  { info: { title: 'Shop', version: '1' } },
)

beforeEach(() => {
  localStorage.clear()
  sessionStorage.clear()
  // jsdom has no constructed style sheets.
  vi.stubGlobal(
    'CSSStyleSheet',
    class {
      replaceSync() {}
    },
  )
  window.ShadowRoot.prototype.adoptedStyleSheets ??= []
})

/** What a page does when it loads. */
async function loadPage(options) {
  const mocked = await mock(spec, options)
  const { unmount } = mountDevtools(mocked.api)
  onTestFinished(unmount)
  const root = document.body.lastElementChild.shadowRoot
  return { ...mocked, root, unmount, launcher: root.querySelector('.launcher') }
}

function loadPageWith(stored, options) {
  localStorage.setItem(KEY, typeof stored === 'string' ? stored : JSON.stringify(stored))
  return loadPage(options)
}

async function openPanel({ root, launcher }) {
  launcher.click()
  await expect.poll(() => root.querySelector('.panel')).not.toBeNull()
  return {
    press(text) {
      const buttons = [...root.querySelectorAll('button')]
      buttons
        .find((button) => (button.getAttribute('aria-label') ?? button.textContent) === text)
        .click()
    },
    choose(label, text) {
      const select = root.querySelector(`select[aria-label="${label}"]`)
      select.value = [...select.options].find((option) => option.text === text).value
      select.dispatchEvent(new window.Event('change'))
    },
  }
}

describe('choices that 0.1.0 stored', () => {
  test('are all counted', async () => {
    const { launcher } = await loadPageWith(STORED_BY_0_1_0)
    expect(launcher.textContent).toBe('specmock · 7 active')
  })

  test('set the scenario', async () => {
    expect((await loadPageWith(STORED_BY_0_1_0)).api.scenario).toBe('signedIn')
  })

  test('leave the scenario of the options, where that is null', async () => {
    const { api } = await loadPageWith('{"forced":{},"scenario":null}', { scenario: 'signedIn' })
    expect(api.scenario).toBeUndefined()
  })

  test('set the seed and the size', async () => {
    const { get } = await loadPageWith(STORED_BY_0_1_0)
    const same = await mock(spec, { seed: '9', data: { size: 'minimal' } })
    expect(await get('/orders')).toEqual(await same.get('/orders'))
  })

  test('force a status and an example', async () => {
    const response = await (await loadPageWith(STORED_BY_0_1_0)).api.fetch('/orders/1')
    expect(response.status).toBe(404)
    expect(await response.json()).toBe('gone')
  })

  test('force a network error', async () => {
    const { api } = await loadPageWith(STORED_BY_0_1_0)
    await expect(api.fetch('/offline')).rejects.toThrow(TypeError)
  })

  test.each([
    ['delay every answer', '/me', 'answered'],
    ['keep one operation from answering', '/slow', 'pending'],
  ])('%s', async (_, path, stateAfterDelay) => {
    const { api } = await loadPageWith(STORED_BY_0_1_0)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const pending = api.fetch(path)
    await api.waitFor(`GET ${path}`, { timeout: PATIENCE, when: ({ response }) => !!response })
    await vi.advanceTimersByTimeAsync(299)
    expect(api.calls()[0].state).toBe('pending')
    await vi.advanceTimersByTimeAsync(1)
    expect(api.calls()[0].state).toBe(stateAfterDelay)
    api.reset()
    await pending
  })

  test('survive a second reload', async () => {
    await loadPageWith(STORED_BY_0_1_0)
    expect((await loadPage()).launcher.textContent).toBe('specmock · 7 active')
  })
})

test.each([
  ['text that is not JSON', '{"forced'],
  ['a list', '[1]'],
  ['values of the wrong type', { seed: 1, size: 'huge', delay: '300', forced: 'all' }],
  ['a scenario that the spec has lost', { scenario: 'old' }],
  ['an operation that the spec has lost', { forced: { 'GET /old': { statusCode: 200 } } }],
  ['a status that the spec has lost', { forced: { 'GET /orders/{id}': { statusCode: 410 } } }],
])('the page ignores %s', async (_, stored) => {
  const { launcher, get } = await loadPageWith(stored)
  expect(launcher.textContent).toBe('specmock')
  expect(await get('/orders/1')).toBe('order')
})

test('a status stays forced when the spec has lost its example', async () => {
  const forced = { 'GET /orders/{id}': { statusCode: 404, example: 'old' } }
  expect(await (await loadPageWith({ forced })).get('/orders/1')).toBe('missing')
})

test('the choices for another spec do not apply', async () => {
  localStorage.setItem('specmock:Other', STORED_BY_0_1_0)
  expect((await loadPage()).launcher.textContent).toBe('specmock')
})

test('a choice in the panel survives a reload', async () => {
  const panel = await openPanel(await loadPage())
  panel.press('Operations')
  panel.choose('Answer for GET /orders/{id}', '404 · gone')
  panel.press('Close')
  expect(await (await loadPage()).get('/orders/1')).toBe('gone')
})

test('a choice applies to the page where storage is blocked', async () => {
  for (const method of ['getItem', 'setItem', 'removeItem']) {
    vi.spyOn(Object.getPrototypeOf(localStorage), method).mockImplementation(() => {
      throw new Error('Blocked')
    })
  }
  const page = await loadPage()
  const panel = await openPanel(page)
  panel.choose('Data size', 'empty')
  expect(await page.get('/orders')).toEqual([])
})

test('Reset clears the choices and what was stored', async () => {
  const page = await loadPageWith(STORED_BY_0_1_0)
  const panel = await openPanel(page)
  panel.press('Reset')
  expect(await page.get('/orders/1')).toBe('order')
  expect(localStorage.getItem(KEY)).toBeNull()
})

test('unmount ends the forced answers', async () => {
  const { get, unmount } = await loadPageWith(STORED_BY_0_1_0)
  unmount()
  expect(await get('/orders/1')).toBe('order')
})

test.each([
  ['a status that cannot be sent', { statusCode: 99, headers: [], payload: 'x' }],
  ['a header that cannot be sent', { statusCode: 200, headers: [['a b', 'c']], payload: 'x' }],
  ['no response', 'text'],
])('a stored edit with %s is ignored', async (_, edit) => {
  const name = 'GET /orders/{id}'
  const stored = { forced: { [name]: { isEdited: true } }, edits: { [name]: edit } }
  expect(await (await loadPageWith(stored)).get('/orders/1')).toBe('order')
})
