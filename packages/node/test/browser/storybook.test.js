import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { describeInBrowser, screenshot } from '../support/chromium.js'
import { succeed } from '../support/command.js'
import { example, folderWith } from '../support/files.js'
import { serveFolder } from '../support/vite.js'

const cwd = example('app')

async function buildAndServe(configFolder, flags) {
  const outDir = folderWith()
  const command = [
    join(cwd, 'node_modules/.bin/storybook'),
    'build',
    ...flags,
    '--disable-telemetry',
    '-c',
    configFolder,
    '-o',
    outDir,
  ]
  await succeed(command, { cwd, env: { ...process.env, NODE_ENV: 'production' } })
  return serveFolder(outDir)
}

/** Moves to a story without a reload, as the sidebar does, and waits for its play function. */
function show(page, storyId) {
  return page.evaluate(
    (id) =>
      new Promise((resolve) => {
        const channel = window.__STORYBOOK_ADDONS_CHANNEL__
        channel.on('storyFinished', (story) => story.storyId === id && resolve(story.status))
        channel.emit('setCurrentStory', { storyId: id, viewMode: 'story' })
      }),
    storyId,
  )
}

describeInBrowser('Storybook', (newPage) => {
  let page
  let site
  const books = () => expect.poll(() => page.getByRole('listitem').count())
  const openAt =
    (configFolder, first, flags = []) =>
    async () => {
      site = await buildAndServe(configFolder(), flags)
      page = await newPage({ viewport: { width: 760, height: 520 } })
      await page.goto(`${site.url}iframe.html?id=${first}`)
      await page.getByText('Your books').first().waitFor()
      return site.close
    }

  describe('the example, in CSF 3', () => {
    let shown = 'empty'
    beforeAll(openAt(() => '.storybook', `booklist--${shown}`))

    test.each([
      ['empty', 'loading', 'Loading your books…', 0],
      ['loading', 'failed', 'The shelf cannot be reached right now.', 0],
      ['failed', 'empty', 'Nothing here yet.', 0],
      ['empty', 'long-content', 'Page 1 of 5', 5],
      ['long-content', 'adds-a-book', 'Kindred', 5],
      ['adds-a-book', 'default', 'Page 1 of 3', 5],
    ])('after %s, %s has a mock of its own', async (previous, story, text, count) => {
      if (shown !== previous) await show(page, `booklist--${previous}`)
      shown = story
      expect(await show(page, `booklist--${story}`)).toBe('success')
      await page.getByText(text).first().waitFor()
      await books().toBe(count)
      await screenshot(page, `story-${story}`)
    })

    test('a Docs page shows each story in its own state, also after a reload', async () => {
      // Tall enough for every frame, as they load only when they are near.
      const docs = await newPage({ viewport: { width: 1000, height: 4500 } })
      onTestFinished(() => docs.close())
      const states = {
        default: 'Page 1 of 3',
        empty: 'Nothing here yet.',
        loading: 'Loading your books…',
        failed: 'The shelf cannot be reached right now.',
        'long-content': 'Page 1 of 5',
      }
      const frameOf = (story) => docs.locator(`#iframe--booklist--${story}`).last().contentFrame()
      for (const _ of ['first load', 'reload']) {
        await docs.goto(`${site.url}iframe.html?viewMode=docs&id=booklist--docs`)
        for (const [story, text] of Object.entries(states)) {
          await frameOf(story).getByText(text).waitFor()
        }
        expect(await frameOf('loading').getByRole('listitem').count()).toBe(0)
      }
      await screenshot(docs, 'story-docs')
    })
  })

  describe('CSF Next', () => {
    const files = {
      'main.ts': `export default {
        framework: {
          name: '@storybook/react-vite',
          options: { builder: { viteConfigPath: 'vite.config.ts' } },
        },
        stories: ['./*.stories.tsx'],
        addons: ['msw-storybook-addon'],
      }`,
      'preview.ts': `
        import { mockStories } from '@specmock/msw/storybook'
        import { definePreview } from '@storybook/react-vite'
        import addonMsw from 'msw-storybook-addon'
        import spec from '../../bookshelf.yaml?spec'
        export default definePreview({ addons: [addonMsw()], beforeEach: mockStories(spec) })`,
      'next.stories.tsx': `
        import React from 'react'
        import { getMockApi } from '@specmock/msw/storybook'
        import { BookList } from '../../src/book-list.tsx'
        import preview from './preview.ts'
        const meta = preview.meta({ title: 'Next', component: BookList })
        export const Default = meta.story({})
        export const Empty = meta.story({
          parameters: { specmock: { data: { size: 'empty' }, scenario: 'signedIn' } },
          async play(context) {
            await getMockApi(context).waitFor('listBooks', { timeout: ${PATIENCE} })
            if (!(await fetch('/api/me')).ok) throw new Error('The scenario is not set')
          },
        })
        export const Imported = meta.story({
          render: () => <p>Runs another story</p>,
          async play() {
            await Empty.run({ canvasElement: document.body.appendChild(document.createElement('div')) })
          },
        })`,
    }
    beforeAll(openAt(() => folderWith(files, join(cwd, '.scratch')), 'next--default', ['--test']))

    test('a story shapes the mock, also where it is run as a test would run it', async () => {
      await books().toBe(5)
      expect(await show(page, 'next--empty')).toBe('success')
      await page.getByText('Nothing here yet.').waitFor()
      expect(await show(page, 'next--default')).toBe('success')
      await books().toBe(5)
      expect(await show(page, 'next--imported')).toBe('success')
      await page.getByText('Nothing here yet.').waitFor()
    })
  })
})
