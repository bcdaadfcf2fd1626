import { essenceOf, kindOf, rangeScore } from './media-type.ts'

interface Range {
  type: string
  quality: number
}

function parseAccept(header: string | null | undefined): Range[] {
  const ranges = (header ?? '')
    .replace(/"[^"]*"/g, '""')
    .split(',')
    .map((part) => ({
      type: essenceOf(part),
      quality: Number(/;\s*q\s*=\s*([\d.]+)/i.exec(part)?.[1] ?? 1) || 0,
    }))
    .filter(({ type }) => /^(\*|[^/\s]+\/[^/\s]+)$/.test(type))
  return ranges.length > 0 ? ranges : [{ type: '*/*', quality: 1 }]
}

/** The most specific range decides a type's quality. */
function rate(declared: string, ranges: Range[]): { quality: number; score: number; type: string } {
  let best = { quality: 0, score: 0, type: declared }
  for (const { type, quality } of ranges) {
    // Clients ask for application/json and can read any +json type.
    const isSuffix = type === 'application/json' && kindOf(declared) === 'json'
    const fills = declared.includes('*') && !type.includes('*') && rangeScore(declared, type) > 0
    const score = rangeScore(type, declared) || (fills || isSuffix ? 0.5 : 0)
    if (fills ? quality > best.quality || best.type.includes('*') : score > best.score)
      best = { quality, score, type: fills ? type : declared }
  }
  return best
}

const rank = (type: string): number =>
  essenceOf(type) === 'application/json'
    ? 3
    : kindOf(type) === 'json'
      ? 2
      : type.includes('*')
        ? 0
        : 1

/** The declared key to answer with, and the type to label the body, which may still be a range. JSON wins a tie. */
export function negotiate(
  declared: Iterable<string>,
  accept: string | null | undefined,
): { key: string; type: string } | undefined {
  const ranges = parseAccept(accept)
  return [...declared]
    .map((key) => ({ key, ...rate(key, ranges) }))
    .filter(({ quality }) => quality > 0)
    .sort(
      (a, b) =>
        b.quality - a.quality ||
        Math.floor(b.score) - Math.floor(a.score) ||
        rank(b.type) - rank(a.type),
    )[0]
}
