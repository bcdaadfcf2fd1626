import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type LoadOptions, type Source, type Spec, SpecmockError } from '@specmock/core'
import { asList, mapLeaves, messageOf } from '@specmock/core/internal'
import type { Plugin, ResolvedConfig } from 'vite'
import { pathOf } from './files/find-files.ts'
import { readSpecs } from './files/load-specs.ts'

const WORKER = 'mockServiceWorker.js'
// The ending keeps Vite's JSON plugin, and any YAML plugin, away from the module.
const ID_PREFIX = '\0specmock:'
const ID_SUFFIX = '.spec-module'
const BIGINT_PREFIX = '\0bigint:'

/** The project's own msw comes first, as the script must be of the version that the page runs. */
function workerScript(root: string): string {
  const path =
    findWorkerScript(pathToFileURL(join(root, 'index.js')).href) ??
    findWorkerScript(import.meta.url)
  if (path) return readFileSync(path, 'utf8')
  throw new SpecmockError(
    'SETUP_FAILED',
    'Cannot find msw. Install it: npm install --save-dev msw.',
  )
}

function findWorkerScript(from: string): string | undefined {
  try {
    return createRequire(from).resolve('msw/mockServiceWorker.js')
  } catch {
    return undefined
  }
}

/** JSON.parse is quicker than an object literal, and treats `__proto__` as a key like any other. */
function toModule(spec: Spec): string {
  const json = JSON.stringify(
    mapLeaves(spec, (leaf) => (typeof leaf === 'bigint' ? BIGINT_PREFIX + leaf : leaf)),
  )
  const prefix = JSON.stringify(BIGINT_PREFIX)
  const hasBigInts = json.includes(prefix.slice(0, -1))
  const isBigInt = `typeof value === 'string' && value.startsWith(${prefix})`
  const toBigInt = `BigInt(value.slice(${BIGINT_PREFIX.length}))`
  const reviver = hasBigInts ? `, (_, value) => ${isBigInt} ? ${toBigInt} : value` : ''
  return `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(json)}${reviver})\n`
}

/** A line of a file, with two lines before and after it. */
function codeFrame(file: string, line: number): string | undefined {
  try {
    const numbered = readFileSync(file, 'utf8')
      .split(/\r?\n/)
      .map((text, index) => `${index + 1} ${index + 1 === line ? '>' : '|'}  ${text.slice(0, 200)}`)
    return numbered.slice(Math.max(0, line - 3), line + 2).join('\n')
  } catch {
    // The error may be that this file is missing.
    return undefined
  }
}

/** An error in the form that Vite's error overlay shows. */
function toViteError(error: unknown, specFile: string) {
  const { file, line } =
    error instanceof SpecmockError ? error : { file: undefined, line: undefined }
  const id = file ? resolve(file) : specFile
  const frame = line ? codeFrame(id, line) : undefined
  return {
    message: messageOf(error),
    stack: '',
    plugin: 'specmock',
    id,
    frame,
    loc: line ? { file: id, line, column: 0 } : undefined,
  }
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
        return toModule(await load(file))
      } catch (error) {
        throw Object.assign(new Error(), toViteError(error, file))
      } finally {
        for (const input of inputs.get(file) ?? []) this.addWatchFile(input)
      }
    },
    async hotUpdate({ file: changed, read }) {
      const affected = [...inputs]
        .filter(([, files]) => files.has(resolve(changed)))
        .map(([file]) => file)
      if (affected.length === 0 || this.environment.name !== 'client') return undefined
      const { moduleGraph, hot } = this.environment
      // Waits for an editor that empties the file before it writes it.
      await Promise.resolve(read()).catch(() => {})
      for (const file of affected) {
        const module = moduleGraph.getModuleById(ID_PREFIX + file + ID_SUFFIX)
        if (module) moduleGraph.invalidateModule(module)
        try {
          await load(file)
        } catch (error) {
          hot.send({ type: 'error', err: toViteError(error, file) })
          return []
        }
      }
      hot.send({ type: 'full-reload' })
      return []
    },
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
