import type { AnyOperations, LoadOptions, MockApi, MockOptions, Source } from '@specmock/core'
import type { SetupWorker } from 'msw/browser'
import { createHandlers } from './handlers.ts'
import { loadMockApi } from './load-mock.ts'
import { createMswWorker } from './msw-worker.ts'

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
  return { api, worker: createMswWorker(...createHandlers(api)) }
}
