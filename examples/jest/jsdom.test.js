/** @jest-environment jest-fixed-jsdom */
const { useMockApi } = require('@specmock/node/jest')

const api = useMockApi(`${__dirname}/../specs/bookshelf.yaml`, {
  stateful: true,
  onUnhandledRequest: 'error',
})

test('answers fetch', async () => {
  const response = await fetch(`${location.origin}/api/books`)
  expect((await response.json()).total).toBe(12)
})

test('answers XMLHttpRequest', async () => {
  const request = new XMLHttpRequest()
  request.open('POST', '/api/books')
  request.setRequestHeader('content-type', 'application/json')
  request.send(JSON.stringify({ title: 'Kindred' }))
  await new Promise((resolve) => request.addEventListener('loadend', resolve))
  expect(JSON.parse(request.responseText)).toMatchObject({ id: 13, title: 'Kindred' })
  expect(api).toHaveBeenRequested('addBook', { body: { title: 'Kindred' } })
})
