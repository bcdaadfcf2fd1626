import { describe, expect, test } from 'vitest'
import { listenWith } from '../../core/test/loopback.js'
import { answering, documentOf } from '../../core/test/support.js'
import { intercept } from '../test/support.js'

const origin = await listenWith((_, response) => response.end('real'))
const textAt = async (path, init) => (await fetch(origin + path, init)).text()
const interceptRoute = (route, options) =>
  intercept(documentOf({ [route]: answering({ const: 'mock' }) }), options, 'bypass')

describe('a template that fits any path, on any origin', () => {
  test.each([
    '/src/main.tsx',
    '/@vite/client',
    '/assets/app.css',
    '/node_modules/react',
    '/specs/api.yaml?spec',
    '/_next/data',
  ])('lets %s reach the dev server', async (path) => {
    await interceptRoute('GET /{owner}/{repo}')
    expect(await textAt(path)).toBe('real')
  })

  test('answers a path that looks like no file', async () => {
    await interceptRoute('GET /{owner}/{repo}')
    expect(await textAt('/acme/widgets')).toBe('"mock"')
  })

  test('answers a file name where JSON is asked for', async () => {
    await interceptRoute('GET /{owner}/{repo}')
    expect(await textAt('/acme/chart.js', { headers: { accept: 'application/json' } })).toBe(
      '"mock"',
    )
  })

  test('answers a file name for any method but GET', async () => {
    await interceptRoute('PUT /{owner}/{repo}')
    expect(await textAt('/acme/chart.js', { method: 'PUT' })).toBe('"mock"')
  })
})

test('a file name is answered where the spec names the origin', async () => {
  await interceptRoute('GET /{owner}/{repo}', { baseUrl: origin })
  expect(await textAt('/acme/chart.js')).toBe('"mock"')
})

test('a file name is answered where the template starts with a literal', async () => {
  await interceptRoute('GET /files/{name}')
  expect(await textAt('/files/app.css')).toBe('"mock"')
})

test(`the notFound hook leaves the page's files alone`, async () => {
  const hooks = { notFound: () => ({ body: 'hook' }) }
  await interceptRoute('GET /users', { baseUrl: origin, hooks })
  expect(await textAt('/nothing')).toBe('"hook"')
  expect(await textAt('/logo.svg')).toBe('real')
})
