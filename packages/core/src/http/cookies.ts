import { decodePercent } from '../json/pointer.ts'
import { setOwn } from '../json/values.ts'

export function parseCookies(header: string | null | undefined): Record<string, string> {
  const cookies: Record<string, string> = {}
  for (const pair of header?.split(';') ?? []) {
    const at = pair.indexOf('=')
    const name = pair.slice(0, Math.max(0, at)).trim()
    if (name && !Object.hasOwn(cookies, name))
      setOwn(
        cookies,
        name,
        decodePercent(
          pair
            .slice(at + 1)
            .trim()
            .replace(/^"(.*)"$/, '$1'),
        ),
      )
  }
  return cookies
}
