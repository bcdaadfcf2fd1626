import { expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import { generateFromSchema } from '../index.ts'

test('names in any spelling get fitting values, which agree with each other', () => {
  const user = generateFromSchema(
    object({
      first_name: string,
      LastName: string,
      'e-mail': string,
      avatarUrl: { ...string, format: 'uri' },
      price: { type: 'number' },
      age: integer,
      createdAt: string,
      updated_at: { ...string, format: 'date-time' },
      country: { ...string, maxLength: 2 },
    }),
  )
  expect(user).toMatchObject({
    first_name: expect.stringMatching(/^[A-Z][a-z]+/),
    country: expect.stringMatching(/^[A-Z]{2}$/),
    avatarUrl: expect.stringMatching(/^data:image\/svg/),
  })
  expect(user['e-mail']).toBe(`${user.first_name}.${user.LastName}@example.com`.toLowerCase())
  expect(String(user.price)).toMatch(/^\d+\.99$/)
  expect(user.age).toBeGreaterThan(17)
  expect(Date.parse(user.createdAt)).toBeLessThan(Date.parse(user.updated_at))
})
