import { expect, test } from 'vitest'
import { mock } from '../../test/support.js'
import { loadSpec } from '../index.ts'

const HEAD = 'openapi: 3.0\ninfo: { title: T, version: 1.10 }\n'

test('JSON may have a byte-order mark, comments and trailing commas', async () => {
  const { document } = await loadSpec(
    '\uFEFF// made by hand\n{\n // a note\n "openapi": "3.1.0", /* more */ "x": "http://a//b",\n}',
  )
  expect(document).toEqual({ openapi: '3.1.0', x: 'http://a//b' })
})

test.each([
  [
    'JSON',
    '{"openapi":"3.1.0","paths":{"/a":{"get":{"responses":{"200":{"content":{"application/json":{"example":{"id":12345678901234567891,"s":"[12345678901234567891]"}}}}}}}}}',
  ],
  [
    'YAML',
    `${HEAD}paths: { /a: { get: { responses: { 200: { content: { application/json: { example: { id: 12345678901234567891, s: '[12345678901234567891]' } } } } } } } }`,
  ],
])('large integers in %s keep their digits', async (_, text) => {
  const { api } = await mock(text)
  expect(await (await api.fetch('/a')).text()).toBe(
    '{"id":12345678901234567891,"s":"[12345678901234567891]"}',
  )
})
