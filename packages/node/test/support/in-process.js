import { join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { folderWith, REPOSITORY } from './files.js'

const BIN = join(REPOSITORY, 'packages/node/src/bin.ts')
let runs = 0

/** Gives a function that removes the listeners added since this call, and returns them. */
function trackListeners(emitter, event) {
  const before = emitter.listeners(event)
  return () => {
    const added = emitter.listeners(event).filter((listener) => !before.includes(listener))
    for (const listener of added) emitter.off(event, listener)
    return added
  }
}

/** Runs bin.ts with this process as its own, so only one run can be under way at a time. */
async function runBin(args, cwd, output) {
  const { argv } = process
  const home = process.cwd()
  const restorers = ['stdout', 'stderr'].flatMap((name) => {
    const write = vi.spyOn(process[name], 'write').mockImplementation((text) => {
      output[name] += text
      return true
    })
    return [() => write.mockRestore(), trackListeners(process[name], 'error')]
  })
  process.argv = [process.execPath, BIN, ...args]
  process.chdir(cwd)
  try {
    // A new query makes the module run again.
    await import(/* @vite-ignore */ `${BIN}?run=${++runs}`)
    return { code: process.exitCode ?? 0, ...output }
  } finally {
    process.exitCode = undefined
    process.argv = argv
    process.chdir(home)
    for (const restore of restorers) restore()
  }
}

/** Runs the command from its source, and gives `{ code, stdout, stderr }`. */
export function specmock(args, { cwd = folderWith() } = {}) {
  return runBin(args, cwd, { stdout: '', stderr: '' })
}

/** Runs `specmock serve` from its source, on a free port, until the test ends. */
export async function startSpecmock(args, { cwd = folderWith() } = {}) {
  const output = { stdout: '', stderr: '' }
  const signals = ['SIGINT', 'SIGTERM'].map((signal) => trackListeners(process, signal))
  const ended = runBin(['serve', '--port', '0', ...args], cwd, output)
  onTestFinished(async () => {
    // A real signal would end the test runner too.
    for (const listener of signals.flatMap((remove) => remove())) listener()
    await ended
  })
  const printed = () => output.stdout + output.stderr
  await expect.poll(printed, { interval: 5 }).toMatch(/^(Listening on|error:) /m)
  expect(printed()).toContain('Listening on')
  return { url: /Listening on (\S+)/.exec(output.stdout)[1], output }
}
