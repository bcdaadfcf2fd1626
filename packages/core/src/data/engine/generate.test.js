import { faker as german } from '@faker-js/faker/locale/de'
import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import { ajvErrors } from '../../../test/support.js'
import { generateFromSchema } from '../index.ts'

const SEEDS = Array.from({ length: 12 }, (_, seed) => seed)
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

describe('OpenAPI keywords', () => {
  const noise = { nullable: true, xml: { name: 'x' }, example: 5 }

  test('never turn up as data', () => {
    expect(generateFromSchema({ type: 'object', ...noise })).toEqual({})
  })

  test('never turn up among additional properties', () => {
    const value = generateFromSchema({
      type: 'object',
      additionalProperties: { const: 1 },
      ...noise,
    })
    expect(Object.values(value)).toEqual([1, 1])
  })

  test('boolean exclusive bounds hold', () => {
    const bounds = { minimum: 1, exclusiveMinimum: true, maximum: 3, exclusiveMaximum: true }
    expect(generateFromSchema({ ...integer, ...bounds })).toBe(2)
  })

  test('int64 gives a small number', () => {
    expect(generateFromSchema({ ...integer, format: 'int64' })).toBeLessThan(1000)
  })

  test('writeOnly properties are left out', () => {
    expect(
      generateFromSchema(object({ a: object({ secret: { ...string, writeOnly: true } }) })),
    ).toEqual({ a: {} })
  })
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

test('the first valid one of x-faker, an example and a default is used', () => {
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
})

test('useDefaultValue: false passes over a default', () => {
  expect(
    generateFromSchema({ ...integer, default: -1 }, { useDefaultValue: false }),
  ).toBeGreaterThan(0)
})

test('a faker instance sets the locale', () => {
  expect(generateFromSchema(object({ zip: string, phone: string }), { locale: german })).toEqual({
    zip: expect.stringMatching(/^\d{5}$/),
    phone: expect.stringMatching(/^0/),
  })
})
