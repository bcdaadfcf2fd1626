import { beforeAll, describe, expect, test } from 'vitest'
import { blankPage, startMockIn } from '../support/blank-page.js'
import { describeInBrowser } from '../support/chromium.js'
import { tinySpec } from '../support/files.js'
import { describeScenarios, ORIGIN } from '../support/scenarios.js'
import { send } from '../support/send.js'
import { startVite } from '../support/vite.js'

const FILES = {
  'src/lazy.js': 'export default "real"',
  'public/api.yaml': `openapi: 3.1.0\npaths: { /hello: { $ref: './paths/hello.json' } }`,
  'public/paths/hello.json': {
    get: {
      responses: { 200: { content: { 'application/json': { schema: { $ref: '#/x-word' } } } } },
    },
    'x-word': { const: 'split' },
  },
}

describeInBrowser('the service worker', (newPage) => {
  describe.each([
    ['msw', 3],
    ['msw2', 2],
  ])('of %s', (name, major) => {
    let site
    beforeAll(async () => {
      site = await startVite(blankPage(name, FILES))
      return site.close
    })
    async function open(...args) {
      const page = await newPage({ timezoneId: 'Pacific/Kiritimati', locale: 'tr-TR' })
      await startMockIn(page, site.url, ...args)
      return page
    }

    test('is served by the plugin', async () => {
      expect(await (await fetch(`${site.url}mockServiceWorker.js`)).text()).toContain(
        `PACKAGE_VERSION = '${major}.`,
      )
    })

    describeScenarios(async (spec, options) => {
      const page = await open(spec, options)
      return {
        send: (scenario) => page.evaluate(`(${send})(${JSON.stringify(scenario)}, '${ORIGIN}')`),
        stop: () => page.close(),
      }
    })

    test('loads a spec by URL, with its references', async () => {
      expect(
        await (await open('/api.yaml')).evaluate(async () => (await fetch('/hello')).json()),
      ).toBe('split')
    })

    test('names the remedy for a missing script', async () => {
      await expect(open(tinySpec(), {}, { serviceWorker: { url: '/missing.js' } })).rejects.toThrow(
        'npx msw init',
      )
    })

    test('lets the scripts of the page through, and carries XHR uploads and cookies', async () => {
      const conditions = [
        {
          response: {
            headers: { 'Set-Cookie': 'seen=yes; HttpOnly' },
            body: ['{{request.body.file.size}}', '{{request.cookie.seen}}'],
          },
        },
      ]
      const page = await open({
        openapi: '3.1.0',
        paths: { '/{a}/{b}': { get: {}, post: { 'x-custom-logic': { conditions } } } },
      })
      const upload = async () => {
        const [request, form] = [new XMLHttpRequest(), new FormData()]
        form.append('file', new File(['abc'], 'a.txt'))
        request.open('POST', '/a/b')
        request.send(form)
        await new Promise((resolve) => request.addEventListener('loadend', resolve))
        return request.responseText
      }
      expect(await page.evaluate(`import('/src/lazy.js').then((module) => module.default)`)).toBe(
        'real',
      )
      expect(await page.evaluate(upload)).toBe('[3,null]')
      expect(await page.evaluate(upload)).toBe('[3,"yes"]')
    })

    test.runIf(major === 3)('serves images that decode', async () => {
      const types = ['png', 'jpeg', 'gif', 'webp', 'svg+xml', 'avif']
      const paths = Object.fromEntries(
        types.map((type) => [
          `/${type}`,
          { get: { responses: { 200: { content: { [`image/${type}`]: {} } } } } },
        ]),
      )
      paths['/user'] = {
        get: {
          responses: {
            200: {
              content: {
                'application/json': { schema: { properties: { avatar: {}, photoUrl: {} } } },
              },
            },
          },
        },
      }
      const page = await open({ openapi: '3.1.0', paths })
      const widths = await page.evaluate(
        async (urls) => {
          const images = [...urls, ...Object.values(await (await fetch('/user')).json())].map(
            (src) => Object.assign(new Image(), { src }),
          )
          return Promise.all(
            images.map((image) => image.decode().then(() => image.naturalWidth > 0)),
          )
        },
        types.map((type) => `/${type}`),
      )
      expect(widths).toEqual(Array(8).fill(true))
    })

    test.runIf(major === 3)(
      'has a panel that searches 1,000 operations, and shows text as text',
      async () => {
        const markup = '<img src=x onerror="window.ran=1">'
        const paths = Object.fromEntries(
          Array.from({ length: 1000 }, (_, n) => [
            `/things${n}`,
            { post: { summary: markup, responses: { 200: {}, 410: {} } } },
          ]),
        )
        const page = await open({ openapi: '3.1.0', paths })
        await page.evaluate(() => window.mountDevtools(window.api))
        await page.getByRole('button', { name: 'specmock' }).click()
        await page.getByRole('tab', { name: 'Operations' }).click()
        await page.getByText('First 50 of 1000').waitFor()
        await page.getByRole('searchbox').fill('things987')
        await page.getByLabel('Answer for POST /things987').selectOption('410 Gone')
        expect(await page.locator('.operation').innerText()).toContain(markup)
        expect(
          await page.evaluate(
            async (body) => (await fetch('/things987', { method: 'POST', body })).status,
            markup,
          ),
        ).toBe(410)
        await page.getByRole('tab', { name: 'Requests' }).click()
        await page.locator('.call').click()
        expect(await page.locator('.detail').innerText()).toContain(markup)
        expect(await page.locator('img').count()).toBe(0)
      },
    )
  })
})
