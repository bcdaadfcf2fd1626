import { readdirSync, readFileSync } from 'node:fs'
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
    plugins: [format === 'esm' ? localesImport : licences],
    treeshake: { moduleSideEffects: [{ test: /check-globals/, sideEffects: true }] },
    logLevel: 'warn',
    checks: { bundlerTimings: false },
    deps: {
      neverBundle: isExternal,
      alwaysBundle: (id, importer) => isEsmOnly(id) && !isExternal(id, importer),
      onlyBundle: false,
    },
    outputOptions: { dynamicImportInCjs: false },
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
