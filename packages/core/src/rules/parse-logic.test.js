import Ajv from 'ajv'
import { describe, expect, test } from 'vitest'
import { documentOf, failureOf, logic } from '../../test/support.js'
import schema from '../../x-custom-logic.schema.json' with { type: 'json' }
import { loadSpec } from '../index.ts'
import { EVENT_KEYS, REPLY_KEYS } from '../response/reply.ts'
import { CONDITION_KEYS, LOGIC_KEYS } from './parse-logic.ts'
import { GROUP_KEYS, RULE_KEYS } from './parse-rule.ts'
import { ARRAY_OPERATORS, GROUP_TYPES, LOCATIONS, OPERATORS } from './types.ts'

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
})

describe('the JSON Schema for editors', () => {
  const { rule, group, condition, response, event, type } = schema.definitions

  test.each([
    ['x-custom-logic', schema.else, LOGIC_KEYS],
    ['a condition', condition.else, CONDITION_KEYS],
    ['a group', group, GROUP_KEYS],
    ['a rule', rule, RULE_KEYS],
    ['a response', response.else, REPLY_KEYS],
    ['an event', event, EVENT_KEYS],
  ])(`has the parser's keys for %s`, (_, { properties }, keys) => {
    const documented = Object.keys(properties).filter((key) => key !== 'name')
    expect(documented.sort()).toEqual(keys.toSorted())
  })

  test.each([
    ['operator', rule.properties.operator, OPERATORS],
    ['location', rule.properties.location, LOCATIONS],
    ['arrayOperator', rule.properties.arrayOperator, ARRAY_OPERATORS],
    ['type', type, GROUP_TYPES],
  ])(`has the parser's words for %s`, (_, property, words) => {
    expect(property.enum).toEqual(words)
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
