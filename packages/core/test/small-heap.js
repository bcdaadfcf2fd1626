import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { onTestFailed } from 'vitest'
import { afterFile } from '../../../test/cleanups.js'

let child

function stop() {
  child?.kill('SIGKILL')
  child = undefined
}

function start() {
  afterFile(stop)
  return fork(join(import.meta.dirname, 'small-heap-tasks.js'), {
    execArgv: ['--max-old-space-size=256'],
  })
}

/**
 * Runs a function of small-heap-tasks.js in another process, so that code that never ends or needs
 * much memory fails one test and not the run. Tests share the process until one of them fails.
 */
export async function inSmallHeap(task, ...args) {
  child ??= start()
  onTestFailed(stop)
  const controller = new AbortController()
  const died = once(child, 'exit', controller).then(([code, signal]) => {
    throw new Error(`The process ended with ${signal ?? code}.`)
  })
  child.send({ task, args })
  try {
    const [result] = await Promise.race([once(child, 'message'), died])
    return result
  } finally {
    controller.abort()
  }
}
