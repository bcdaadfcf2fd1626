import { describe, expect, test } from 'vitest'
import { failureOf, mock } from '../../test/support.js'
import { loadSpec } from '../index.ts'

describe('a sloppy spec', () => {
  const text = `openapi: 3.0.3
paths:
  /dangling:
    get:
      operationId: same
      responses: { 200: { content: { application/json: { schema: { $ref: '#/components/schemas/Usr' } } } } }
  /null:
    get:
      operationId: same
      responses: { 200: { content: { application/json: { schema: null } } } }
  /fine:
    get:
      responses: { 200: { content: { application/json: { schema: { $ref: '#/components/schemas/User' } } } } }
components:
  schemas:
    User: { enum: [ada] }
    Loop: { $ref: '#/components/schemas/Loop' }
`

  test('gives warnings with their lines', async () => {
    const { warnings } = await loadSpec(text)
    expect(warnings.map(({ code, line }) => `${code} ${line}`)).toEqual([
      'UNRESOLVED_REF 6',
      'INVALID_SPEC 10',
      'UNRESOLVED_REF 17',
      'INVALID_SPEC 1',
      'INVALID_SPEC 9',
      'MISSING_OPERATION_ID 12',
    ])
  })

  test('gets the nearest name for a dangling $ref', async () => {
    expect((await loadSpec(text)).warnings[0].message).toContain('Did you mean "User"?')
  })

  test('is served, with each warning logged once', async () => {
    const { get, logs } = await mock(text)
    expect(await get('/dangling')).toEqual({})
    expect(await get('/null')).toEqual({})
    expect(await get('/fine')).toBe('ada')
    expect(logs).toHaveLength(6)
  })

  test('throws under strict', async () => {
    expect(await failureOf(loadSpec(text, { strict: true }))).toMatchObject({
      code: 'UNRESOLVED_REF',
      line: 6,
    })
  })
})
