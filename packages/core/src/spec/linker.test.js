import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../test/documents.js'
import { listenWith } from '../../test/loopback.js'
import { answering, documentOf, jsonOf, logic, mock, ref } from '../../test/support.js'

/** A mock of the first of some files that a server has. `asked` lists the files that were read. */
async function served(files, options) {
  const asked = []
  const origin = await listenWith(({ url }, response) => {
    asked.push(url.slice(1))
    const file = files[url.slice(1)]
    response.writeHead(file ? 200 : 404).end(JSON.stringify(file))
  })
  return { ...(await mock(`${origin}/${Object.keys(files)[0]}`, options)), asked, origin }
}
const giving = (schema, schemas, more) =>
  documentOf({ 'GET /a': answering(schema) }, { components: { schemas }, ...more })
const answerOf = async (document) => {
  const { get, logs } = await mock(document)
  return [await get('/a'), ...logs]
}
const seven = { const: 7 }

describe('$id and $self', () => {
  const $id = 'https://example.com/s/a'
  test.each([
    ['a pointer is relative to the $id', { A: { $id, $ref: '#/$defs/n', $defs: { n: seven } } }],
    [
      'a pointer may still mean the document',
      { A: { $id, $ref: '#/components/schemas/B' }, B: seven },
    ],
    [
      'a URI is relative to the $id',
      { A: { $id, $ref: 'b' }, B: { $id: 'https://example.com/s/b', ...seven } },
    ],
    ['a relative $id names its schema', { A: { $ref: 'b' }, B: { $id: 'b', ...seven } }],
    [
      'an anchor belongs to its $id',
      {
        A: { $id, $ref: '#n', $defs: { n: { $anchor: 'n', ...seven } } },
        B: { $id: 'urn:b', $anchor: 'n', const: 0 },
      },
    ],
  ])('%s', async (_, schemas) => {
    expect(await answerOf(giving(ref('A'), schemas))).toEqual([7])
  })

  test('a reference to $self is internal', async () => {
    const more = { openapi: '3.2.0', $self: 'https://example.com/api' }
    expect(
      await answerOf(giving({ $ref: 'api#/components/schemas/A' }, { A: seven }, more)),
    ).toEqual([7])
  })

  test('a file is found beside its referrer, wherever the $id points', async () => {
    const { get } = await served({
      'api.json': giving({ $ref: 's/a.json' }),
      's/a.json': { $id, $ref: 'b.json' },
      's/b.json': seven,
    })
    expect(await get('/a')).toBe(7)
  })

  test('an $id is found in a file that is read later', async () => {
    const { get, logs } = await served({
      'api.json': giving({ $ref: $id }, { A: { $ref: 'a.json' } }),
      'a.json': { $id, ...seven },
    })
    expect([await get('/a'), logs]).toEqual([7, []])
  })
})

describe('$dynamicRef', () => {
  const named = (name, hasId) => (hasId ? { $id: `urn:${name}` } : {})
  const generics = (hasId) => {
    const pageOf = (name, item) => ({
      ...named(name, hasId),
      ...ref('Page'),
      $defs: { item: { $dynamicAnchor: 'item', ...item } },
    })
    const page = {
      ...object({ first: { $dynamicRef: '#item' } }),
      $defs: { item: { $dynamicAnchor: 'item', const: null } },
    }
    return {
      Page: { ...named('page', hasId), ...page },
      Sevens: pageOf('sevens', seven),
      Words: pageOf('words', { const: 'a' }),
    }
  }

  test.each([true, false])('binds a generic schema for each use (with $id: %s)', async (hasId) => {
    const all = object({ a: ref('Sevens'), b: ref('Words'), c: ref('Page') })
    expect(await answerOf(giving(all, generics(hasId)))).toEqual([
      { a: { first: 7 }, b: { first: 'a' }, c: { first: null } },
    ])
  })

  test('extends a recursive schema at every level', async () => {
    const schemas = {
      Tree: {
        $id: 'urn:tree',
        $dynamicAnchor: 'node',
        properties: { next: { $dynamicRef: '#node' } },
      },
      Named: { $id: 'urn:named', $dynamicAnchor: 'node', $ref: 'urn:tree', required: ['name'] },
    }
    const { api } = await mock(giving(ref('Named'), schemas))
    const body = { name: 1, next: { name: 2, next: {} } }
    expect(
      (await api.validateResponse('GETa', { statusCode: 200, headers: {}, body })).errors,
    ).toMatchObject([{ instancePath: '/next/next', keyword: 'required' }])
  })

  test('that leads nowhere is a warning', async () => {
    expect((await mock(giving({ $dynamicRef: '#item' }))).logs).toEqual([
      expect.stringContaining('Cannot follow $dynamicRef "#item"'),
    ])
  })
})

describe('example data', () => {
  const data = { $id: 'x', a: { $ref: 'one.json' }, b: [{ $ref: '#/b' }], c: { $ref: 'x' } }
  const withMedia = (media) => documentOf({ 'GET /a': answering({}, media) })

  test.each([
    ['in the document', withMedia({ example: data })],
    ['in a file of examples', withMedia({ examples: { a: { $ref: 'examples.json#/a' } } })],
    ['in a file of its own', withMedia({ example: { $ref: 'data.json' } })],
    ['in a schema of another file', giving({ $ref: 'schema.json' })],
    [
      'in the body of a rule',
      documentOf({ 'GET /a': { 'x-custom-logic': { $ref: 'rules.json' } } }),
    ],
  ])('stays as written %s', async (_, document) => {
    const { get, asked, logs } = await served({
      'api.json': document,
      'examples.json': { a: { value: data } },
      'data.json': data,
      'schema.json': { example: data },
      'rules.json': { conditions: [{ response: { body: data } }] },
      'one.json': { one: 1 },
    })
    expect([await get('/a'), asked.includes('one.json'), logs]).toEqual([data, false, []])
  })

  test('a $ref beside other fields is data', async () => {
    const example = { $ref: '#/info', display: 'Ada' }
    expect(await answerOf(withMedia({ example }))).toEqual([example])
  })

  test('an example that refers to components/examples is its value', async () => {
    const document = withMedia({ example: { $ref: '#/components/examples/A' } })
    document.components = { examples: { A: { summary: 'S', value: { a: 1 } } } }
    expect(await answerOf(document)).toEqual([{ a: 1 }])
  })

  test('a schema that is named like a keyword for data still has references', async () => {
    const { get } = await served({
      'api.json': giving({ $ref: 'types.json#/all/value' }),
      'types.json': { all: { value: object({ n: { $ref: '#/default' } }) }, default: seven },
    })
    expect(await get('/a')).toEqual({ n: 7 })
  })
})

describe('a mapping to other files', () => {
  const files = (operation, mapping, schemas) => ({
    'api.json': documentOf({ 'POST /a': operation }, { components: { schemas } }),
    's/pet.json': { ...object({ kind: string }), discriminator: { propertyName: 'kind', mapping } },
    's/cat.json': { allOf: [{ $ref: 'pet.json' }, object({ lives: integer })] },
  })
  const pet = { $ref: 's/pet.json' }

  test.each([
    ['by file', { c: 'cat.json' }, undefined, 'c'],
    ['by the name of a component', { c: 'Tom' }, { Tom: { $ref: 's/cat.json' } }, 'c'],
    ['left implicit', undefined, { Tom: { $ref: 's/cat.json' } }, 'Tom'],
  ])('%s gives a tagged subtype', async (_, mapping, schemas, kind) => {
    const { send } = await served(files(answering(pet), mapping, schemas))
    expect(await (await send('POST', '/a')).json()).toEqual({ kind, lives: expect.any(Number) })
  })

  test('chooses the schema of a request', async () => {
    const { api, send } = await served(files({ requestBody: jsonOf(pet) }, { c: './cat.json' }))
    await send('POST', '/a', { kind: 'c', lives: 'x' })
    expect(api.calls()[0].violations).toMatchObject([{ instancePath: '/lives' }])
  })
})

test('a relative server lies beside the spec', async () => {
  const { api, origin } = await served({
    'shop/api.json': giving(seven, {}, { servers: [{ url: 'v1' }] }),
  })
  expect(api.match(`${origin}/shop/v1/a`)).toBeDefined()
})

test('an externalValue that may not be fetched is a warning', async () => {
  const examples = { a: { externalValue: 'http://127.0.0.1:1/a.json' } }
  const { logs } = await mock(documentOf({ 'GET /a': answering({}, { examples }) }))
  expect(logs).toEqual([expect.stringContaining('Cannot follow externalValue')])
})

test('an example whose name has a slash may have an externalValue', async () => {
  const examples = { 'yes/no': { externalValue: 'a.json' } }
  const files = { 'api.json': documentOf({ 'GET /a': answering({}, { examples }) }), 'a.json': [7] }
  expect(await (await served(files)).get('/a')).toEqual([7])
})

describe('the key patch', () => {
  const operation = answering({ $ref: 'seven.json' })

  test.each([
    ['written in place', operation],
    ['in another file', { $ref: 'operation.json' }],
  ])('is an operation whose references are followed, %s', async (_, patch) => {
    const { api } = await served({
      'api.json': documentOf({}, { paths: { '/a': { patch } } }),
      'operation.json': operation,
      'seven.json': seven,
    })
    expect(await (await api.fetch('/a', { method: 'PATCH' })).json()).toBe(7)
  })

  test('is an operation whose broken reference is reported', async () => {
    const { logs } = await mock(documentOf({ 'PATCH /a': answering(ref('Gone')) }))
    expect(logs.join()).toContain('Cannot follow $ref "#/components/schemas/Gone"')
  })

  test('is data in a rule', async () => {
    const patch = { link: { $ref: 'seven.json' } }
    const rule = logic({ response: { patch } })
    const { get, asked } = await served({
      'api.json': documentOf({ 'GET /a': { ...answering({ $ref: 'any.json' }), ...rule } }),
      'any.json': { type: 'object' },
    })
    expect(await get('/a')).toMatchObject(patch)
    expect(asked).not.toContain('seven.json')
  })
})
