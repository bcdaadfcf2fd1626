import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { documentOf, mock, seeded } from './support.js'

// Values are written as OpenAPI and RFC 6570 say, by code that shares nothing with the decoder.

const UNITS = [...'ab01 ,;=&|.%+/?#[]"é😀']
const text = fc.string({ unit: fc.constantFrom(...UNITS), minLength: 1, maxLength: 5 })
const scalarOf = (strings) =>
  fc.constantFrom(
    [{ type: 'string' }, strings],
    [{ type: 'integer' }, fc.integer()],
    [{ type: 'number' }, fc.integer({ min: -999, max: 999 }).map((n) => n / 4)],
    [{ type: 'boolean' }, fc.boolean()],
  )
const withValue = (typed) =>
  typed.chain(([schema, values]) => values.map((value) => ({ schema, value })))
const listOf = (typed, minLength = 2) =>
  typed.map(([items, values]) => [
    { type: 'array', items },
    fc.array(values, { minLength, maxLength: 4 }),
  ])
const objectOf = (first, second) =>
  fc
    .tuple(first, second)
    .map(([[x, xs], [y, ys]]) => [
      { type: 'object', properties: { x, y }, required: ['x', 'y'] },
      fc.record({ x: xs, y: ys }, { noNullPrototype: true }),
    ])
const mapOf = (typed) =>
  typed.map(([additionalProperties, values]) => [
    { type: 'object', additionalProperties },
    fc.dictionary(fc.constantFrom('0', '7', 'k'), values, { minKeys: 1, noNullPrototype: true }),
  ])
const flatValues = (strings) => {
  const scalar = scalarOf(strings)
  return fc.oneof(scalar, listOf(scalar), objectOf(scalar, scalar), mapOf(scalar))
}
const scalar = scalarOf(text)
const deepValues = fc.oneof(
  objectOf(listOf(scalar, 1), objectOf(scalar, scalar)),
  objectOf(scalar, listOf(objectOf(scalar, scalar), 1)),
  mapOf(scalar),
)
/** For styles whose delimiter cannot be told from the same character in a value. */
const without = (characters) =>
  text.filter((each) => ![...characters].some((char) => each.includes(char)))

const encode = (value) => encodeURIComponent(value).replaceAll('.', '%2E')
const isList = Array.isArray
const isMap = (value) => typeof value === 'object' && !isList(value)
const joined = (value, delimiter = ',', write = encode) =>
  (isMap(value) ? Object.entries(value).flat() : [value].flat()).map(write).join(delimiter)
const pairs = (value, write = encode) =>
  isMap(value)
    ? Object.entries(value).map(([key, item]) => `${key}=${write(item)}`)
    : [value].flat().map((item) => `p=${write(item)}`)
const exploded = (value, delimiter, write = encode) =>
  isMap(value) ? pairs(value, write).join(delimiter) : joined(value, delimiter, write)
const bracketed = (value, name = 'p') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, item]) => bracketed(item, `${name}[${key}]`))
    : [`${encodeURIComponent(name)}=${encode(value)}`]

const usual = flatValues(text)
/** A URL has no segment that is only dots. */
const inPath = flatValues(text.filter((each) => /[^.]/.test(each)))
const inHeader = flatValues(fc.stringMatching(/^[a-z0-9%+]{1,5}$/))
const PAIR_STYLES = [
  ['form', true, usual, (value) => pairs(value).join('&')],
  ['form', false, usual, (value) => `p=${joined(value)}`],
  ['spaceDelimited', false, flatValues(without(' ')), (value) => `p=${joined(value, '%20')}`],
  ['pipeDelimited', false, flatValues(without('|')), (value) => `p=${joined(value, '%7C')}`],
  ['deepObject', true, deepValues, (value) => bracketed(value).join('&')],
]
const STYLES = [
  ['path', 'simple', false, inPath, (value) => joined(value)],
  ['path', 'simple', true, inPath, (value) => exploded(value, ',')],
  ['path', 'label', false, inPath, (value) => `.${joined(value)}`],
  ['path', 'label', true, inPath, (value) => `.${exploded(value, '.')}`],
  ['path', 'matrix', false, inPath, (value) => `;p=${joined(value)}`],
  ['path', 'matrix', true, inPath, (value) => `;${pairs(value).join(';')}`],
  ['header', 'simple', false, inHeader, (value) => joined(value, ',', String)],
  ['header', 'simple', true, inHeader, (value) => exploded(value, ',', String)],
  ['cookie', 'form', false, usual, (value) => `p=${joined(value)}`],
  ['cookie', 'cookie', true, usual, (value) => pairs(value).join('; ')],
  ...['query', 'querystring', 'form', 'multipart'].flatMap((where) =>
    // A part is not percent-encoded, so it has no way to keep a comma from being a delimiter.
    PAIR_STYLES.map(([style, explode, values, write]) => [
      where,
      style,
      explode,
      where === 'multipart' && style === 'form' ? flatValues(without(',')) : values,
      write,
    ]),
  ),
]

const FORM = 'application/x-www-form-urlencoded'

function operationFor(where, schema, encoding) {
  const media = {
    schema: { properties: { p: schema }, required: ['p'] },
    encoding: { p: encoding },
  }
  if (where === 'form') return { requestBody: { content: { [FORM]: media } } }
  if (where === 'multipart') return { requestBody: { content: { 'multipart/form-data': media } } }
  if (where === 'querystring')
    return { parameters: [{ name: 'q', in: where, content: { [FORM]: media } }] }
  const own = encoding.contentType
    ? { content: { [encoding.contentType]: { schema } } }
    : { schema, ...encoding }
  return { parameters: [{ name: 'p', in: where, required: true, ...own }] }
}

function asParts(query) {
  const form = new FormData()
  for (const [name, value] of new URLSearchParams(query)) form.append(name, value)
  return form
}

/** The value as the mock has decoded it, and the request's violations. */
async function roundTrip(where, schema, encoding, written) {
  const { api } = await mock(documentOf({ 'POST /{p}': operationFor(where, schema, encoding) }))
  const url = { path: `/${written}`, query: `/a?${written}`, querystring: `/a?${written}` }[where]
  await api.fetch(url ?? '/a', {
    method: 'POST',
    headers: {
      header: { p: written },
      cookie: { cookie: written },
      form: { 'content-type': FORM },
    }[where],
    body: where === 'multipart' ? asParts(written) : { form: written }[where],
  })
  const [{ request, violations }] = api.calls()
  const { params, query, headers, cookies, body } = request
  const holders = { path: params, query, querystring: query.q, header: headers, cookie: cookies }
  return { value: (holders[where] ?? body).p, violations }
}

test.each(STYLES)(
  'in %s, style %s with explode %s decodes to what was sent',
  async (where, style, explode, values, write) => {
    const holds = async ({ schema, value }) => {
      expect(await roundTrip(where, schema, { style, explode }, write(value))).toEqual({
        value,
        violations: [],
      })
    }
    await fc.assert(fc.asyncProperty(withValue(values), holds), seeded(60))
  },
)

test.each(['path', 'query', 'cookie', 'querystring', 'form', 'multipart'])(
  'in %s, JSON decodes to what was sent',
  async (where) => {
    const holds = async ({ schema, value }) => {
      const json = encodeURIComponent(JSON.stringify(value))
      const written = where === 'path' ? json : `p=${json}`
      expect(await roundTrip(where, schema, { contentType: 'application/json' }, written)).toEqual({
        value,
        violations: [],
      })
    }
    await fc.assert(fc.asyncProperty(withValue(fc.oneof(usual, deepValues)), holds), seeded(60))
  },
)
