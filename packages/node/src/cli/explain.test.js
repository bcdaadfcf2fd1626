import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { example, REPOSITORY } from '../../test/support/files.js'
import { specmock } from '../../test/support/in-process.js'

test('prints what the docs show', async () => {
  const args = [
    'POST',
    '/payments',
    '-d',
    '{"amount":250000,"currency":"EUR"}',
    '-H',
    'X-Region: EU',
    '-s',
    'examples/quickstart/payments.yaml',
  ]
  const { code, stdout } = await specmock(['explain', ...args], { cwd: REPOSITORY })
  expect(code).toBe(0)
  expect(stdout).toContain('✓ body.amount gte 100000; got 250000')
  expect(readFileSync(join(REPOSITORY, 'docs/cli.md'), 'utf8')).toContain(stdout)
})

test('exits 1 with the nearest route where none matches', async () => {
  expect(
    await specmock(['explain', 'GET', '/paymnts', example('quickstart/payments.yaml')]),
  ).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('GET /payments\n'),
  })
})
