import { describe, expect, test } from 'vitest'
import { documentOf, mock } from '../../test/support.js'

const securitySchemes = {
  header: { type: 'apiKey', in: 'header', name: 'X-Key' },
  query: { type: 'apiKey', in: 'query', name: 'key' },
  cookie: { type: 'apiKey', in: 'cookie', name: 'key' },
  basic: { type: 'http', scheme: 'basic' },
  bearer: { type: 'http', scheme: 'Bearer' },
  digest: { type: 'http', scheme: 'digest' },
  oauth: { type: 'oauth2' },
  oidc: { type: 'openIdConnect' },
}
const secured = (security, options) =>
  mock(
    documentOf(
      { 'GET /a': {}, 'GET /open': { security: [] } },
      { security, components: { securitySchemes } },
    ),
    {
      validate: { security: 'reject' },
      ...options,
    },
  )

describe.each([
  ['header', { 'x-key': 'k' }, { 'x-key': '' }, 'ApiKey name="X-Key"'],
  ['cookie', { cookie: 'key=k' }, { cookie: 'other=k' }, 'ApiKey'],
  [
    'basic',
    { authorization: `Basic ${btoa('a:b')}` },
    { authorization: 'Basic !!' },
    'Basic realm',
  ],
  ['bearer', { authorization: 'bearer t' }, { authorization: 'Bearer' }, 'Bearer realm'],
  [
    'digest',
    { authorization: 'Digest username="a", response="b"' },
    { authorization: 'Digest x' },
    'Digest realm',
  ],
  ['oauth', { authorization: 'Bearer t' }, { authorization: 'Basic t' }, 'Bearer'],
  ['oidc', { authorization: 'Bearer t' }, {}, 'Bearer'],
])('the scheme %s', (name, good, bad, challenge) => {
  const request = async (path, headers) =>
    (await secured([{ [name]: [] }])).api.fetch(path, { headers })

  test('accepts well-formed credentials', async () => {
    expect((await request('/a', good)).status).toBe(200)
  })

  test('challenges others', async () => {
    const response = await request('/a', bad)
    expect(response.status).toBe(401)
    expect(response.headers.get('www-authenticate')).toContain(challenge)
  })

  test('does not apply to an operation that opts out', async () => {
    expect((await request('/open')).status).toBe(200)
  })
})

test.each([
  ['part of a requirement', 401, '/a?key=1', {}],
  ['all of one requirement', 200, '/a?key=1', { 'x-key': '1' }],
  ['another requirement', 200, '/a', { authorization: 'Bearer t' }],
])('meeting %s gives %i', async (_, status, url, headers) => {
  const { api } = await secured([{ header: [], query: [] }, { bearer: [] }])
  expect((await api.fetch(url, { headers })).status).toBe(status)
})

test('an empty requirement makes credentials optional', async () => {
  const { api } = await secured([{ bearer: [] }, {}])
  expect((await api.fetch('/a')).status).toBe(200)
})

describe('a custom check', () => {
  const options = {
    validate: {},
    security: {
      basic: async ({ username, password, scopes }) => password === 'b:c' && [username, scopes],
    },
    handlers: { GETa: ({ security }) => ({ body: security }) },
  }

  test('gets credentials and scopes', async () => {
    const { get } = await secured([{ basic: ['read'] }], options)
    expect(await get('/a', { authorization: `Basic ${btoa('a:b:c')}` })).toEqual({
      authorized: true,
      basic: ['a', ['read']],
    })
  })

  test('refuses nobody while security is off', async () => {
    const { get } = await secured([{ basic: ['read'] }], options)
    expect(await get('/a')).toEqual({ authorized: false, basic: false })
  })
})

test('a scheme that is named by a reference is enforced', async () => {
  const components = { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } }
  const security = [{ '#/components/securitySchemes/token': [] }]
  const document = documentOf({ 'GET /a': { security } }, { components })
  const { send } = await mock(document, { validate: { security: 'reject' } })
  expect((await send('GET', '/a')).status).toBe(401)
})
