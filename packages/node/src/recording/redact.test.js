import { expect, test } from 'vitest'
import { recordExchange } from '../../test/support/recording.js'

const JSON_TYPE = 'application/json'
const FORM = 'application/x-www-form-urlencoded'

/** The recorded response, with its body as text. */
async function recorded(type, body, headers) {
  const response = new Response(body, { headers: { 'content-type': type, ...headers } })
  const entry = (await recordExchange({ response })).entry.response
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
  [JSON_TYPE, '{"appid":"S","code":200}', '{"appid":"REDACTED","code":200}'],
  [JSON_TYPE, '{"AppId":["S"],"to":"/?code=S"}', '{"AppId":["REDACTED"],"to":"/?code=REDACTED"}'],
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

async function recordedRequest(body, type = JSON_TYPE, response) {
  const init = { method: 'POST', headers: { 'content-type': type }, body }
  const { entry } = await recordExchange({
    request: new Request('http://localhost/a', init),
    response,
  })
  return { sent: entry.request.postData.text, received: entry.response.content.text }
}

test.each([
  ['/password', 'S', 'REDACTED'],
  ['/users/0/pin', 1234, 0],
  ['/credentials/user', { a: 'S' }, { a: 'REDACTED' }],
  ['/user', { password: 'S', name: 'Ada' }, { password: 'REDACTED', name: 'Ada' }],
  ['urn:ietf:params:scim:schemas:core:2.0:User:pin', 'S', 'REDACTED'],
  ['/page/token', 'a', 'a'],
  ['/name', 'Ada', 'Ada'],
])('a patch of %s with %j is recorded with %j', async (path, value, kept) => {
  const patch = JSON.stringify([{ op: 'replace', path, value }])
  const { sent } = await recordedRequest(patch, 'application/json-patch+json')
  expect(JSON.parse(sent)).toEqual([{ op: 'replace', path, value: kept }])
})

test.each([
  ['mutation { login(password: "S\\"S", user: "a") { token } }', '"S\\"S"', '"REDACTED"'],
  ['# a "comment\nmutation A { a(secret:\n"""S\n"S" \\""" S""") }', /""".*"""/s, '"REDACTED"'],
  ['{ a(pin: 1234, first: 2) { token(length: 8) } }', '1234', 'REDACTED'],
  ['{ a(in: { credentials: [{ a: "S" }], name: "a" }) }', '"S"', '"REDACTED"'],
  ['query ($password: String = "S", $name: String = "a") { a }', '"S"', '"REDACTED"'],
  ['{ a(json: "{\\"auth\\":\\"S\\"}", page: { token: "a" }) }', 'S', 'REDACTED'],
  ['{ token: user(name: "a", appid: "S") { id } }', '"S"', '"REDACTED"'],
])('GraphQL loses only its secret: %s', async (query, secret, kept) => {
  const expected = query.replace(secret, kept)
  expect((await recordedRequest(query, 'application/graphql')).sent).toBe(expected)
  const { sent } = await recordedRequest(JSON.stringify([{ query }]))
  expect(JSON.parse(sent)).toEqual([{ query: expected }])
})

test('a GraphQL variable or alias is a secret where it stands for one', async () => {
  const query = 'mutation ($p: String, $u: String) { login(password: $p, user: $u) { t: token p } }'
  const body = JSON.stringify({ query, variables: { p: 'S', u: 'Ada' } })
  const { sent, received } = await recordedRequest(body, JSON_TYPE, Response.json({ t: 'S', p: 1 }))
  expect(JSON.parse(sent)).toEqual({ query, variables: { p: 'REDACTED', u: 'Ada' } })
  expect(JSON.parse(received)).toEqual({ t: 'REDACTED', p: 1 })
})

test('GraphQL in a URL loses its secrets', async () => {
  const query = (pin) => `query ($p: String) { a(pin: "${pin}", auth: $p) }`
  const search = new URLSearchParams({ query: query('S'), variables: '{"p":"S"}' })
  const { entry } = await recordExchange({ request: new Request(`http://localhost/a?${search}`) })
  expect(entry.request.queryString).toEqual([
    { name: 'query', value: query('REDACTED') },
    { name: 'variables', value: '{"p":"REDACTED"}' },
  ])
})

test.each(['Wrong password: 3 tries left', 'fetch(url, { credentials: "include" })'])(
  'text that is no GraphQL is kept: %s',
  async (text) => expect((await recorded('text/plain', text)).text).toBe(text),
)
