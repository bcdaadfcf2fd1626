import { expect, test } from 'vitest'
import { answering, documentOf, logic, mock } from '../../../test/support.js'

test('who answers, in order', async () => {
  const when = (name) => ({
    rules: [{ location: 'query', field: name, operator: 'exists' }],
    response: { body: name },
  })
  const { api, send } = await mock(
    documentOf({
      'GET /a': {
        ...answering({}, { example: 'example' }),
        ...logic(when('rule')),
        parameters: [{ name: 'bad', in: 'query', schema: false }],
      },
    }),
    {
      validate: { requests: 'reject' },
      handlers: { GETa: ({ query }) => ('handler' in query ? { body: 'handler' } : undefined) },
      fixtures: {
        routes: [
          { request: { method: 'get', path: '/a?fixture' }, responses: [{ body: 'fixture' }] },
        ],
      },
    },
  )
  api.override('GETa', {}, { when: ({ query }) => 'override' in query })
  const flags = ['bad', 'override', '__code=200', 'rule', 'handler', 'fixture', '']
  for (const index of flags.keys()) await send('GET', `/a?${flags.slice(index).join('&')}`)
  expect(api.calls().map(({ answeredBy }) => answeredBy.source)).toEqual([
    'rejection',
    'override',
    'prefer',
    'rule',
    'handler',
    'fixture',
    'example',
  ])
})
