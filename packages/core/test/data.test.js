import { faker as german } from '@faker-js/faker/locale/de'
import { describe, expect, test, vi } from 'vitest'
import {
  build,
  buildList,
  defineFactory,
  factoryFromSchema,
  generateFromSchema,
} from '../src/data/index.ts'
import { loadSpec } from '../src/index.ts'
import { ajvErrors, answering, documentOf, failureOf, jsonOf, mock, ref } from './support.js'

const SEEDS = Array.from({ length: 12 }, (_, seed) => seed)
const string = { type: 'string' }
const integer = { type: 'integer' }
const object = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
})
const def = (name) => ({ $ref: `#/$defs/${name}` })

test.each(
  [
    { type: 'string', maxLength: 2147483647 },
    { type: 'string', minLength: 300 },
    { type: 'integer', minimum: 2000 },
    { type: 'integer', maximum: -5, multipleOf: 7 },
    { type: 'number', minimum: 1e308 },
    { type: 'number', minimum: -1.7e308, maximum: 1.7e308 },
    { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 0.001 },
    { type: 'number', multipleOf: 0.05 },
    { type: 'number', format: 'int32' },
    ...[
      'byte',
      'duration',
      'time',
      'uri',
      'uri-template',
      'ipv6',
      'json-pointer',
      'regex',
      'hostname',
    ].map((format) => ({ type: 'string', format })),
    { type: 'string', format: 'email', maxLength: 15 },
    { type: 'string', format: 'email', pattern: '@corp\\.test$' },
    { type: 'string', format: 'uri', pattern: '\\.pdf$' },
    { type: 'string', format: 'date-time', pattern: '\\.\\d{3}Z$' },
    ...[
      '^\\p{Lu}\\p{L}{3,8}$',
      '^[\\u0410-\\u044F]{4}$',
      '^(?=.*\\d)(?=.*[!@#])[\\w!@#]{8,}$',
      '^(?!admin)(a|admin)\\d+?$',
      '^[^\\s/]+/[^/]+$',
    ].map((pattern) => ({ type: 'string', pattern })),
    { type: 'string', pattern: '^[a-z]+(-[a-z]+)*$', minLength: 40, maxLength: 41 },
    { type: 'string', pattern: '^\\d*$', minLength: 1, maxLength: 2 },
    { type: 'string', enum: [1, null, 'a'] },
    {
      type: 'array',
      uniqueItems: true,
      minItems: 5,
      items: { type: 'integer', minimum: 1, maximum: 5 },
    },
    { type: 'array', prefixItems: [string, integer], items: false },
    { type: 'array', items: integer, contains: { minimum: 1000 }, minContains: 2 },
    { allOf: [{ type: 'array', items: object({ a: string }) }, { items: object({ b: integer }) }] },
    { allOf: [{ allOf: [integer, { minimum: 50 }] }, { maximum: 51 }] },
    { allOf: [object({ a: string })], oneOf: [object({ b: string }), object({ c: string })] },
    { ...object({ a: string, b: string }, []), oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    { ...object({ a: string }), anyOf: [object({ b: integer })] },
    { oneOf: [object({ meow: string }, []), object({ bark: string }, [])] },
    {
      ...object({ kind: { enum: ['a', 'b'] }, n: integer }),
      if: { properties: { kind: { const: 'a' } } },
      else: { properties: { n: { minimum: 900 } } },
    },
    { type: 'string', enum: ['a', 'b'], not: { const: 'a' } },
    {
      type: 'object',
      minProperties: 3,
      propertyNames: { pattern: '^x-[a-z]+$' },
      additionalProperties: integer,
    },
    { ...object({ a: string, b: string, c: string }, ['c']), maxProperties: 2 },
    {
      $defs: {
        A: object({ b: def('B') }),
        B: object({ c: def('C') }),
        C: object({ d: def('D') }),
        D: { type: 'string', minLength: 1 },
      },
      ...def('A'),
    },
    {
      $defs: { Tree: object({ children: { type: 'array', items: def('Tree') } }) },
      ...def('Tree'),
    },
    {
      $defs: { List: object({ next: { anyOf: [def('List'), { type: 'null' }] } }) },
      ...def('List'),
    },
    {
      $defs: { Sum: { oneOf: [object({ left: def('Sum'), right: def('Sum') }), integer] } },
      ...def('Sum'),
    },
  ].map((schema) => [schema]),
)('is valid for %j', (schema) => {
  for (const seed of SEEDS)
    expect(ajvErrors(schema, generateFromSchema(schema, { seed }))).toEqual([])
})

test('OpenAPI keywords never turn up as data, and no key is invented', () => {
  const noise = { nullable: true, xml: { name: 'x' }, example: 5 }
  expect(generateFromSchema({ type: 'object', ...noise })).toEqual({})
  expect(
    Object.values(
      generateFromSchema({ type: 'object', additionalProperties: { const: 1 }, ...noise }),
    ),
  ).toEqual([1, 1])
  expect(
    generateFromSchema({
      type: 'integer',
      minimum: 1,
      exclusiveMinimum: true,
      maximum: 3,
      exclusiveMaximum: true,
    }),
  ).toBe(2)
  expect(generateFromSchema({ type: 'integer', format: 'int64' })).toBeLessThan(1000)
  expect(
    generateFromSchema(object({ a: object({ secret: { ...string, writeOnly: true } }) })),
  ).toEqual({ a: {} })
})

test.each([
  [
    'oneOf with children that extend the parent',
    { oneOf: [ref('Cat'), ref('Dog')] },
    { cat: 'Cat', dog: '#/components/schemas/Dog' },
    ['cat', 'dog'],
  ],
  ['children alone', {}, undefined, ['Cat', 'Dog']],
])('a discriminator agrees with its variant: %s', async (_, union, mapping, [cat, dog]) => {
  const schemas = {
    Pet: {
      ...object({ kind: string }),
      ...union,
      discriminator: { propertyName: 'kind', mapping },
    },
    Cat: { allOf: [ref('Pet'), object({ lives: { const: 9 } })] },
    Dog: { allOf: [ref('Pet'), object({ bark: { const: true } })] },
  }
  const { get } = await mock(
    documentOf(
      {
        'GET /pets': answering({ type: 'array', items: ref('Pet') }),
        'GET /dog': answering(ref('Dog')),
      },
      { components: { schemas } },
    ),
  )
  expect(new Set(await get('/pets'))).toEqual(
    new Set([
      { kind: cat, lives: 9 },
      { kind: dog, bark: true },
    ]),
  )
  expect(await get('/dog')).toEqual({ kind: dog, bark: true })
})

test('names in any spelling get fitting values, which agree with each other', () => {
  const user = generateFromSchema(
    object({
      first_name: string,
      LastName: string,
      'e-mail': string,
      avatarUrl: { ...string, format: 'uri' },
      price: { type: 'number' },
      age: integer,
      createdAt: string,
      updated_at: { ...string, format: 'date-time' },
      country: { ...string, maxLength: 2 },
    }),
  )
  expect(user).toMatchObject({
    first_name: expect.stringMatching(/^[A-Z][a-z]+/),
    country: expect.stringMatching(/^[A-Z]{2}$/),
    avatarUrl: expect.stringMatching(/^data:image\/svg/),
  })
  expect(user['e-mail']).toBe(`${user.first_name}.${user.LastName}@example.com`.toLowerCase())
  expect(String(user.price)).toMatch(/^\d+\.99$/)
  expect(user.age).toBeGreaterThan(17)
  expect(Date.parse(user.createdAt)).toBeLessThan(Date.parse(user.updated_at))
})

describe('through the API', () => {
  const user = object(
    {
      id: { ...integer, example: 7 },
      code: { ...string, example: 'usr_001' },
      name: { ...string, example: 'Ada' },
      tags: { type: 'array', items: string },
    },
    ['id'],
  )
  const document = documentOf({
    'GET /users': {
      parameters: [{ name: 'page', in: 'query' }],
      ...answering({ type: 'array', items: user }),
    },
    'GET /users/{userId}': answering(object({ data: user })),
    'GET /users/{id}/posts': answering({
      type: 'array',
      items: object({ id: integer, userId: integer }),
    }),
    'GET /example': answering({ type: 'array', items: integer }, { example: ['as written'] }),
  })

  test('a list starts with the examples, and goes on with different items', async () => {
    const users = await (await mock(document)).get('/users')
    expect(users[0]).toMatchObject({ id: 7, code: 'usr_001', name: 'Ada' })
    for (const key of ['id', 'code', 'name'])
      expect(new Set(users.map((each) => each[key])).size).toBe(3)
  })

  test('ids agree with the path', async () => {
    const { get } = await mock(document)
    expect((await get('/users/42')).data.id).toBe(42)
    expect((await get('/users/nonsense')).data.id).toBe(7)
    const posts = await get('/users/42/posts')
    expect([posts.map(({ userId }) => userId), new Set(posts.map(({ id }) => id)).size]).toEqual([
      [42, 42, 42],
      3,
    ])
  })

  test('data depends on the seed and the request alone', async () => {
    const [first, second, other] = await Promise.all(
      [{}, {}, { seed: 'other' }].map((options) => mock(document, options)),
    )
    const expected = await first.get('/users')
    vi.setSystemTime('2041-05-05')
    await second.get('/users/1')
    expect(await second.get('/users?_=1')).toEqual(expected)
    vi.useRealTimers()
    expect(await first.get('/users?page=2')).not.toEqual(expected)
    expect(await other.get('/users')).not.toEqual(expected)
    expect(await first.get('/users', { prefer: 'seed=other' })).toEqual(await other.get('/users'))
  })

  test('sizes, and examples: false', async () => {
    const answer = async (data, path) => (await mock(document, { data })).get(path)
    expect(await answer({}, '/example')).toEqual(['as written'])
    expect(await answer({ examples: false }, '/example')).toEqual(Array(3).fill(expect.any(Number)))
    expect(await answer({ size: 'empty' }, '/example')).toEqual([])
    expect(await answer({ size: 'minimal' }, '/users')).toEqual([{ id: 7 }])
    expect(await answer({ size: 'maximal' }, '/users')).toHaveLength(25)
    expect(await answer({ minItems: 6 }, '/users')).toHaveLength(6)
    expect(await answer({ maxItems: 1, optionalsProbability: 0 }, '/users')).toEqual([{ id: 7 }])
    expect(await answer({ locale: 'ja', examples: false }, '/users/1')).toMatchObject({
      data: { id: 1 },
    })
  })
})

test('items that follow one example still differ', () => {
  const listOf = (items) => generateFromSchema({ type: 'array', items })
  expect(listOf({ ...string, example: 'red' })).toEqual(['red', 'green', 'blue'])
  expect(listOf({ type: 'object', example: { a: 1 } })).toEqual([{ a: 1 }])
  const items = listOf({
    ...object({ id: string, name: string, unit: string }),
    example: { id: 'abc', name: 'Rex', unit: 'ml' },
  })
  expect(['id', 'name', 'unit'].map((key) => new Set(items.map((item) => item[key])).size)).toEqual(
    [3, 3, 1],
  )
})

test('an envelope counts its list, and an error tells its status', async () => {
  const responses = {
    200: jsonOf(object({ items: { type: 'array', items: integer }, total: integer })),
    default: jsonOf(object({ status: integer, title: string, code: { ...string, example: 'E1' } })),
  }
  const { get } = await mock(documentOf({ 'GET /a': { responses } }))
  expect([(await get('/a')).total, await get('/a?__code=404')]).toEqual([
    3,
    { status: 404, title: 'Not Found', code: 'E1' },
  ])
})

test('adding a property leaves the other values as they were', () => {
  const properties = {
    name: string,
    n: integer,
    tags: { type: 'array', items: string },
    nested: object({ city: string }),
  }
  const { added, ...rest } = generateFromSchema(
    object({ added: object({ a: string }), ...properties }),
  )
  expect(rest).toEqual(generateFromSchema(object(properties)))
})

test('x-faker comes before an example, which comes before a default, and only valid ones count', () => {
  const schema = object({
    faked: { ...integer, example: 1, 'x-faker': 'number.int({ "min": 5, "max": 5 })' },
    example: { ...integer, example: 0, default: 2 },
    falsy: { examples: [false] },
    empty: { ...string, example: '' },
    nothing: { ...string, nullable: true, example: null },
    fallback: { ...integer, example: 'x', default: 3 },
  })
  expect(generateFromSchema(schema)).toEqual({
    faked: 5,
    example: 0,
    falsy: false,
    empty: '',
    nothing: null,
    fallback: 3,
  })
  expect(
    generateFromSchema({ ...integer, default: -1 }, { useDefaultValue: false }),
  ).toBeGreaterThan(0)
})

test.each([
  ['person.firstName', /^[A-Z]/],
  ['name.firstName', /^[A-Z]/],
  ['address.city', /^[A-Z]/],
  ['random.uuid', /^[\da-f-]{36}$/],
  ['datatype.number(3)', /^[0-3]$/],
  ['random.number({ "min": 8, "max": 9 })', /^[89]$/],
  ["random.arrayElement(['a', 'b'])", /^[ab]$/],
  ['date.past', /^2025-.*Z$/],
  ['{{name.firstName}} is {{number.int({ "max": 9 })}}', /^\S+ is \d$/],
])('x-faker: %s', (expression, pattern) => {
  expect(generateFromSchema({ ...string, 'x-faker': expression })).toMatch(pattern)
})

test.each([
  'person.frstName',
  'constructor.constructor("return 1")',
  'person.constructor',
  'person.faker',
  '__proto__.toString',
  'helpers.fake("{{a}}")',
  'seed(1)',
  'lorem.words(1e9)',
  'number.int(process.exit())',
])('x-faker: %s is a warning at load, and runs nothing', async (expression) => {
  const { get, logs } = await mock(
    documentOf({ 'GET /a': answering({ const: 1, 'x-faker': expression }) }),
  )
  expect([await get('/a'), logs]).toEqual([1, [expect.stringContaining('/schema/x-faker')]])
})

test('x-count, locales and formats', async () => {
  const many = generateFromSchema({
    type: 'array',
    'x-count': 500,
    items: object({ id: integer, tags: { type: 'array' } }, []),
  })
  expect([new Set(many.map(({ id }) => id)).size, many.at(-1).tags.length > 0]).toEqual([500, true])
  expect(generateFromSchema(object({ zip: string, phone: string }), { locale: german })).toEqual({
    zip: expect.stringMatching(/^\d{5}$/),
    phone: expect.stringMatching(/^0/),
  })
  expect(
    generateFromSchema(
      { ...string, format: 'dice' },
      { formats: { dice: (random) => `d${random.int(6, 6)}` } },
    ),
  ).toBe('d6')
  expect(
    await failureOf(() =>
      generateFromSchema({ ...string, format: 'emial' }, { failOnUnknownFormat: true }),
    ),
  ).toMatchObject({ code: 'UNKNOWN_FORMAT', message: expect.stringContaining('"email"') })
})

describe('factories', () => {
  const define = (seed) =>
    defineFactory(
      {
        id: ({ sequence }) => sequence,
        name: ({ faker }) => faker.person.fullName(),
        address: { city: 'Oslo', zip: '1' },
      },
      { seed, traits: { moved: { address: { city: 'Bergen' } } } },
    )

  test('sequences, overrides, traits and seeds', () => {
    const users = define()
    const [first, second] = buildList(users, 2)
    expect([
      first.id,
      second.id,
      first.name === second.name,
      first.address === second.address,
    ]).toEqual([1, 2, false, false])
    expect(build(users, { name: 'Ada' }, { traits: ['moved'] })).toEqual({
      id: 3,
      name: 'Ada',
      address: { city: 'Bergen', zip: '1' },
    })
    users.reset()
    expect(users.build()).toEqual(first)
    expect(define(2).build().name).not.toBe(first.name)
    expect(() => users.build({}, { traits: ['movd'] })).toThrow('Did you mean "moved"?')
  })

  test('from a named schema', async () => {
    const spec = await loadSpec(
      documentOf(
        {},
        {
          components: {
            schemas: { Book: object({ id: { ...integer, example: 10 }, title: string }) },
          },
        },
      ),
    )
    expect(factoryFromSchema(spec, 'Book').buildList(2, { title: 'T' })).toEqual([
      { id: 10, title: 'T' },
      { id: 11, title: 'T' },
    ])
    expect(() => factoryFromSchema(spec, 'Bok')).toThrow('Did you mean "Book"?')
  })
})
