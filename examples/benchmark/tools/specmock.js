import { setupMockServer } from '@specmock/node'

export async function handlers(file) {
  const { server } = await setupMockServer(file, { log: () => {} })
  return server.listHandlers()
}
