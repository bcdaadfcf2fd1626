import { generateSync } from 'json-schema-faker'
import { remember } from '../../json/values.ts'
import type { Random } from '../engine/random.ts'
import { type Piece, parsePattern } from './regex-parser.ts'

const MAX_CACHED_PATTERNS = 2000
/** Each draw gives a quantifier this part of the repetitions left, so that several get some. */
const SHARE_PER_DRAW = 1 / 8
const MAX_SEED = 2 ** 31 - 1

interface PatternAttempt {
  /** Repetitions above the minimum, to share among the quantifiers. */
  extraRepeats: number
  /** Whether to use punctuation too, which lookaheads often require. */
  usesPunctuation: boolean
  random: Random
}

/** How often each quantifier repeats, by its index in `pieces`. */
function chooseCounts(pieces: Piece[], { extraRepeats, random }: PatternAttempt): number[] {
  const quantifiers = pieces.map((piece) =>
    piece.kind === 'repeat' ? { count: piece.min, max: piece.max } : { count: 0, max: 0 },
  )
  let repeatsLeft = extraRepeats
  while (repeatsLeft > 0) {
    const belowMax = quantifiers.filter(({ count, max }) => count < max)
    if (belowMax.length === 0) break
    const chosen = random.pick(belowMax)
    const added = Math.min(chosen.max - chosen.count, Math.ceil(repeatsLeft * SHARE_PER_DRAW))
    chosen.count += added
    repeatsLeft -= added
  }
  return quantifiers.map(({ count }) => count)
}

/** An upper estimate of the text's length: the alternatives of a `|` are added up. */
function estimateLength(pieces: Piece[], counts: number[]): number {
  // The length so far of each group around the current one.
  const outerLengths: number[] = []
  let length = 0
  // The length of the character or group that a following quantifier repeats.
  let lastLength = 0
  for (const [index, piece] of pieces.entries()) {
    if (piece.kind === 'repeat') {
      length += lastLength * Math.max(0, (counts[index] ?? 1) - 1)
    } else if (piece.kind === 'syntax' && piece.text === '(') {
      outerLengths.push(length)
      length = 0
    } else if (piece.kind === 'syntax' && piece.text === ')') {
      lastLength = Math.max(1, length)
      length = (outerLengths.pop() ?? 0) + lastLength
    } else {
      lastLength = 1
      length += 1
    }
  }
  return outerLengths.reduce((sum, outer) => sum + outer, length)
}

function writePiece(piece: Piece, count: number | undefined, usesPunctuation: boolean): string {
  if (piece.kind === 'repeat') return `{${count}}`
  if (piece.kind === 'syntax') return piece.text
  return usesPunctuation ? piece.withPunctuation : piece.readable
}

const cache = new Map<string, Piece[]>()

/** Text that probably matches a pattern. The caller has to test it. */
export function textFromPattern(
  pattern: string,
  attempt: PatternAttempt,
  run: { countBytes(bytes: number): void },
): string {
  if (cache.size > MAX_CACHED_PATTERNS) cache.clear()
  const pieces = remember(cache, pattern, () => parsePattern(pattern))
  const counts = chooseCounts(pieces, attempt)
  run.countBytes(estimateLength(pieces, counts))
  // json-schema-faker is reliable only with plain character classes and fixed counts.
  const simplified = pieces
    .map((piece, index) => writePiece(piece, counts[index], attempt.usesPunctuation))
    .join('')
  const seed = attempt.random.int(1, MAX_SEED)
  return String(generateSync({ type: 'string', pattern: `(${simplified})` }, { seed }))
}
