import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { mockWithConditions } from '../../test/documents.js'
import { seeded } from '../../test/support.js'
import { patternTest } from './pattern.ts'
import { searchLinearly } from './regex-automaton.ts'
import { parseRegex } from './regex-tree.ts'

const { pattern } = fc.letrec((tie) => ({
  pattern: fc
    .array(fc.array(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((branches) => branches.map((terms) => terms.join('')).join('|')),
  term: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(tie('character'), tie('quantifier')).map((parts) => parts.join('')),
    fc.constantFrom('^', '$', '\\b', '\\B'),
    fc
      .tuple(fc.constantFrom('(', '(?:'), tie('pattern'), tie('quantifier'))
      .map(([start, inside, quantifier]) => `${start}${inside})${quantifier}`),
    fc
      .tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('pattern'))
      .map(([start, inside]) => `${start}${inside})`),
  ),
  character: fc.constantFrom('a', 'b', '.', '[^a]', '[a\\]-]', '\\w', '\\s', '\\p{Lu}', '\\x61'),
  quantifier: fc.constantFrom('', '', '*', '+', '?', '*?', '{2}', '{0,2}', '{2,}', '{1,3}'),
}))
const text = fc.string({ unit: fc.constantFrom('a', 'b', 'A', ' ', '-', '\n'), maxLength: 6 })

test('the automaton agrees with RegExp', () => {
  const agrees = (source, flags, sample) => {
    const regex = new RegExp(source, flags)
    expect(searchLinearly(parseRegex(regex), sample)).toBe(regex.test(sample))
  }
  fc.assert(fc.property(pattern, fc.constantFrom('u', 'iu'), text, agrees), seeded(2000))
})

// RegExp would finish none of the misses.
test.each([
  ['^(\\w|\\d|-)+$', '1'.repeat(5000)],
  ['^(\\w+\\s?)*$', 'a'.repeat(5000)],
  ['^(a|a|a|a){1,60}$', 'a'.repeat(60)],
  ['^(?=.*1)(1+)+$', '1'.repeat(5000)],
  ['^\\d*\\d*\\d*\\d*\\d*\\d*$', '1'.repeat(5000)],
  ['^([a-z]{1,63}\\.?){1,127}$', 'a'.repeat(8001)],
  ['^(?=([a-z]{1,63}\\.?){1,127}$)', 'a'.repeat(500)],
  ['^((a{1,50}){1,50}){1,50}$', 'a'.repeat(5000)],
  ['^(\\w*\\s?){5000}$', 'a'.repeat(5000)],
  ['^(a+ ?){200}$', 'a'.repeat(2000)],
  ['[a-z]{1,2000}$', 'a'.repeat(5000)],
  ['^(😀+)+(?<=😀)$', '😀'.repeat(100)],
])('%s tells a match from a near miss', (source, sample) => {
  expect([sample, `${sample}!`].map(patternTest(source))).toEqual([true, false])
})

test('counted repeats inside counted repeats allow their product, and no more', () => {
  const texts = [8001, 8002].map((length) => 'a'.repeat(length))
  expect(texts.map(patternTest('^([a-z]{1,63}\\.?){1,127}$'))).toEqual([true, false])
})

test('the automaton counts nested repeats as RegExp does', () => {
  const count = fc.tuple(fc.nat(2), fc.nat(3)).map(([min, more]) => `{${min},${min + more}}`)
  const letters = fc.string({ unit: fc.constantFrom('a', 'a', 'a', 'b'), maxLength: 12 })
  const agrees = ([inner, other, outer], start, sample) => {
    const regex = new RegExp(`${start}(a${inner}[ab]${other})${outer}$`, 'u')
    expect(searchLinearly(parseRegex(regex), sample)).toBe(regex.test(sample))
  }
  const counts = fc.tuple(count, count, count)
  fc.assert(fc.property(counts, fc.constantFrom('^', 'b'), letters, agrees), seeded(2000))
})

test('a backreference is tested on text that is quick to test', () => {
  expect(['"a"', `"a'`].map(patternTest(`^(["']).*\\1$`))).toEqual([true, false])
})

test('a backreference after nested repetition gives no verdict', () => {
  expect(patternTest('^(a+)+\\1$')(`${'a'.repeat(60)}!`)).toBeUndefined()
})

test('a rule may have a regex with nested repetition', async () => {
  const rules = [{ field: 'a', operator: 'regex', value: '^(a+)+$' }]
  const { send } = await mockWithConditions([{ rules, response: { statusCode: 202 } }])
  const statusFor = async (a) => (await send('POST', '/t/1', { a })).status
  expect(await Promise.all(['a', 'a!'].map((end) => statusFor('a'.repeat(60) + end)))).toEqual([
    202, 200,
  ])
})
