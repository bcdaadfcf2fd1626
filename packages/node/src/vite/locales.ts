import { mayNameLocale } from '@specmock/core/internal'
import type { Plugin } from 'vite'

const LOCALES = /[/\\]dist[/\\](core[/\\])?specmock-locales\.js$/
/** Packages, and specmock's own files where it is linked instead of installed. */
const NOT_THE_APP = /[/\\]node_modules[/\\]|[/\\]packages[/\\](core|msw)[/\\]dist[/\\]/

/** Hooks that empty the chunk of faker's locales, unless a module of the app may name one. */
export function leaveOutLocales(): Pick<Plugin, 'transform' | 'renderChunk'> {
  let isNamed = false
  return {
    transform(code, id) {
      isNamed ||= !id.startsWith('\0') && !NOT_THE_APP.test(id) && mayNameLocale(code)
    },
    renderChunk(_, { facadeModuleId, exports }, { format }) {
      const isLocales = LOCALES.test(facadeModuleId ?? '') && exports.join() === 'allFakers'
      if (isNamed || !isLocales || format !== 'es') return undefined
      return { code: 'export const allFakers = undefined', map: { mappings: '' } }
    },
  }
}
