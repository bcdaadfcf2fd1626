import { expect, test } from 'vitest'
import { integer, integers, point, string } from '../../test/documents.js'
import { documentOf, jsonOf, mock } from '../../test/support.js'

const [LIST, POINT] = [[3, 4], { x: 1, y: 2 }]

test.each([
  ['path', {}, integer, '5', 5],
  ['path', {}, integers, '3,4', LIST],
  ['path', {}, point, 'x,1,y,2', POINT],
  ['path', { explode: true }, point, 'x=1,y=2', POINT],
  ['path', { style: 'label' }, integers, '.3,4', LIST],
  ['path', { style: 'label', explode: true }, point, '.x=1.y=2', POINT],
  ['path', { style: 'matrix' }, integer, ';p=5', 5],
  ['path', { style: 'matrix', explode: true }, integers, ';p=3;p=4', LIST],
  ['path', { style: 'matrix', explode: true }, point, ';x=1;y=2', POINT],
  ['query', {}, integers, 'p=3&p=4', LIST],
  ['query', {}, integers, 'p[]=3&p[]=4', LIST],
  ['query', {}, integers, 'p=3', [3]],
  ['query', {}, point, 'x=1&y=2', POINT],
  ['query', {}, { type: 'boolean' }, 'p=false', false],
  ['query', {}, { type: 'string' }, 'p=007', '007'],
  ['query', {}, { oneOf: [{ type: 'string', enum: ['all'] }, integer] }, 'p=7', 7],
  ['query', { explode: false }, integers, 'p=3,4', LIST],
  ['query', { explode: false }, point, 'p=x,1,y,2', POINT],
  ['query', { style: 'spaceDelimited' }, integers, 'p=3%204', LIST],
  ['query', { style: 'pipeDelimited' }, integers, 'p=3|4', LIST],
  ['query', { style: 'deepObject', explode: true }, point, 'p[x]=1&p[y]=2', POINT],
  ['query', jsonOf(point), undefined, 'p={"x":1,"y":2}', POINT],
  ['header', {}, integers, '3, 4', LIST],
  ['cookie', {}, integers, 'p=3,4', LIST],
  ['cookie', {}, integer, 'a=1; p=%35', 5],
])('a %s parameter %j of %j: %s', async (location, style, schema, text, value) => {
  const { api } = await mock(
    documentOf({
      'GET /{p}': { parameters: [{ name: 'p', in: location, required: true, schema, ...style }] },
    }),
  )
  await api.fetch({ path: `/${text}`, query: `/a?${text}` }[location] ?? '/a', {
    headers: { header: { p: text }, cookie: { cookie: text } }[location],
  })
  const [{ request, violations }] = api.calls()
  expect(
    request[{ path: 'params', query: 'query', header: 'headers', cookie: 'cookies' }[location]].p,
  ).toEqual(value)
  expect(violations).toEqual([])
})

const list = (items) => ({ type: 'array', items })
const query = (name, schema, more) => ({ name, in: 'query', schema, ...more })

test.each([
  [
    'a list that was encoded as a whole',
    [query('p', integers, { explode: false })],
    'p=3%2C4',
    { p: LIST },
  ],
  [
    'one item with a comma in prose',
    [query('p', list(string), { explode: false })],
    'p=a%2C+b',
    { p: ['a, b'] },
  ],
  [
    'a name beside its bracket form',
    [query('p', integer), query('p[size]', integer)],
    'p=1&p[size]=2',
    { p: 1, 'p[size]': 2 },
  ],
  [
    'a list of objects with empty brackets',
    [query('p', list(point))],
    'p[][x]=1&p[][y]=2&p[][x]=3',
    { p: [POINT, { x: 3 }] },
  ],
  ['an object with dots', [query('p', point)], 'p.x=1&p.y=2', { p: POINT }],
  [
    'a map whose keys have dots',
    [query('p', { additionalProperties: integer })],
    'p.a.b=1',
    { p: { 'a.b': 1 } },
  ],
  ['an object with a property of its own name', [query('x', point)], 'x=1&y=2', { x: POINT }],
  [
    'a free-form object beside others',
    [query('p', { additionalProperties: integer }), query('q', string)],
    'a=1&q=b&__seed=c',
    { p: { a: 1 } },
  ],
  ['a required object without pairs', [query('p', point, { required: true })], '', {}],
  [
    'digits that fit only the string branch',
    [query('p', { anyOf: [{ ...integer, maximum: 9 }, string] })],
    'p=012',
    { p: '012' },
  ],
  [
    'one item for a list or a word',
    [query('p', { oneOf: [{ const: 'all' }, integers] })],
    'p=3',
    { p: [3] },
  ],
  [
    'a delimited list in a later branch',
    [query('p', { oneOf: [integer, integers] }, { explode: false })],
    'p=3,4',
    { p: LIST },
  ],
  [
    'a number for an object or a number',
    [
      query('p', { anyOf: [point, integer] }),
      query('q', { anyOf: [point, integer] }, { explode: false }),
    ],
    'p=5&q=6',
    { p: 5, q: 6 },
  ],
  [
    'empty text for a string or null',
    [query('p', { anyOf: [string, { type: 'null' }] })],
    'p=',
    { p: '' },
  ],
  [
    'a list of types with an enum',
    [query('p', { type: ['integer', 'string'], enum: ['1'] })],
    'p=1',
    { p: '1' },
  ],
  [
    'an empty list where that is allowed',
    [query('p', integers, { allowEmptyValue: true })],
    'p=',
    {},
  ],
  [
    'a query string of text',
    [{ name: 'p', in: 'querystring', content: { 'text/plain': { schema: string } } }],
    'a%20b',
    { p: 'a b' },
  ],
])('%s is decoded', async (_, parameters, text, decoded) => {
  const { api } = await mock(documentOf({ 'GET /a': { parameters } }))
  await api.fetch(`/a?${text}`)
  expect(api.calls()).toMatchObject([{ request: { query: decoded }, violations: [] }])
})

test('a wrong value in a free-form object is a violation', async () => {
  const parameters = [query('p', { additionalProperties: integer })]
  const { api } = await mock(documentOf({ 'GET /a': { parameters } }))
  expect((await api.validateRequest('/a?b=c')).errors).toMatchObject([{ instancePath: '/p/b' }])
})
