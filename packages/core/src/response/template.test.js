import { expect, test } from 'vitest'
import { mockWithConditions } from '../../test/documents.js'

test('templates keep types, leave other braces, and draw on faker', async () => {
  const body = {
    id: '{{request.path.id}}',
    text: '{{ request.body.a.b }}/{{request.header.X-A}}/{{request.query.no}}',
    whole: '{{request.body.a}}',
    none: '{{request.body.no}}',
    other: '{{name}} {x}',
    who: '{{faker.person.fullName}}',
  }
  const { send } = await mockWithConditions([{ response: { body } }], {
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
