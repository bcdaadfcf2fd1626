import { expect, onTestFinished, test, vi } from 'vitest'
import { integer } from '../../core/test/documents.js'
import { listenWith } from '../../core/test/loopback.js'
import { answering, documentOf } from '../../core/test/support.js'
import { serverWith } from '../test/support.js'
import { getMockApi, mockStories } from './storybook.ts'

const origin = await listenWith((_, response) => response.end('real'))
const spec = documentOf({
  'GET /books': answering({ type: 'array', items: integer }),
  'GET /me': answering({ const: 'usual' }),
})
const get = async (path) => (await fetch(origin + path)).json()

/** A preview's `beforeEach`, and a function that runs it for a story as Storybook does. */
function preview(options, source = spec) {
  const { server } = serverWith([])
  const hook = mockStories(source, { log: 'silent', ...options })
  return async (specmock) => {
    const context = { msw: server, parameters: { specmock } }
    const leave = await hook(context)
    onTestFinished(leave)
    return { context, leave, api: getMockApi(context) }
  }
}

test('a story without parameters gets the usual answers', async () => {
  await preview()()
  expect(await get('/me')).toBe('usual')
})

test(`a story's option replaces the preview's`, async () => {
  await preview({ data: { size: 'maximal' } })({ data: { size: 'empty' } })
  expect(await get('/books')).toEqual([])
})

test(`a story's handlers are added to the preview's`, async () => {
  const show = preview({ handlers: { GETme: { body: 'preview' } } })
  await show({ handlers: { GETbooks: { body: [7] } } })
  expect(await get('/me')).toBe('preview')
  expect(await get('/books')).toEqual([7])
})

test('overrides come before handlers', async () => {
  const show = preview({ handlers: { GETme: { body: 'preview' } } })
  await show({ overrides: { GETme: { body: 'story' } } })
  expect(await get('/me')).toBe('story')
})

test('each story has a mock of its own', async () => {
  const show = preview()
  const first = await show({ overrides: { GETme: { body: 'first' } } })
  const second = await show()
  expect(await get('/me')).toBe('usual')
  expect(first.api.calls()).toHaveLength(0)
  expect(second.api.calls()).toHaveLength(1)
})

test('the spec is loaded once for all stories', async () => {
  const listener = vi.fn((_, response) => response.end(JSON.stringify(spec)))
  const hook = mockStories(await listenWith(listener), { log: 'silent' })
  for (const parameters of [{}, {}]) await hook({ msw: { use() {} }, parameters })
  expect(listener).toHaveBeenCalledOnce()
})

test.each([true, 'GETme', ['GETme']].map((loading) => [loading]))(
  'loading: %j holds a request until the story is left',
  async (loading) => {
    const { api, leave } = await preview()({ loading })
    const pending = get('/me')
    // The call has its response once it is held, or sent.
    await expect.poll(() => api.calls()[0]?.response).toBeDefined()
    expect(api.calls()[0].state).toBe('pending')
    leave()
    expect(await pending).toBe('usual')
  },
)

test('loading holds only the operations that it names', async () => {
  await preview()({ loading: 'GETbooks' })
  expect(await get('/me')).toBe('usual')
})

test('getMockApi takes a copy of the context', async () => {
  const { api, context } = await preview()()
  expect(getMockApi({ ...context })).toBe(api)
})

test('getMockApi names the remedy for a story without a mock', () => {
  expect(() => getMockApi({ parameters: {} })).toThrow('beforeEach: mockStories(spec)')
})

test('mockStories names the remedy for a missing addon', async () => {
  await expect(mockStories(spec)({ parameters: {} })).rejects.toThrow('msw-storybook-addon')
})
