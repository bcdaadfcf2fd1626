import { expect, test } from 'vitest'
import { failureOf } from '../../../test/support.js'
import { loadSpec } from '../../index.ts'

const HEAD = 'openapi: 3.0\ninfo: { title: T, version: 1.10 }\n'
const yamlOf = async (text) => (await loadSpec(HEAD + text)).document

test('versions stay text', async () => {
  const document = await yamlOf('')
  expect(document.openapi).toBe('3.0')
  expect(document.info.version).toBe('1.10')
})

test('dates, status keys and leading zeros are read as their author meant', async () => {
  const { x } = await yamlOf('x: { day: 2024-01-02, 200: ok, zip: 01234, answer: no, hex: 0x1F }')
  expect(x).toEqual({ day: '2024-01-02', 200: 'ok', zip: '01234', answer: 'no', hex: 31 })
})

test('anchors and merge keys, where own keys and earlier sources win', async () => {
  const { c, d } = await yamlOf(
    'a: &a { x: 1, y: 1 }\nb: &b { y: 2, z: [2] }\nc: &c\n  x: 3\n  <<: [*a, *b]\nd: { <<: *c, w: *b }',
  )
  expect(c).toEqual({ x: 3, y: 1, z: [2] })
  expect(d).toEqual({ ...c, w: { y: 2, z: [2] } })
})

test('hundreds of aliases expand', async () => {
  const { list } = await yamlOf(`a: &a { x: 1 }\nlist: [${'*a,'.repeat(900)}]`)
  expect(list).toEqual(Array(900).fill({ x: 1 }))
})

test('an alias inside its own anchor becomes a $ref', async () => {
  expect((await yamlOf('tree: &tree { child: *tree }')).tree).toEqual({ child: { $ref: '#/tree' } })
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

test.each([
  ['a bracket that is not indented', 'x: [\n  1,\n]', [1]],
  ['a control character', 'x: a\x7Fb', 'a\x7Fb'],
  ['a placeholder in braces', 'x: {{token}}', { '{"token":null}': null }],
  ['a key with a tag', 'x: { !!str 200: ok }', { 200: 'ok' }],
])('%s is forgiven', async (_, text, x) => {
  expect((await yamlOf(text)).x).toEqual(x)
})

test('a forgiven document keeps its lines', async () => {
  const { warnings } = await loadSpec(`${HEAD}x: [\n]\ncomponents:\n  schemas:\n    A:\n`)
  expect(warnings[0]).toMatchObject({ pointer: '/components/schemas/A', line: 7 })
})

test('a merged mapping has its keys where they were written', async () => {
  const { x } = await yamlOf('x: { a: 1, <<: { b: 1, c: 1, d: 1 }, b: 2 }')
  expect(Object.entries(x).join(' ')).toBe('a,1 c,1 d,1 b,2')
})

test('an alias of several lines does not move the lines below it', async () => {
  const text = `${HEAD}a: &a\n  b: 1\n  c: 2\nd: *a\ncomponents: { schemas: { A: } }`
  expect((await loadSpec(text)).warnings[0].line).toBe(7)
})

test('a mistake in a very large file has its line too', async () => {
  const failure = await failureOf(yamlOf(`x: ${'a'.repeat(5e6)}\ny: [1\nz: 2`))
  expect(failure).toMatchObject({ code: 'SYNTAX_ERROR', line: 5 })
  expect(failure.message).toContain('Mend the line: z: 2')
})

test('a very large file may have a bracket that is not indented', async () => {
  expect((await yamlOf(`x: ${'a'.repeat(5e6)}\ny: [1\n]`)).y).toEqual([1])
})

test.each([
  ['written values', `x:\n${'- 1\n'.repeat(101)}`],
  ['repeated mappings', `a: &a [${'{},'.repeat(10)}]\nb: [${'*a,'.repeat(10)}]`],
  ['merged keys', `a: &a { ${[...'abcdefghijk'].join()} }\nb: { <<: [${'*a,'.repeat(10)}] }`],
])('%s count towards limits.values', async (_, text) => {
  const failure = await failureOf(loadSpec(HEAD + text, { limits: { values: 100 } }))
  expect(failure).toMatchObject({ code: 'LIMIT_EXCEEDED', line: expect.any(Number) })
  expect(failure.message).toContain('limits.values')
})

test('a block keeps its last line of spaces', async () => {
  expect((await yamlOf('x: |2-\n    a\n    \ny: 1')).x).toBe('  a\n  ')
})
