import { expect, test } from 'vitest'
import { example } from '../../test/support/files.js'
import { specmock } from '../../test/support/in-process.js'

test('--json lists each operation with its base paths and conditions', async () => {
  const { code, stdout } = await specmock(['routes', example('specs/payments.yaml'), '--json'])
  expect(code).toBe(0)
  expect(JSON.parse(stdout)[1]).toMatchObject({
    method: 'POST',
    path: '/payments',
    basePaths: ['/v1'],
    conditions: { length: 2 },
  })
})
