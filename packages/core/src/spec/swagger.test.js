import { describe, expect, test } from 'vitest'
import { mock } from '../../test/support.js'

test('Swagger 2: basePath, produces, parameters, headers and security', async () => {
  const { api, send } = await mock(
    {
      swagger: '2.0',
      host: 'api.test',
      basePath: '/v2',
      schemes: ['https'],
      produces: ['application/xml'],
      securityDefinitions: { basic: { type: 'basic' } },
      parameters: {
        ids: {
          name: 'ids',
          in: 'query',
          type: 'array',
          items: { type: 'integer' },
          collectionFormat: 'pipes',
        },
      },
      paths: {
        '/pets': {
          parameters: [{ $ref: '#/parameters/ids' }],
          post: {
            security: [{ basic: [] }],
            parameters: [
              { name: 'pet', in: 'body', required: true, schema: { $ref: '#/definitions/Pet' } },
            ],
            responses: {
              200: {
                schema: { $ref: '#/definitions/Pet' },
                headers: { 'X-Left': { type: 'integer', enum: [5] } },
              },
            },
          },
        },
      },
      definitions: { Pet: { required: ['name'], properties: { name: { enum: ['Rex'] } } } },
    },
    { validate: { security: 'warn' } },
  )
  const response = await send('POST', 'https://api.test/v2/pets?ids=1|2', {})
  expect(await response.text()).toContain('<Pet><name>Rex</name></Pet>')
  expect(response.headers.get('x-left')).toBe('5')
  expect(api.calls()[0]).toMatchObject({
    request: { query: { ids: [1, 2] } },
    violations: [{ in: 'security' }, { keyword: 'required' }],
  })
})

describe('what the upgrade keeps', () => {
  const open = (get, more) =>
    mock({
      swagger: '2.0',
      info: {},
      paths: { '/a': { get: { operationId: 'a', responses: { 204: {} }, ...get } }, ...more },
    })
  const inQuery = (parameter) => ({ parameters: [{ name: 'p', in: 'query', ...parameter }] })

  test.each([
    ['a response', '#/paths/~1b/post/responses/200/schema', 1],
    ['a body parameter', '#/paths/~1b/post/parameters/0/schema', 2],
  ])('a reference to the schema of %s', async (_, $ref, value) => {
    const post = {
      parameters: [{ name: 'body', in: 'body', schema: { enum: [2] } }],
      responses: { 200: { schema: { enum: [1] } } },
    }
    const { get } = await open({ responses: { 200: { schema: { $ref } } } }, { '/b': { post } })
    expect(await get('/a')).toBe(value)
  })

  test.each([
    ['application/json; charset=utf-8', 'application/json'],
    ['application/json', 'application/json;charset=UTF-8'],
    ['*/*', 'application/json'],
    ['application/json', '*/*'],
  ])('an example where it produces %s and the key is %s', async (type, key) => {
    const responses = { 200: { schema: { type: 'object' }, examples: { [key]: { a: 1 } } } }
    expect(await (await open({ produces: [type], responses })).get('/a')).toEqual({ a: 1 })
  })

  test('a file, which is not JSON', async () => {
    const { send } = await open({ responses: { 200: { schema: { type: 'file' } } } })
    expect((await send('GET', '/a')).headers.get('content-type')).toBe('application/octet-stream')
  })

  test('allowEmptyValue', async () => {
    const { api } = await open(inQuery({ type: 'boolean', allowEmptyValue: true }))
    expect((await api.validateRequest('/a?p')).errors).toEqual([])
  })

  test('the collectionFormat of an inner list', async () => {
    const items = { type: 'array', collectionFormat: 'pipes', items: { type: 'integer' } }
    const { api } = await open(inQuery({ type: 'array', items }))
    await api.fetch('/a?p=1|2,3')
    expect(api.calls()[0].request.query.p).toEqual([[1, 2], [3]])
  })
})
