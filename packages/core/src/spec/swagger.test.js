import { expect, test } from 'vitest'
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
