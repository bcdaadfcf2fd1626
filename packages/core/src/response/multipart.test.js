import { expect, test } from 'vitest'
import { mockWithResponses } from '../../test/documents.js'

async function respond(type, media, reply) {
  const handlers = { GETa: reply }
  return (await mockWithResponses({ 200: { content: { [type]: media } } }, { handlers })).api.fetch(
    '/a',
  )
}

test('a list has a part for each item', async () => {
  const response = await respond('multipart/form-data', { example: { a: ['x', { b: 1 }] } })
  expect((await response.formData()).getAll('a')).toEqual(['x', '{"b":1}'])
})

test('bytes are a file with the type of their encoding', async () => {
  const media = { encoding: { a: { contentType: 'image/png' } } }
  const response = await respond('multipart/form-data', media, {
    body: { a: new Uint8Array([0, 255]) },
  })
  const file = (await response.formData()).get('a')
  expect([file.type, ...(await file.bytes())]).toEqual(['image/png', 0, 255])
})

test('the items of multipart/mixed are parts without names', async () => {
  const media = {
    example: ['a', 'b'],
    prefixEncoding: [{}],
    itemEncoding: { contentType: 'application/json' },
  }
  const response = await respond('multipart/mixed', media)
  const boundary = response.headers.get('content-type').split('=')[1]
  expect((await response.text()).split(`--${boundary}`)).toEqual([
    '',
    '\r\n\r\na\r\n',
    '\r\nContent-Type: application/json\r\n\r\n"b"\r\n',
    '--\r\n',
  ])
})

test('a Content-Type that a reply names gets the boundary', async () => {
  const reply = { headers: { 'content-type': 'multipart/form-data' }, body: { a: 'x' } }
  expect((await (await respond('multipart/form-data', {}, reply)).formData()).get('a')).toBe('x')
})
