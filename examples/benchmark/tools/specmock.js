import { setupMockServer } from '@specmock/node'

export async function handlers(file, { dynamic = false, stateful }) {
  const { server } = await setupMockServer(file, {
    log: () => {},
    data: { examples: !dynamic },
    stateful,
  })
  return server.listHandlers()
}
