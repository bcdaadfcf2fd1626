import { describe, expect, test } from 'vitest'
import { integer, mockWithUserBody } from '../../test/documents.js'
import { answering, documentOf, jsonOf, mock, ref } from '../../test/support.js'

describe('validateResponse', () => {
  async function validate(response) {
    const { api } = await mockWithUserBody({ 200: jsonOf(ref('User')) })
    return api.validateResponse('POSTa', response)
  }

  test('accepts a body without its required writeOnly fields', async () => {
    expect(await validate({ body: { id: 1, age: 1 } })).toEqual({ valid: true, errors: [] })
  })

  test('refuses writeOnly fields, and requires readOnly ones', async () => {
    const { errors } = await validate(Response.json({ age: 1, password: 'x' }))
    expect(errors.map(({ keyword }) => keyword)).toEqual(['writeOnly', 'required'])
  })

  test('refuses an undeclared status', async () => {
    expect((await validate({ statusCode: 418 })).errors).toMatchObject([{ in: 'status' }])
  })
})

test('a discriminator picks the branch whose errors are reported', async () => {
  const schemas = {
    Cat: { properties: { lives: integer } },
    Dog: { properties: { bark: { type: 'boolean' } } },
  }
  const { api } = await mock(
    documentOf(
      {
        'GET /a': answering({
          oneOf: [ref('Cat'), ref('Dog')],
          discriminator: { propertyName: 'kind' },
        }),
      },
      { components: { schemas } },
    ),
  )
  const errors = async (body) =>
    (await api.validateResponse('GETa', { body })).errors.map(
      ({ keyword, instancePath }) => keyword + instancePath,
    )
  expect(
    await Promise.all([{ kind: 'Dog' }, { kind: 'Dog', bark: 1 }, { kind: 'Fox' }].map(errors)),
  ).toEqual([[], ['type/bark'], ['oneOf']])
})

test.each([
  ['any', ['a', 'ab', 'ac', 'abc']],
  ['superset', ['ab', 'abc']],
  ['subset', ['a', 'ab']],
  ['exact', ['ab']],
])('response headers under %s', async (setMatchType, valid) => {
  const { api } = await mock(
    documentOf({
      'GET /a': {
        responses: { 200: { headers: { A: { required: true, schema: integer }, B: {} } } },
      },
    }),
  )
  const isValid = async (names, value = 1) =>
    (
      await api.validateResponseHeaders(
        'GETa',
        Object.fromEntries([...names].map((name) => [name, value])),
        {
          setMatchType,
        },
      )
    ).valid
  for (const names of ['b', 'a', 'ab', 'ac', 'abc'])
    expect(await isValid(names), names).toBe(valid.includes(names))
  expect(await isValid('ab', 'text')).toBe(false)
})
