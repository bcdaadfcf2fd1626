import { setupMockServer } from '@specmock/node'

export async function handlers(file, { dynamic = false }) {
  const { server } = await setupMockServer(file, { log: () => {}, data: { examples: !dynamic } })
  return server.listHandlers()
}
