import { setOwn } from '../json/values.ts'

/** What a client asked for with the `Prefer` header or its query forms. */
export interface Preference {
  code?: string
  example?: string
  dynamic?: string
  seed?: string
}

const KEYS = ['code', 'example', 'dynamic', 'seed'] as const

export function readPreference(headers: Headers, url: URL): Preference | undefined {
  const header = headers.get('prefer')
  if (header === null && !url.search.includes('__')) return undefined
  const found: Record<string, string> = {}
  for (const [, name = '', quoted, bare] of header?.matchAll(
    /(?:^|[,;\s])(\w+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^,;]*))/g,
  ) ?? []) {
    setOwn(
      found,
      name.toLowerCase().replace(/^status(code)?$/, 'code'),
      quoted?.replace(/\\(.)/g, '$1') ?? bare?.trim(),
    )
  }
  const preference: Preference = {}
  for (const key of KEYS) {
    const value = url.searchParams.get(`__${key}`) ?? found[key]
    if (value) preference[key] = value
  }
  return Object.keys(preference).length > 0 ? preference : undefined
}
