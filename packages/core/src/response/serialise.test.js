import { expect, test } from 'vitest'
import { mockWithResponses } from '../../test/documents.js'

const row = {
  xml: { name: 'row' },
  properties: {
    id: { const: 1, xml: { attribute: true } },
    text: { const: 'a,"<b>' },
    tags: { type: 'array', items: { const: 't', xml: { name: 'tag' } }, xml: { wrapped: true } },
  },
}

test.each([
  [
    'application/xml',
    row,
    '<?xml version="1.0" encoding="UTF-8"?>\n<row id="1"><text>a,&quot;&lt;b&gt;</text><tags><tag>t</tag></tags></row>',
  ],
  ['text/csv', { type: 'array', items: row }, 'id,text,tags\r\n1,"a,""<b>","[""t""]"\r\n'],
  ['application/x-www-form-urlencoded', row, 'id=1&text=a%2C%22%3Cb%3E&tags=t'],
  ['text/plain', { const: 'plain' }, 'plain'],
  ['text/html', { const: 'a<b' }, '<!doctype html>\n<pre>a&lt;b</pre>\n'],
  [
    'text/event-stream',
    { const: { event: 'tick', data: 'a\nb' } },
    'event: tick\ndata: a\ndata: b\n\n',
  ],
  ['application/x-ndjson', { const: { a: 1 } }, '{"a":1}\n'],
  ['application/vnd.api+json', { const: 'text' }, '"text"'],
])('a body in %s', async (type, schema, text) => {
  const response = await (
    await mockWithResponses({ 200: { content: { [type]: { schema } } } })
  ).send('GET', '/a')
  expect(response.headers.get('content-type')).toEqual(type)
  expect(await response.text()).toEqual(text)
})

const fetchAs = async (type, schema) =>
  (await mockWithResponses({ 200: { content: { [type]: { schema } } } })).send('GET', '/a')

test('a multipart body opens', async () => {
  const form = await (await fetchAs('multipart/form-data', row)).formData()
  expect(form.get('text')).toBe('a,"<b>')
})

test('a gzip body opens', async () => {
  const { body } = await fetchAs('application/gzip')
  expect(await new Response(body.pipeThrough(new DecompressionStream('gzip'))).text()).toBe('')
})
