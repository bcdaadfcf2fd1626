import { describe, expect, test } from 'vitest'
import { answering, documentOf, jsonOf, logic, mock, ref } from './support.js'

const integer = { type: 'integer' }
const list = { type: 'array', items: integer }
const point = { type: 'object', properties: { x: integer, y: integer } }
const [LIST, POINT] = [[3, 4], { x: 1, y: 2 }]

test.each([
  ['path', {}, integer, '5', 5],
  ['path', {}, list, '3,4', LIST],
  ['path', {}, point, 'x,1,y,2', POINT],
  ['path', { explode: true }, point, 'x=1,y=2', POINT],
  ['path', { style: 'label' }, list, '.3,4', LIST],
  ['path', { style: 'label', explode: true }, point, '.x=1.y=2', POINT],
  ['path', { style: 'matrix' }, integer, ';p=5', 5],
  ['path', { style: 'matrix', explode: true }, list, ';p=3;p=4', LIST],
  ['path', { style: 'matrix', explode: true }, point, ';x=1;y=2', POINT],
  ['query', {}, list, 'p=3&p=4', LIST],
  ['query', {}, list, 'p[]=3&p[]=4', LIST],
  ['query', {}, list, 'p=3', [3]],
  ['query', {}, point, 'x=1&y=2', POINT],
  ['query', {}, { type: 'boolean' }, 'p=false', false],
  ['query', {}, { type: 'string' }, 'p=007', '007'],
  ['query', {}, { oneOf: [{ type: 'string', enum: ['all'] }, integer] }, 'p=7', 7],
  ['query', { explode: false }, list, 'p=3,4', LIST],
  ['query', { explode: false }, point, 'p=x,1,y,2', POINT],
  ['query', { style: 'spaceDelimited' }, list, 'p=3%204', LIST],
  ['query', { style: 'pipeDelimited' }, list, 'p=3|4', LIST],
  ['query', { style: 'deepObject', explode: true }, point, 'p[x]=1&p[y]=2', POINT],
  ['query', jsonOf(point), undefined, 'p={"x":1,"y":2}', POINT],
  ['header', {}, list, '3, 4', LIST],
  ['cookie', {}, list, 'p=3,4', LIST],
  ['cookie', {}, integer, 'a=1; p=%35', 5],
])('a %s parameter %j of %j: %s', async (location, style, schema, text, value) => {
  const { api } = await mock(
    documentOf({
      'GET /{p}': { parameters: [{ name: 'p', in: location, required: true, schema, ...style }] },
    }),
  )
  await api.fetch({ path: `/${text}`, query: `/a?${text}` }[location] ?? '/a', {
    headers: { header: { p: text }, cookie: { cookie: text } }[location],
  })
  const [{ request, violations }] = api.calls()
  expect([
    request[{ path: 'params', query: 'query', header: 'headers', cookie: 'cookies' }[location]].p,
    violations,
  ]).toEqual([value, []])
})

describe('request bodies', () => {
  const schemas = {
    Base: {
      properties: {
        id: { ...integer, readOnly: true },
        password: { type: 'string', writeOnly: true },
      },
    },
    User: {
      allOf: [
        ref('Base'),
        {
          required: ['id', 'age', 'password'],
          properties: {
            age: integer,
            tags: list,
            at: point,
            code: { type: 'string', format: 'even' },
            photo: { type: 'string', format: 'binary' },
          },
        },
      ],
    },
  }
  const media = { schema: ref('User') }
  const content = {
    'application/json': media,
    'application/x-www-form-urlencoded': media,
    'multipart/form-data': media,
  }
  const withResponses = (responses, validate) =>
    mock(
      documentOf(
        { 'POST /a': { requestBody: { required: true, content }, responses } },
        { components: { schemas } },
      ),
      { validate: { formats: { even: (text) => text.length % 2 === 0 }, ...validate } },
    )

  test('forms and multipart are coerced, and file bytes are untouched', async () => {
    const { api } = await withResponses({})
    const form = new URLSearchParams('age=3&password=1&tags=1&at[x]=2')
    const multipart = new FormData()
    for (const [name, value] of form) multipart.append(name, value)
    multipart.append('photo', new File([new Uint8Array([0, 255, 13, 10])], 'a.bin'))
    for (const body of [form, multipart]) await api.fetch('/a', { method: 'POST', body })
    expect(api.calls()).toMatchObject(
      Array(2).fill({
        request: { body: { age: 3, password: '1', tags: [1], at: { x: 2 } } },
        violations: [],
      }),
    )
    expect([...new Uint8Array(await api.calls()[1].request.body.photo.arrayBuffer())]).toEqual([
      0, 255, 13, 10,
    ])
  })

  test('warn logs each distinct violation once, and answers', async () => {
    const { send, logs } = await withResponses({ 200: {} })
    for (const age of ['a', 'a', 'b'])
      expect((await send('POST', '/a', { age, password: '' })).status).toBe(200)
    expect(logs).toEqual(
      ['a', 'b'].map((age) => `POSTa: request body/age must be integer; found "${age}".`),
    )
  })

  test(`reject answers with the spec's 422, else its 400, else a problem with each violation`, async () => {
    const answer = async (responses) =>
      (
        await (
          await withResponses(responses, { requests: 'reject' })
        ).send('POST', '/a', { tags: ['x'], code: 'odd' })
      ).json()
    const [own400, own422] = [jsonOf({ const: 400 }), jsonOf({ const: 422 })]
    expect([await answer({ 400: own400, 422: own422 }), await answer({ 400: own400 })]).toEqual([
      422, 400,
    ])
    expect(
      (await answer({})).errors.map(({ keyword, instancePath }) => keyword + instancePath),
    ).toEqual(['required', 'required', 'type/tags/0', 'format/code'])
  })

  test('malformed multipart is a 400, and validateRequest leaves the request unread', async () => {
    const { api } = await withResponses({}, { requests: 'reject' })
    const request = new Request('http://h.test/a', {
      method: 'POST',
      body: '--x',
      headers: { 'content-type': 'multipart/form-data; boundary=y' },
    })
    expect(await api.validateRequest(request)).toMatchObject({
      valid: false,
      errors: [{ keyword: 'syntax' }],
    })
    expect((await api.fetch(request)).status).toBe(400)
  })

  test('a response needs readOnly fields, and may not have writeOnly ones', async () => {
    const { api } = await withResponses({ 200: jsonOf(ref('User')) })
    expect(await api.validateResponse('POSTa', { body: { id: 1, age: 1 } })).toEqual({
      valid: true,
      errors: [],
    })
    expect(
      (await api.validateResponse('POSTa', Response.json({ age: 1, password: 'x' }))).errors.map(
        ({ keyword }) => keyword,
      ),
    ).toEqual(['writeOnly', 'required'])
    expect((await api.validateResponse('POSTa', { statusCode: 418 })).errors).toMatchObject([
      { in: 'status' },
    ])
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

test('a rule that has drifted warns, or under reject is a 500, with its place; the example of the spec is not judged', async () => {
  const document = documentOf({
    'GET /a': { ...answering(integer), ...logic({ response: { body: 'x' } }) },
    'GET /b': { ...answering(integer, { example: 'x' }), ...logic({ response: {} }) },
  })
  const { get, logs } = await mock(document)
  expect([await get('/a'), await get('/b'), logs]).toEqual([
    'x',
    'x',
    [expect.stringContaining('/paths/~1a/get/x-custom-logic/conditions/0/response')],
  ])
  expect(
    await (await mock(document, { validate: { responses: 'reject' } })).get('/a'),
  ).toMatchObject({
    status: 500,
    errors: [{ keyword: 'type' }],
  })
})

describe('security', () => {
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

  test.each([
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
  ])('%s', async (name, good, bad, challenge) => {
    const { send } = await secured([{ [name]: [] }])
    const [accepted, refused, open] = [
      await send('GET', '/a', undefined, good),
      await send('GET', '/a', undefined, bad),
      await send('GET', '/open'),
    ]
    expect([
      accepted.status,
      refused.status,
      open.status,
      refused.headers.get('www-authenticate'),
    ]).toEqual([200, 401, 200, expect.stringContaining(challenge)])
  })

  test('all of one requirement, any of several, or none where it is optional', async () => {
    const { send } = await secured([{ header: [], query: [] }, { bearer: [] }])
    const requests = [
      ['/a?key=1', {}],
      ['/a?key=1', { 'x-key': '1' }],
      ['/a', { authorization: 'Bearer t' }],
    ]
    expect(
      await Promise.all(
        requests.map(async ([url, headers]) => (await send('GET', url, undefined, headers)).status),
      ),
    ).toEqual([401, 200, 200])
    expect((await (await secured([{ bearer: [] }, {}])).send('GET', '/a')).status).toBe(200)
  })

  test('a check gets credentials and scopes, and refuses nobody while security is off', async () => {
    const options = {
      validate: {},
      security: {
        basic: async ({ username, password, scopes }) => password === 'b:c' && [username, scopes],
      },
      handlers: { GETa: ({ security }) => ({ body: security }) },
    }
    const { get } = await secured([{ basic: ['read'] }], options)
    expect(await get('/a', { authorization: `Basic ${btoa('a:b:c')}` })).toEqual({
      authorized: true,
      basic: ['a', ['read']],
    })
    expect(await get('/a')).toEqual({ authorized: false, basic: false })
  })
})
