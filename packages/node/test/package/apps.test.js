import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { describeInBrowser, screenshot } from '../support/chromium.js'
import { builtFiles, serveFolder } from '../support/vite.js'
import { copyOfExample, freePort, project, USERS_SPEC } from './project.js'

const APP = {
  'package.json': { private: true, type: 'module' },
  'users.yaml': USERS_SPEC,
  'src/main.js': `
    import('./mocks/browser.js')
      .then(({ startMock }) => startMock())
      .then(() => fetch('https://api.example.com/users/42'))
      .then(async (response) => document.body.append('Hello, ' + (await response.json()).name))`,
}
const hasLocales = (folder) =>
  builtFiles(folder).some(({ text }) => text.includes('Nordrhein-Westfalen'))
const nameLocale = (code) => code.replace('stateful: true', `data: { locale: 'ru' }`)

describeInBrowser('apps', (newPage) => {
  async function greetingAt(outDir) {
    const { url, close } = await serveFolder(outDir)
    onTestFinished(close)
    const page = await newPage()
    await page.goto(url)
    return page.getByText('Hello, ').innerText()
  }

  test.each([
    ['webpack', 'webpack webpack-cli msw'],
    ['rspack', '@rspack/core @rspack/cli msw@2'],
  ])('%s builds with no warning, and with locales only if one is named', async (tool, tools) => {
    const { cwd, install, succeed, edit } = project({
      ...APP,
      'dist/index.html': '<meta charset="utf-8"><body><script src="main.js"></script>',
      [`${tool}.config.js`]: `export default { entry: './src/main.js', devtool: false }`,
    })
    const dist = join(cwd, 'dist')
    await install(tools)
    await succeed('specmock init users.yaml && msw init dist --save')
    expect(await succeed(`${tool} --mode development`)).not.toMatch(/warning/i)
    expect(hasLocales(dist)).toBe(false)
    expect(await greetingAt(dist)).toContain('Hello, Cali Ankunding')

    edit('src/mocks/browser.js', nameLocale)
    expect(await succeed(`${tool} --mode development`)).not.toMatch(/warning/i)
    expect(await greetingAt(dist)).toMatch(/Hello, \p{Script=Cyrillic}/u)
  })

  test('webpack imports the bundle of a spec in several files', async () => {
    const { cwd, install, succeed } = project(
      {
        ...APP,
        'users.yaml': USERS_SPEC.replace('name: { type: string }', 'name: { $ref: name.yaml }'),
        'name.yaml': 'const: Ada',
        'src/mocks/browser.js': `
          import { setupMockWorker } from '@specmock/msw/browser'
          import spec from './openapi.json'
          export const startMock = async () => (await setupMockWorker(spec)).worker.start()`,
        'dist/index.html': '<meta charset="utf-8"><body><script src="main.js"></script>',
        'webpack.config.js': `export default { entry: './src/main.js', devtool: false }`,
      },
      20,
    )
    await install('webpack webpack-cli msw@2')
    await succeed('specmock bundle users.yaml -o src/mocks/openapi.json && msw init dist --save')
    expect(await succeed('webpack --mode development')).not.toMatch(/warning/i)
    expect(await greetingAt(join(cwd, 'dist'))).toContain('Hello, Ada')
  })

  test('Vite 5 serves the mock, follows an edit, and builds', async () => {
    const { cwd, install, succeed, serve, edit } = project(
      { ...APP, 'index.html': '<body><script type="module" src="/src/main.js"></script>' },
      20,
    )
    await install('vite@5 msw@2.11.0')
    await succeed('specmock init users.yaml')
    const port = await freePort()
    const url = `http://127.0.0.1:${port}`
    const terminal = await serve(`vite --host 127.0.0.1 --port ${port}`, url)
    const page = await newPage()
    await page.goto(url)
    await page.getByText('Hello, Cali Ankunding').waitFor()
    edit('users.yaml', (text) =>
      text
        .replace('name: { type: string }', 'name: { const: Ada }')
        .replace('field: id', 'field: ids'),
    )
    await page.getByText('Hello, Ada').waitFor()
    await expect.poll(terminal).toContain('Did you mean "id"?')

    await succeed('vite build')
    expect(hasLocales(join(cwd, 'dist'))).toBe(false)
    expect(await greetingAt(join(cwd, 'dist'))).toContain('Hello, Ada')
  })

  test('the app example runs by itself', async () => {
    const { cwd, succeed } = await copyOfExample('app')
    expect(await succeed(`npm test -- --testTimeout=${PATIENCE}`)).toMatch(/3 passed/)
    await succeed('VITE_MOCK=1 npm run build')
    expect(builtFiles(join(cwd, 'dist')).map(({ name }) => name)).toContain('mockServiceWorker.js')
  })
})

describeInBrowser('the Next.js example', (newPage) => {
  let next
  let url

  beforeAll(async () => {
    next = await copyOfExample('next')
    const [mockPort, port] = [await freePort(), await freePort()]
    for (const file of ['.env', 'specmock.config.json']) {
      next.edit(file, (text) => text.replace('4010', mockPort))
    }
    next.edit('package.json', (text) =>
      text.replace(/next (dev|start)/g, `$& --hostname 127.0.0.1 --port ${port}`),
    )
    url = `http://127.0.0.1:${port}`
  })

  async function addTask(page, title) {
    await page.waitForLoadState('networkidle')
    await page.getByLabel('Title').fill(title)
    await page.getByRole('button', { name: 'Add' }).click()
    await page.getByRole('listitem').getByText(title).waitFor()
  }

  test('server and client components share the mock in a production build', async () => {
    await next.succeed('npm run build')
    await next.serve('npm start', url)
    const page = await newPage()
    await page.goto(url)
    await addTask(page, 'Buy bread')
    await screenshot(page, 'next')
    expect(await (await fetch(`${url}/tasks/1`)).text()).toContain('<h1>Water the plants')
  })

  test('and in next dev, across edits to the code and the spec', async () => {
    await next.serve('npm run dev', url)
    const page = await newPage()
    await page.goto(url)
    await addTask(page, 'Buy bread')
    next.edit('app/page.jsx', (code) => code.replace('<h1>Tasks', '<h1>Edited'))
    await page.getByRole('heading', { name: 'Edited' }).waitFor()
    await addTask(page, 'Buy milk')
    expect(await page.getByRole('listitem').allInnerTexts()).toContain('Buy bread')

    next.edit('openapi.yaml', (text) => text.replace('Water the plants', 'Feed the cat'))
    onTestFinished(() =>
      next.edit('openapi.yaml', (text) => text.replace('Feed the cat', 'Water the plants')),
    )
    await expect.poll(async () => (await fetch(url)).text()).toContain('Feed the cat')
  })

  test('a client component can start the service worker instead', async () => {
    await next.succeed('msw init public --save && cp openapi.yaml public && mkdir app/worker')
    writeFileSync(
      join(next.cwd, 'app/worker/page.jsx'),
      `'use client'
      import { setupMockWorker } from '@specmock/msw/browser'
      import { useEffect, useState } from 'react'
      export default function Page() {
        const [title, setTitle] = useState()
        useEffect(() => {
          setupMockWorker('/openapi.yaml').then(async ({ worker }) => {
            await worker.start()
            setTitle((await (await fetch('https://api.example.com/tasks')).json())[0].title)
          })
        }, [])
        return <p>{title}</p>
      }`,
    )
    await next.succeed('npm run build')
    await next.serve('npm start', url)
    const page = await newPage()
    await page.goto(`${url}/worker`)
    expect(await page.getByText('the').innerText()).toBe('Water the plants')
  })
})
