import { decodePercent } from '../json/pointer.ts'

const unquote = (text: string): string => text.replace(/^"(.*)"$/, '$1')

/** The cookies of a Cookie header in order, each with its text before percent-decoding. */
export function parseCookies(
  header: string | null | undefined,
): { name: string; value: string; raw: string }[] {
  return (header?.split(';') ?? []).flatMap((pair) => {
    const equals = pair.indexOf('=')
    const name = pair.slice(0, Math.max(0, equals)).trim()
    const raw = unquote(pair.slice(equals + 1).trim())
    return name ? [{ name, value: decodePercent(raw), raw }] : []
  })
}
