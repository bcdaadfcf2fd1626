import { describe, expect, test } from 'vitest'
import { mockWithUserBody } from '../../test/documents.js'
import { jsonOf } from '../../test/support.js'

test('warn logs each distinct violation once, and answers', async () => {
  const { send, logs } = await mockWithUserBody({ 200: {} })
  for (const age of ['a', 'a', 'b'])
    expect((await send('POST', '/a', { age, password: '' })).status).toBe(200)
  expect(logs).toEqual(
    ['a', 'b'].map((age) => `POSTa: request body/age must be integer; found "${age}".`),
  )
})

describe('reject', () => {
  const [own400, own422] = [jsonOf({ const: 400 }), jsonOf({ const: 422 })]
  async function rejectionWith(responses) {
    const { send } = await mockWithUserBody(responses, { requests: 'reject' })
    return (await send('POST', '/a', { tags: ['x'], code: 'odd' })).json()
  }

  test(`answers with the spec's 422`, async () => {
    expect(await rejectionWith({ 400: own400, 422: own422 })).toBe(422)
  })

  test(`answers with the spec's 400 where it has no 422`, async () => {
    expect(await rejectionWith({ 400: own400 })).toBe(400)
  })

  test('lists each violation where the spec has neither', async () => {
    const { errors } = await rejectionWith({})
    expect(errors.map(({ keyword, instancePath }) => keyword + instancePath)).toEqual([
      'required',
      'required',
      'type/tags/0',
      'format/code',
    ])
  })
})

describe('malformed multipart', () => {
  const malformed = () =>
    new Request('http://h.test/a', {
      method: 'POST',
      body: '--x',
      headers: { 'content-type': 'multipart/form-data; boundary=y' },
    })

  test('is a 400', async () => {
    const { api } = await mockWithUserBody({}, { requests: 'reject' })
    expect((await api.fetch(malformed())).status).toBe(400)
  })

  test('is reported by validateRequest, which leaves the request unread', async () => {
    const { api } = await mockWithUserBody({})
    const request = malformed()
    expect(await api.validateRequest(request)).toMatchObject({
      valid: false,
      errors: [{ keyword: 'syntax' }],
    })
    expect(await request.text()).toBe('--x')
  })
})
