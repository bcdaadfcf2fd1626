import { readdirSync, readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'

const ENTRIES = {
  core: {
    index: 'index',
    data: 'data/index',
    internal: 'internal',
    'specmock-locales': 'data/locales',
    'locales-loader': 'data/locales-loader',
  },
  msw: {
    index: 'index',
    browser: 'browser',
    'browser-on-server': 'browser-on-server',
    storybook: 'storybook',
    devtools: 'devtools/index',
    vitest: 'vitest',
  },
  node: {
    index: 'index',
    jest: 'jest',
    'check-globals': 'testing/check-globals',
    playwright: 'playwright/index',
    vite: 'vite/index',
    vitest: 'vitest',
    bin: 'bin',
  },
}
const BROWSER_FOLDERS = ['packages/core', 'packages/msw']
/** Vitest cannot be required, the command is never imported, and bundlers take ES modules. */
const ESM_ENTRIES = ['vitest', 'bin', 'specmock-locales', 'browser-on-server']
/** A loader works in any version of webpack as CommonJS. */
const CJS_ENTRIES = ['locales-loader']
/** Jest cannot require these, so the CJS build bundles them. */
const ESM_ONLY = ['@faker-js/faker', 'path-to-regexp', 'chokidar']

const isInPackage = (id: string, name: string): boolean => id === name || id.startsWith(`${name}/`)
const isEsmOnly = (id: string): boolean => ESM_ONLY.some((name) => isInPackage(id, name))

type Name = keyof typeof ENTRIES

const entriesOf = (name: Name, format: 'esm' | 'cjs', prefix = ''): [string, string][] =>
  Object.entries(ENTRIES[name])
    .filter(([entry]) => !(format === 'esm' ? CJS_ENTRIES : ESM_ENTRIES).includes(entry))
    .map(([entry, file]) => [
      prefix + entry,
      `${import.meta.dirname}/packages/${name}/src/${file}.ts`,
    ])

/** Writes the licences of the dependencies that are bundled. The CJS build has them all. */
const licences: Rolldown.Plugin = {
  name: 'licences',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((output) =>
      output.type === 'chunk' && output.fileName.endsWith('.cjs') ? output.moduleIds : [],
    )
    const folders = new Set(
      ids.flatMap((id) => /^\/.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []),
    )
    const notices = [...folders].sort().map((folder) => {
      const texts = readdirSync(folder)
        .filter((name) => /^licen[cs]e/i.test(name))
        .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
      return `# ${folder.split('/node_modules/').at(-1)}\n\n${texts.join('\n')}`
    })
    if (notices.length > 0) {
      this.emitFile({
        type: 'asset',
        fileName: 'THIRD-PARTY-LICENSES.txt',
        source: notices.join('\n'),
      })
    }
  },
}

/** Imports the locales as "#locales", which package.json maps to our loader under webpack. */
const localesImport: Rolldown.Plugin = {
  name: 'locales-import',
  resolveId(id, importer) {
    const isLocales = id === './locales.ts' && /data.lazy\.ts$/.test(importer ?? '')
    return isLocales ? { id: '#locales', external: true } : undefined
  },
  generateBundle(_, bundle) {
    const fileName = Object.keys(bundle).find((name) => name.endsWith('specmock-locales.js'))
    if (!fileName) return
    this.emitFile({
      type: 'asset',
      fileName: fileName.replace('specmock-locales', 'locales-for-webpack'),
      source: `export { allFakers } from './locales-loader.cjs!./specmock-locales.js'\n`,
    })
  },
}

/** Replaces the module that picks word lists out of faker with the lists themselves. */
const inlineWords: Rolldown.Plugin = {
  name: 'inline-words',
  async load(id) {
    if (!/data.english-words\.ts$/.test(id)) return undefined
    const constants = Object.entries(await import(pathToFileURL(id).href)).map(
      // JSON.parse is quicker than a literal.
      ([name, value]) =>
        `export const ${name} = JSON.parse(${JSON.stringify(JSON.stringify(value))})`,
    )
    return constants.join('\n')
  },
}

/** Whether a module is imported by one that matches, directly or through others, but not lazily. */
function isImportedBy(root: RegExp, id: string, context: Rolldown.ChunkingContext): boolean {
  const importers = new Set([id])
  for (const each of importers) {
    if (root.test(each)) return true
    for (const importer of context.getModuleInfo(each)?.importers ?? []) importers.add(importer)
  }
  return false
}

const START = /core.src.(api.mock-api|load.load|fixtures.entry)\.ts$/
const ANSWER = /core.src.(api.answering|request.decoders)\.ts$/
const OPTIONS = /core.src.api.option-readers\.ts$/

/** The modules that each of the roots imports. */
const chunkFor = (
  name: string,
  roots: RegExp[],
  priority: number,
): Rolldown.CodeSplittingGroup => ({
  name: (id, context) => (roots.every((root) => isImportedBy(root, id, context)) ? name : null),
  priority,
})

/** What loads together is one file, as many small ones load more slowly and compress worse. */
const CHUNKS = [
  chunkFor('start', [START], 3),
  chunkFor('shapes', [ANSWER, OPTIONS], 2),
  chunkFor('answer', [ANSWER], 1),
  chunkFor('options', [OPTIONS], 1),
  // esbuild loads all that an entry point's own file imports, but skips an unused file.
  { name: 'create', test: /core.src.api.create\.ts$/ },
  { name: 'hoist', test: /core.src.schema.hoist\.ts$/ },
  { name: 'files', test: /node.src.files.(load-mock|load-specs|file-system|find-files)\.ts$/ },
]

/** Core's own code apart from the entry points, and from what wraps a large library. */
const CORE =
  /core.src.(api.(?!create)[\w-]+|load.load|request.decoders|(data|store).engine|response.list-body)\.ts$/

/** After `jest.resetModules()`, a file that loaded later would work on a second copy of the rest. */
const CJS_CHUNKS = [chunkFor('core', [CORE], 0)]

function build(folder: string, format: 'esm' | 'cjs', entries: [string, string][]): UserConfig {
  const cwd = `${import.meta.dirname}/${folder}`
  const { dependencies, peerDependencies } = JSON.parse(readFileSync(`${cwd}/package.json`, 'utf8'))
  const names = Object.keys({ ...dependencies, ...peerDependencies })
  const isExternal = (id: string, importer = ''): boolean =>
    names.some((name) => isInPackage(id, name)) &&
    (format === 'esm' || !isEsmOnly(id) || /\.d\.c?ts$/.test(importer))
  return {
    cwd,
    entry: Object.fromEntries(entries),
    format,
    platform: format === 'esm' && BROWSER_FOLDERS.includes(folder) ? 'neutral' : 'node',
    fixedExtension: false,
    target: 'es2023',
    tsconfig: `${import.meta.dirname}/tsconfig.json`,
    dts: true,
    plugins: [inlineWords, format === 'esm' ? localesImport : licences],
    treeshake: { moduleSideEffects: [{ test: /check-globals/, sideEffects: true }] },
    logLevel: 'warn',
    checks: { bundlerTimings: false, ineffectiveDynamicImport: format === 'esm' },
    deps: {
      neverBundle: isExternal,
      alwaysBundle: (id, importer) => isEsmOnly(id) && !isExternal(id, importer),
      onlyBundle: false,
    },
    outputOptions: {
      dynamicImportInCjs: false,
      codeSplitting: { groups: format === 'esm' ? CHUNKS : CJS_CHUNKS },
    },
  }
}

const names = Object.keys(ENTRIES) as Name[]
const formats = ['esm', 'cjs'] as const

/** An install from git gets only the root package, so that one is built from all three. */
function buildRoot(format: 'esm' | 'cjs'): UserConfig {
  const entries = names.flatMap((name) => entriesOf(name, format, `${name}/`))
  return build('.', format, entries)
}

const buildPackage = (name: Name): UserConfig[] =>
  formats.map((format) => build(`packages/${name}`, format, entriesOf(name, format)))

export default defineConfig(
  process.env.SPECMOCK_BUILD === 'root' ? formats.map(buildRoot) : names.flatMap(buildPackage),
)
