import { setTimeout } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { answering, documentOf } from './support.js'

const text = { type: 'string' }
const id = { name: 'id', in: 'path', required: true, schema: { type: 'integer' } }

/** A mock API from a copy of core in which nothing has loaded on demand yet. */
async function freshMock(properties = { name: text }, options = {}) {
  vi.resetModules()
  onTestFinished(() => vi.resetModules())
  const { createMockApi, loadSpec } = await import('../src/index.ts')
  const operation = { parameters: [id], ...answering({ title: 'Song', properties }) }
  const spec = await loadSpec(documentOf({ 'GET /a/{id}': operation }))
  const { baseFaker, patternTexts, wholeFaker } = await import('../src/data/engine/extras.ts')
  const extras = Object.entries({ baseFaker, patternTexts, wholeFaker })
  return {
    api: createMockApi(spec, { log: 'silent', ...options }),
    loadedExtras: () => extras.filter(([, module]) => module.loaded).map(([name]) => name),
    loadExtras: () => Promise.all(extras.map(([, module]) => module.load())),
  }
}

const bodyOf = async (api) => (await api.fetch('/a/1')).json()

test('a first request is in the journal at once', async () => {
  const { api } = await freshMock()
  const pending = api.fetch('/a/1')
  expect(api.calls()).toMatchObject([{ state: 'pending' }])
  await pending
})

test('a first request that was read early still gets typed parameters', async () => {
  const { api } = await freshMock()
  const pending = api.fetch('/a/1')
  api.calls()
  await pending
  expect(api.calls()[0].request.params).toEqual({ id: 1 })
})

test('a first request keeps the state in which it arrived', async () => {
  const { api } = await freshMock()
  api.override('GET /a/{id}', { body: { name: 'overridden' } })
  const pending = bodyOf(api)
  api.reset()
  expect(await pending).toEqual({ name: 'overridden' })
})

test('waitFor does not count the time in which a first request loads code', async () => {
  const { api } = await freshMock()
  const timeout = 1
  vi.doMock('../src/data/engine/engine.ts', async (importOriginal) => {
    await setTimeout(50 * timeout)
    return importOriginal()
  })
  onTestFinished(() => vi.doUnmock('../src/data/engine/engine.ts'))
  const pending = api.fetch('/a/1')
  const call = await api.waitFor('GET /a/{id}', { timeout })
  await pending
  expect(call.response?.statusCode).toBe(200)
})

test('a mock for a test runner has loaded the generator before its first request', async () => {
  const { api, loadedExtras } = await freshMock()
  const { createTestMock } = await import('../src/api/setup/test-mock.ts')
  await createTestMock({ load: async () => api }).load()
  expect(loadedExtras()).toEqual(expect.arrayContaining(['patternTexts', 'wholeFaker']))
})

const KINDS = [
  ['names and addresses', { email: text, city: text, phone: text, company: text }, []],
  ['an IBAN', { email: text, iban: text }, ['baseFaker']],
  ['a pattern', { email: text, code: { pattern: '^x\\d$' } }, ['patternTexts']],
  ["a song's title", { title: text }, ['wholeFaker']],
]

test.each(KINDS)('an answer with %s loads only what it needs', async (_, properties, names) => {
  const { api, loadedExtras } = await freshMock(properties)
  await bodyOf(api)
  expect(loadedExtras()).toEqual(names)
})

test('an answer is the same whether the extras load before it or on the way', async () => {
  const properties = {
    email: text,
    iban: text,
    code: { pattern: '^x\\d$' },
    song: text,
    city: text,
  }
  const early = await freshMock(properties)
  await early.loadExtras()
  const expected = await bodyOf(early.api)
  expect(await bodyOf((await freshMock(properties)).api)).toEqual(expected)
})

test('a first answer in a locale is like a later one', async () => {
  const { faker } = await import('@faker-js/faker/locale/de')
  const { api } = await freshMock({ district: text }, { data: { locale: faker } })
  const first = await bodyOf(api)
  expect(first).toEqual(await (await api.fetch('/a/1?uncached')).json())
})
