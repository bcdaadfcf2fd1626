import { once } from 'node:events'
import { createServer } from 'node:http'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createMockApi, loadSpec } from '../src/index.ts'
import { answering, documentOf, failureOf, mock, ref } from './support.js'

const HEAD = 'openapi: 3.0\ninfo: { title: T, version: 1.10 }\n'
const yamlOf = async (text) => (await loadSpec(HEAD + text)).document

describe('YAML is read as its author meant', () => {
  test('versions, dates, status keys and leading zeros', async () => {
    const document = await yamlOf(
      'x: { day: 2024-01-02, 200: ok, zip: 01234, answer: no, hex: 0x1F }',
    )
    expect([document.openapi, document.info.version]).toEqual(['3.0', '1.10'])
    expect(document.x).toEqual({
      day: '2024-01-02',
      200: 'ok',
      zip: '01234',
      answer: 'no',
      hex: 31,
    })
  })

  test('anchors and merge keys, where own keys and earlier sources win', async () => {
    const { c, d } = await yamlOf(
      'a: &a { x: 1, y: 1 }\nb: &b { y: 2, z: [2] }\nc: &c\n  x: 3\n  <<: [*a, *b]\nd: { <<: *c, w: *b }',
    )
    expect(c).toEqual({ x: 3, y: 1, z: [2] })
    expect(d).toEqual({ ...c, w: { y: 2, z: [2] } })
  })

  test('hundreds of aliases, and one that refers to its own anchor', async () => {
    const { list, tree } = await yamlOf(
      `a: &a { x: 1 }\nlist: [${'*a,'.repeat(900)}]\ntree: &tree { child: *tree }`,
    )
    expect(list).toEqual(Array(900).fill({ x: 1 }))
    expect(tree).toEqual({ child: { $ref: '#/tree' } })
  })

  test.each([
    ['a: 1\na: 2', 4, 'stands twice'],
    ['a:\n\tb: 1', 4, 'Tabs'],
    ['a:\u00A01\nb: 2', 3, 'no-break space'],
    ['a: *missing', 3, 'has no anchor'],
    ['a: 1\n---\nb: 2', 5, 'second YAML document'],
  ])('a mistake has its line: %j', async (text, line, words) => {
    expect(await failureOf(yamlOf(text))).toMatchObject({
      code: 'SYNTAX_ERROR',
      line,
      message: expect.stringContaining(words),
    })
  })
})

test('JSON may have a byte-order mark, comments and trailing commas', async () => {
  const { document } = await loadSpec(
    '\uFEFF// made by hand\n{\n // a note\n "openapi": "3.1.0", /* more */ "x": "http://a//b",\n}',
  )
  expect(document).toEqual({ openapi: '3.1.0', x: 'http://a//b' })
})

test.each([
  [
    'JSON',
    '{"openapi":"3.1.0","paths":{"/a":{"get":{"responses":{"200":{"content":{"application/json":{"example":{"id":12345678901234567891,"s":"[12345678901234567891]"}}}}}}}}}',
  ],
  [
    'YAML',
    `${HEAD}paths: { /a: { get: { responses: { 200: { content: { application/json: { example: { id: 12345678901234567891, s: '[12345678901234567891]' } } } } } } } }`,
  ],
])('large integers in %s keep their digits', async (_, text) => {
  const { api } = await mock(text)
  expect(await (await api.fetch('/a')).text()).toBe(
    '{"id":12345678901234567891,"s":"[12345678901234567891]"}',
  )
})

test.each([
  ['<!doctype html>\n<p>', 'NOT_OPENAPI', 'HTML'],
  ['', 'NOT_OPENAPI', 'found nothing'],
  [{ name: 'package' }, 'NOT_OPENAPI', '["name"]'],
  [{ openapi: '4.0.0' }, 'NOT_OPENAPI', '"4.0.0"'],
  ['./openapi.yaml', 'SOURCE_UNREADABLE', '@specmock/node'],
  ['file:///etc/hostname', 'SOURCE_UNREADABLE', '@specmock/node'],
])('%j is refused', async (source, code, words) => {
  expect(await failureOf(loadSpec(source))).toMatchObject({
    code,
    message: expect.stringContaining(words),
  })
})

describe('references', () => {
  const freeze = (value) =>
    typeof value === 'object' && value
      ? Object.freeze(value) && Object.values(value).every(freeze)
      : true

  test('chains, escapes, anchors and path items load, and the source is never changed', async () => {
    const document = documentOf(
      {
        'GET /a/{b}': answering({
          properties: { chain: ref('A'), escaped: ref('c~1d%20e'), anchor: { $ref: '#leaf' } },
        }),
      },
      {
        components: {
          schemas: { A: ref('B'), B: { $anchor: 'leaf', const: 1 }, 'c/d e': { const: 2 } },
        },
      },
    )
    document.paths['/alias'] = { $ref: '#/paths/~1a~1%7Bb%7D' }
    freeze(document)
    expect(await (await mock(document)).get('/alias')).toEqual({ chain: 1, escaped: 2, anchor: 1 })
  })

  test('a dereferenced, cyclic object loads', async () => {
    const node = { type: 'object', properties: { n: { const: 1 } } }
    node.properties.next = node
    expect(await (await mock(documentOf({ 'GET /a': answering(node) }))).get('/a')).toEqual({
      n: 1,
      next: { n: 1 },
    })
  })

  test('a $ref in an example that leads nowhere is data', async () => {
    const { get, logs } = await mock(
      documentOf({ 'GET /a': answering({}, { example: { $ref: 'http://127.0.0.1:9/x' } }) }),
    )
    expect([await get('/a'), logs]).toEqual([{ $ref: 'http://127.0.0.1:9/x' }, []])
  })
})

describe('a sloppy spec', () => {
  const text = `openapi: 3.0.3
paths:
  /dangling:
    get:
      operationId: same
      responses: { 200: { content: { application/json: { schema: { $ref: '#/components/schemas/Usr' } } } } }
  /null:
    get:
      operationId: same
      responses: { 200: { content: { application/json: { schema: null } } } }
  /fine:
    get:
      responses: { 200: { content: { application/json: { schema: { $ref: '#/components/schemas/User' } } } } }
components:
  schemas:
    User: { enum: [ada] }
    Loop: { $ref: '#/components/schemas/Loop' }
`
  test('warns with locations, and serves the rest', async () => {
    const { warnings } = await loadSpec(text)
    expect(warnings.map(({ code, line }) => `${code} ${line}`)).toEqual([
      'UNRESOLVED_REF 6',
      'INVALID_SPEC 10',
      'UNRESOLVED_REF 17',
      'INVALID_SPEC 1',
      'INVALID_SPEC 9',
      'MISSING_OPERATION_ID 12',
    ])
    expect(warnings[0].message).toContain('Did you mean "User"?')
    const { get, logs } = await mock(text)
    expect([await get('/dangling'), await get('/null'), await get('/fine'), logs.length]).toEqual([
      {},
      {},
      'ada',
      6,
    ])
  })

  test('throws under strict', async () => {
    expect(await failureOf(loadSpec(text, { strict: true }))).toMatchObject({
      code: 'UNRESOLVED_REF',
      line: 6,
    })
  })
})

test('Swagger 2: basePath, produces, parameters, headers and security', async () => {
  const { api, send } = await mock(
    {
      swagger: '2.0',
      host: 'api.test',
      basePath: '/v2',
      schemes: ['https'],
      produces: ['application/xml'],
      securityDefinitions: { basic: { type: 'basic' } },
      parameters: {
        ids: {
          name: 'ids',
          in: 'query',
          type: 'array',
          items: { type: 'integer' },
          collectionFormat: 'pipes',
        },
      },
      paths: {
        '/pets': {
          parameters: [{ $ref: '#/parameters/ids' }],
          post: {
            security: [{ basic: [] }],
            parameters: [
              { name: 'pet', in: 'body', required: true, schema: { $ref: '#/definitions/Pet' } },
            ],
            responses: {
              200: {
                schema: { $ref: '#/definitions/Pet' },
                headers: { 'X-Left': { type: 'integer', enum: [5] } },
              },
            },
          },
        },
      },
      definitions: { Pet: { required: ['name'], properties: { name: { enum: ['Rex'] } } } },
    },
    { validate: { security: 'warn' } },
  )
  const response = await send('POST', 'https://api.test/v2/pets?ids=1|2', {})
  expect([await response.text(), response.headers.get('x-left')]).toEqual([
    expect.stringContaining('<Pet><name>Rex</name></Pet>'),
    '5',
  ])
  expect(api.calls()[0]).toMatchObject({
    request: { query: { ids: [1, 2] } },
    violations: [{ in: 'security' }, { keyword: 'required' }],
  })
})

test('OpenAPI 3.2: QUERY, additional operations, itemSchema and dataValue', async () => {
  const { api, send } = await mock({
    openapi: '3.2.0',
    paths: {
      '/a': {
        query: {
          responses: { 200: { content: { 'application/jsonl': { itemSchema: { const: 1 } } } } },
        },
        additionalOperations: {
          COPY: answering({}, { examples: { one: { dataValue: 'copied' } } }),
        },
      },
    },
  })
  expect(api.operations.map(({ method }) => method)).toEqual(['QUERY', 'COPY'])
  expect([
    await (await send('QUERY', '/a')).text(),
    await (await send('COPY', '/a')).json(),
  ]).toEqual(['1\n', 'copied'])
})

describe('overlays', () => {
  const document = documentOf({ 'GET /a': { tags: ['x', 'y', 'z'] }, "GET /it's": {} })
  const overlay = (...actions) => ({ overlay: '1.1.0', actions })

  test('update, remove and copy apply in order, to a copy', async () => {
    const overlays = [
      overlay(
        { target: '$.paths.*.get', update: { summary: 'S', tags: ['new'] } },
        { target: "$.paths['/a'].get.tags[?@ != 'y']", remove: true },
      ),
      overlay({ target: '$.info.title', copy: "$.paths['/a'].get.summary" }),
    ]
    const spec = await loadSpec(document, { overlays })
    expect(createMockApi(spec).operations.map(({ summary, tags }) => [summary, tags])).toEqual([
      ['S', ['y']],
      ['S', ['new']],
    ])
    expect([spec.document.info.title, document.info.title]).toEqual(['S', 'Test'])
  })

  test.each([
    [{ target: "$.paths['/b'].get", update: {} }, 'matches nothing. Did you mean the path /a?'],
    [{ target: '$.paths./a', update: {} }, 'not RFC 9535'],
    [{ target: '$.info' }, 'does nothing'],
  ])('%j is an error', async (action, words) => {
    expect(await failureOf(loadSpec(document, { overlays: overlay(action) }))).toMatchObject({
      code: 'INVALID_OVERLAY',
      message: expect.stringContaining(words),
    })
  })

  test('a mistake in a rule points into the overlay', async () => {
    const text = `overlay: 1.0.0\nactions:\n  - target: $.paths['/a'].get\n    update:\n      x-custom-logic:\n        conditions:\n          - type: nand\n            response: {}`
    expect(await failureOf(loadSpec(document, { overlays: text }))).toMatchObject({
      code: 'INVALID_RULE',
      file: 'overlay 1',
      line: 7,
    })
  })
})

test('a silent server times out, though fake timers began before the first download', async () => {
  const server = createServer(() => {}).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    vi.useRealTimers()
    server.close().closeAllConnections()
  })
  vi.resetModules()
  const fresh = await import('../src/index.ts')
  vi.useFakeTimers()
  await expect(
    fresh.loadSpec(`http://127.0.0.1:${server.address().port}/`, { limits: { fetchTimeout: 50 } }),
  ).rejects.toThrow('limits.fetchTimeout')
}, 10_000)
