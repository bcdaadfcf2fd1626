import { expect, test } from 'vitest'
import { documentOf, logic, mock } from '../../test/support.js'

const Q = '{{request.query.q}}'

async function respond(type, body, q, init) {
  const responses = { 200: { content: { [type]: {} } } }
  const { api } = await mock(
    documentOf({ 'POST /a': { responses, ...logic({ response: { body } }) } }),
  )
  return api.fetch(`/a?${new URLSearchParams({ q })}`, { method: 'POST', ...init })
}

test.each([
  ['text/xml', `<a>${Q}</a>`, '&</a><b>', '<a>&amp;&lt;/a&gt;&lt;b&gt;</a>'],
  ['text/xml', `<a><![CDATA[${Q}]]></a>`, '&]]><b>', '<a><![CDATA[&]]]]><![CDATA[><b>]]></a>'],
  ['text/html', `<a title='${Q}'>`, `' onclick='`, `<a title='&#39; onclick=&#39;'>`],
  ['text/html', Q, '<script>', '&lt;script&gt;'],
  ['image/svg+xml', `<text>${Q}</text>`, '<g>', '<text>&lt;g&gt;</text>'],
  ['text/event-stream', `data: ${Q}\n\n`, 'a\n\nevent: b', 'data: a\ndata: \ndata: event: b\n\n'],
  ['text/event-stream', `event: ${Q}\ndata: 1\n\n`, 'a\rdata: 2', 'event: a data: 2\ndata: 1\n\n'],
  ['text/event-stream', `data: {"a":"${Q}"}\n\n`, '"\n', 'data: {"a":"\\"\\n"}\n\n'],
  ['application/x-ndjson', `{"a":${Q}}\n`, '1}\n{"b":2', '{"a":"1}\\n{\\"b\\":2"}\n'],
  ['application/x-www-form-urlencoded', `a=${Q}`, '1&b=2', 'a=1%26b%3D2'],
  ['text/csv', `1,${Q}\n`, '=A1', `1,'=A1\n`],
  ['text/csv', `1,${Q}\n`, '-5', '1,-5\n'],
  ['text/csv', `1;${Q}\n`, 'a;=A1', '1;"a;=A1"\n'],
  ['text/csv', `Hi ${Q},"${Q}"\n`, '",\n', '"Hi "",\n",""",\n"\n'],
  ['text/csv', [{ a: Q }], '@SUM(A1)', `a\r\n'@SUM(A1)\r\n`],
  ['text/csv', [{ a: Q }], '+1 555 0100', 'a\r\n+1 555 0100\r\n'],
  ['multipart/mixed', `--b\r\n\r\n${Q}\r\n--b--`, '--b\r\n--b', '--b\r\n\r\n --b\r\n --b\r\n--b--'],
  ['text/plain', `<${Q}>`, '<&\n', '<<&\n>'],
])('in %s, %j with %j is %j', async (type, body, q, expected) => {
  expect(await (await respond(type, body, q)).text()).toBe(expected)
})

test('a body that is sent back in its own type stays as it is', async () => {
  const init = { headers: { 'content-type': 'text/xml' }, body: '<a>&amp;</a>' }
  expect(await (await respond('text/xml', '{{request.body}}', '', init)).text()).toBe(init.body)
})

test('a value that holds the boundary adds no part', async () => {
  const send = (q) => respond('multipart/form-data', { a: Q }, q)
  const boundary = (await send('')).headers.get('content-type').split('=')[1]
  const q = `\r\n--${boundary}\r\nContent-Disposition: form-data; name="b"\r\n\r\n1`
  expect([...(await (await send(q)).formData())]).toEqual([['a', q]])
})
