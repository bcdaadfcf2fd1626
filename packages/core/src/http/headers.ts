import { remember } from '../json/values.ts'

export const isHeaderName = (name: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(name)

function percentEncode(text: string): string {
  const bytes = new TextEncoder().encode(text)
  return Array.from(bytes, (byte) => `%${byte.toString(16).toUpperCase()}`).join('')
}

/** Makes any text a valid header value: no control character but a tab, and only Latin-1. */
export function safeHeaderValue(text: string): string {
  if (/^[ -~]*$/.test(text)) return text
  return text
    .replace(/\p{Cc}+/gu, (found) => (/^\t+$/.test(found) ? found : ' '))
    .replace(/[^\t -~\xA0-\xFF]+/gu, percentEncode)
    .trim()
}

/** These describe the bytes on the wire, so a made-up value would break the response. */
export const TRANSPORT_HEADERS =
  /^(content-length|content-encoding|transfer-encoding|connection|keep-alive|trailer|upgrade)$/

/** The values of each name, in order. Only `Set-Cookie` repeats in a Headers object. */
export function valuesByName(headers: Iterable<[string, string]>): Map<string, string[]> {
  const byName = new Map<string, string[]>()
  for (const [name, value] of headers) remember(byName, name, () => []).push(value)
  return byName
}
