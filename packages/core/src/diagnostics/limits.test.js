import { describe, expect, test } from 'vitest'
import { string } from '../../test/documents.js'
import { inSmallHeap } from '../../test/small-heap.js'

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)
const LONG = 'x'.repeat(20_000)
const START = { $ref: '#/x-s/s0' }

/** Schemas s0, s1 and so on, each made around a $ref to the next. The last is a string. */
function levels(count, make) {
  const schemas = { [`s${count - 1}`]: string }
  for (let n = 0; n < count - 1; n++) schemas[`s${n}`] = make({ $ref: `#/x-s/s${n + 1}` })
  return schemas
}

/** YAML with 40 anchors, each of which repeats the one before it. */
function doubling(repeat) {
  const lines = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} ${repeat(n)}`)
  return ['openapi: 3.1.0', 'a0: &a0 { k: lol }', ...lines].join('\n')
}

describe('loading', () => {
  test.each([
    ['a YAML alias bomb', 'specBytes', doubling((n) => `[${`*a${n},`.repeat(9)}]`)],
    ['a YAML merge bomb', 'specBytes', doubling((n) => `{ <<: *a${n}, k${n}: *a${n} }`)],
    [
      'an alias bomb of blank lines',
      'specBytes',
      doubling((n) => `[${`*a${n},`.repeat(9)}]`).replace('k: lol', `${'\n'.repeat(1e6)} k: lol`),
    ],
    ['a large spec', 'specBytes', '{"openapi":"3.1.0"}', { specBytes: 10 }],
    ['deep JSON', 'depth', `{"openapi":"3.1.0","a":${nested(1e5)}}`],
    ['deep YAML', 'depth', `openapi: 3.1.0\na: ${nested(2e4)}`],
  ])('%s stops at limits.%s', async (_, limit, source, limits) => {
    expect(await inSmallHeap('load', source, { limits })).toContain(`limits.${limit}`)
  })

  test('5 MB of YAML loads', async () => {
    const entries = Array.from(
      { length: 120_000 },
      (_, n) => `a${n}:\n  type: string\n  maxLength: 1`,
    )
    expect(await inSmallHeap('load', ['openapi: 3.1.0', ...entries].join('\n'))).toBe('loaded')
  })

  test('aliases that repeat ten million mappings stop at limits.values', async () => {
    const source = doubling((n) => (n < 7 ? `[${`*a${n},`.repeat(10)}]` : 0)).replace('k: lol', '')
    expect(await inSmallHeap('load', source)).toContain('limits.values')
  })

  test('deep JSON loads under a raised limit', async () => {
    const source = `{"openapi":"3.1.0","a":${nested(600)}}`
    expect(await inSmallHeap('load', source, { limits: { depth: 700 } })).toBe('loaded')
  })
})

describe('requests', () => {
  test('a deep body is a 400', async () => {
    expect(await inSmallHeap('answer', {}, { body: nested(1e5) })).toMatch(/^400 .*limits.depth/)
  })

  test('a body of a million small objects is validated', async () => {
    expect(await inSmallHeap('listViolations', 1e6)).toEqual(['/1000000/a'])
  })

  test('an endless body is a 413', async () => {
    expect(await inSmallHeap('answerEndlessBody')).toMatch(/^413 .*limits.requestBytes/)
  })

  test('of 60 bodies of 10 MB, the journal keeps 6', async () => {
    expect(await inSmallHeap('countKeptCalls', 60, 1e7)).toBe(6)
  })
})

describe('generating', () => {
  test('a large x-count is a 500', async () => {
    expect(await inSmallHeap('answer', { type: 'array', 'x-count': 10001 })).toMatch(
      /^500 .*limits.count/,
    )
  })

  test.each([
    ['nested x-counts', START, levels(4, (items) => ({ items, 'x-count': 9000 }))],
    ['a long const', { items: { const: LONG }, 'x-count': 9000 }],
    [
      'a long example',
      { items: { properties: { a: { examples: Array(900).fill(LONG) } } }, 'x-count': 900 },
    ],
    ['long text from x-faker', { items: { 'x-faker': 'lorem.words(1000)' }, 'x-count': 9000 }],
    ['a huge minItems', { type: 'array', minItems: 1e9 }],
    ['a huge minLength', { type: 'string', minLength: 1e9 }],
    ['a huge pattern', { pattern: '((a{999}){999}){999}' }],
    [
      'required properties that double',
      START,
      levels(60, (a) => ({ required: ['a', 'b'], properties: { a, b: a } })),
    ],
  ])('limits.generatedBytes stops %s', async (_, schema, schemas) => {
    expect(await inSmallHeap('answer', schema, { schemas })).toContain('limits.generatedBytes')
  })

  test('a oneOf that doubles stops at a limit', async () => {
    const schemas = levels(60, (a) => ({ oneOf: [a, a] }))
    expect(await inSmallHeap('answer', START, { schemas })).toContain('LIMIT_EXCEEDED')
  })

  test.each([
    ['$ref', (next) => next],
    ['allOf', (next) => ({ allOf: [next] })],
    ['oneOf', (next) => ({ oneOf: [next] })],
    ['anyOf', (next) => ({ anyOf: [next, { type: 'null' }] })],
    ['required properties', (a) => ({ required: ['a'], properties: { a } })],
    ['required items', (items) => ({ minItems: 1, maxItems: 1, items })],
  ])('a chain of 5,000 through %s stops at a limit', async (_, make) => {
    expect(await inSmallHeap('answer', START, { schemas: levels(5000, make) })).toContain(
      'LIMIT_EXCEEDED',
    )
  })

  const almost = `${'a'.repeat(60)}!`
  test.each([
    [
      'optional properties that double',
      START,
      { schemas: levels(60, (a) => ({ properties: { a, b: a } })) },
    ],
    [
      'an allOf that doubles',
      START,
      { body: '"a"', schemas: levels(60, (a) => ({ allOf: [a, a] })) },
    ],
    [
      'a required cycle',
      START,
      { schemas: { s0: { required: ['a', 'b'], properties: { a: START, b: START } } } },
    ],
    [
      'a pattern that backtracks',
      { pattern: '^(\\w+\\s?)*$', example: almost },
      { body: `"${almost}"` },
    ],
  ])('there is an answer for %s', async (_, schema, options) => {
    expect(await inSmallHeap('answer', schema, options)).toMatch(/^200 /)
  })
})
