import { describe, expect, test } from 'vitest'
import { mockWithConditions } from '../../test/documents.js'

const MISSING = undefined

test.each([
  [{ value: 30 }, [30, '30', '3e1'], ['30abc', '', ' ', true, null, [30], MISSING]],
  [{ value: '30' }, ['30'], [30, '30.0']],
  [{ value: false }, [false, 'false'], [0, null, '', MISSING]],
  [{ value: null }, [null], ['null', MISSING]],
  [{ value: [1, 2] }, [[1, 2]], [[2, 1], '1,2']],
  [{ value: { a: 'X' }, caseSensitive: false }, [{ a: 'x' }], [{ a: 'x', b: 1 }]],
  [{ operator: 'ne', value: 1 }, [2, 'a', null], [1, '1', MISSING]],
  [{ value: 1, not: true }, [2, MISSING], [1]],
  [{ operator: 'lte', value: 10 }, [10, '9'], [11, 'a', null]],
  [{ operator: 'gt', value: '2025-03-01' }, ['2025-11-01'], ['2025-03-01', 3000]],
  [
    { operator: 'match', value: { a: [{ b: 1 }] } },
    [{ a: [0, { b: 1, c: 2 }], d: 3 }],
    [{ a: [{ b: '1' }] }, null],
  ],
  [{ operator: 'in', value: [1, 'a'], caseSensitive: false }, ['1', 'A'], [2, MISSING]],
  [{ operator: 'contains', value: 'ell' }, ['hello', ['ell']], ['HELLO', ['hello']]],
  [{ operator: 'startsWith', value: 42 }, ['4242', 421], ['142']],
  [{ operator: 'endsWith', value: '.COM', caseSensitive: false }, ['a.com'], ['a.com.au', {}]],
  [{ operator: 'regex', value: '^a\\d+$', caseSensitive: false }, ['A12'], ['a', null]],
  [{ operator: 'exists' }, [null, '', false], [MISSING]],
  [{ operator: 'exists', value: false }, [MISSING], [null]],
  [
    { arrayOperator: 'contains', value: 'A', caseSensitive: false },
    [['b', 'a'], 'a'],
    [['aa'], []],
  ],
  [{ arrayOperator: 'all', operator: 'gt', value: 1 }, [[2, 3], [], 2], [[1, 2], MISSING]],
  [{ arrayOperator: 'indexOf', index: 1, value: 5 }, [[0, 5]], [[5], 5]],
])('the rule %j', async (rule, holds, fails) => {
  const { send } = await mockWithConditions([
    { rules: [{ field: 'x', ...rule }], response: { statusCode: 202 } },
  ])
  const held = []
  for (const x of [...holds, ...fails])
    if ((await send('POST', '/t/1', { x })).status === 202) held.push(x)
  expect(held).toEqual(holds)
})

test.each([
  ['a.b', { a: { b: 1 } }],
  ['a.b', { 'a.b': 1, a: { b: 2 } }],
  ['a[1].b', { a: [0, { b: 1 }] }],
  ['a.1.b', { a: [0, { b: 1 }] }],
  ['[0].b', [{ b: 1 }]],
  ['a.length', { a: [0] }],
  ['a["x.y"]', { a: { 'x.y': 1 } }],
])('the field %s in %j', async (field, body) => {
  const { send } = await mockWithConditions([
    { rules: [{ field, value: 1 }], response: { statusCode: 202 } },
  ])
  expect((await send('POST', '/t/1', body)).status).toBe(202)
})

test('integers past 2^53 compare exactly', async () => {
  const { api } = await mockWithConditions([
    {
      type: 'or',
      rules: [
        { field: 'x', value: 9007199254740993n },
        { location: 'path', field: 'id', value: 9007199254740993n },
      ],
      response: { statusCode: 202 },
    },
  ])
  const status = async (id, x) =>
    (await api.fetch(`/t/${id}`, { method: 'POST', body: `{"x":${x}}` })).status
  expect(await status(1, '9007199254740993')).toBe(202)
  expect(await status('9007199254740993', 1)).toBe(202)
  expect(await status('9007199254740992', '9007199254740992')).toBe(200)
})

describe('nested groups over a cookie and a styled list', () => {
  const rules = [
    { location: 'cookie', field: 'plan', value: 'pro' },
    {
      type: 'or',
      not: true,
      rules: [{ location: 'query', field: 'ids', arrayOperator: 'contains', value: 3 }],
    },
  ]
  const parameters = [{ name: 'ids', in: 'query', explode: false, schema: { type: 'array' } }]
  const headers = { cookie: 'a=1; plan=pro' }
  const sequence = [{ statusCode: 201 }, { statusCode: 202 }]
  const conditions = [
    { type: 'or', rules: [], response: {} },
    { name: 'pro', rules, responses: sequence },
  ]
  const open = () => mockWithConditions(conditions, { parameters })
  const init = { method: 'POST', headers }

  test.each([
    ['1,2', 201],
    ['1,3', 200],
  ])('answer ids=%s with %i', async (ids, status) => {
    const { api } = await open()
    expect((await api.fetch(`/t/1?ids=${ids}`, init)).status).toBe(status)
  })

  test('are explained rule by rule', async () => {
    const { api } = await open()
    const explanation = await api.explain('/t/1?ids=1,2', init)
    expect(explanation.answeredBy).toMatchObject({ source: 'rule', name: 'pro' })
    expect(explanation.conditions).toMatchObject([
      { holds: false },
      {
        holds: true,
        rules: [
          { expected: 'pro', actual: 'pro' },
          { rules: [{ holds: false, expected: 3, actual: ['1', '2'] }] },
        ],
      },
    ])
    expect(explanation.text).toContain('✗ any of query.ids eq 3; got ["1","2"]')
  })

  test('do not advance their sequence when explained', async () => {
    const { api } = await open()
    await api.explain('/t/1?ids=1,2', init)
    expect((await api.fetch('/t/1?ids=1,2', init)).status).toBe(201)
  })

  test('have the same results in the journal as in explain', async () => {
    const { api } = await open()
    const explanation = await api.explain('/t/1?ids=1,2', init)
    await api.fetch('/t/1?ids=1,2', init)
    expect(api.calls()[0].conditions).toEqual(explanation.conditions)
  })

  test('count as covered once they have answered', async () => {
    const { api } = await open()
    await api.fetch('/t/1?ids=1,2', init)
    expect(api.coverage().conditions).toEqual({
      covered: ['POSTtid: pro'],
      missed: ['POSTtid: condition 1'],
    })
  })
})
