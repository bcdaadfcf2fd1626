import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { withFileLock, withFileLockSync, writeAtomically } from '../src/runtime/files.ts'
import { newFile } from './folders.js'

const read = (file) => fs.readFileSync(file, 'utf8')
const listBeside = (file) => fs.readdirSync(dirname(file))

describe('writeAtomically', () => {
  test('joins the parts, makes the folder, and leaves no draft', () => {
    const file = join(newFile(), 'a.txt')
    writeAtomically(file, ['a', Buffer.from('b')])
    expect([read(file), listBeside(file)]).toEqual(['ab', ['a.txt']])
  })

  test.each(['600', '666'])('keeps the mode %s', (mode) => {
    const file = newFile()
    fs.writeFileSync(file, 'old')
    fs.chmodSync(file, mode)
    writeAtomically(file, 'new')
    expect(fs.statSync(file).mode.toString(8)).toBe(`100${mode}`)
  })

  test.each([
    ['exists', (target) => writeAtomically(target, 'old')],
    ['does not exist yet', () => {}],
  ])('writes through links to a file that %s', (_name, prepare) => {
    const file = newFile()
    const target = join(dirname(file), 'real/a.txt')
    prepare(target)
    fs.symlinkSync('second', file)
    fs.symlinkSync('real/a.txt', join(dirname(file), 'second'))
    writeAtomically(file, 'new')
    expect([fs.readlinkSync(file), read(target)]).toEqual(['second', 'new'])
  })

  test('a write that fails leaves the old file', () => {
    const file = newFile()
    fs.writeFileSync(file, 'old')
    expect(() => writeAtomically(file, ['new', 5])).toThrow('"data" argument')
    expect([read(file), listBeside(file)]).toEqual(['old', ['state.json']])
  })
})

describe('the lock', () => {
  function start(file, code) {
    const module = new URL('../src/runtime/files.ts', import.meta.url)
    const head = `import fs from 'node:fs'; import * as files from '${module}'`
    const script = `${head}; const file = process.argv[1]; ${code}`
    const child = spawn(process.execPath, ['--input-type=module', '-e', script, file])
    onTestFinished(() => child.kill('SIGKILL'))
    return child
  }

  /** A process that holds the lock until its input ends, and then writes the file. */
  async function startHolder(file) {
    const work = `fs.writeSync(1, 'held'); fs.readFileSync(0); fs.writeFileSync(file, 'holder')`
    const child = start(file, `files.withFileLockSync(file, () => { ${work} })`)
    await once(child.stdout, 'data')
    return child
  }

  test('processes that count in one file lose no step, also through a link', async () => {
    const file = newFile()
    fs.writeFileSync(file, '0')
    fs.symlinkSync(file, `${file}.link`)
    const step = `() => fs.writeFileSync(file, String(Number(fs.readFileSync(file)) + 1))`
    const count = (path, lock) =>
      once(start(path, `for (let i = 0; i < 300; i++) await files.${lock}(file, ${step})`), 'exit')
    await Promise.all([
      count(file, 'withFileLock'),
      count(file, 'withFileLockSync'),
      count(`${file}.link`, 'withFileLock'),
    ])
    expect([read(file), listBeside(file)]).toEqual(['900', ['state.json', 'state.json.link']])
  })

  test('waits for its holder, also under fake timers', async () => {
    const file = newFile()
    const holder = await startHolder(file)
    vi.useFakeTimers()
    const waiting = withFileLock(file, () => read(file))
    holder.stdin.end()
    expect(await waiting).toBe('holder')
  })

  test('is taken from a killed holder after one pause', async () => {
    const file = newFile()
    const holder = await startHolder(file)
    holder.kill('SIGKILL')
    await once(holder, 'exit')
    const pause = vi.spyOn(Atomics, 'wait')
    expect(withFileLockSync(file, () => 'mine')).toBe('mine')
    expect([pause.mock.calls.length, listBeside(file)]).toEqual([1, []])
  })

  test('is taken from a holder on another machine after ten seconds of pauses', () => {
    const file = newFile()
    writeAtomically(`${file}.lock/1-a@elsewhere`, '')
    const pause = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out')
    withFileLockSync(file, () => {})
    const total = pause.mock.calls.reduce((sum, call) => sum + call[3], 0)
    expect(Math.round(total / 1000)).toBe(10)
  })

  test('is released when the work throws', async () => {
    const file = newFile()
    await expect(withFileLock(file, () => read(file))).rejects.toThrow('ENOENT')
    expect(listBeside(file)).toEqual([])
  })
})
