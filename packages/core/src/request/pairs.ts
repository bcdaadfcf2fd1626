/** A name and a value from a query, a form or the cookies. */
export interface Pair {
  name: string
  /** Decoded text, or a file. */
  value: unknown
  /** The text before it was percent-decoded, in which a delimiter differs from an encoded one. */
  raw?: string
}

/** The pairs of a query without its `?`, or of a URL-encoded form. */
export function parsePairs(text: string): Pair[] {
  const parts = text.split('&').filter(Boolean)
  // URLSearchParams would drop a `?` at the start.
  return Array.from(new URLSearchParams(`&${text}`), ([name, value], index) => {
    const part = parts[index] ?? ''
    const equals = part.indexOf('=')
    return { name, value, raw: equals < 0 ? '' : part.slice(equals + 1).replaceAll('+', ' ') }
  })
}
