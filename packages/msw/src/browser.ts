import type { AnyOperations, LoadOptions, MockApi, MockOptions, Source } from '@specmock/core'
import { type SetupWorker, setupWorker } from 'msw/browser'
import { explainFailedStart } from './failed-start.ts'
import { createHandlers } from './handlers.ts'
import { loadMockApi } from './load-mock.ts'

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
  const api = await loadMockApi<Operations>(source, options)
  return { api, worker: explainFailedStart(setupWorker(...createHandlers(api))) }
}
