/** @jest-environment jest-fixed-jsdom */
const { useMockApi } = require('@specmock/node/jest')

const api = useMockApi(`${__dirname}/openapi.yaml`, {
  stateful: true,
  onUnhandledRequest: 'error',
})

test('answers fetch', async () => {
  const response = await fetch(`${location.origin}/api/users`)
  expect(await response.json()).toHaveLength(12)
})

test('answers XMLHttpRequest', async () => {
  const request = new XMLHttpRequest()
  request.open('POST', '/api/users')
  request.setRequestHeader('content-type', 'application/json')
  request.send(JSON.stringify({ name: 'Ada' }))
  await new Promise((resolve) => request.addEventListener('loadend', resolve))
  expect(JSON.parse(request.responseText)).toMatchObject({ id: 13, name: 'Ada' })
  expect(api).toHaveBeenRequested('addUser', { body: { name: 'Ada' } })
})
