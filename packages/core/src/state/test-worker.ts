import { getOwn } from '../json/values.ts'
import { builtIn } from '../runtime/files.ts'

/** The worker of a test runner that this code runs in. */
export interface TestWorker {
  /** The id of the runner's process, which tells one run from the next. */
  run: number
  /** The code that gives `id`, for a message. */
  expression: string
  id: string
}

/** Those of Vitest, Jest, Playwright and Mocha. Of two, the first outlasts a worker's restart. */
const VARIABLES = [
  'VITEST_POOL_ID',
  'VITEST_WORKER_ID',
  'JEST_WORKER_ID',
  'TEST_PARALLEL_INDEX',
  'TEST_WORKER_INDEX',
  'MOCHA_WORKER_ID',
]

export function findTestWorker(): TestWorker | undefined {
  const { env, pid, ppid } = globalThis.process
  const run = builtIn('node:worker_threads').isMainThread ? ppid : pid
  const name = VARIABLES.find((each) => env[each])
  if (name) return { run, expression: `process.env.${name}`, id: String(env[name]) }
  // node:test starts a process for each file.
  return env.NODE_TEST_CONTEXT ? { run, expression: 'process.pid', id: String(pid) } : undefined
}

/** What a worker adds to the snapshot that it saves, so that another can tell. */
export const signSnapshot = (snapshot: object, worker: TestWorker | undefined): object =>
  worker ? { ...snapshot, testWorker: { run: worker.run, id: worker.id } } : snapshot

/** A warning, if another worker of the same run has saved the snapshot. */
export function describeSharing(snapshot: unknown, worker: TestWorker): string | undefined {
  const writer = getOwn(snapshot, 'testWorker')
  if (getOwn(writer, 'run') !== worker.run || getOwn(writer, 'id') === worker.id) return undefined
  const cause = `Test workers share this file, so they see and reset each other's state.`
  const own = `persist: \`state-\${${worker.expression}}.json\``
  return `${cause} Leave persist out in tests, or give each worker its own file: ${own}.`
}
