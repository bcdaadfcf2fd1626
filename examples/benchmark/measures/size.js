import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { table } from '../common.js'

/**
 * Minified and gzipped kB of the entry with its static imports, and of each chunk that loads later.
 */
async function sizeOf(contents) {
  const resolveDir = join(import.meta.dirname, '..')
  const external = ['msw', 'fs', 'path', 'util', 'url', 'http', 'https', 'node:*']
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    metafile: true,
    external,
    logLevel: 'error',
  })
  const closure = (name, names = new Set()) => {
    names.add(name)
    for (const { path, kind, external } of metafile.outputs[name].imports) {
      if (kind === 'import-statement' && !external) closure(path, names)
    }
    return names
  }
  const gzippedSize = (name) =>
    gzipSync(outputFiles.find(({ path }) => path.endsWith(name)).contents).length
  const kilobytes = (names) => {
    const bytes = [...names].reduce((sum, name) => sum + gzippedSize(name), 0)
    return `${(bytes / 1000).toFixed(1)} kB`
  }
  const named = (pattern) =>
    closure(Object.keys(metafile.outputs).find((name) => pattern.test(name)))
  const first = named(/stdin/)
  return {
    first: kilobytes(first),
    later: (pattern) => kilobytes(named(pattern).difference(first)),
  }
}

const ours = await sizeOf(`export { setupMockWorker } from '@specmock/msw/browser'`)
const withPanel = await sizeOf(
  `export { setupMockWorker } from '@specmock/msw/browser'
  export * from '@specmock/msw/devtools'`,
)
table(
  ['Browser code, without msw', 'minified and gzipped'],
  [
    ['specmock, before the first request', ours.first],
    [`The same with the panel's button`, withPanel.first],
    ['Later: the generator and faker', ours.later(/engine/)],
    ['Later: YAML', ours.later(/yaml/)],
    ['Later: the panel', withPanel.later(/panel/)],
    ['@msw/source', (await sizeOf(`export { fromOpenApi } from '@msw/source/open-api'`)).first],
    ['openapi-backend', (await sizeOf(`export { OpenAPIBackend } from 'openapi-backend'`)).first],
  ],
)
