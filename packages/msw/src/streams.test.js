import { expect, test } from 'vitest'
import { listenWith } from '../../core/test/loopback.js'
import { documentOf } from '../../core/test/support.js'
import { intercept } from '../test/support.js'

const origin = await listenWith((_, response) => response.end('real'))
const document = documentOf({
  'GET /feed': {
    operationId: 'feed',
    responses: { 200: { content: { 'text/event-stream': {} } } },
  },
})
const NEVER_ENDING = [{ data: 'one' }, { data: 'two', delay: 'infinite' }]

const streaming = (stream) =>
  intercept(document, { baseUrl: origin, handlers: { feed: { stream } } })

async function readerOf(init) {
  const { body } = await fetch(`${origin}/feed`, init)
  return body.pipeThrough(new TextDecoderStream()).getReader()
}

test('fetch gets every event, in order', async () => {
  await streaming([{ data: 'one' }, { data: 'two', delay: 5 }])
  expect(await (await fetch(`${origin}/feed`)).text()).toBe('data: one\n\ndata: two\n\n')
})

test('fetch gets an event while the stream is still open', async () => {
  await streaming(NEVER_ENDING)
  expect((await (await readerOf()).read()).value).toBe('data: one\n\n')
})

test('an abort fails the stream', async () => {
  await streaming(NEVER_ENDING)
  const controller = new AbortController()
  const reader = await readerOf({ signal: controller.signal })
  await reader.read()
  controller.abort()
  await expect(reader.read()).rejects.toMatchObject({ name: 'AbortError' })
})

test('reset ends the stream', async () => {
  const { api } = await streaming(NEVER_ENDING)
  const reader = await readerOf()
  await reader.read()
  api.reset()
  expect((await reader.read()).done).toBe(true)
})
