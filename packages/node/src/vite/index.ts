import { resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import type { LoadOptions, Source, Spec } from '@specmock/core'
import { asList, messageOf } from '@specmock/core/internal'
import type { HotPayload, Plugin, ResolvedConfig } from 'vite'
import { printable } from '../cli/output.ts'
import { pathOf } from '../files/find-files.ts'
import { readSpecs } from '../files/load-specs.ts'
import { toViteError } from './errors.ts'
import { leaveOutLocales } from './locales.ts'
import { MistakePrinter } from './mistakes.ts'
import { toModule } from './spec-module.ts'
import { WORKER, workerScript } from './worker-script.ts'

// The ending keeps Vite's JSON plugin, and any YAML plugin, away from the module.
const ID_PREFIX = '\0specmock:'
const ID_SUFFIX = '.spec-module'

/** Vite's watcher drops a file's changes for 50 ms after one that it reports. */
const WATCHER_PAUSE = 60

/** What Vite 5's server and the environments of later versions have in common. */
interface DevServer<Module> {
  moduleGraph: {
    getModuleById(id: string): Module | undefined
    invalidateModule(module: Module): void
  }
  hot: { send(payload: HotPayload): void }
}

/**
 * Lets a page import a spec that is already parsed, overlaid and bundled, and serves MSW's worker
 * script. Paths in `overlays` are relative to Vite's root.
 *
 * @example
 * // vite.config.ts
 * export default { plugins: [specmock()] }
 * // in the page
 * import spec from './openapi.yaml?spec'
 */
export function specmock(options: LoadOptions = {}): Plugin {
  let config: ResolvedConfig
  const mistakes = new MistakePrinter()
  const imported = new Set<string>()
  /** The files that each imported spec was made from. */
  const inputs = new Map<string, Set<string>>()

  async function load(file: string): Promise<Spec> {
    const files = new Set([resolve(file)])
    inputs.set(file, files)
    const fromRoot = (source: Source): Source => {
      const path = pathOf(source)
      return path === undefined ? source : resolve(config.root, path)
    }
    const overlays = asList<Source>(options.overlays).map(fromRoot)
    const [spec] = await readSpecs(
      pathToFileURL(file),
      { ...options, overlays },
      { onFile: (path) => files.add(path), isOneOfMany: true },
    )
    return spec as Spec
  }

  const specsMadeFrom = (changed: string): string[] =>
    [...inputs].filter(([, files]) => files.has(resolve(changed))).map(([file]) => file)

  /** Reloads the page for changed specs, or shows why one of them does not load. */
  async function update<Module>(
    affected: string[],
    read: () => unknown,
    { moduleGraph, hot }: DevServer<Module>,
  ): Promise<never[]> {
    // A second save, as by a formatter, may never be reported, so it has to be in this reading.
    await setTimeout(WATCHER_PAUSE)
    // Waits for an editor that empties the file before it writes it.
    await Promise.resolve(read()).catch(() => {})
    for (const file of affected) {
      const module = moduleGraph.getModuleById(ID_PREFIX + file + ID_SUFFIX)
      if (module) moduleGraph.invalidateModule(module)
      try {
        mistakes.print(file, await load(file), config.logger)
      } catch (error) {
        config.logger.error(`[specmock] ${printable(messageOf(error))}`, { timestamp: true })
        hot.send({ type: 'error', err: toViteError(error, file) })
        return []
      }
    }
    hot.send({ type: 'full-reload' })
    return []
  }

  return {
    name: 'specmock',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved
    },
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        if (!request.url?.split('?')[0]?.endsWith(`/${WORKER}`)) return next()
        response
          .writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'no-cache' })
          .end(workerScript(config.root))
      })
    },
    async resolveId(specifier, importer) {
      if (!specifier.endsWith('?spec')) return undefined
      // A URL that a browser asks for has no importer, or index.html. Serving it would bypass
      // Vite's `server.fs` rules.
      if (!importer || importer.endsWith('.html')) return undefined
      const resolved = await this.resolve(specifier.slice(0, -'?spec'.length), importer, {
        skipSelf: true,
      })
      const file = resolved?.id.replace(/\?.*/, '')
      if (file) imported.add(file)
      return file && ID_PREFIX + file + ID_SUFFIX
    },
    async load(id) {
      if (!id.startsWith(ID_PREFIX)) return undefined
      const file = id.slice(ID_PREFIX.length, -ID_SUFFIX.length)
      if (!imported.has(file)) return undefined
      try {
        const spec = await load(file)
        if (config.command === 'serve') mistakes.print(file, spec, config.logger)
        return toModule(spec)
      } catch (error) {
        throw Object.assign(new Error(), toViteError(error, file))
      } finally {
        for (const input of inputs.get(file) ?? []) this.addWatchFile(input)
      }
    },
    hotUpdate({ file, read }) {
      const affected = specsMadeFrom(file)
      if (affected.length === 0 || this.environment.name !== 'client') return undefined
      return update(affected, read, this.environment)
    },
    // Only Vite 5 calls this. Later versions prefer hotUpdate.
    handleHotUpdate({ file, read, server: { moduleGraph, ws } }) {
      const affected = specsMadeFrom(file)
      return affected.length > 0 ? update(affected, read, { moduleGraph, hot: ws }) : undefined
    },
    ...leaveOutLocales(),
    generateBundle(_, bundle) {
      // A build in which the mock was dead code gets no worker script either.
      const isMock = (id: string): boolean =>
        id.startsWith(ID_PREFIX) || /[/\\]msw[/\\]lib[/\\]browser[/\\]/.test(id)
      const hasMock = Object.values(bundle).some(
        (chunk) =>
          chunk.type === 'chunk' &&
          Object.entries(chunk.modules).some(
            ([id, { renderedLength }]) => renderedLength > 0 && isMock(id),
          ),
      )
      if (hasMock && !(WORKER in bundle)) {
        this.emitFile({ type: 'asset', fileName: WORKER, source: workerScript(config.root) })
      }
    },
  }
}
