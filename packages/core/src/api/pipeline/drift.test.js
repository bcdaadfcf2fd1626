import { expect, test } from 'vitest'
import { integer } from '../../../test/documents.js'
import { answering, documentOf, logic, mock } from '../../../test/support.js'

const document = documentOf({
  'GET /a': { ...answering(integer), ...logic({ response: { body: 'x' } }) },
  'GET /b': { ...answering(integer, { example: 'x' }), ...logic({ response: {} }) },
})

test('a rule that has drifted answers, and warns with its place', async () => {
  const { get, logs } = await mock(document)
  expect(await get('/a')).toBe('x')
  expect(logs).toEqual([
    expect.stringContaining('/paths/~1a/get/x-custom-logic/conditions/0/response'),
  ])
})

test('a rule that has drifted is a 500 under reject', async () => {
  const { get } = await mock(document, { validate: { responses: 'reject' } })
  expect(await get('/a')).toMatchObject({ status: 500, errors: [{ keyword: 'type' }] })
})

test(`the spec's own example is not judged`, async () => {
  const { get, logs } = await mock(document)
  expect(await get('/b')).toBe('x')
  expect(logs).toEqual([])
})
