import { decodePercent } from '../json/pointer.ts'
import { setOwn } from '../json/values.ts'

const unquote = (text: string): string => text.replace(/^"(.*)"$/, '$1')

/** A Cookie header by name. Where a name repeats, the first value wins. */
export function parseCookies(header: string | null | undefined): Record<string, string> {
  const cookies: Record<string, string> = {}
  for (const pair of header?.split(';') ?? []) {
    const equals = pair.indexOf('=')
    if (equals < 0) continue
    const name = pair.slice(0, equals).trim()
    if (!name || Object.hasOwn(cookies, name)) continue
    const value = pair.slice(equals + 1).trim()
    setOwn(cookies, name, decodePercent(unquote(value)))
  }
  return cookies
}
