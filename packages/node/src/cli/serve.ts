import { getAdapter } from '@specmock/core/internal'
import { serve } from '../serve/serve.ts'
import type { Config } from './config.ts'
import { print, warn } from './output.ts'
import { printRoutes } from './routes.ts'

export async function serveUntilStopped({
  specs = [],
  log = 'info',
  ...options
}: Config): Promise<void> {
  function write(message: string, level: 'warn' | 'info'): void {
    if (level === 'warn') warn(message)
    else if (log === 'info') print(message)
  }
  const server = await serve(specs, {
    ...options,
    log: log === 'silent' || typeof log === 'function' ? log : write,
  })
  let stop = (): void => {}
  const stopped = new Promise<void>((resolve) => {
    stop = resolve
  })
  // A closing terminal may hang up twice, and the second must not cut the last writes short.
  process.once('SIGINT', stop).once('SIGTERM', stop).on('SIGHUP', stop)
  if (log === 'info') await printRoutes(server.api)
  if (log !== 'silent') {
    for (const clash of getAdapter(server.api).listOriginClashes()) warn(clash)
    if (options.proxy) print(`Whatever is not mocked goes to ${options.proxy}`)
    print(`Listening on ${server.url}`)
  }
  await stopped
  await server.close().finally(() => process.off('SIGHUP', stop))
}
