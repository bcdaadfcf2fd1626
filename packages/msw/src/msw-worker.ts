import { SpecmockError } from '@specmock/core'
import { messageOf } from '@specmock/core/internal'
import type { RequestHandler } from 'msw'
import { type SetupWorker, setupWorker } from 'msw/browser'
import { watchPassthrough } from './real-server/watch.ts'

/** Makes `worker.start` name the remedy where the worker script is missing. */
function explainFailedStart(worker: SetupWorker): void {
  const start = worker.start.bind(worker)
  worker.start = async (options) => {
    try {
      return await start(options)
    } catch (error) {
      if (!/regist|script|MIME/i.test(messageOf(error))) throw error
      const url = options?.serviceWorker?.url ?? '/mockServiceWorker.js'
      const remedy =
        'Add specmock() from @specmock/node/vite to your Vite plugins, ' +
        'or run "npx msw init <public folder>".'
      throw new SpecmockError(
        'SETUP_FAILED',
        `MSW's worker script is not served at ${url}. ${remedy}`,
        {},
        { cause: error },
      )
    }
  }
}

/** MSW's `setupWorker`, with what mocks need of it. */
export function createMswWorker(...handlers: RequestHandler[]): SetupWorker {
  const worker = setupWorker(...handlers)
  explainFailedStart(worker)
  watchPassthrough(worker)
  return worker
}
