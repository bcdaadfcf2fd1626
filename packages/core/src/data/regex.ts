import { generateSync } from 'json-schema-faker'
import { remember } from '../json/values.ts'
import { compilePattern } from '../schema/pattern.ts'
import type { Random } from './random.ts'

const TOKEN =
  /\[(?:\\[\s\S]|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|k<\w+>|c\w|[\s\S])|\(\?(?:<?[=!]|<\w+>|\w*:)|(?:[*+?]|\{\d+(?:,\d*)?\})\??|[\s\S]/gu
const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index))

type Piece =
  | { kind: 'set'; plain: string; wide: string }
  | { kind: 'repeat'; min: number; max: number }
  | { kind: 'syntax'; text: string }

/** Asking the engine which characters a class takes covers \p{…}, \uXXXX, ranges and negation alike. */
function setOf(token: string): Piece {
  const regex = compilePattern(`^${token}$`)
  let members =
    token.length === 1 && token !== '.' ? [token] : PRINTABLE.filter((char) => regex?.test(char))
  for (let code = 9; members.length === 0 && code < 0xffff; code += 256) {
    members = Array.from({ length: 256 }, (_, index) => String.fromCharCode(code + index)).filter(
      (char) => !/\p{Cs}/u.test(char) && regex?.test(char),
    )
  }
  const write = (chars: string[]): string => `[${chars.join('').replace(/[\\\]^-]/g, '\\$&')}]`
  const readable = members.filter((char) => /[a-z\d]/i.test(char))
  // Astral characters cannot stand in json-schema-faker's classes, but do as a group.
  if (members.length === 0)
    return { kind: 'syntax', text: /^\p{Any}$/u.test(token) ? `(${token})` : '()' }
  return {
    kind: 'set',
    plain: write(readable.length > 0 ? readable : members),
    wide: write(members),
  }
}

function parse(pattern: string): Piece[] {
  const pieces: Piece[] = []
  let skipping = 0
  for (const [token] of (
    compilePattern(pattern)?.source ?? pattern.replace(/\(\?\w+\)/g, '')
  ).matchAll(TOKEN)) {
    // Lookarounds are left out; the caller tests the result and tries again.
    if (skipping > 0 || /^\(\?<?[=!]/.test(token))
      skipping += token.startsWith('(') ? 1 : token === ')' ? -1 : 0
    else if (/^([*+?]|\{\d)/.test(token)) {
      const [, min, comma, max] = /^\{(\d+)(,)?(\d+)?/.exec(token) ?? [
        '',
        token[0] === '+' ? 1 : 0,
        ',',
        token[0] === '?' ? 1 : undefined,
      ]
      pieces.push({
        kind: 'repeat',
        min: Number(min),
        max: Number(comma ? (max ?? Infinity) : min),
      })
    } else if (/^[()|]/.test(token)) pieces.push({ kind: 'syntax', text: token.charAt(0) })
    else if (!/^(\^|\$|\\[bBk1-9].*)$/.test(token)) pieces.push(setOf(token))
  }
  return pieces
}

/** The longest text that a pattern with fixed counts gives. */
function longest(pieces: Piece[], counts: number[]): number {
  const sums = [0]
  let last = 0
  for (const [index, piece] of pieces.entries()) {
    if (piece.kind === 'syntax' && piece.text === '(') sums.push(0)
    else if (piece.kind === 'repeat')
      sums.push((sums.pop() ?? 0) + last * Math.max(0, (counts[index] ?? 1) - 1))
    else {
      last = piece.kind === 'syntax' && piece.text === ')' ? Math.max(1, sums.pop() ?? 0) : 1
      sums.push((sums.pop() ?? 0) + last)
    }
  }
  return sums.reduce((a, b) => a + b, 0)
}

const parsed = new Map<string, Piece[]>()

export interface PatternAttempt {
  /** Repetitions beyond the least, to share among the quantifiers. */
  extra: number
  /** Whether to draw on punctuation too, which lookaheads often ask for. */
  isWide: boolean
  random: Random
  spend(bytes: number): void
}

/** Text that probably matches. json-schema-faker gets the pattern as plain classes and fixed counts, which it handles. */
export function fromPattern(
  pattern: string,
  { extra, isWide, random, spend }: PatternAttempt,
): string {
  if (parsed.size > 2000) parsed.clear()
  const pieces = remember(parsed, pattern, () => parse(pattern))
  const counts = pieces.map((piece) => (piece.kind === 'repeat' ? piece.min : 0))
  for (let left = extra; left > 0; ) {
    const open = pieces.flatMap((piece, index) =>
      piece.kind === 'repeat' && (counts[index] ?? 0) < piece.max
        ? [{ index, max: piece.max }]
        : [],
    )
    if (open.length === 0) break
    const { index, max } = random.pick(open)
    const step = Math.min(max - (counts[index] ?? 0), Math.ceil(left / 8))
    counts[index] = (counts[index] ?? 0) + step
    left -= step
  }
  spend(longest(pieces, counts))
  const write = (piece: Piece, index: number): string =>
    piece.kind === 'set'
      ? isWide
        ? piece.wide
        : piece.plain
      : piece.kind === 'repeat'
        ? `{${counts[index]}}`
        : piece.text
  return String(
    generateSync(
      { type: 'string', pattern: `(${pieces.map(write).join('')})` },
      { seed: random.int(1, 2 ** 31 - 1) },
    ),
  )
}
