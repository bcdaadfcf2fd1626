import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { succeed } from '../support/command.js'
import { example, folderWith, REPOSITORY } from '../support/files.js'
import { PACKAGES } from '../support/manifests.js'

const read = (path) => readFileSync(path, 'utf8')
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'CHANGELOG.md',
  'examples/README.md',
  ...PACKAGES.map(({ name }) => `packages/${name}/README.md`),
  ...readdirSync(join(REPOSITORY, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const blocksOf = (text) =>
  Array.from(text.matchAll(/^```(.*)\n([\s\S]*?)^```/gm), ([, info, code]) => ({ info, code }))
const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test('the README shows the spec and the test that are run', () => {
  const codes = blocksOf(read(join(REPOSITORY, 'README.md'))).map(({ code }) => code)
  for (const path of ['vitest/users.yaml', 'vitest/users.test.ts'])
    expect(codes).toContain(read(example(path)))
})

describe.each(pages)('%s', (page) => {
  const path = join(REPOSITORY, page)
  const blocks = blocksOf(read(path))
  const files = Object.fromEntries(
    blocks
      .filter(({ info }) => info.includes('title='))
      .map(({ info, code }) => [info.split('title=')[1], code]),
  )

  test('has no broken link', () => {
    const isBroken = (link) => {
      const [file, anchor] = link.split('#')
      const target = file ? join(dirname(path), file) : path
      return (
        !existsSync(target) || (anchor !== undefined && !anchorsOf(read(target)).includes(anchor))
      )
    }
    expect(
      Array.from(read(path).matchAll(/\]\((?!http)(.*?)\)/g), ([, link]) => link).filter(isBroken),
    ).toEqual([])
  })

  test.concurrent.each(blocks.filter(({ info }) => info === 'js run'))(
    'example %$ gives the results that it shows',
    async ({ code }) => {
      const checked = code.replace(/^(.*) \/\/ → (.*)$/gm, 'assert.deepEqual($1, $2)')
      expect(checked).not.toBe(code)
      // Inside this package, so that the imports resolve.
      const cwd = folderWith(
        { ...files, 'main.js': `import assert from 'node:assert/strict'\n${checked}` },
        join(import.meta.dirname, '.scratch'),
      )
      await succeed([process.execPath, 'main.js'], { cwd })
    },
  )
})
