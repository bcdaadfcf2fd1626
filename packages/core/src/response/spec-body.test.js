import { expect, test } from 'vitest'
import { mockWithResponses, string } from '../../test/documents.js'

test.each([
  ['application/json', { serializedValue: '"a"' }, '"a"'],
  ['application/json', { dataValue: '{"a":1}' }, '"{\\"a\\":1}"'],
  ['application/xml', { dataValue: { a: 1 }, serializedValue: '<b a="1"/>' }, '<b a="1"/>'],
  [
    'application/xml',
    { dataValue: 'a&b' },
    '<?xml version="1.0" encoding="UTF-8"?>\n<root>a&amp;b</root>',
  ],
  ['text/plain', { dataValue: 'a' }, 'a'],
])('in %s, the example %j is sent as %s', async (type, example, text) => {
  const { api } = await mockWithResponses({
    200: { content: { [type]: { examples: { example } } } },
  })
  expect(await (await api.fetch('/a')).text()).toBe(text)
})

test.each([
  [{ explode: true, example: { a: '1', b: '2; Secure' } }],
  [{ example: 'a=1\nb=2; Secure\n' }],
  [{ content: { 'text/plain': { schema: string, example: 'a=1\nb=2; Secure' } } }],
  [{ examples: { e: { dataValue: 'other', serializedValue: 'a=1\nb=2; Secure' } } }],
])('the Set-Cookie header %j sets two cookies', async (header) => {
  const { api } = await mockWithResponses({ 200: { headers: { 'Set-Cookie': header } } })
  expect((await api.fetch('/a')).headers.getSetCookie()).toEqual(['a=1', 'b=2; Secure'])
})
