import { expect, test } from 'vitest'
import { documentOf, mock } from '../../test/support.js'

const variables = {
  region: { default: 'eu', enum: ['eu', 'us'] },
  tenant: { default: 'demo' },
  base: { default: '/a/b' },
  version: { default: 'v1' },
}

test.each([
  [
    'https://api.test/v1',
    ['https://api.test/v1/x', 'https://API.test:443/v1/x'],
    ['http://api.test/v1/x', 'https://api.test/x', 'https://api.test/v1x/x'],
  ],
  ['https://api.test/v1/', ['https://api.test/v1/x'], ['https://other.test/v1/x']],
  ['http://localhost:8080', ['http://localhost:8080/x'], ['http://localhost/x']],
  [
    'https://{region}.api.test',
    ['https://eu.api.test/x', 'https://us.api.test/x'],
    ['https://ap.api.test/x'],
  ],
  [
    'https://{tenant}.api.test/{version}',
    ['https://demo.api.test/v1/x', 'https://acme.api.test/v2/x'],
    ['https://api.test/v1/x'],
  ],
  ['https://api.test{base}', ['https://api.test/a/b/x'], ['https://api.test/a/x']],
  ['https://api.test/{base}', ['https://api.test/a/b/x', 'https://api.test//a/b/x'], []],
  ['//api.test/v1', ['http://api.test/v1/x', 'https://api.test/v1/x'], ['https://other.test/v1/x']],
  ['api.test/v1', ['http://api.test/v1/x', 'https://api.test/v1/x'], ['https://other.test/v1/x']],
  ['https://bücher.test', ['https://bücher.test/x'], []],
  ['/api', ['http://a.test/api/x', 'https://b.test:1/api/x'], ['http://a.test/x']],
  ['./v1', ['http://a.test/v1/x'], []],
  ['', ['http://a.test/x'], ['http://a.test//x', 'http://a.test//a.test/x']],
])('the server %j', async (url, hits, misses) => {
  const { api } = await mock(documentOf({ 'GET /x': {} }, { servers: [{ url, variables }] }))
  expect([...hits, ...misses].filter((each) => api.match(each))).toEqual(hits)
})

test.each([
  ['servers on a path replace those of the spec', {}, 'GET', ['path']],
  ['servers on an operation replace those of its path', {}, 'PUT', ['op']],
  ['baseUrl replaces all servers', { baseUrl: 'https://base.test' }, 'PUT', ['base']],
  [
    'a baseUrl without an origin matches any',
    { baseUrl: ['/api', '/'] },
    'GET',
    ['root', 'path', 'op', 'base'],
  ],
])('%s', async (_, options, method, hosts) => {
  const document = documentOf(
    { 'GET /x': {}, 'PUT /x': { servers: [{ url: 'https://op.test' }] } },
    { servers: [{ url: 'https://root.test' }] },
  )
  document.paths['/x'].servers = [{ url: 'https://path.test' }]
  const { api } = await mock(document, options)
  const matches = (host) => api.match(`https://${host}.test/x`, { method })
  expect(['root', 'path', 'op', 'base'].filter(matches)).toEqual(hosts)
})

test.each([
  ['{v}/v1', 'https://api.example.com', 'https://staging.example.com/v1/a'],
  ['https://example.com{v}', '/api/v1', 'https://example.com/api/v2/a'],
  ['https://api{v}.example.com', '', 'https://api-test.example.com/a'],
])('in %s, a variable with the default "%s" takes other values', async (url, usual, request) => {
  const servers = [{ url, variables: { v: { default: usual } } }]
  const { api } = await mock(documentOf({ 'GET /a': {} }, { servers }))
  expect(api.match(request)).toBeDefined()
})
