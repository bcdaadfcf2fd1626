import { need } from '../../runtime/lazy.ts'
import { patternTexts } from '../engine/extras.ts'
import { Random } from '../engine/random.ts'
import type { Place, Run } from '../engine/run.ts'
import type { StringConstraints } from './string-constraints.ts'

const ATTEMPTS = 120
/** The first attempts use no punctuation or padding, as text is more readable without. */
const READABLE_ATTEMPTS = 9
const FIRST_EXTRA_REPEATS = { min: 4, max: 8 }
const MAX_RANDOM_EXTRA_REPEATS = 24

/** A pattern without anchors allows text around its match, which can meet a length or a format. */
function findPadded(text: string, constraints: StringConstraints): string | undefined {
  const { minLength, format, fits } = constraints
  const candidates = [text.padEnd(minLength, 'a'), text.padStart(minLength, 'a')]
  if (format) {
    candidates.push(
      `user${text}`,
      `${text}example.com`,
      `${text}@example.com`,
      `https://example.com/${text}`,
    )
  }
  return candidates.find((candidate) => fits(candidate))
}

/** The extra repetitions for the next attempt, given the length that this attempt's text had. */
function adjustExtraRepeats(
  failed: { attempt: number; extraRepeats: number; length: number },
  { minLength, maxLength }: StringConstraints,
  random: Random,
): number {
  const { attempt, extraRepeats, length } = failed
  if (length < minLength) {
    // One repetition can add several characters, so attempts assume 1, 2 and 3 in turn.
    const charactersPerRepeat = (attempt % 3) + 1
    const missingRepeats = Math.ceil((minLength - length) / charactersPerRepeat)
    return Math.min(minLength * 2, extraRepeats + missingRepeats)
  }
  if (length > maxLength) {
    const scaledDown = Math.floor((extraRepeats * maxLength) / length)
    // Every second attempt takes one fewer, in case scaling down is not enough.
    return Math.max(0, scaledDown - (attempt % 2))
  }
  return minLength + random.int(0, MAX_RANDOM_EXTRA_REPEATS)
}

/** Text from the patterns that meets all constraints, or the last attempt if none does. */
export function matchPattern(constraints: StringConstraints, place: Place, run: Run): string {
  const { maxLength, patterns, fits } = constraints
  const { textFromPattern } = need(patternTexts)
  const random = new Random(place.seed)
  const { min, max } = FIRST_EXTRA_REPEATS
  let extraRepeats = Math.min(maxLength, random.int(min, max))
  let text = ''
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const pattern = patterns[attempt % patterns.length] ?? ''
    const isLateAttempt = attempt >= READABLE_ATTEMPTS
    // Two attempts in four, so that each of two alternating patterns is tried both ways.
    const usesPunctuation = isLateAttempt && attempt % 4 >= 2
    text = textFromPattern(pattern, { extraRepeats, usesPunctuation, random }, run)
    if (fits(text, true)) return text
    const padded = isLateAttempt ? findPadded(text, constraints) : undefined
    if (padded) return padded
    const failed = { attempt, extraRepeats, length: text.length }
    extraRepeats = adjustExtraRepeats(failed, constraints, random)
  }
  return text
}
