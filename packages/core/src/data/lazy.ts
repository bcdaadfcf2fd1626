import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { getOwn } from '../json/values.ts'
import { lazy } from '../runtime/lazy.ts'
import type { DataOptions, FakerLocale } from './options.ts'

export type Engine = typeof import('./engine/engine.ts')

/** Loaded for the first generated answer, as examples and rules need none of it. */
export const engine = lazy(() => import('./engine/engine.ts'))

/** The faker instance for the option `data.locale`. Undefined stands for English. */
export async function loadLocale(locale: DataOptions['locale']): Promise<FakerLocale | undefined> {
  if (locale === 'en') return undefined
  if (typeof locale !== 'string') return locale
  const name = locale.replaceAll('-', '_')
  const { allFakers } = await import('./faker/locales.ts')
  if (!allFakers) {
    const remedy = `import { faker } from '@faker-js/faker/locale/${name}' and pass that`
    const cause = 'The bundler saw no data.locale in your code, and left the locales out'
    throw new SpecmockError('SETUP_FAILED', `${cause}: ${remedy}.`)
  }
  const found = getOwn(allFakers, name) as FakerLocale | undefined
  if (found) return found
  throw new SpecmockError(
    'INVALID_OPTION',
    `Unknown data.locale "${locale}". ${suggest(locale, Object.keys(allFakers))}`,
  )
}
