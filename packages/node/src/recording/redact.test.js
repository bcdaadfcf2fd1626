import { Redactor } from '@specmock/core/internal'
import { expect, test } from 'vitest'
import { harEntry } from './har-entry.ts'

const JSON_TYPE = 'application/json'
const FORM = 'application/x-www-form-urlencoded'

/** The recorded response, with its body as text. */
async function recorded(type, body, headers) {
  const sent = { request: new Request('http://localhost/a'), started: new Date() }
  const response = new Response(body, { headers: { 'content-type': type, ...headers } })
  const entry = (await harEntry(sent, response, new Redactor(['pin']))).response
  const { text, encoding } = entry.content
  return {
    headers: entry.headers,
    text: encoding ? Buffer.from(text, encoding).toString('latin1') : text,
  }
}

test.each([
  [
    JSON_TYPE,
    '{"credentials":{"a":["S"],"on":true}}',
    '{"credentials":{"a":["REDACTED"],"on":true}}',
  ],
  [
    JSON_TYPE,
    '{"token":123,"pin":{"a":12345678901234567890},"n":1}',
    '{"token":0,"pin":{"a":0},"n":1}',
  ],
  [
    JSON_TYPE,
    '{"url":"https://u:S@a.test/?pin=S&n=1#access_token=S"}',
    '{"url":"https://a.test/?pin=REDACTED&n=1#access_token=REDACTED"}',
  ],
  [JSON_TYPE, '["/?to=%2F%3Ftoken%3DS"]', '["/?to=%2F%3Ftoken%3DREDACTED"]'],
  [JSON_TYPE, '{"data":"{\\"token\\":\\"S\\"}"}', '{"data":"{\\"token\\":\\"REDACTED\\"}"}'],
  [JSON_TYPE, '[{"name":"X-Api-Key","value":"S"}]', '[{"name":"X-Api-Key","value":"REDACTED"}]'],
  [JSON_TYPE, '\uFEFF{"token":"S"}', '{"token":"REDACTED"}'],
  [JSON_TYPE, Buffer.from('\uFEFF{"token":"S"}', 'utf16le'), '{"token":"REDACTED"}'],
  [JSON_TYPE, Buffer.from('{"a":"é","token":"S"}', 'latin1'), '{"a":"é","token":"REDACTED"}'],
  [JSON_TYPE, '{"token": "S", "cut', '{"token": "REDACTED", "cut'],
  [
    JSON_TYPE,
    '{"page":{"token":"a"},"nextToken":"b","key":"c"}',
    '{"page":{"token":"a"},"nextToken":"b","key":"c"}',
  ],
  [
    JSON_TYPE,
    '{"$skiptoken":"a","paginationToken":"b"}',
    '{"$skiptoken":"a","paginationToken":"b"}',
  ],
  ['application/octet-stream', '{"token":"S"}', '{"token":"REDACTED"}'],
  [
    'application/x-ndjson',
    '{"auth":{"a":"S"}}\r\n{"pin":1}\n',
    '{"auth":{"a":"REDACTED"}}\r\n{"pin":0}\n',
  ],
  ['application/json-seq', '\x1e{"auth":["S"]}\n', '\x1e{"auth":["REDACTED"]}\n'],
  [
    FORM,
    'user[token]=S&a.pin=S&page[token]=b',
    'user%5Btoken%5D=REDACTED&a.pin=REDACTED&page%5Btoken%5D=b',
  ],
  ['text/html', '<input value="S" name="csrf">', '<input value="REDACTED" name="csrf">'],
  ['text/xml', '<Key>a.txt</Key>', '<Key>a.txt</Key>'],
  ['text/plain', 'access_token=S&scope=a', 'access_token=REDACTED&scope=a'],
  ['text/html', '<a href="/?a=1&amp;sig=S">', '<a href="/?a=1&amp;sig=REDACTED">'],
  [
    'text/xml',
    '<a pin="S"><n:Password>S</n:Password><b>1</b></a>',
    '<a pin="REDACTED"><n:Password>REDACTED</n:Password><b>1</b></a>',
  ],
])('%s: %s is recorded as %s', async (type, body, text) => {
  expect((await recorded(type, body)).text).toBe(text)
})

test('a Link header keeps its paging and loses its token', async () => {
  const { headers } = await recorded(JSON_TYPE, '1', {
    link: '</a?page=2&access_token=S>; rel="next"',
  })
  expect(headers).toContainEqual({
    name: 'link',
    value: '</a?page=2&access_token=REDACTED>; rel="next"',
  })
})
