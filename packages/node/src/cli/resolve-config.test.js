import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { answering, documentOf } from '../../../core/test/support.js'
import { example, folderWith } from '../../test/support/files.js'
import { startSpecmock } from '../../test/support/in-process.js'

const folder = folderWith({
  'mock-config.json': {
    express: { openapi: example('quickstart/payments.yaml'), port: 1, validateRequests: true },
    jsf: { minItems: 5, maxItems: 5, fillProperties: false },
    cors: { origin: 'http://app.test', credentials: false },
  },
  'mock-overrides.js': `module.exports = { routes: [{ request: { path: '/payments/x', method: 'get' }, responses: [{ statusCode: 404 }] }] }`,
  'specmock.config.ts': `const seven: number = 7\nexport default { data: { minItems: seven, maxItems: seven }, validate: { security: 'reject' } }`,
})
const start = (flags = ['--validate-security', 'off']) => startSpecmock(flags, { cwd: folder })

test('specmock.config applies', async () => {
  const { url } = await start([])
  expect((await fetch(`${url}/payments`)).status).toBe(401)
})

test('a flag wins over specmock.config', async () => {
  const { url } = await start()
  expect((await fetch(`${url}/payments`)).status).toBe(200)
})

test('specmock.config wins over mock-config', async () => {
  const { url } = await start()
  expect((await (await fetch(`${url}/payments`)).json()).data).toHaveLength(7)
})

test('mock-config sets CORS', async () => {
  const { url } = await start()
  const { headers } = await fetch(`${url}/payments`, { headers: { origin: 'http://app.test' } })
  expect(headers.get('access-control-allow-origin')).toBe('http://app.test')
  expect(headers.get('access-control-allow-credentials')).toBeNull()
})

test('mock-config turns on request validation', async () => {
  const { url } = await start()
  expect((await fetch(`${url}/payments?limit=0`)).status).toBe(422)
})

test('a key of mock-config without an equivalent is a warning', async () => {
  expect((await start()).output.stderr).toContain('"jsf.fillProperties" has no equivalent')
})

test('mock-overrides answers', async () => {
  const { url } = await start()
  expect((await fetch(`${url}/payments/x`)).status).toBe(404)
})

test('a faker instance in a config file is used as it is', async () => {
  const faker = createRequire(example('../packages/core/package.json')).resolve(
    '@faker-js/faker/locale/ja',
  )
  const cwd = folderWith({
    'specs/a.json': documentOf({ 'GET /a': answering({ 'x-faker': 'person.firstName' }) }),
    'specmock.config.ts': `import { faker } from ${JSON.stringify(faker)}\nexport default { data: { locale: faker } }`,
  })
  const { url } = await startSpecmock(['--size', 'typical'], { cwd })
  expect(await (await fetch(`${url}/a`)).json()).not.toMatch(/[a-z]/)
})
