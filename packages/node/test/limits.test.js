import { join } from 'node:path'
import { expect, test } from 'vitest'
import { succeed } from './support/command.js'

// Each runs in a process of its own, which is killed if it needs much time or memory.
const PRELUDE = `
import { createMockApi, loadSpec } from '@specmock/core'
const load = (source, options) => loadSpec(source, options).then(() => 'loaded', (error) => error.message)
const nested = (open, close, count) => open.repeat(count) + close.repeat(count)
const levels = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, n) => ['s' + n, n + 1 < count ? make({ $ref: '#/x-s/s' + (n + 1) }) : { type: 'string' }]))
const start = { $ref: '#/x-s/s0' }
async function answer(schema, { schemas, body, ...options } = {}) {
  const content = { 'application/json': { schema } }
  const spec = await loadSpec({ openapi: '3.1.0', 'x-s': schemas, paths: { '/a': { post: { requestBody: { content }, responses: { 200: { content } } } } } })
  const api = createMockApi(spec, { log: 'silent', ...options })
  const response = await api.fetch('/a', { method: 'POST', body, headers: { 'content-type': 'application/json' }, duplex: 'half' })
  return response.status + ' ' + (await response.text()).slice(0, 400)
}
`
const bomb = (repeat) =>
  `load('openapi: 3.1.0\\na0: &a0 { k: lol }\\n' + Array.from({ length: 40 }, (_, n) => ${repeat}).join('\\n'))`

test.concurrent.each([
  [
    'a YAML alias bomb',
    bomb(`'a' + (n + 1) + ': &a' + (n + 1) + ' [' + ('*a' + n + ',').repeat(9) + ']'`),
    'limits.specBytes',
  ],
  [
    'a YAML merge bomb',
    bomb(`'a' + (n + 1) + ': &a' + (n + 1) + ' { <<: *a' + n + ', k' + n + ': *a' + n + ' }'`),
    'limits.specBytes',
  ],
  [
    'a large spec',
    `load('{"openapi":"3.1.0"}', { limits: { specBytes: 10 } })`,
    'limits.specBytes',
  ],
  ['deep JSON', `load('{"openapi":"3.1.0","a":' + nested('[', ']', 1e5) + '}')`, 'limits.depth'],
  ['deep YAML', `load('openapi: 3.1.0\\na: ' + nested('[', ']', 2e4))`, 'limits.depth'],
  [
    'deep JSON under a raised limit',
    `load('{"openapi":"3.1.0","a":' + nested('[', ']', 600) + '}', { limits: { depth: 700 } })`,
    'loaded',
  ],
  ['a deep body', `answer({}, { body: nested('[', ']', 1e5) })`, /^400 .*limits.depth/],
  [
    'an endless body',
    `answer({}, { body: new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 20)) }) })`,
    /^413 .*limits.requestBytes/,
  ],
  [
    'many large bodies',
    `loadSpec({ openapi: '3.1.0', paths: { '/a': { post: {} } } }).then(async (spec) => { const api = createMockApi(spec, { log: 'silent' }); for (let n = 0; n < 60; n++) await api.fetch('/a', { method: 'POST', body: 'a'.repeat(1e7) }); return api.calls().length })`,
    /^6\n/,
  ],
  ['a large x-count', `answer({ type: 'array', 'x-count': 10001 })`, /^500 .*limits.count/],
  [
    'nested x-counts',
    `answer(start, { schemas: levels(4, (items) => ({ items, 'x-count': 9000 })) })`,
    'limits.generatedBytes',
  ],
  ['a huge minItems', `answer({ type: 'array', minItems: 1e9 })`, 'limits.generatedBytes'],
  ['a huge minLength', `answer({ type: 'string', minLength: 1e9 })`, 'limits.generatedBytes'],
  ['a huge pattern', `answer({ pattern: '((a{999}){999}){999}' })`, 'limits.generatedBytes'],
  [
    'required properties that double',
    `answer(start, { schemas: levels(60, (a) => ({ required: ['a', 'b'], properties: { a, b: a } })) })`,
    'limits.generatedBytes',
  ],
  [
    'optional properties that double',
    `answer(start, { schemas: levels(60, (a) => ({ properties: { a, b: a } })) })`,
    /^200 /,
  ],
  [
    'an allOf that doubles',
    `answer(start, { body: '"a"', schemas: levels(60, (a) => ({ allOf: [a, a] })) })`,
    /^200 /,
  ],
  [
    'a oneOf that doubles',
    `answer(start, { schemas: levels(60, (a) => ({ oneOf: [a, a] })) })`,
    'LIMIT_EXCEEDED',
  ],
  [
    'a required cycle',
    `answer(start, { schemas: { s0: { required: ['a', 'b'], properties: { a: start, b: start } } } })`,
    /^200 /,
  ],
  [
    'a pattern that backtracks',
    `answer({ pattern: '^(\\\\w+\\\\s?)*$', example: 'a'.repeat(60) + '!' }, { body: '"' + 'a'.repeat(60) + '!"' })`,
    /^200 /,
  ],
])('%s', async (_, expression, expected) => {
  const command = [
    process.execPath,
    '--max-old-space-size=256',
    '--input-type=module',
    '-e',
    `${PRELUDE}console.log(await ${expression})`,
  ]
  expect(await succeed(command, { cwd: join(import.meta.dirname, '..'), timeout: 45_000 })).toMatch(
    expected,
  )
})
