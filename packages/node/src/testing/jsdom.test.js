// @vitest-environment jsdom

import { useMockApi } from '@specmock/node/vitest'
import { expect, test } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { folderWith } from '../../test/support/files.js'

const folder = folderWith({
  'api.yaml': `openapi: 3.1.0
info: { title: Cookies, version: 1 }
paths:
  /session: { $ref: './session.yaml' }
`,
  'session.yaml': `post:
  operationId: signIn
  responses: { 200: {}, 401: {} }
  x-custom-logic:
    conditions:
      - rules: [{ location: cookie, field: sid, value: abc }]
        response: { body: known }
      - rules: [{ field: user, value: ada }]
        response: { headers: { Set-Cookie: ['sid=abc; HttpOnly; Path=/', 'theme=dark'] }, body: new }
      - response: { statusCode: 401 }
`,
})
useMockApi(folder, { onUnhandledRequest: 'error' })

async function post(body, url = '/session', type = 'application/x-www-form-urlencoded') {
  const request = new XMLHttpRequest()
  request.open('POST', url)
  request.setRequestHeader('content-type', type)
  request.send(body)
  await new Promise((resolve) => request.addEventListener('loadend', resolve))

  return `${request.status} ${request.responseText}`
}

test('XHR sends a form, and gets cookies that it sends back', async () => {
  expect(await post('user=ada')).toBe('200 "new"')
  expect(document.cookie).toBe('sid=abc; theme=dark')
  expect(await post()).toBe('200 "known"')
})

// With `repeats`, the second run sees whatever the first has left behind.
test('cookies do not reach the next test', { repeats: 1 }, async () => {
  expect(document.cookie).toBe('')
  expect(await post()).toBe('401 ')
  await post('user=ada')
  expect(await post()).toBe('200 "known"')
})

test('XHR reaches another origin', async () => {
  const origin = await listenWith((_, response) => response.end('real'))
  expect(await post('{"user":"ada"}', `${origin}/session`, 'application/json')).toBe('200 "new"')
})
