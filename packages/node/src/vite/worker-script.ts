import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { SpecmockError } from '@specmock/core'

export const WORKER = 'mockServiceWorker.js'

/** The project's own msw comes first, as the script must be of the version that the page runs. */
export function workerScript(root: string): string {
  const path =
    findWorkerScript(pathToFileURL(join(root, 'index.js')).href) ??
    findWorkerScript(import.meta.url)
  if (path) return readFileSync(path, 'utf8')
  throw new SpecmockError(
    'SETUP_FAILED',
    'Cannot find msw. Install it: npm install --save-dev msw.',
  )
}

function findWorkerScript(from: string): string | undefined {
  try {
    return createRequire(from).resolve('msw/mockServiceWorker.js')
  } catch {
    return undefined
  }
}
