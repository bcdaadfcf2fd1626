import { join } from 'node:path'
import { createMockApi } from '@specmock/core'
import { loadSpecs } from '@specmock/node'
import { describe, expect, test } from 'vitest'
import {
  bundleWhole,
  info,
  mediaOf,
  named,
  PET,
  replying,
  specWith,
  to,
} from '../../test/support/bundle.js'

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
