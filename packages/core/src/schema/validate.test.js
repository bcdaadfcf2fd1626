import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../test/documents.js'
import { listOf, orNull, readOnly } from '../../test/stateful.js'
import { ajvErrors, answering, documentOf, jsonOf, mock, ref, seeded } from '../../test/support.js'

/** A function that gives the violations of a request's body. */
async function judging(schema, schemas = {}, openapi = '3.1.0') {
  const operations = { 'POST /a': { requestBody: jsonOf(schema) } }
  const { api } = await mock(documentOf(operations, { openapi, components: { schemas } }))
  const headers = { 'content-type': 'application/json' }
  return async (body) => {
    const init = { method: 'POST', headers, body: JSON.stringify(body) }
    const { errors } = await api.validateRequest('/a', init)
    return errors.map(({ instancePath, keyword }) => `${instancePath} ${keyword}`.trim())
  }
}

const name = fc.constantFrom('a', 'b', 'ab')
const small = fc.nat(3)
const scalar = fc.oneof(small, name, fc.constantFrom(null, true, 1.5))
const { value, schema } = fc.letrec((tie) => {
  const inner = fc.oneof({ maxDepth: 2 }, fc.boolean(), tie('schema'))
  const list = fc.array(inner, { minLength: 1, maxLength: 2 })
  const map = fc.dictionary(name, inner, { maxKeys: 2, noNullPrototype: true })
  const types = ['string', 'integer', 'number', 'object', 'array', 'null', 'boolean']
  const having = (arbitrary, ...keywords) => fc.tuple(fc.constantFrom(...keywords), arbitrary)
  const keyword = fc.oneof(
    having(fc.constantFrom(...types), 'type'),
    having(small, 'minimum', 'exclusiveMaximum', 'minLength', 'maxItems', 'minProperties'),
    having(fc.uniqueArray(name), 'required'),
    having(tie('value'), 'const'),
    having(fc.constant(true), 'uniqueItems'),
    having(inner, 'not', 'if', 'then', 'else', 'items', 'additionalProperties', 'propertyNames'),
    having(list, 'allOf', 'anyOf', 'oneOf', 'prefixItems'),
    having(map, 'properties', 'patternProperties', 'dependentSchemas'),
  )
  return {
    schema: fc.array(keyword, { maxLength: 3 }).map(Object.fromEntries),
    value: fc.oneof(
      { maxDepth: 2 },
      scalar,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(name, tie('value'), { noNullPrototype: true }),
    ),
  }
})

test('the validator agrees with Ajv', async () => {
  const agrees = async (written, values) => {
    const judge = await judging(written)
    for (const each of values) {
      expect((await judge(each)).length === 0).toBe(ajvErrors(written, each).length === 0)
    }
  }
  await fc.assert(fc.asyncProperty(schema, fc.array(value, { minLength: 5 }), agrees), seeded(150))
})

describe('unevaluated keywords', () => {
  const closed = {
    anyOf: [object({ a: integer }), object({ b: integer })],
    unevaluatedProperties: false,
  }
  test.each([
    [closed, { a: 1, b: 2 }, []],
    [closed, { a: 1, b: 'x' }, ['/b additionalProperties']],
    [{ contains: string, unevaluatedItems: integer }, ['a', 1, null], ['/2 type']],
  ])('%j on %j gives %j', async (written, body, errors) => {
    expect(await (await judging(written))(body)).toEqual(errors)
  })
})

test.each([
  ['3.0.3', []],
  ['3.1.0', ['enum']],
])('in OpenAPI %s an empty enum gives %j', async (openapi, errors) => {
  expect(await (await judging({ enum: [] }, {}, openapi))('a')).toEqual(errors)
})

test('an email address needs no dot', async () => {
  expect(await (await judging({ format: 'email' }))('root@localhost')).toEqual([])
})

// Each of these took minutes or more, or overflowed the stack.
describe('large work', () => {
  const node = (kind) => object({ parts: listOf(ref('Node')), kind: { const: kind } }, ['kind'])
  const tree = (depth, kind) => ({
    parts: depth ? [tree(depth - 1, kind)] : [],
    kind: depth ? 'c' : kind,
  })

  test.each([
    ['c', []],
    ['x', ['oneOf']],
  ])('a recursive oneOf as deep as the limit, ending in %s', async (kind, errors) => {
    const judge = await judging(ref('Node'), { Node: { oneOf: ['a', 'b', 'c'].map(node) } })
    expect(await judge(tree(250, kind))).toEqual(errors)
  })

  test('a recursive allOf reports a deep mistake once', async () => {
    const judge = await judging(ref('Node'), { Node: { allOf: [node('c'), node('c')] } })
    expect(await judge(tree(60, 'x'))).toEqual([`${'/parts/0'.repeat(60)}/kind const`])
  })

  test('uniqueItems finds a repeat among 100,000, whatever the order of keys', async () => {
    const items = Array.from({ length: 100_000 }, (_, id) => ({ id, n: 1 }))
    const judge = await judging({ uniqueItems: true })
    expect(await judge([...items, { n: 1, id: 5 }])).toEqual(['uniqueItems'])
  })

  test('200,000 wrong items give 100 violations', async () => {
    const judge = await judging(listOf(string))
    expect(await judge(Array(200_000).fill(1))).toHaveLength(100)
  })

  test('patternProperties is applied where its pattern backtracks', async () => {
    const judge = await judging({ patternProperties: { '^(a+)+$': integer } })
    const long = 'a'.repeat(60)
    expect(await judge({ [long]: 'x', [`${long}!`]: 'x' })).toEqual([`/${long} type`])
  })
})

describe('discriminators', () => {
  const family = (mapping, kind = string) => ({
    Pet: { ...object({ kind }), discriminator: { propertyName: 'kind', mapping } },
    Cat: { allOf: [ref('Pet'), object({ lives: integer }, [])] },
    Dog: { allOf: [ref('Pet'), object({ tricks: integer }, [])] },
    Pup: { allOf: [ref('Dog'), object({ weeks: integer }, [])] },
  })
  const either = { oneOf: [ref('Cat'), ref('Dog')] }
  const numbered = family({ 1: 'Cat', 2: 'Dog' }, integer)

  test.each([
    ['on the parent of a bare oneOf', either, family(), { kind: 'Cat' }, []],
    ['with a mapping on the parent', either, family({ c: 'Cat' }), { kind: 'c' }, []],
    ['with a wrong field', either, family(), { kind: 'Cat', lives: 'x' }, ['/lives type']],
    ['with a number as its tag', either, numbered, { kind: 2 }, []],
    [
      'in a nested union',
      { oneOf: [ref('Cat'), { oneOf: [ref('Dog')] }] },
      family(),
      { kind: 'Dog' },
      [],
    ],
    ['of a parent alone', ref('Pet'), family(), { kind: 'Dog', tricks: 'x' }, ['/tricks type']],
    ['of a grandparent', ref('Pet'), family(), { kind: 'Pup', weeks: 'x' }, ['/weeks type']],
    ['of a child, which stays itself', ref('Cat'), family(), { kind: 'Dog', tricks: 'x' }, []],
    ['with a tag outside the union', either, family(), { kind: 'Pet' }, ['oneOf']],
  ])('%s', async (_, written, schemas, body, errors) => {
    expect(await (await judging(written, schemas))(body)).toEqual(errors)
  })

  test('a generated tag is a number where its property is', async () => {
    const document = documentOf(
      { 'GET /a': answering(ref('Dog')) },
      { components: { schemas: numbered } },
    )
    expect((await (await mock(document)).get('/a')).kind).toBe(2)
  })
})

describe('a required readOnly property may be left out', () => {
  const base = object({ id: readOnly(integer), name: string }, [])
  test.each([
    ['in a branch', { oneOf: [{ allOf: [base, { required: ['id'] }] }, string] }],
    ['where the branches declare it', { required: ['id'], anyOf: [base, base] }],
    ['where its own union marks it', object({ id: orNull(readOnly(integer)) })],
    [
      'where it tells two branches apart',
      { ...base, oneOf: [{ required: ['id'] }, { required: ['name'] }] },
    ],
    ['under not', { ...base, not: { required: ['id'] } }],
  ])('%s', async (_, written) => {
    expect(await (await judging(written))({ name: 'a' })).toEqual([])
  })
})
