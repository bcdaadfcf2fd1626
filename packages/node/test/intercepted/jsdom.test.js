// @vitest-environment jsdom
import { useMockApi } from '@specmock/node/vitest'
import { expect, test } from 'vitest'
import { folderWith } from '../support/files.js'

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

test('cookies do not reach the next test', async () => {
  expect(await post()).toBe('401 ')
})

test('XHR reaches another origin', async () => {
  expect(await post('{"user":"ada"}', 'http://127.0.0.1:4/session', 'application/json')).toBe(
    '200 "new"',
  )
})
