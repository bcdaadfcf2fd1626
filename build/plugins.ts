import { pathToFileURL } from 'node:url'
import type { Rolldown } from 'tsdown'

/** Imports the locales as "#locales", which package.json maps to our loader under webpack. */
export const localesImport: Rolldown.Plugin = {
  name: 'locales-import',
  resolveId(id, importer) {
    const isLocales = id === './faker/locales.ts' && /data.lazy\.ts$/.test(importer ?? '')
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
export const inlineWords: Rolldown.Plugin = {
  name: 'inline-words',
  async load(id) {
    if (!/data.values.english-words\.ts$/.test(id)) return undefined
    const constants = Object.entries(await import(pathToFileURL(id).href)).map(
      // JSON.parse is quicker than a literal.
      ([name, value]) =>
        `export const ${name} = JSON.parse(${JSON.stringify(JSON.stringify(value))})`,
    )
    return constants.join('\n')
  },
}

/** Only readers and tests need the `example` in each row of the tables of names. */
export const dropRowExamples: Rolldown.Plugin = {
  name: 'drop-row-examples',
  transform: {
    filter: { id: /core.src.+\.ts$/, code: /: (Meaning<.+>|DateName|PagingName)\[\] = \[/ },
    handler: (code) => code.replace(/\bexample: '[^']*',/g, ''),
  },
}
