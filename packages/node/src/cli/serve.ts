import { mockOf } from '@specmock/core/internal'
import { serve } from '../serve/serve.ts'
import type { Config } from './config.ts'
import { print, warn } from './output.ts'
import { printRoutes } from './routes.ts'

export async function serveUntilStopped({
  specs = [],
  log = 'info',
  ...options
}: Config): Promise<void> {
  const write = (message: string, level: 'warn' | 'info'): void =>
    level === 'warn' ? warn(message) : log === 'info' ? print(message) : undefined
  const server = await serve(specs, {
    ...options,
    log: log === 'silent' || typeof log === 'function' ? log : write,
  })
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve))
  if (log === 'info') printRoutes(server.api)
  const { catalog } = mockOf(server.api)
  // On one port, specs that differ only in their origins cannot be told apart.
  const isNew =
    catalog.specs.length > 1 && log !== 'silent' && catalog.router.clashes().length === 0
  for (const clash of isNew ? catalog.router.clashes(true) : []) warn(clash)
  if (log !== 'silent') print(`Listening on ${server.url}`)
  await stopped
  await server.close()
}
