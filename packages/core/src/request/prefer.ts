import { setOwn } from '../json/values.ts'

/** What a client asked for with the `Prefer` header or its query forms. */
export interface Preference {
  code?: string
  example?: string
  dynamic?: string
  seed?: string
}

const KEYS = ['code', 'example', 'dynamic', 'seed'] as const
/** `name=value` or `name="value"`. */
const PAIR = /(?:^|[,;\s])(\w+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^,;]*))/g

function parseHeader(header: string): Record<string, string> {
  const pairs: Record<string, string> = {}
  for (const [, written = '', quoted, bare] of header.matchAll(PAIR)) {
    const name = written.toLowerCase()
    const key = name === 'status' || name === 'statuscode' ? 'code' : name
    // RFC 7240: the first of a repeated preference counts.
    if (Object.hasOwn(pairs, key)) continue
    setOwn(pairs, key, quoted?.replace(/\\(.)/g, '$1') ?? bare?.trim())
  }
  return pairs
}

/** Whether a query parameter, such as `__code`, is for the mock itself. */
export const isPreferenceName = (name: string): boolean => KEYS.some((key) => name === `__${key}`)

/** A query parameter such as `__code` wins over the header. */
export function readPreference(headers: Headers, url: URL): Preference | undefined {
  const header = headers.get('prefer')
  if (header === null && !url.search.includes('__')) return undefined
  const found = parseHeader(header ?? '')
  const preference: Preference = {}
  for (const key of KEYS) {
    const value = url.searchParams.get(`__${key}`) ?? found[key]
    if (value) preference[key] = value
  }
  return Object.keys(preference).length > 0 ? preference : undefined
}
