import { expect, test } from 'vitest'
import { string } from '../../../test/documents.js'
import { failureOf } from '../../../test/support.js'
import { generateFromSchema } from '../index.ts'

test('a custom format makes the value', () => {
  const formats = { dice: (random) => `d${random.int(6, 6)}` }
  expect(generateFromSchema({ ...string, format: 'dice' }, { formats })).toBe('d6')
})

test('failOnUnknownFormat names the nearest format', async () => {
  const generate = () =>
    generateFromSchema({ ...string, format: 'emial' }, { failOnUnknownFormat: true })
  expect(await failureOf(generate)).toMatchObject({
    code: 'UNKNOWN_FORMAT',
    message: expect.stringContaining('"email"'),
  })
})
