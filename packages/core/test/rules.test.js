import { readFileSync } from 'node:fs'
import Ajv from 'ajv'
import { describe, expect, test, vi } from 'vitest'
import { loadSpec } from '../src/index.ts'
import { REPLY_KEYS } from '../src/response/reply.ts'
import { CONDITION_KEYS, LOGIC_KEYS } from '../src/rules/parse-logic.ts'
import { GROUP_KEYS, RULE_KEYS } from '../src/rules/parse-rule.ts'
import { ARRAY_OPERATORS, GROUP_TYPES, LOCATIONS, OPERATORS } from '../src/rules/types.ts'
import { documentOf, failureOf, jsonOf, logic, mock } from './support.js'

const withConditions = (conditions, operation, options) =>
  mock(documentOf({ 'POST /t/{id}': { ...operation, ...logic(...conditions) } }), options)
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
  const { send } = await withConditions([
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
  const { send } = await withConditions([
    { rules: [{ field, value: 1 }], response: { statusCode: 202 } },
  ])
  expect((await send('POST', '/t/1', body)).status).toBe(202)
})

test('integers past 2^53 compare exactly', async () => {
  const { api } = await withConditions([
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
  expect([
    await status(1, '9007199254740993'),
    await status('9007199254740993', 1),
    await status('9007199254740992', '9007199254740992'),
  ]).toEqual([202, 202, 200])
})

test('groups nest, cookies and styled lists are read, and explain says why without changing anything', async () => {
  const rules = [
    { location: 'cookie', field: 'plan', value: 'pro' },
    {
      type: 'or',
      not: true,
      rules: [{ location: 'query', field: 'ids', arrayOperator: 'contains', value: 3 }],
    },
  ]
  const parameters = [{ name: 'ids', in: 'query', explode: false, schema: { type: 'array' } }]
  const { api, send } = await withConditions(
    [
      { type: 'or', rules: [], response: {} },
      { name: 'pro', rules, responses: [{ statusCode: 201 }, { statusCode: 202 }] },
    ],
    { parameters },
  )
  const headers = { cookie: 'a=1; plan=pro' }
  const { conditions, answeredBy, text } = await api.explain('/t/1?ids=1,2', {
    method: 'POST',
    headers,
  })
  expect(answeredBy).toMatchObject({ source: 'rule', name: 'pro' })
  expect(conditions).toMatchObject([
    { holds: false },
    {
      holds: true,
      rules: [
        { expected: 'pro', actual: 'pro' },
        { rules: [{ holds: false, expected: 3, actual: ['1', '2'] }] },
      ],
    },
  ])
  expect(text).toContain('✗ any of query.ids eq 3; got ["1","2"]')
  expect([
    (await send('POST', '/t/1?ids=1,2', undefined, headers)).status,
    (await send('POST', '/t/1?ids=1,3', undefined, headers)).status,
  ]).toEqual([201, 200])
  expect(api.calls()[0].conditions).toEqual(conditions)
  expect(api.coverage().conditions).toEqual({
    covered: ['POSTtid: pro'],
    missed: ['POSTtid: condition 1'],
  })
})

test('templates keep types, leave other braces, and draw on faker', async () => {
  const body = {
    id: '{{request.path.id}}',
    text: '{{ request.body.a.b }}/{{request.header.X-A}}/{{request.query.no}}',
    whole: '{{request.body.a}}',
    none: '{{request.body.no}}',
    other: '{{name}} {x}',
    who: '{{faker.person.fullName}}',
  }
  const { send } = await withConditions([{ response: { body } }], {
    parameters: [{ name: 'id', in: 'path', schema: { type: 'integer' } }],
  })
  const answer = async () =>
    (await send('POST', '/t/7', { a: { b: '{{request.path.id}}' } }, { 'x-a': 'h' })).json()
  expect(await answer()).toEqual({
    id: 7,
    text: '{{request.path.id}}/h/',
    whole: { b: '{{request.path.id}}' },
    none: null,
    other: '{{name}} {x}',
    who: expect.stringMatching(/\w \w/),
  })
  expect(await answer()).toEqual(await answer())
})

test('a response without a status is 200, unless it only adjusts the usual one', async () => {
  const operation = { responses: { 201: jsonOf({}, { example: { a: 1, b: 1 } }) } }
  const answerOf = async (response) => {
    const sent = await (await withConditions([{ response }], operation)).send('POST', '/t/1')
    return [sent.status, await sent.json()]
  }
  expect([
    await answerOf({}),
    await answerOf({ patch: { b: null } }),
    await answerOf({ statusCode: 201 }),
  ]).toEqual([
    [200, {}],
    [201, { a: 1, b: null }],
    [201, { a: 1, b: 1 }],
  ])
})

test('simultaneous requests advance a sequence once each, before any delay', async () => {
  vi.useFakeTimers()
  const { send } = await withConditions([
    {
      responses: [
        { statusCode: 201, delay: [500, 900] },
        { statusCode: 202, delay: 10 },
        { statusCode: 203 },
      ],
    },
  ])
  const pending = Promise.all([1, 2, 3, 4].map(() => send('POST', '/t/1')))
  await vi.advanceTimersByTimeAsync(900)
  expect((await pending).map(({ status }) => status)).toEqual([201, 202, 203, 203])
  expect(vi.getTimerCount()).toBe(0)
  vi.useRealTimers()
})

test('scenarios start from the option, move on, and reset', async () => {
  const conditions = [
    { scenario: 'in', response: { statusCode: 201, setScenario: 'out' } },
    { response: { statusCode: 202, setScenario: 'in' } },
  ]
  const { api, send } = await withConditions(conditions, {}, { scenario: 'in' })
  const status = async () => (await send('POST', '/t/1')).status
  expect([api.scenarios, await status(), await status(), await status(), api.scenario]).toEqual([
    ['in', 'out'],
    201,
    202,
    201,
    'out',
  ])
  api.reset()
  expect(api.scenario).toBe('in')
  expect(() => api.setScenario('inn')).toThrow('Did you mean "in"?')
  expect(await failureOf(withConditions(conditions, {}, { scenario: 'no' }))).toMatchObject({
    code: 'UNKNOWN_SCENARIO',
  })
  expect(
    await failureOf(
      withConditions([{ scenario: 'signedIn', response: { setScenario: 'signdIn' } }]),
    ),
  ).toMatchObject({ code: 'UNKNOWN_SCENARIO' })
})

describe('mistakes', () => {
  const text = (rule) => `openapi: 3.1.0
info: { title: api.yaml }
paths:
  /a:
    get:
      operationId: a
      x-custom-logic:
        conditions:
          - response: {}
            rules:
              - value: 1
                ${rule}
`
  test.each([
    [
      'field: a\n                operator: equals',
      13,
      'Unknown operator "equals". Did you mean "eq"?',
    ],
    ['field: a\n                location: headers', 13, 'Did you mean "header"?'],
    ['feild: a', 12, 'Unknown key "feild" in a rule. Did you mean "field"?'],
  ])('%j gives its line and the nearest word', async (rule, line, words) => {
    expect(await failureOf(loadSpec(text(rule)))).toMatchObject({
      code: 'INVALID_RULE',
      file: 'api.yaml',
      line,
      message: expect.stringContaining(words),
    })
  })

  test('an unknown key is a warning', async () => {
    const { warnings } = await loadSpec(
      text('field: a\n                casesensitive: false\n                x-note: fine'),
    )
    expect(warnings).toMatchObject([{ code: 'UNKNOWN_KEY', line: 13 }])
  })

  test('a regex that could hang is refused', async () => {
    expect(
      (
        await failureOf(
          withConditions([
            { rules: [{ field: 'a', operator: 'regex', value: '^(a+)+$' }], response: {} },
          ]),
        )
      ).message,
    ).toContain('exponential')
  })
})

describe('the JSON Schema for editors', () => {
  const schema = JSON.parse(
    readFileSync(new URL('../x-custom-logic.schema.json', import.meta.url), 'utf8'),
  )
  const { rule, group, condition, response, type } = schema.definitions
  const keys = ({ properties }) =>
    Object.keys(properties)
      .filter((key) => key !== 'name')
      .sort()

  test('has the keys and words that the parser has', () => {
    expect([schema.else, condition.else, group, rule, response.else].map(keys)).toEqual(
      [LOGIC_KEYS, CONDITION_KEYS, GROUP_KEYS, RULE_KEYS, REPLY_KEYS].map((list) =>
        list.toSorted(),
      ),
    )
    expect(
      [rule.properties.operator, rule.properties.location, rule.properties.arrayOperator, type].map(
        (each) => each.enum,
      ),
    ).toEqual([OPERATORS, LOCATIONS, ARRAY_OPERATORS, GROUP_TYPES])
  })

  test('accepts exactly what the parser accepts', async () => {
    const validate = new Ajv({ strict: false }).compile(schema)
    const values = [undefined, null, true, 1, 404, -1.5, 'a', 'network', [], [1, 2], {}]
    const each = (names, make) =>
      names.flatMap((name) => values.map((value) => make({ [name]: value })))
    const conditions = [
      ...OPERATORS.flatMap((operator) =>
        each(['value'], (part) => ({ rules: [{ field: 'a', operator, ...part }], response: {} })),
      ),
      ...each([...RULE_KEYS, 'rules', 'other'], (part) => ({
        rules: [{ field: 'a', value: 1, arrayOperator: 'indexOf', index: 0, ...part }],
        response: {},
      })),
      ...each(CONDITION_KEYS, (part) => ({ response: {}, ...part })),
      ...each(
        REPLY_KEYS.filter((key) => key !== 'example'),
        (part) => ({ responses: [part] }),
      ),
    ].map((written) => JSON.parse(JSON.stringify(written)))
    const disagreements = []
    for (const written of conditions) {
      const isParsed = !(await failureOf(
        loadSpec(documentOf({ 'GET /a': logic(written) }), { strict: true }),
      ))
      if (isParsed !== validate({ conditions: [written] })) disagreements.push(written)
    }
    expect(disagreements).toEqual([])
  })
})
