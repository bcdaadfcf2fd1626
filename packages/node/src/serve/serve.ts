import type { AddressInfo } from 'node:net'
import type { AnyOperations, MockApi, Source } from '@specmock/core'
import { adapterOf, asList, type CorsOptions, messageOf } from '@specmock/core/internal'
import { type MockInputs, type NodeMockOptions, openMockApi } from '../files/load-mock.ts'
import type { Sources } from '../files/load-specs.ts'
import { readVersion } from './version.ts'

export interface ServeOptions<Operations = AnyOperations> extends NodeMockOptions<Operations> {
  /** Default 3000; 0 takes any free one. */
  port?: number
  /** Default `127.0.0.1`, which only this machine can reach. */
  host?: string
  cors?: boolean | CorsOptions
  /** Reloads when a file changes, and keeps the last good spec while an edit is broken. */
  watch?: boolean
}

export interface RunningServer<Operations = AnyOperations> {
  /** Such as `http://127.0.0.1:3000`. */
  readonly url: string
  /** A reload replaces it. Its state starts anew, unless the option `persist` keeps it. */
  readonly api: MockApi<Operations>
  close(): Promise<void>
}

/**
 * Serves specs on a port, with and without each server's base path, for clients that cannot be
 * intercepted.
 *
 * @example
 * const server = await serve('./specs', { port: 0 })
 * await fetch(`${server.url}/users`)
 * await server.close()
 */
export async function serve<Operations = AnyOperations>(
  source: Sources,
  options: ServeOptions<NoInfer<Operations>> = {},
): Promise<RunningServer<Operations>> {
  const { port = 3000, host = '127.0.0.1', cors = true, watch = false, ...mockOptions } = options
  const files = new Set<string>()
  const open = async (inputs: MockInputs) =>
    (await openMockApi<Operations>(inputs, mockOptions)) as MockApi
  let version = await readVersion(source, mockOptions, files)
  let api = await open(version)

  /** The files that were written since the version that is being served. */
  const changed = new Set<string>()
  async function reload(paths: string[]): Promise<void> {
    const previous = api
    for (const path of paths) changed.add(path)
    try {
      const next = await readVersion(source, mockOptions, files)
      // At the start such a file is only a warning. Now it is an edit in progress.
      for (const [href, message] of next.brokenFiles) {
        if (!version.brokenFiles.has(href)) throw new Error(message)
      }
      const isUsed = (path: string): boolean =>
        version.usedFiles.has(path) || next.usedFiles.has(path)
      if (![...changed].some(isUsed)) return
      api = await open(next)
      version = next
      changed.clear()
      await adapterOf(previous).close()
      adapterOf(api).logger.info?.(`Reloaded: ${api.operations.length} operations.`)
    } catch (error) {
      adapterOf(api).logger.warn(`${messageOf(error)} Still serving the last good version.`, true)
    }
  }

  const { listen } = await import('./listen.ts')
  const server = await listen(() => api, host, port, cors === true ? {} : cors)
  let stopWatching: (() => Promise<void>) | undefined
  if (watch) {
    const { watchSources } = await import('./watch.ts')
    const given = [source, options.overlays, options.fixtures]
    const sources = given.flatMap((each) => asList<Source>(each))
    stopWatching = await watchSources(sources, files, reload, options.persist)
  }
  const urlHost = host.includes(':') ? `[${host}]` : host
  return {
    url: `http://${urlHost}:${(server.address() as AddressInfo).port}`,
    get api() {
      return api as MockApi<Operations>
    },
    async close() {
      await stopWatching?.()
      await adapterOf(api).close()
      const closed = new Promise((resolve) => server.close(resolve))
      server.closeAllConnections()
      await closed
    },
  }
}
