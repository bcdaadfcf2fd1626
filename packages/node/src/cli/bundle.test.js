import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { bundle, bundleWhole, mediaOf, PET, specWith, to } from '../../test/support/bundle.js'
import { folderWith } from '../../test/support/files.js'
import { specmock } from '../../test/support/in-process.js'

describe('what cannot be folded in', () => {
  test.each([
    ['a missing file', { schema: to('gone.json') }, /api.json:\d+ .*"gone.json".*no such file/],
    ['a missing part', { schema: to('Pet.json#/gone') }, /api.json:\d+ .*"Pet.json#\/gone"/],
    ['an extension', { 'x-more': to('gone.json') }, /api.json:\d+ .*x-more.*gone.json/],
    [
      'a mapping',
      { schema: { discriminator: { propertyName: 'a', mapping: { b: 'gone.json' } } } },
      /api.json:\d+ .*mapping.*gone.json/,
    ],
  ])('is named once and stays as written: %s', async (_, media, message) => {
    const { code, stderr, document } = await bundle({
      'api.json': specWith(media),
      'Pet.json': PET,
    })
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(message),
      expect.stringContaining('not whole'),
    ])
    expect(mediaOf(document)).toEqual(media)
    expect(code).toBe(1)
  })

  test('stops the command under --strict', async () => {
    const files = { 'api.json': specWith({ schema: to('gone.json') }) }
    expect(await bundle(files, ['--strict'])).toMatchObject({ code: 2, text: undefined })
  })

  test('includes a binary example, for other tools', async () => {
    const { code, stderr } = await bundle({
      'api.json': specWith({ examples: { a: { externalValue: 'a.png' } } }),
      'a.png': Buffer.from([0x89, 0xff]),
    })
    expect(stderr).toMatch(/api.json:\d+ .*binary example/)
    expect(code).toBe(0)
  })

  test('includes a loop outside components', async () => {
    const { code, stderr } = await bundle({
      'api.json': specWith({}, { 'x-menu': to('menu.json') }),
      'menu.json': { below: to('menu.json') },
    })
    expect(stderr).toMatch(/menu.json.*contains itself/)
    expect(code).toBe(2)
  })
})

test('another origin is asked only with --allow-origin', async () => {
  const asked = []
  const origin = await listenWith(({ url }, response) => {
    asked.push(url)
    response.end(JSON.stringify(PET))
  })
  const files = { 'api.json': specWith({ schema: to(`${origin}/Pet.json`) }) }
  expect(await bundle(files)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('allowOrigins'),
  })
  expect(asked).toEqual([])
  const { document } = await bundleWhole(files, ['--allow-origin', origin])
  expect(document.components.schemas).toEqual({ Pet: PET })
  expect(asked).toEqual(['/Pet.json'])
})

test.each([
  ['values', 5000],
  ['specBytes', 5000],
  ['depth', 20],
])('parts that multiply stop at the limit on %s', async (name, limit) => {
  const levels = Array.from({ length: 60 }, (_, at) => ({
    a: to(`#/${at + 1}`),
    b: to(`#/${at + 1}`),
  }))
  const files = {
    'api.json': specWith({}, { 'x-tree': to('tree.json#/0') }),
    'tree.json': JSON.stringify([...levels, 'leaf']),
  }
  const { code, stderr, text } = await bundle(files, ['--limit', `${name}=${limit}`])
  expect(stderr).toMatch(new RegExp(`The bundle's .* limits.${name}`))
  expect([code, text]).toEqual([2, undefined])
})

test.each(['api.json', 'Pet.json', 'overlay.json', 'link/api.json'])(
  'the input %s is not replaced',
  async (output) => {
    const cwd = folderWith({
      'api.json': specWith({ schema: to('Pet.json') }),
      'Pet.json': PET,
      'overlay.json': { actions: [] },
    })
    symlinkSync(cwd, join(cwd, 'link'), 'junction')
    const before = readFileSync(join(cwd, output), 'utf8')
    const args = ['bundle', 'api.json', '--overlay', 'overlay.json', '-o', output]
    const { code, stderr } = await specmock(args, { cwd })
    expect(stderr).toContain('would replace its input')
    expect([code, readFileSync(join(cwd, output), 'utf8')]).toEqual([2, before])
  },
)

test('an earlier bundle is replaced', async () => {
  const { document } = await bundleWhole({ 'api.json': specWith({}), 'out.json': 'old' })
  expect(document).toEqual(specWith({}))
})

test('a folder of two specs is refused', async () => {
  const cwd = folderWith({ 'specs/a.json': specWith({}), 'specs/b.json': specWith({}) })
  const { code, stderr } = await specmock(['bundle'], { cwd })
  expect(stderr).toContain('found 2. Name one file.')
  expect(code).toBe(2)
})

test('an operation whose data follows a new name is named', async () => {
  const components = { schemas: { Country: to('city.json') } }
  const { code, stderr } = await bundle({
    'api.json': specWith({ schema: to('city.json') }, { components }),
    'city.json': PET,
  })
  expect(stderr).toContain('gives other data for GET /a.')
  expect(code).toBe(0)
})
