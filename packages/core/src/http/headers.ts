export const isHeaderName = (name: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(name)

/** Text from a request or a spec cannot end a header or break its encoding. */
export function safeHeaderValue(text: string): string {
  if (/^[ -~]*$/.test(text)) return text
  const escapeBytes = (run: string): string =>
    Array.from(new TextEncoder().encode(run), (byte) => `%${byte.toString(16).toUpperCase()}`).join(
      '',
    )
  return text
    .replace(/\p{Cc}+/gu, ' ')
    .replace(/[^ -~\xA0-\xFF]+/gu, escapeBytes)
    .trim()
}

/** These describe the bytes on the wire, so a made-up value would break the response. */
export const TRANSPORT_HEADERS =
  /^(content-length|content-encoding|transfer-encoding|connection|keep-alive|trailer|upgrade)$/
