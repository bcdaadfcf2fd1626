import { mkdirSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { configFor, projectWith } from './vite.js'

const FILES = {
  'index.html': `<!doctype html><html lang="en"><title>Blank</title>
    <meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
    <link rel="icon" href="data:,"><main><h1>The app</h1></main>
    <script type="module" src="/main.js"></script>`,
  'main.js': `
    import { setupMockWorker } from '@specmock/msw/browser'
    import { mountDevtools } from '@specmock/msw/devtools'
    window.start = async (source, options, startOptions) => {
      const { api, worker } = await setupMockWorker(source, options)
      await worker.start({ quiet: true, ...startOptions })
      Object.assign(window, { api, mountDevtools })
    }`,
}

/** The Vite config of a page whose `window.start` starts a mock. `msw` is the package to use. */
export function blankPage(msw, files) {
  const root = projectWith({ ...FILES, ...files })
  // The project has this major as its msw, and every import of msw is taken from the project.
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(
    dirname(createRequire(import.meta.url).resolve(`${msw}/package.json`)),
    join(root, 'node_modules/msw'),
    'junction',
  )
  return { ...configFor(root), resolve: { dedupe: ['msw'] } }
}

/** Loads that page, and calls `window.start` with the arguments. */
export async function startMockIn(page, url, ...args) {
  await page.goto(url)
  await page.waitForFunction(() => window.start)
  await page.evaluate((each) => window.start(...each), args)
}
