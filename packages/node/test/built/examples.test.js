import { join } from 'node:path'
import { expect, test } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { run, succeed } from '../support/command.js'
import { example, REPOSITORY } from '../support/files.js'

test.concurrent('npm start prints each request, its condition and its response', async () => {
  expect(await succeed([process.execPath, example('quickstart/main.js')])).toMatch(
    /→ POST .*\n {2}answered by the condition "declined test card"\n← 402/,
  )
})

test.concurrent('the Jest example passes in node and jsdom', async () => {
  const { code, stderr } = await run(
    [process.execPath, 'node_modules/jest/bin/jest.js', '--runInBand', `--testTimeout=${PATIENCE}`],
    {
      cwd: example('jest'),
    },
  )
  expect(code).toBe(0)
  expect(stderr).toMatch(/8 passed, 8 total/)
})

test.concurrent('the type tests and the examples compile against the built types', async () => {
  expect(
    await succeed([
      process.execPath,
      join(REPOSITORY, 'node_modules/typescript/bin/tsc'),
      '-p',
      example('app'),
    ]),
  ).toBe('')
})
