import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { getOwn } from '../json/values.ts'
import { lazy } from '../runtime/lazy.ts'
import type { DataOptions, FakerLocale } from './options.ts'

export type Engine = typeof import('./engine.ts')

/** faker is most of our weight, so it loads with the first answer that has to be generated. */
export const engine = lazy(() => import('./engine.ts'))

export async function loadLocale(locale: DataOptions['locale']): Promise<FakerLocale | undefined> {
  if (typeof locale !== 'string' || locale === 'en') return locale === 'en' ? undefined : locale
  const { allFakers } = await import('./locales.ts')
  const found = getOwn(allFakers, locale.replaceAll('-', '_')) as FakerLocale | undefined
  if (found) return found
  throw new SpecmockError(
    'INVALID_OPTION',
    `Unknown data.locale "${locale}". ${suggest(locale, Object.keys(allFakers))}`,
  )
}
