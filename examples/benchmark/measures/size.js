import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { inProcess, SCRATCH, table } from '../common.js'

const OURS = `export { setupMockWorker } from '@specmock/msw/browser'`

/** Bundles an entry as an app's build would. Gives each file with the files that it imports. */
async function bundle(contents) {
  const outdir = join(SCRATCH, 'bundle')
  rmSync(outdir, { recursive: true, force: true })
  mkdirSync(outdir, { recursive: true })
  const { metafile } = await build({
    stdin: { contents, resolveDir: join(import.meta.dirname, '..') },
    absWorkingDir: SCRATCH,
    // The repository's tsconfig.json would point at the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    outdir,
    outExtension: { '.js': '.mjs' },
    metafile: true,
    external: ['msw', 'fs', 'path', 'util', 'url', 'http', 'https', 'node:*'],
    logLevel: 'error',
  })
  return (pattern) => {
    const names = new Set([Object.keys(metafile.outputs).find((name) => pattern.test(name))])
    for (const name of names) {
      for (const { path, kind, external } of metafile.outputs[name].imports) {
        if (kind === 'import-statement' && !external) names.add(path)
      }
    }
    return [...names].map((name) => join(SCRATCH, name))
  }
}

/** The gzipped size of those files that are not among the earlier ones. */
function kilobytes(files, earlier = []) {
  const added = files.filter((file) => !earlier.includes(file))
  const bytes = added.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0)
  return `${(bytes / 1000).toFixed(1)} kB`
}

const [entry] = (await bundle(OURS))(/stdin/)
const filesFor = (use) => inProcess('chunks.js', { entry, use })
const start = filesFor({})
const stateful = filesFor({ stateful: true })
const user = filesFor({ paths: ['/users/1'] })
const afterUser = (path) => kilobytes(filesFor({ paths: ['/users/1', path] }), user)
const rows = [
  ['Before the first request', kilobytes(start)],
  ['The same under `stateful`', kilobytes(stateful)],
  ['Then, for an example or a rule', kilobytes(filesFor({ paths: ['/example'] }), start)],
  ['Or for a generated answer', kilobytes(user, start)],
  ['After that, for a list', afterUser('/users')],
  ['After that, for text from a pattern', afterUser('/pattern')],
  [`After that, for faker's code, as for an IBAN`, afterUser('/iban')],
  ['After that, for all of faker', afterUser('/song')],
  [
    'Or for a stateful answer',
    kilobytes(filesFor({ paths: ['/users'], stateful: true }), stateful),
  ],
  ['For reading YAML in the page', kilobytes(filesFor({ yaml: 'openapi: 3.1.0' }), start)],
]

const withPanel = await bundle(`${OURS}\nexport * from '@specmock/msw/devtools'`)
rows.push(
  [`Before the first request, with the panel's button`, kilobytes(withPanel(/stdin/))],
  ['On opening the panel', kilobytes(withPanel(/panel/), withPanel(/stdin/))],
)
for (const [name, contents] of [
  ['@msw/source', `export { fromOpenApi } from '@msw/source/open-api'`],
  ['openapi-backend', `export { OpenAPIBackend } from 'openapi-backend'`],
]) {
  rows.push([name, kilobytes((await bundle(contents))(/stdin/))])
}
table(['Browser code, without msw', 'minified and gzipped'], rows)
