// @vitest-environment jsdom
import { getResponse } from 'msw'
import { expect, onTestFinished, test } from 'vitest'
import { listenWith } from '../../core/test/loopback.js'
import { documentOf, logic } from '../../core/test/support.js'
import { intercept } from '../test/support.js'
import { createHandlers } from './handlers.ts'

const otherOrigin = await listenWith((_, response) => response.end('real'))

/** A mock that sets these cookies at POST /session, and gives the cookie sid at GET /session. */
async function signIn(...cookies) {
  const mocked = await intercept(
    documentOf({
      'POST /session': logic({ response: { headers: { 'Set-Cookie': cookies } } }),
      'GET /session': logic({ response: { body: { sid: '{{request.cookie.sid}}' } } }),
    }),
  )
  await fetch(`${location.origin}/session`, { method: 'POST' })
  return mocked
}

/** Goes straight to the handlers, as MSW 3's interceptor for Node drops `credentials`. */
async function sidSentTo(api, origin, credentials) {
  const request = new Request(`${origin}/session`, { credentials })
  return (await (await getResponse(createHandlers(api), request)).json()).sid
}

test('each cookie of a response is set on the page', async () => {
  await signIn('sid=abc', 'theme=dark')
  expect(document.cookie).toBe('sid=abc; theme=dark')
})

test.each(['HttpOnly', 'Domain=api.test'])('a cookie with %s is set too', async (attribute) => {
  await signIn(`sid=abc; ${attribute}`)
  expect(document.cookie).toBe('sid=abc')
})

test('fetch sends a cookie back', async () => {
  await signIn('sid=abc')
  expect(await (await fetch(`${location.origin}/session`)).json()).toEqual({ sid: 'abc' })
})

test.each([
  ['its own origin', 'same-origin', 'abc', location.origin],
  ['its own origin', 'omit', null, location.origin],
  ['another origin', 'same-origin', null, otherOrigin],
  ['another origin', 'include', 'abc', otherOrigin],
])('a request to %s with credentials: %s carries %s', async (_, credentials, sid, origin) => {
  const { api } = await signIn('sid=abc')
  expect(await sidSentTo(api, origin, credentials)).toBe(sid)
})

test(`reset expires the mock's cookies, and keeps the page's`, async () => {
  const { api } = await signIn('sid=abc; Path=/')
  // biome-ignore lint/suspicious/noDocumentCookie: jsdom has no Cookie Store API.
  const setCookie = (cookie) => (document.cookie = cookie)
  setCookie('own=1')
  onTestFinished(() => setCookie('own=; Max-Age=0'))
  api.reset()
  expect(document.cookie).toBe('own=1')
  expect(await sidSentTo(api, location.origin)).toBeNull()
})

test('reset expires a cookie that was set for another path', async () => {
  const { api } = await signIn('sid=abc; Path=/app')
  window.history.pushState(null, '', '/app')
  onTestFinished(() => window.history.pushState(null, '', '/'))
  expect(document.cookie).toBe('sid=abc')
  api.reset()
  expect(document.cookie).toBe('')
})

test('a held response that reset() releases sets no cookie', async () => {
  const { api } = await signIn('sid=abc')
  api.reset()
  api.hold('POST /session')
  const late = fetch(`${location.origin}/session`, { method: 'POST' })
  await api.waitFor('POST /session')
  api.reset()
  await late
  expect(document.cookie).toBe('')
})
