// A loader that only webpack and Rspack run, through "#locales" in package.json.
import { mayNameLocale } from './locale-use.ts'

interface LoaderContext {
  rootContext: string
  cacheable(isCacheable: boolean): void
}

const SOURCE_FILE = /\.([cm]?[jt]sx?|vue|svelte|mdx|json)$/
const NOT_SOURCE = /^(node_modules|dist|build|out|coverage|storybook-static|\.(?!storybook$).*)$/
/** A larger file is generated, or is data. */
const MAX_BYTES = 500_000

function* readSources(folder: string): Generator<string> {
  const { readdirSync, readFileSync, statSync } = process.getBuiltinModule('node:fs')
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const { name } = entry
    const path = `${folder}/${name}`
    if (NOT_SOURCE.test(name) || /^package(-lock)?\.json$/.test(name)) continue
    if (entry.isDirectory()) yield* readSources(path)
    else if (entry.isFile() && SOURCE_FILE.test(name) && statSync(path).size < MAX_BYTES) {
      yield readFileSync(path, 'utf8')
    }
  }
}

function needsLocales(root: string): boolean {
  let importsSpecmock = false
  for (const code of readSources(root)) {
    if (mayNameLocale(code)) return true
    importsSpecmock ||= /["']@?specmock\//.test(code)
  }
  // Otherwise the mock is set up outside this folder, with options that were not seen.
  return !importsSpecmock
}

export default function localesLoader(this: LoaderContext, source: string): string {
  // The result depends on every file of the app.
  this.cacheable(false)
  try {
    return needsLocales(this.rootContext) ? source : 'export const allFakers = undefined'
  } catch {
    // A file that cannot be read may name a locale.
    return source
  }
}
