import type { AddressInfo } from 'node:net'
import { type AnyOperations, type MockApi, type Source, SpecmockError } from '@specmock/core'
import { asList, type CorsOptions, getAdapter, messageOf } from '@specmock/core/internal'
import { type MockInputs, type NodeMockOptions, openMockApi } from '../files/load-mock.ts'
import type { Sources } from '../files/load-specs.ts'
import { accessOf } from './access.ts'
import { checkNoLoop, parseTarget } from './proxy-target.ts'
import { readVersion } from './version.ts'

export interface ServeOptions<Operations = AnyOperations> extends NodeMockOptions<Operations> {
  /** Default 3000; 0 takes any free one. */
  port?: number
  /** Default `127.0.0.1`, which only this machine can reach. */
  host?: string
  /** By default any origin may call, or with `proxy` or `persist` those on loopback. */
  cors?: boolean | CorsOptions
  /**
   * Names that the Host header may have beside loopback, or `true` for any. That is the default,
   * except with `proxy` or `persist`.
   */
  allowedHosts?: readonly string[] | true
  /** The real server, which gets paths outside the spec and what `only` and `passthrough` leave. */
  proxy?: string | URL
  /** A HAR file to which the traffic of `proxy` is added, without credentials. */
  record?: string
  /** More headers, query parameters and body fields to remove from `record`. */
  redact?: readonly string[]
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

function checkServeOptions<Operations>(options: ServeOptions<Operations>): void {
  const fail = (text: string): never => {
    throw new SpecmockError('INVALID_OPTION', text)
  }
  for (const name of ['only', 'passthrough', 'record'] as const) {
    if (options[name] === undefined || options.proxy !== undefined) continue
    fail(`Option ${name} needs a real server. Name it with the option proxy, or --proxy <url>.`)
  }
  const isNames = (value: unknown = []): boolean =>
    Array.isArray(value) && value.every((each) => typeof each === 'string')
  if (options.allowedHosts !== true && !isNames(options.allowedHosts)) {
    fail('Option allowedHosts: give a list of host names, or true for any.')
  }
  if (!isNames(options.redact)) fail('Option redact: give a list of names.')
  if (typeof (options.record ?? '') !== 'string') fail(`Option record: give a file's path.`)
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
  const { port = 3000, host = '127.0.0.1', cors = true, watch = false, ...rest } = options
  const { allowedHosts, proxy, record, redact, ...mockOptions } = rest
  checkServeOptions(options)
  const target = proxy === undefined ? undefined : parseTarget(proxy)
  if (target) checkNoLoop(target, host, port)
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
      await getAdapter(previous).close()
      getAdapter(api).logger.info?.(`Reloaded: ${api.operations.length} operations.`)
    } catch (error) {
      getAdapter(api).logger.warn(`${messageOf(error)} Still serving the last good version.`, true)
    }
  }

  const { listen } = await import('./listen.ts')
  const warn = (message: string): void => getAdapter(api).logger.warn(message, true)
  const recorder = record
    ? await (await import('./recorder.ts')).openRecorder(record, redact, warn)
    : undefined
  const isGuarded = Boolean(target ?? options.persist)
  const access = accessOf({ cors, allowedHosts, host, isGuarded })
  const server = await listen(() => api, {
    host,
    port,
    access,
    proxy: target && { target, recorder },
  })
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
      await getAdapter(api).close()
      const closed = new Promise((resolve) => server.close(resolve))
      server.closeAllConnections()
      await closed
      await recorder?.close()
    },
  }
}
