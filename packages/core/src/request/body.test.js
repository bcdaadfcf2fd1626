import { expect, test } from 'vitest'
import { mockWithUserBody } from '../../test/documents.js'

test('forms and multipart are coerced, and file bytes are untouched', async () => {
  const { api } = await mockWithUserBody({})
  const form = new URLSearchParams('age=3&password=1&tags=1&at[x]=2')
  const multipart = new FormData()
  for (const [name, value] of form) multipart.append(name, value)
  multipart.append('photo', new File([new Uint8Array([0, 255, 13, 10])], 'a.bin'))
  for (const body of [form, multipart]) await api.fetch('/a', { method: 'POST', body })
  expect(api.calls()).toMatchObject(
    Array(2).fill({
      request: { body: { age: 3, password: '1', tags: [1], at: { x: 2 } } },
      violations: [],
    }),
  )
  expect([...new Uint8Array(await api.calls()[1].request.body.photo.arrayBuffer())]).toEqual([
    0, 255, 13, 10,
  ])
})
