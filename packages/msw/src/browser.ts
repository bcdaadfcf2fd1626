import {
  type AnyOperations,
  createMockApi,
  type LoadOptions,
  loadSpec,
  type MockApi,
  type MockOptions,
  type Source,
  SpecmockError,
} from '@specmock/core'
import { adapterOf, asList, messageOf } from '@specmock/core/internal'
import { type SetupWorker, setupWorker } from 'msw/browser'
import { createHandlers } from './handlers.ts'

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

/**
 * Loads one spec or several, and sets up MSW's service worker to answer for them.
 *
 * @example
 * const { api, worker } = await setupMockWorker('/openapi.yaml')
 * await worker.start()
 */
export async function setupMockWorker<Operations = AnyOperations>(
  source: Source | readonly Source[],
  options: LoadOptions & MockOptions<NoInfer<Operations>> = {},
): Promise<{ api: MockApi<Operations>; worker: SetupWorker }> {
  const specs = await Promise.all(asList<Source>(source).map((each) => loadSpec(each, options)))
  const api = createMockApi<Operations>(specs, options)
  if (options.persist) await adapterOf(api).open()
  const worker = setupWorker(...createHandlers(api))
  explainFailedStart(worker)
  return { api, worker }
}
