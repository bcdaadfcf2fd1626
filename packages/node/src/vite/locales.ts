import { fileURLToPath } from 'node:url'
import { mayNameLocale } from '@specmock/core/internal'
import type { Plugin } from 'vite'

const LOCALES = /[/\\]dist[/\\](core[/\\])?specmock-locales\.js$/
/** The folder that holds our three packages, where they are linked instead of installed. */
const OWN_FOLDER = fileURLToPath(new URL('../../', import.meta.url)).replaceAll('\\', '/')

function isOurs(id: string): boolean {
  const isLinked = ['core', 'msw'].some((name) => id.startsWith(`${OWN_FOLDER}${name}/dist/`))
  return isLinked || id.startsWith('\0') || /\/node_modules\/@?specmock\//.test(id)
}

/** The app's own modules, and those of a package that sets the mock up for it. */
const maySetOptions = (id: string, code: string): boolean =>
  !isOurs(id) && (!id.includes('/node_modules/') || code.includes('specmock/'))

/** Hooks that empty the chunk of faker's locales, unless a module of the app may name one. */
export function leaveOutLocales(): Pick<Plugin, 'transform' | 'renderChunk'> {
  let isNamed = false
  return {
    transform(code, id) {
      isNamed ||= maySetOptions(id, code) && mayNameLocale(code)
    },
    renderChunk(_, { facadeModuleId, exports }, { format }) {
      const isLocales = LOCALES.test(facadeModuleId ?? '') && exports.join() === 'allFakers'
      if (isNamed || !isLocales || format !== 'es') return undefined
      return { code: 'export const allFakers = undefined', map: { mappings: '' } }
    },
  }
}
