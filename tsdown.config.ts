import { readFileSync } from 'node:fs'
import { defineConfig, type UserConfig } from 'tsdown'
import { CJS_CHUNKS, ESM_CHUNKS } from './build/chunks.ts'
import { licences } from './build/licences.ts'
import { dropRowExamples, inlineWords, localesImport } from './build/plugins.ts'

const ENTRIES = {
  core: {
    index: 'index',
    data: 'data/index',
    internal: 'internal',
    'specmock-locales': 'data/faker/locales',
    'locales-loader': 'data/faker/locales-loader',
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
    plugins: [inlineWords, dropRowExamples, format === 'esm' ? localesImport : licences],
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
      codeSplitting: { groups: format === 'esm' ? ESM_CHUNKS : CJS_CHUNKS },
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
