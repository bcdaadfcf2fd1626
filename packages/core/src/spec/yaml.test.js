import { expect, test } from 'vitest'
import { failureOf } from '../../test/support.js'
import { loadSpec } from '../index.ts'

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
