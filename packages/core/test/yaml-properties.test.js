import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { Document, parseDocument, visit } from 'yaml'
import { resolveLimits } from '../src/diagnostics/limits.ts'
import { createLineFinder } from '../src/json/lines.ts'
import { joinPointer } from '../src/json/pointer.ts'
import { parseJson } from '../src/json/text.ts'
import { yamlToJson } from '../src/spec/yaml/convert.ts'
import { toStrictYaml } from '../src/spec/yaml/lenient.ts'
import { seeded } from './support.js'

/** The `yaml` package drops such a line from a block whose indentation is given as a number. */
const LAST_LINE_OF_SPACES = /[|>][+-]?\d[\s\S]*\n +(\r?\n|$)/

const limits = resolveLimits()
const readQuickly = (text, own = limits) => yamlToJson(text, 'spec', own)
const readLeniently = async (text, own = limits) =>
  readQuickly(toStrictYaml(text, 'spec', own), own)

/** The `yaml` package's own reading, with the two differences that the manual states. */
function reference(text) {
  const document = parseDocument(text, { merge: true, intAsBigInt: true })
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value !== 'bigint') return
      if (/^0\d+$/.test(node.source)) node.value = node.source
      else if (Number.isSafeInteger(Number(node.value))) node.value = Number(node.value)
    },
  })
  return document.toJS({ maxAliasCount: -1 })
}

// biome-ignore format: a word list is easier to scan in rows
const scalar = fc.oneof(
  fc.constantFrom(
    '007', '0', '-0', '-012', '+1', '0o17', '0x1F', '0b1', '1_000', '1e3', '1.50', '.5', '5.', '-.inf',
    '2024-01-02', '2024-01-02T03:04:05Z', '12:30:45', 'yes', 'No', 'True', 'tRUE', '~', 'NULL', 'nULL',
    '!!str 12', '!!int "12"', '!!null ""', '!custom 1', '! 1', "'it''s'", '"\\u00e9\\n\\t\\\\"', '日本 😀',
  ),
  fc.bigInt().map(String),
)
const key = fc.constantFrom('a', 'b', 'c', 'd', '200', '__proto__')
const entriesOf = (value) => fc.uniqueArray(fc.tuple(key, value), { selector: ([name]) => name })

/** Top-level mappings m0, m1 and so on, each of which may repeat or merge earlier ones. */
const anchored = fc
  .array(
    fc.record({
      entries: entriesOf(fc.oneof(scalar, fc.nat())),
      merged: fc.array(fc.nat(), { maxLength: 3 }),
      mergeAt: fc.nat(6),
      isFlow: fc.boolean(),
    }),
    { minLength: 1, maxLength: 6 },
  )
  .map((mappings) => mappings.map(writeMapping).join('\n'))

function writeMapping({ entries, merged, mergeAt, isFlow }, index) {
  const alias = (number) => (index === 0 ? '{ a: 1 }' : `*m${number % index}`)
  const pairs = entries.map(
    ([name, value]) => `${name}: ${typeof value === 'number' ? alias(value) : value}`,
  )
  if (merged.length > 0) pairs.splice(mergeAt, 0, `<<: [${merged.map(alias).join(', ')}]`)
  const isBlock = !isFlow && pairs.length > 0
  return `m${index}: &m${index} ${isBlock ? `\n  ${pairs.join('\n  ')}` : `{ ${pairs.join(', ')} }`}`
}

/** Any JSON, written in any of YAML's styles. */
const styled = fc
  .tuple(
    fc.dictionary(
      fc.stringMatching(/^k\w*$/),
      fc.oneof(fc.jsonValue(), fc.stringMatching(/^[a \n#:'"\\é-]*$/)),
    ),
    fc.record({
      defaultStringType: fc.constantFrom(
        'PLAIN',
        'QUOTE_SINGLE',
        'QUOTE_DOUBLE',
        'BLOCK_FOLDED',
        'BLOCK_LITERAL',
      ),
      defaultKeyType: fc.constant('PLAIN'),
      collectionStyle: fc.constantFrom('any', 'flow'),
      lineWidth: fc.constantFrom(0, 20),
      minContentWidth: fc.constant(5),
      indentSeq: fc.boolean(),
    }),
    fc.constantFrom('\n', '\r\n'),
  )
  .map(([value, options, newline]) =>
    new Document(value).toString(options).replaceAll('\n', newline),
  )

/** A document with one character added or removed, which is often no longer YAML. */
const damaged = fc
  .tuple(fc.oneof(anchored, styled), fc.nat(), fc.constantFrom('', ...' \n:-#"\'\\[]{},|>\x7F'))
  .map(([text, place, char]) => {
    const at = place % text.length
    return text.slice(0, at) + char + text.slice(char ? at : at + 1)
  })
  .filter((text) => !/\r(?!\n)/.test(text) && !LAST_LINE_OF_SPACES.test(text))

const outcomeOf = (reading) =>
  reading.then(
    (json) => JSON.stringify(JSON.parse(json)),
    (error) => error.code ?? Promise.reject(error),
  )

test('zeros, big integers, dates, tags and merge keys read as in the yaml package', async () => {
  const holds = async (text) => {
    expect(parseJson(await readQuickly(text))).toEqual(reference(text))
  }
  await fc.assert(fc.asyncProperty(anchored, holds), seeded(300))
})

test('both parsers give the same values, in the same order and on the same lines', async () => {
  const holds = async (text) => {
    // The package cannot read all that it writes.
    fc.pre(parseDocument(text).errors.length === 0 && !LAST_LINE_OF_SPACES.test(text))
    const [quick, lenient] = [await readQuickly(text), await readLeniently(text)]
    expect(JSON.stringify(JSON.parse(quick))).toBe(JSON.stringify(JSON.parse(lenient)))
    const pointers = Object.entries(JSON.parse(quick)).flatMap(([name, value]) =>
      Object.keys(Object(value)).map((inner) => joinPointer('', name, inner)),
    )
    expect(pointers.map(createLineFinder(quick))).toEqual(pointers.map(createLineFinder(lenient)))
  }
  await fc.assert(fc.asyncProperty(fc.oneof(anchored, styled), holds), seeded(400))
})

test('damaged text that the yaml package reads has the same values in both', async () => {
  const holds = async (text) => {
    const [quick, lenient] = [
      await outcomeOf(readQuickly(text)),
      await outcomeOf(readLeniently(text)),
    ]
    if (lenient !== 'SYNTAX_ERROR') expect(quick).toBe(lenient)
  }
  await fc.assert(fc.asyncProperty(damaged, holds), seeded(600))
})

test('both parsers stop at the same limit on aliases', async () => {
  const holds = async (text, specBytes) => {
    const own = { ...limits, specBytes }
    expect(await outcomeOf(readQuickly(text, own))).toBe(await outcomeOf(readLeniently(text, own)))
  }
  await fc.assert(fc.asyncProperty(anchored, fc.nat(600), holds), seeded(200))
})
