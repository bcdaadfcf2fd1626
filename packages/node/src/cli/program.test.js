import { expect, test } from 'vitest'
import { specmock } from '../../test/support/in-process.js'

test('--help has examples', async () => {
  expect(await specmock(['serve', '--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/--mock-overrides[\s\S]*Examples:/),
  })
})

test('a wrong value for a flag exits 2 with the right ones', async () => {
  expect(await specmock(['serve', '--port', '0', '--size', 'huge'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('maximal'),
  })
})
