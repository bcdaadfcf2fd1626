import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { createMockApi } from '@specmock/core'
import { loadSpecs } from '@specmock/node'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { listenWith } from '../../../core/test/loopback.js'
import { folderWith } from '../../test/support/files.js'
import { specmock } from '../../test/support/in-process.js'

const info = { title: 'Pets', version: '1' }
const to = ($ref) => ({ $ref })
const named = (name) => to(`#/components/schemas/${name}`)
const replying = (media) => ({ description: 'OK', content: { 'application/json': media } })
const getting = (media) => ({ get: { operationId: 'get', responses: { 200: replying(media) } } })
const specWith = (media, more) => ({
  openapi: '3.1.0',
  info,
  paths: { '/a': getting(media) },
  ...more,
})
const mediaOf = (document) => document.paths['/a'].get.responses[200].content['application/json']
const PET = { properties: { id: { type: 'integer' }, name: { type: 'string' } } }

async function bundle(files, flags = [], output = 'out.json') {
  const cwd = folderWith(files)
  const result = await specmock(['bundle', 'api.json', '-o', output, ...flags], { cwd })
  const path = join(cwd, output)
  const text = existsSync(path) ? readFileSync(path, 'utf8') : undefined
  return { ...result, cwd, text, document: text && parse(text) }
}

/** As `bundle`, where nothing may be left out or answered differently. */
async function bundleWhole(...args) {
  const result = await bundle(...args)
  expect(result).toMatchObject({ code: 0, stderr: '' })
  expect(result.text).not.toContain('x-specmock')
  return result
}

describe('a schema of another file', () => {
  test('becomes a component, and may refer to itself', async () => {
    const { document } = await bundleWhole({
      'api.json': specWith({ schema: to('models/Pet.json') }),
      'models/Pet.json': { properties: { mother: to('#'), tag: to('all.json#/Tag') } },
      'models/all.json': { Tag: { const: 'a' }, Unused: to('missing.json') },
    })
    expect(mediaOf(document).schema).toEqual(named('Pet'))
    expect(document.components.schemas).toEqual({
      Pet: { properties: { mother: named('Pet'), tag: named('Tag') } },
      Tag: { const: 'a' },
    })
  })

  test.each([
    ['the spec', { Animal: to('animal.json') }],
    ['an index file', to('index.json')],
  ])('keeps the name that %s gives it', async (_, schemas) => {
    const { document } = await bundleWhole({
      'api.json': specWith({ schema: to('animal.json') }, { components: { schemas } }),
      'index.json': { Animal: to('animal.json') },
      'animal.json': PET,
    })
    expect(mediaOf(document).schema).toEqual(named('Animal'))
    expect(document.components.schemas).toEqual({ Animal: PET })
  })

  test('does not replace a component of the same name', async () => {
    const components = { schemas: { Pet: { const: 1 } } }
    const { document } = await bundleWhole({
      'api.json': specWith({ schema: to('Pet.json') }, { components }),
      'Pet.json': PET,
    })
    expect(document.components.schemas).toEqual({ Pet: { const: 1 }, Pet_: PET })
  })

  test('keeps the keywords beside its reference', async () => {
    const { document } = await bundleWhole({
      'api.json': specWith({ schema: { $ref: 'Pet.json', properties: { b: to('Pet.json') } } }),
      'Pet.json': PET,
    })
    expect(mediaOf(document).schema).toEqual({ ...named('Pet'), properties: { b: named('Pet') } })
  })

  test('has no $id or $anchor left to change what a pointer means', async () => {
    const { document } = await bundleWhole({
      'api.json': specWith({ schema: to('Pet.json') }),
      'Pet.json': { $id: 'urn:pet', items: to('#n'), $defs: { n: { $anchor: 'n', const: 1 } } },
    })
    expect(document.components.schemas.Pet).toEqual({
      'x-original-id': 'urn:pet',
      items: named('Pet/$defs/n'),
      $defs: { n: { 'x-original-anchor': 'n', const: 1 } },
    })
  })

  test('is bound where it is generic', async () => {
    const item = { $dynamicAnchor: 'item' }
    const schemas = { Ones: { $ref: 'Box.json', $defs: { item: { ...item, const: 1 } } } }
    const { cwd } = await bundleWhole({
      'api.json': specWith({ schema: named('Ones') }, { components: { schemas } }),
      'Box.json': { properties: { a: { $dynamicRef: '#item' } }, $defs: { item } },
    })
    const api = createMockApi(await loadSpecs(join(cwd, 'out.json')), { log: 'silent' })
    expect(await (await api.fetch('/a')).json()).toEqual({ a: 1 })
  })
})

describe('a discriminator', () => {
  const cat = { required: ['kind'], properties: { kind: { type: 'string' } } }
  const union = (mapping) => ({
    oneOf: [to('Cat.json')],
    discriminator: { propertyName: 'kind', mapping },
  })

  test('has its mapping pointed at the components', async () => {
    const { document } = await bundleWhole({
      'api.json': specWith({ schema: union({ meow: 'Cat.json', woof: 'Dog.json' }) }),
      'Cat.json': cat,
      'Dog.json': cat,
    })
    expect(mediaOf(document).schema.discriminator.mapping).toEqual({
      meow: named('Cat').$ref,
      woof: named('Dog').$ref,
    })
    expect(document.components.schemas).toEqual({ Cat: cat, Dog: cat })
  })

  test('keeps the tag of a schema that is renamed', async () => {
    const { document } = await bundleWhole({
      'api.json': specWith({ schema: union() }, { components: { schemas: { Cat: {} } } }),
      'Cat.json': cat,
    })
    expect(mediaOf(document).schema.discriminator.mapping).toEqual({ Cat: named('Cat_').$ref })
  })
})

test('a path item is written in its place, and its response becomes a component', async () => {
  const { document } = await bundleWhole({
    'api.json': { openapi: '3.0.3', info, paths: { '/a': { $ref: 'a.json', summary: 'Own' } } },
    'a.json': { summary: 'Other', get: { operationId: 'a', responses: { 200: to('Ok.json') } } },
    'Ok.json': replying({ example: 1 }),
  })
  expect(document.paths['/a']).toEqual({
    summary: 'Own',
    get: { operationId: 'a', responses: { 200: to('#/components/responses/Ok') } },
  })
  expect(document.components).toEqual({ responses: { Ok: replying({ example: 1 }) } })
})

test('Swagger stays Swagger', async () => {
  const swagger = (schema) => ({
    swagger: '2.0',
    info,
    paths: { '/a': { get: { operationId: 'a', responses: { 200: { description: '', schema } } } } },
  })
  const { document } = await bundleWhole({ 'api.json': swagger(to('Pet.json')), 'Pet.json': PET })
  expect(document).toEqual({ ...swagger(to('#/definitions/Pet')), definitions: { Pet: PET } })
})

test('rules from an overlay and another file answer in the bundle', async () => {
  const rules = [{ location: 'query', field: 'id', operator: 'exists' }]
  const update = { 'x-custom-logic': to('rules.json') }
  const files = {
    'api.json': specWith({ example: 'usual' }),
    'overlay.json': { actions: [{ target: `$.paths['/a'].get`, update }] },
    'rules.json': { conditions: [{ rules, response: { body: to('body.json') } }] },
    'body.json': { by: 'rule' },
  }
  const { text } = await bundleWhole(files, ['--overlay', 'overlay.json'])
  const api = createMockApi(await loadSpecs(text), { log: 'silent' })
  expect(await (await api.fetch('/a?id=1')).json()).toEqual({ by: 'rule' })
})

describe('data', () => {
  test('keeps its $ref and $id keys', async () => {
    const example = { $id: 'a', $ref: 'Pet.json', inner: to('#/info'), list: [to('#/parts/0')] }
    const files = { 'api.json': specWith({ example: to('data.json') }), 'data.json': example }
    expect(mediaOf((await bundleWhole(files)).document)).toEqual({ example })
  })

  test('from an externalValue becomes the value', async () => {
    const examples = { a: { externalValue: 'data.json' } }
    const { document } = await bundleWhole({ 'api.json': specWith({ examples }), 'data.json': [1] })
    expect(mediaOf(document).examples.a).toEqual({
      'x-original-externalValue': 'data.json',
      value: [1],
    })
  })

  test('from a Markdown file keeps its lines', async () => {
    const text = '# Pets\n\nNote: one\ntwo\n'
    const spec = specWith({}, { info: { ...info, description: to('about.md') } })
    const { document } = await bundleWhole({ 'api.json': spec, 'about.md': text })
    expect(document.info.description).toBe(text)
  })

  test.each([
    ['out.json', 'maximum: 9223372036854775807', '"maximum": 9223372036854775807'],
    ['out.json', 'const: 12345678901234567891', '"const": 12345678901234567891'],
    ['out.json', 'minimum: -.inf', '"minimum": -1e999'],
    ['out.yaml', 'maximum: 9223372036854775807', 'maximum: 9223372036854775807'],
    ['out.yaml', 'const: no', 'const: "no"'],
    ['out.yaml', 'const: 2024-01-02', 'const: "2024-01-02"'],
  ])('in %s keeps %s', async (output, written, expected) => {
    const files = { 'api.json': specWith({ schema: to('n.yaml') }), 'n.yaml': written }
    expect((await bundleWhole(files, [], output)).text).toContain(expected)
  })
})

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
