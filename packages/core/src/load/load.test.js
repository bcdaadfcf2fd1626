import { expect, test } from 'vitest'
import { answering, failureOf, mock } from '../../test/support.js'
import { loadSpec } from '../index.ts'

test.each([
  ['<!doctype html>\n<p>', 'NOT_OPENAPI', 'HTML'],
  ['', 'NOT_OPENAPI', 'found nothing'],
  [{ name: 'package' }, 'NOT_OPENAPI', '["name"]'],
  [{ openapi: '4.0.0' }, 'NOT_OPENAPI', '"4.0.0"'],
  ['./openapi.yaml', 'SOURCE_UNREADABLE', '@specmock/node'],
  [new URL('./load.test.js', import.meta.url).href, 'SOURCE_UNREADABLE', '@specmock/node'],
])('%j is refused', async (source, code, words) => {
  expect(await failureOf(loadSpec(source))).toMatchObject({
    code,
    message: expect.stringContaining(words),
  })
})

test('OpenAPI 3.2: QUERY, additional operations, itemSchema and dataValue', async () => {
  const { api, send } = await mock({
    openapi: '3.2.0',
    paths: {
      '/a': {
        query: {
          responses: { 200: { content: { 'application/jsonl': { itemSchema: { const: 1 } } } } },
        },
        additionalOperations: {
          COPY: answering({}, { examples: { one: { dataValue: 'copied' } } }),
        },
      },
    },
  })
  expect(api.operations.map(({ method }) => method)).toEqual(['QUERY', 'COPY'])
  expect(await (await send('QUERY', '/a')).text()).toBe('1\n')
  expect(await (await send('COPY', '/a')).json()).toBe('copied')
})
