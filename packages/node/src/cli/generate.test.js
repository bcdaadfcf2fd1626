import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { example, folderWith } from '../../test/support/files.js'
import { specmock } from '../../test/support/in-process.js'

const PAYMENTS = example('quickstart/payments.yaml')
const generate = (cwd) => specmock(['generate', PAYMENTS, '-o', 'answers.json'], { cwd })

test('writes a fixture file that answers', async () => {
  const cwd = folderWith()
  expect(await generate(cwd)).toMatchObject({ code: 0 })
  const explain = ['explain', 'GET', '/payments/1', PAYMENTS, '--fixtures', 'answers.json']
  expect(await specmock(explain, { cwd })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('fixture "answers.json"'),
  })
})

test('does not overwrite a file', async () => {
  const cwd = folderWith({ 'answers.json': 'mine' })
  expect(await generate(cwd)).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') })
  expect(readFileSync(join(cwd, 'answers.json'), 'utf8')).toBe('mine')
})
