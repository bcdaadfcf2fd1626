// Keeps faker's 2 MB of locales out of a webpack or Rspack bundle whose app names no locale.
//
// This file runs in the bundler, and never in the app. Under webpack, "#locales" in package.json
// leads to a module that imports `locales.ts` through this loader, so users configure nothing.
// `localesImport` in build/plugins.ts writes that module. For Vite, our plugin does the same job.
import { mayNameLocale } from './locale-use.ts'

/** The part of webpack's loader API that is used here. */
interface LoaderContext {
  /** The app's folder. */
  rootContext: string
  cacheable(isCacheable: boolean): void
}

/** Stands in for `locales.ts`, and imports nothing. */
const WITHOUT_LOCALES = 'export const allFakers = undefined'

const SOURCE_EXTENSION = /\.([cm]?[jt]sx?|vue|svelte|mdx|json)$/
/** Dependencies, their lists, and what tools write. */
const NOT_SOURCE = [
  ...['node_modules', 'package.json', 'package-lock.json'],
  ...['dist', 'build', 'out', 'coverage', 'storybook-static'],
]
/** A larger file is generated, or is data. */
const MAX_BYTES = 500_000
const SPECMOCK_IMPORT = /["']@?specmock\//

/** Yields the text of each of the app's own source files. */
function* readSources(folder: string): Generator<string> {
  // Core imports none of Node's modules, as it also runs in browsers.
  const { readdirSync, readFileSync, statSync } = process.getBuiltinModule('node:fs')
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const { name } = entry
    // Storybook's hidden folder is where its mock is set up.
    const isHidden = name.startsWith('.') && name !== '.storybook'
    if (isHidden || NOT_SOURCE.includes(name)) continue
    const path = `${folder}/${name}`
    if (entry.isDirectory()) yield* readSources(path)
    else if (entry.isFile() && SOURCE_EXTENSION.test(name) && statSync(path).size < MAX_BYTES) {
      yield readFileSync(path, 'utf8')
    }
  }
}

/** In doubt the answer is yes, as a wrong no would break `data.locale`. */
function needsLocales(appFolder: string): boolean {
  let importsSpecmock = false
  try {
    for (const code of readSources(appFolder)) {
      if (mayNameLocale(code)) return true
      importsSpecmock ||= SPECMOCK_IMPORT.test(code)
    }
  } catch {
    // A file that cannot be read may name a locale.
    return true
  }
  // If no file imports specmock, the mock is set up elsewhere, with options that were not seen.
  return !importsSpecmock
}

/** webpack calls this with the code of `locales.ts`, and bundles the code that it returns. */
export default function loadLocales(this: LoaderContext, source: string): string {
  // The result depends on every file of the app.
  this.cacheable(false)
  return needsLocales(this.rootContext) ? source : WITHOUT_LOCALES
}
