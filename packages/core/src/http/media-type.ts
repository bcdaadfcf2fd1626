export type BodyKind =
  'json' | 'form' | 'multipart' | 'xml' | 'events' | 'lines' | 'text' | 'binary'

/** The type and subtype alone, in lower case. */
export const essenceOf = (mediaType: string): string =>
  (mediaType.split(';', 1)[0] ?? '').trim().toLowerCase()

/** The charset parameter, unless it is UTF-8. */
export const otherCharsetOf = (mediaType: string): string | undefined =>
  /charset="?(?!utf-?8)([\w-]+)/i.exec(mediaType)?.[1]

/** Parameters such as `version=2`. The charset chooses nothing, as the body is always UTF-8. */
export function parametersOf(mediaType: string): Map<string, string> {
  const parameters = new Map<string, string>()
  for (const [, name = '', quoted, bare] of mediaType.matchAll(
    /;\s*([\w.-]+)\s*=\s*(?:"([^"]*)"|([^;\s]*))/g,
  )) {
    if (name.toLowerCase() !== 'charset') parameters.set(name.toLowerCase(), quoted ?? bare ?? '')
  }
  return parameters
}

const utf8 = new TextDecoder()

/** Text in the charset of a media type, or in UTF-8 where that is unknown. */
export function decodeAs(bytes: Uint8Array, mediaType: string): string {
  const charset = otherCharsetOf(mediaType)
  try {
    return (charset ? new TextDecoder(charset) : utf8).decode(bytes)
  } catch {
    return utf8.decode(bytes)
  }
}

/** How a body of this media type is parsed and written. */
export function kindOf(mediaType: string): BodyKind {
  if (mediaType === 'application/json') return 'json'
  const type = essenceOf(mediaType)
  if (/[/+]json$|\/(x-)?(amz-)?json[-\d.]*$/.test(type)) return 'json'
  if (type === 'application/x-www-form-urlencoded') return 'form'
  if (type.startsWith('multipart/')) return 'multipart'
  if (/[/+]xml$/.test(type) && !type.startsWith('image/')) return 'xml'
  if (type === 'text/event-stream') return 'events'
  if (/(ndjson|jsonl|jsonlines|json-seq)$/.test(type)) return 'lines'
  return /^text\/|yaml$|javascript$|graphql$|\/jwt$|\/csv$|\/sql$/.test(type) ? 'text' : 'binary'
}

/**
 * How closely a range such as `text/*` names a type: 3 exactly, 2 or 1 by wildcard, 0 not at all.
 */
export function rangeScore(range: string, mediaType: string): number {
  const pattern = essenceOf(range)
  const type = essenceOf(mediaType)
  if (pattern === type) return 3
  if (pattern === '*/*' || pattern === '*') return 1
  const [head = '', tail] = pattern.split('*')
  if (tail === undefined || !type.startsWith(head)) return 0
  // `application/*+json` also stands for `application/json`.
  return type.endsWith(tail) || type === head + tail.slice(1) ? 2 : 0
}

/** Higher where more of a key's parameters were sent. One sent with another value ranks last. */
function rateParameters(key: string, mediaType: string): number {
  const declared = parametersOf(key)
  if (declared.size === 0) return 0
  const sent = parametersOf(mediaType)
  const shared = [...declared].filter(([name]) => sent.has(name))
  const agrees = shared.every(
    ([name, value]) => sent.get(name)?.toLowerCase() === value.toLowerCase(),
  )
  if (!agrees) return -1
  return shared.length < declared.size ? shared.length - 0.5 : shared.length
}

/** The key of a `content` map that describes a media type best. Parameters break a tie. */
export function findMediaType(declared: Iterable<string>, mediaType: string): string | undefined {
  let best: { key: string; score: number; fit: number } | undefined
  for (const key of declared) {
    if (key === mediaType) return key
    const score = rangeScore(key, mediaType)
    if (score === 0 || score < (best?.score ?? 0)) continue
    const fit = rateParameters(key, mediaType)
    if (!best || score > best.score || fit > best.fit) best = { key, score, fit }
  }
  return best?.key
}
