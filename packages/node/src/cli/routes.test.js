import { expect, test } from 'vitest'
import { example } from '../../test/support/files.js'
import { specmock } from '../../test/support/in-process.js'

test('--json lists each operation with its base paths and conditions', async () => {
  const { code, stdout } = await specmock(['routes', example('quickstart/payments.yaml'), '--json'])
  expect(code).toBe(0)
  expect(JSON.parse(stdout)[1]).toMatchObject({
    method: 'POST',
    path: '/payments',
    basePaths: ['/v1'],
    conditions: { length: 2 },
  })
})

test.each([
  ['what an operation does', /GET +\/api\/me .*store: read \/me, the current user/],
  ['why a write is stateless', /startExport +stateless: no GET reads \/exports/],
  [
    'a reference and its evidence',
    /\/books, by id\n {2}author refers to \/authors by id \(declared\)/,
  ],
])('--stateful shows %s', async (_name, pattern) => {
  const { stdout } = await specmock(['routes', example('app/bookshelf.yaml'), '--stateful'])
  expect(stdout).toMatch(pattern)
})
