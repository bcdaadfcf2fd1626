import { SpecmockError } from '@specmock/core'
import { messageOf } from '@specmock/core/internal'
import type { SetupWorker } from 'msw/browser'

/** Makes `worker.start` name the remedy where the worker script is missing. */
export function explainFailedStart(worker: SetupWorker): SetupWorker {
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
  return worker
}
