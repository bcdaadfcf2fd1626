import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { generateFromSchema } from '../src/data/index.ts'
import { createMockApi, loadSpec, SpecmockError } from '../src/index.ts'
import { createLineFinder } from '../src/json/lines.ts'
import { joinPointer } from '../src/json/pointer.ts'
import { mapLeaves } from '../src/json/values.ts'
import { ARRAY_OPERATORS, LOCATIONS, OPERATORS } from '../src/rules/types.ts'
import {
  ajvErrors,
  answering,
  documentOf,
  failureOf,
  jsonOf,
  logic,
  mock,
  ref,
  seeded,
} from './support.js'

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true })
const key = fc.oneof(
  fc.constantFrom(
    'id',
    'name',
    'email',
    'price',
    'createdAt',
    'avatarUrl',
    'country',
    'total',
    'a.b',
    'a/b',
  ),
  fc.stringMatching(/^[a-z]{1,6}$/),
)
const json = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value)))

/** Schemas that some value satisfies, by construction. */
const { schema } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 4, depthSize: 'small' },
    tie('leaf'),
    tie('array'),
    tie('object'),
    tie('object'),
    tie('combined'),
  ),
  leaf: fc.oneof(
    fc
      .tuple(fc.nat(40), fc.nat(40))
      .map(([minLength, more]) => ({ type: 'string', minLength, maxLength: minLength + more })),
    fc
      .constantFrom(
        'date',
        'date-time',
        'email',
        'uri',
        'uuid',
        'ipv4',
        'byte',
        'duration',
        'hostname',
      )
      .map((format) => ({ type: 'string', format })),
    fc
      .tuple(
        fc.constantFrom('^[a-z]+$', '^\\p{Lu}\\d*$', '^(ab|c)+-?\\w*$', '\\d'),
        fc.integer({ min: 1, max: 30 }),
      )
      .map(([pattern, minLength]) => ({
        type: 'string',
        pattern,
        minLength,
        maxLength: minLength + 3,
      })),
    fc
      .tuple(
        fc.constantFrom('integer', 'number'),
        fc.integer({ min: -1e6, max: 1e6 }),
        fc.integer({ min: 15, max: 1e4 }),
        some({ multipleOf: fc.constantFrom(0.1, 0.25, 1, 7) }),
      )
      .chain(([type, low, width, step]) =>
        fc
          .subarray([{ exclusiveMinimum: low }, { maximum: low + width }])
          .map((bounds) => Object.assign({ type }, step, ...bounds)),
      ),
    fc.array(json, { minLength: 1, maxLength: 3 }).map((members) => ({ enum: members })),
    fc
      .tuple(
        fc.constantFrom('boolean', ['string', 'null'], 'integer'),
        some({ example: json, default: json }),
      )
      .map(([type, samples]) => ({ type, ...samples })),
  ),
  array: fc.tuple(tie('schema'), fc.nat(4), fc.nat(3)).map(([items, minItems, more]) => ({
    type: 'array',
    items,
    minItems,
    maxItems: minItems + more,
    uniqueItems: minItems < 2,
  })),
  object: fc
    .tuple(
      fc.dictionary(key, tie('schema'), { maxKeys: 4, noNullPrototype: true }),
      fc.nat(4),
      some({ additionalProperties: fc.boolean() }),
    )
    .map(([properties, count, more]) => ({
      type: 'object',
      properties,
      required: Object.keys(properties).slice(0, count),
      ...more,
    })),
  combined: fc
    .tuple(fc.constantFrom('allOf', 'anyOf', 'oneOf'), tie('schema'), tie('schema'))
    .map(([keyword, ...members]) => ({
      [keyword]: members.map((member, index) =>
        keyword === 'anyOf'
          ? member
          : { type: 'object', required: [`p${index}`], properties: { [`p${index}`]: member } },
      ),
    })),
}))

test('generated values are valid to Ajv, and repeatable', () => {
  const sizes = fc.constantFrom('typical', 'empty', 'minimal', 'maximal')
  const holds = (written, seed, size) => {
    const value = generateFromSchema(written, { seed, size })
    expect(ajvErrors(written, value), JSON.stringify(value)).toEqual([])
    expect(generateFromSchema(written, { seed, size })).toEqual(value)
  }
  fc.assert(fc.property(schema, fc.nat(), sizes, holds), seeded(400))
})

test('the validator agrees with Ajv', async () => {
  const holds = async (written, other, stray) => {
    const { api } = await mock(documentOf({ 'GET /a': answering(written) }))
    for (const body of [generateFromSchema(other), stray])
      expect((await api.validateResponse('GETa', { body })).valid).toBe(
        ajvErrors(written, body).length === 0,
      )
  }
  // Ajv's multipleOf divides floats, so it takes any huge or tiny number for a multiple.
  const stray = json.filter((value) => !/\de[+-]|\d{12}/.test(JSON.stringify(value)))
  await fc.assert(fc.asyncProperty(schema, schema, stray, holds), seeded(150))
})

test('a URL made from a template matches it, and gives its values back', async () => {
  const text = fc
    .string({ unit: 'grapheme', minLength: 1, maxLength: 5 })
    .filter((each) => !/^\.+$/.test(each))
  const segment = fc
    .record({
      before: fc.stringMatching(/^[a-zé$*(:]{0,3}$/),
      value: fc.option(text, { nil: undefined }),
    })
    .filter(({ before, value }) => before || value)
  const holds = async (segments) => {
    const template = segments
      .map(({ before, value }, index) => `/${before}${value ? `{p${index}}` : ''}`)
      .join('')
    const { api } = await mock(documentOf({ [`GET ${template}`]: {} }))
    const path = segments
      .map(({ before, value = '' }) => `/${before}${encodeURIComponent(value)}`)
      .join('')
    expect(api.match(path).params).toEqual(
      Object.fromEntries(
        segments.flatMap(({ value }, index) => (value ? [[`p${index}`, value]] : [])),
      ),
    )
  }
  await fc.assert(
    fc.asyncProperty(fc.array(segment, { minLength: 1, maxLength: 4 }), holds),
    seeded(200),
  )
})

test('not turns any rule round, and explain agrees with the answer', async () => {
  const rule = fc.record({
    field: key,
    location: fc.constantFrom(...LOCATIONS),
    operator: fc.constantFrom(...OPERATORS),
    value: json,
    index: fc.nat(2),
    arrayOperator: fc.constantFrom(undefined, ...ARRAY_OPERATORS),
  })
  const holds = async (written, actual) => {
    const document = documentOf({
      'POST /a': logic(
        ...[false, true].map((not) => ({ rules: [{ ...written, not }], response: { body: not } })),
      ),
    })
    const error = await failureOf(loadSpec(document))
    if (error) return void expect(error.code).toBe('INVALID_RULE')
    const { api } = await mock(document)
    const request = () =>
      new Request(
        `http://h.test/a?${new URLSearchParams({ [written.field]: JSON.stringify(actual) })}`,
        {
          method: 'POST',
          body: JSON.stringify({ [written.field]: actual }),
        },
      )
    const negated = await (await api.fetch(request())).json()
    expect((await api.explain(request())).conditions.map((each) => each.holds)).toEqual([
      !negated,
      negated,
    ])
  }
  await fc.assert(fc.asyncProperty(rule, json, holds), seeded(300))
})

test('YAML reads as the yaml package reads it, and keys keep their lines', async () => {
  const holds = async (value, name) => {
    const text = stringify({ openapi: '3.1.0', 'x-a': value, 'x-b': { [name]: value } })
    // Specs use merge keys, which the package leaves off by default.
    fc.pre(!text.includes('<<:'))
    expect(
      mapLeaves((await loadSpec(text)).document, (leaf) =>
        typeof leaf === 'bigint' ? Number(leaf) : leaf,
      ),
    ).toEqual(parse(text))
    const pretty = JSON.stringify({ a: value, b: { [name]: 1 } }, null, 1)
    expect(createLineFinder(pretty)(joinPointer('/b', name))).toBe(pretty.split('\n').length - 2)
  }
  await fc.assert(fc.asyncProperty(json, fc.string(), holds), seeded(200))
})

const item = {
  type: 'object',
  required: ['id'],
  discriminator: { propertyName: 'kind' },
  properties: {
    id: { type: 'integer', minimum: 1 },
    kind: { type: 'string', pattern: '^\\w+$', maxLength: 9 },
    tags: { type: 'array', 'x-count': 2, items: { oneOf: [{ enum: ['a'] }, ref('Item')] } },
  },
}
const content = Object.fromEntries(
  [
    'application/json',
    'application/xml',
    'multipart/form-data',
    'application/x-www-form-urlencoded',
  ].map((type) => [type, { schema: ref('Item'), encoding: { tags: { explode: false } } }]),
)
const parameters = [
  { name: 'id', in: 'path', style: 'matrix', schema: ref('Item') },
  { name: 'q', in: 'query', style: 'deepObject', schema: ref('Item') },
  { name: 'c', in: 'cookie', schema: { type: 'array' } },
]
const RICH = documentOf(
  {
    'GET /items': answering({ type: 'array', items: ref('Item') }),
    'GET /items/{id}': {
      parameters,
      responses: {
        200: { content, headers: { A: { schema: { type: 'string' } } } },
        404: jsonOf({}, { examples: { a: { value: 1 } } }),
      },
    },
    'PATCH /items/{id}': {
      parameters,
      requestBody: { content },
      ...answering(ref('Item')),
      ...logic({
        rules: [{ field: 'kind', value: 'a' }],
        response: { headers: { b: '{{request.body}}' }, patch: { id: '{{request.query.q}}' } },
      }),
    },
  },
  {
    servers: [{ url: '/{v}', variables: { v: { default: '', enum: ['', 'v1'] } } }],
    security: [{ basic: [] }],
    components: {
      schemas: { Item: item },
      securitySchemes: { basic: { type: 'http', scheme: 'basic' } },
    },
  },
)
const OPTIONS = { stateful: true, log: 'silent', validate: { security: 'warn' } }

test('any request gets a response, and never a 500', async () => {
  const { api } = await mock(RICH, OPTIONS)
  const junk = fc
    .array(
      fc.oneof(
        fc.constantFrom(
          '%',
          '%ff',
          '/',
          '[',
          ']',
          '=',
          '&',
          ';',
          ',',
          '"',
          '*/*',
          'q',
          'id',
          'code=',
          'example=',
          '__proto__',
          'Basic ',
          '1',
        ),
        fc.string({ maxLength: 3 }),
      ),
    )
    .map((parts) => parts.join(''))
  const request = fc.record({
    method: fc.constantFrom('GET', 'PATCH', 'HEAD'),
    path: fc.oneof(fc.constant('1'), junk),
    query: junk,
    headers: some({
      accept: junk,
      prefer: junk,
      cookie: junk,
      authorization: junk,
      'content-type': fc.oneof(junk, fc.constantFrom(...Object.keys(content))),
    }),
    body: fc.oneof(
      junk,
      fc.json({ stringUnit: 'binary' }),
      fc.uint8Array(),
      json.map((tags) => JSON.stringify({ kind: 'a', tags })),
    ),
  })
  const holds = async ({ method, path, query, headers, body }) => {
    const response = await api.fetch(`/items/${path}?${query}`, {
      method,
      headers,
      body: method === 'PATCH' ? body : undefined,
    })
    expect(response.status, await response.text()).toBeLessThan(500)
    expect(api.calls().at(-1).request.method).toBe(method)
    api.reset()
  }
  await fc.assert(fc.asyncProperty(request, holds), seeded(500))
})

test('any document loads or gives one of our errors, and then answers', async () => {
  const places = (value, path = []) =>
    typeof value === 'object' && value
      ? Object.keys(value).flatMap((name) => [
          [...path, name],
          ...places(value[name], [...path, name]),
        ])
      : []
  const wreck = fc.tuple(
    fc.constantFrom(...places(RICH)),
    fc.oneof(
      json,
      fc.constantFrom(
        null,
        [null],
        { $ref: '#' },
        { $ref: '#/paths' },
        ref('Item'),
        { toString: 1 },
        1e308,
        -1,
      ),
    ),
  )
  const holds = async (wrecks, version) => {
    const document = { ...JSON.parse(JSON.stringify(RICH)), openapi: version }
    for (const [path, value] of wrecks) {
      const holder = path.slice(0, -1).reduce((node, name) => node?.[name], document)
      if (typeof holder === 'object' && holder) holder[path.at(-1)] = structuredClone(value)
    }
    const api = await loadSpec(JSON.stringify(document))
      .then((spec) => createMockApi(spec, OPTIONS))
      .catch((error) => void expect(error, error.stack).toBeInstanceOf(SpecmockError))
    for (const [method, path] of api
      ? [
          ['GET', '/items'],
          ['GET', '/items/1?q[id]=1'],
          ['PATCH', '/items/1'],
        ]
      : []) {
      const response = await api.fetch(path, {
        method,
        body: method === 'PATCH' ? new URLSearchParams('id=1&tags=a') : undefined,
      })
      const text = await response.text()
      if (response.status === 500) expect(text).toContain('"code":"LIMIT_EXCEEDED"')
    }
  }
  // String() throws on this object, so it is tried in every place, and in absent keywords.
  const lacking = ['format', 'pattern', 'example', 'enum'].map((name) => [
    'components',
    'schemas',
    'Item',
    'properties',
    'id',
    name,
  ])
  for (const path of [...places(RICH), ...lacking]) await holds([[path, { toString: 1 }]], '3.0.3')
  await fc.assert(
    fc.asyncProperty(
      fc.array(wreck, { minLength: 1, maxLength: 4 }),
      fc.constantFrom('2.0', '3.0.3', '3.1.0'),
      holds,
    ),
    seeded(500),
  )
})

test('any text loads or gives one of our errors', async () => {
  const text = fc.array(
    fc.constantFrom(
      'openapi: 3.0\n',
      'a',
      ': ',
      '- ',
      '\n',
      '  ',
      '&x ',
      '*x',
      '<<',
      '{',
      '}',
      '[',
      ']',
      ',',
      '"',
      '? ',
      '!!set ',
      '!!binary ',
      '|',
      '#',
      '---\n',
      '1e999',
    ),
    { maxLength: 16, size: 'max' },
  )
  const holds = async (parts) => {
    const error = await failureOf(loadSpec(`${parts.join('')}\n`))
    expect(error === undefined || error instanceof SpecmockError, error?.stack).toBe(true)
  }
  await fc.assert(fc.asyncProperty(text, holds), seeded(1000))
})
