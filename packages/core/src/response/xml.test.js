import { expect, test } from 'vitest'
import { integer, object, string } from '../../test/documents.js'
import { documentOf, mock, ref } from '../../test/support.js'

const as = (xml, schema = string) => ({ ...schema, xml })
const schemas = {
  Cat: object({ lives: integer }),
  Dog: as({ name: 'dog' }, object({ tricks: integer })),
}
const pet = { oneOf: [ref('Cat'), ref('Dog')] }
const NIL = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"'

test.each([
  [
    'a prefix that an ancestor declares',
    as({ prefix: 'p', namespace: 'urn:p' }, object({ a: as({ prefix: 'p' }) })),
    { a: 'x' },
    '<p:root xmlns:p="urn:p"><p:a>x</p:a></p:root>',
  ],
  [
    'a prefix that nothing declares',
    object({ a: as({ prefix: 'p' }) }),
    { a: 'x' },
    '<root><a>x</a></root>',
  ],
  [
    'xml:lang',
    object({ lang: as({ prefix: 'xml', attribute: true }) }),
    { lang: 'en' },
    '<root xml:lang="en"></root>',
  ],
  ['a null attribute', object({ a: as({ attribute: true }) }), { a: null }, '<root></root>'],
  ['a null element', object({ a: string }), { a: null }, `<root><a ${NIL}/></root>`],
  [
    'nodeType none',
    object({
      a: as({ nodeType: 'none' }, object({ b: string, c: as({ nodeType: 'attribute' }) })),
    }),
    { a: { b: 'x', c: 'y' } },
    '<root c="y"><b>x</b></root>',
  ],
  [
    'nodeType cdata',
    object({ a: as({ nodeType: 'cdata' }) }),
    { a: '<b>' },
    '<root><![CDATA[<b>]]></root>',
  ],
  [
    'text among items',
    { prefixItems: [as({ nodeType: 'text' }), as({ name: 'b' })] },
    ['x', 'y'],
    '<root>x<b>y</b></root>',
  ],
  ['a union at the root', pet, { tricks: 1 }, '<dog><tricks>1</tricks></dog>'],
  [
    'a list of a union',
    { items: pet },
    [{ lives: 9 }, { tricks: 1 }],
    '<root><Cat><lives>9</lives></Cat><dog><tricks>1</tricks></dog></root>',
  ],
  [
    'a union in a property',
    object({ a: pet }),
    { a: { lives: 9 } },
    '<root><a><lives>9</lives></a></root>',
  ],
  [
    'XML text as the example of an object',
    { ...schemas.Cat, example: '<cat/>' },
    undefined,
    '<cat/>',
  ],
])('writes %s', async (_, schema, example, xml) => {
  const responses = { 200: { content: { 'application/xml': { schema, example } } } }
  const { api } = await mock(
    documentOf({ 'GET /a': { responses } }, { openapi: '3.2.0', components: { schemas } }),
  )
  expect((await (await api.fetch('/a')).text()).replace(/^<\?.*\n/, '')).toBe(xml)
})
