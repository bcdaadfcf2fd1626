import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createMockApi, loadSpec } from '@specmock/core'
import { loadSpecs, setupMockServer } from '@specmock/node'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { folderWith, listenWith, tinySpec } from './support/files.js'

const answerOf = async (specs, path = '/hello') =>
  (await createMockApi(specs, { log: 'silent' }).fetch(path)).json()
afterEach(() => vi.unstubAllEnvs())

const SPLIT = {
  'api.yaml': `openapi: 3.1.0\ninfo: { title: Split, version: 1 }\npaths:\n  /hello: { $ref: 'my paths/hello.yaml' }\ncomponents:\n  schemas:\n    Root: { const: root }\n`,
  'my paths/hello.yaml': `get:
  operationId: hello
  responses:
    200: { content: { application/json: { schema: { $ref: '../schemas.json#/Node' } } } }
    404: { content: { application/json: { examples: { gone: { externalValue: ../gone.json } } } } }
`,
  'schemas.json': {
    Node: {
      properties: {
        own: { $ref: '#/Leaf' },
        back: { $ref: 'api.yaml#/components/schemas/Root' },
        next: { $ref: '#/Node' },
      },
    },
    Leaf: { const: 'leaf' },
  },
  'gone.json': { gone: true },
}
const NODE = { own: 'leaf', back: 'root', next: { own: 'leaf', back: 'root' } }

describe('finding specs', () => {
  const folder = folderWith({
    ...SPLIT,
    'more/B.YML': tinySpec('b', '/b'),
    'shared.yaml': 'openapi: 3.1.0\ncomponents: {}',
    'broken.json': '{ not a spec',
    'node_modules/c.yaml': tinySpec(),
  })

  test('a folder gives its specs, and not their $ref targets', async () => {
    const specs = await loadSpecs(folder, { strict: true })
    expect([
      specs.length,
      await answerOf(specs),
      await answerOf(specs, '/b'),
      await answerOf(specs, '/hello?__code=404'),
    ]).toEqual([2, NODE, 'b', { gone: true }])
  })

  test('a glob, a file URL and a list, with each file once', async () => {
    expect(
      await loadSpecs([
        `${folder}/**/*.yml`,
        pathToFileURL(join(folder, 'more/B.YML')),
        tinySpec(),
      ]),
    ).toHaveLength(2)
  })

  test.each([
    ['nothing.yaml', 'no such file'],
    ['*.toml', 'No file matches'],
    ['my paths', 'None of the 1 files'],
    ['broken.json', 'broken.json:1'],
  ])('%s is an error', (name, words) =>
    expect(loadSpecs(join(folder, name))).rejects.toThrow(words),
  )

  test('a broken spec in a folder is not passed over', () =>
    expect(
      loadSpecs(folderWith({ 'a.yaml': tinySpec(), 'b.yaml': 'openapi: 3.0.0\npaths: [' })),
    ).rejects.toMatchObject({ code: 'SYNTAX_ERROR' }))
})

describe('references to other files', () => {
  test('a mistake is reported in the file that has it', async () => {
    const folder = folderWith({
      ...SPLIT,
      'my paths/hello.yaml': 'get:\n  x-custom-logic:\n    conditions:\n      - type: xor\n',
    })
    await expect(loadSpecs(join(folder, 'api.yaml'))).rejects.toMatchObject({
      file: join(folder, 'my paths/hello.yaml'),
      line: 4,
    })
  })

  test('a missing file costs only what refers to it', async () => {
    const { 'schemas.json': _, ...files } = SPLIT
    const [spec] = await loadSpecs(folderWith(files))
    expect(spec.warnings).toMatchObject([
      { line: 4, message: expect.stringContaining('schemas.json: There is no such file') },
    ])
    expect(await answerOf(spec, '/hello?__code=404')).toEqual({ gone: true })
  })

  test('an overlay reaches a path item in another file, and extends picks its spec', async () => {
    const overlay = `extends: ./api.yaml\nactions:\n- target: $.paths['/hello'].get\n  update: { x-custom-logic: { conditions: [{ response: { body: overlaid } }] } }`
    const folder = folderWith({ ...SPLIT, 'b.yaml': tinySpec('b', '/b'), 'overlay.yaml': overlay })
    expect(
      await answerOf(await loadSpecs(folder, { overlays: join(folder, 'overlay.yaml') })),
    ).toBe('overlaid')
  })
})

describe('a URL', () => {
  const serving = (files) =>
    listenWith((request, response) => {
      const content = files[decodeURIComponent(request.url.slice(1))]
      response
        .writeHead(content ? 200 : 404)
        .end(typeof content === 'object' ? JSON.stringify(content) : content)
    })
  const referringTo = ($ref) => ({
    openapi: '3.1.0',
    paths: {
      '/hello': {
        get: { responses: { 200: { content: { 'application/json': { schema: { $ref } } } } } },
      },
    },
  })

  test('loads with its references', async () => {
    expect(await answerOf(await loadSpec(`${await serving(SPLIT)}/api.yaml`))).toEqual(NODE)
  })

  test('reads no local file, and another origin only when it is allowed', async () => {
    const other = await serving({ 'a.json': { const: 'other' } })
    const local = pathToFileURL(join(folderWith({ 'a.json': { const: 'local' } }), 'a.json')).href
    const origin = await serving({
      'file.json': referringTo(local),
      'cross.json': referringTo(`${other}/a.json`),
    })
    await expect(
      loadSpecs(`${origin}/file.json`, { strict: true, allowOrigins: true }),
    ).rejects.toThrow('only a spec that is itself a file')
    await expect(loadSpecs(`${origin}/cross.json`, { strict: true })).rejects.toThrow(
      `allowOrigins: ['${other}']`,
    )
    expect(await answerOf(await loadSpecs(`${origin}/cross.json`, { allowOrigins: [other] }))).toBe(
      'other',
    )
  })

  test('does not get round that by a redirect', async () => {
    const other = await serving({ 'a.json': { const: 'other' } })
    const origin = await listenWith((request, response) =>
      request.url === '/api.json'
        ? response.end(JSON.stringify(referringTo('moved.json')))
        : response.writeHead(302, { location: `${other}/a.json` }).end(),
    )
    await expect(loadSpecs(`${origin}/api.json`, { strict: true })).rejects.toThrow(
      `allowOrigins: ['${other}']`,
    )
  })

  test('that was redirected is the base of its references', async () => {
    const files = await serving(SPLIT)
    const origin = await listenWith((_, response) =>
      response.writeHead(302, { location: `${files}/api.yaml` }).end(),
    )
    expect(await answerOf(await loadSpec(`${origin}/latest`))).toEqual(NODE)
  })

  test('says so when it gives HTML, an error status, or nothing at all', async () => {
    const origin = await serving({ docs: '<!DOCTYPE html><html>' })
    await expect(loadSpec(`${origin}/docs`)).rejects.toThrow('This is HTML')
    await expect(loadSpec(`${origin}/gone?token=secret`)).rejects.toThrow(
      `${origin}/gone: The server answered 404`,
    )
    await expect(
      loadSpec(await listenWith(() => {}), { limits: { fetchTimeout: 50 } }),
    ).rejects.toThrow('limits.fetchTimeout')
  })
})

describe('files as people save them', () => {
  const text = tinySpec('"Café €5"')
  const load = async (bytes, options) =>
    answerOf(await loadSpecs(folderWith({ 'API.YAML': bytes }), options))
  const legacy = Buffer.from(text.replace('€', '\x80'), 'latin1')

  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(text, 'utf16le').swap16()],
  ])('%s', async (_, bytes) => expect(await load(bytes)).toBe('Café €5'))

  test('a legacy code page has to be named', async () => {
    await expect(load(legacy)).rejects.toMatchObject({
      line: 10,
      message: expect.stringContaining('option encoding'),
    })
    expect(await load(legacy, { encoding: 'windows-1252' })).toBe('Café €5')
  })
})

describe('the YAML cache', () => {
  test('serves parallel loads, keeps lines, and survives corruption', async () => {
    const cache = folderWith()
    vi.stubEnv('SPECMOCK_CACHE_DIR', cache)
    const text = `${tinySpec()}x-a:\n  - 1\ncomponents: { schemas: { A: null } }\n`
    await Promise.all([1, 2, 3].map(() => loadSpecs(text)))
    const [entry, ...others] = readdirSync(cache).map((name) => join(cache, name))
    const good = readFileSync(entry, 'utf8')
    expect([others, (await loadSpecs(text))[0].warnings[0].line]).toEqual([[], 13])
    for (const damaged of ['', good.slice(0, -9), good.replace('"hello"', '"jello"')]) {
      writeFileSync(entry, damaged)
      expect([await answerOf(await loadSpecs(text)), readFileSync(entry, 'utf8')]).toEqual([
        'hello',
        good,
      ])
    }
  })

  test('is done without where its folder cannot be written', async () => {
    vi.stubEnv('SPECMOCK_CACHE_DIR', join(folderWith({ file: '' }), 'file/cache'))
    expect(await answerOf(await loadSpecs(tinySpec()))).toBe('hello')
  })
})

test('fixtures come from files and globs, with lines in their errors', async () => {
  const folder = folderWith({
    'a.ts': `export default { routes: [{ request: { method: 'get' as string, path: '/hello' }, responses: [{ body: 'from a file' }] }] }`,
    'bad.yaml': 'routes:\n  - request: { path: /a }\n',
  })
  const { api } = await setupMockServer(tinySpec(), { fixtures: `${folder}/*.ts` })
  expect(await (await api.fetch('/hello')).json()).toBe('from a file')
  await expect(setupMockServer(tinySpec(), { fixtures: folder })).rejects.toMatchObject({
    code: 'INVALID_FIXTURE',
    line: 2,
  })
})
