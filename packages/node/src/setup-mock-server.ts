import type { AnyOperations, MockApi } from '@specmock/core'
import { createHandlers } from '@specmock/msw'
import { loadMockApi, type NodeMockOptions } from './files/load-mock.ts'
import type { Sources } from './files/load-specs.ts'
import { createMswServer, type MswServer } from './msw-server.ts'

/**
 * Loads specs, and sets up MSW's server to answer this process's requests for them.
 *
 * @example
 * const { api, server } = await setupMockServer('./openapi.yaml')
 * server.listen()
 */
export async function setupMockServer<Operations = AnyOperations>(
  source: Sources,
  options: NodeMockOptions<NoInfer<Operations>> = {},
): Promise<{ api: MockApi<Operations>; server: MswServer }> {
  const api = await loadMockApi<Operations>(source, options)
  return { api, server: createMswServer(...createHandlers(api)) }
}
