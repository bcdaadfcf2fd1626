import { expect, test } from 'vitest'
import { integer, integers, point } from '../../test/documents.js'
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
