import { compilePattern, withoutInlineFlags } from '../../schema/pattern.ts'
import {
  ANCHOR,
  BACKREFERENCE,
  LOOKAROUND_START,
  parseQuantifier,
  tokensOf,
} from '../../schema/regex-tree.ts'

/** One element of a pattern. A `set` has two character classes to draw one character from. */
export type Piece =
  | { kind: 'set'; readable: string; withPunctuation: string }
  | { kind: 'repeat'; min: number; max: number }
  | { kind: 'syntax'; text: string }

const SURROGATE = /\p{Cs}/u
const ONE_CODE_POINT = /^\p{Any}$/u

const TAB_CODE = 9
const LAST_CODE = 0xffff
const BLOCK_SIZE = 256

const charactersFrom = (firstCode: number, count: number): string[] =>
  Array.from({ length: count }, (_, index) => String.fromCharCode(firstCode + index))

const PRINTABLE_ASCII = charactersFrom(32, 95)

/** Some characters that a token matches. Testing each one covers ranges, escapes and negation. */
function charactersMatching(token: string): string[] {
  if (token.length === 1 && token !== '.') return [token]
  const regex = compilePattern(`^${token}$`)
  if (!regex) return []
  const printable = PRINTABLE_ASCII.filter((char) => regex.test(char))
  if (printable.length > 0) return printable
  for (let code = TAB_CODE; code < LAST_CODE; code += BLOCK_SIZE) {
    const block = charactersFrom(code, BLOCK_SIZE)
    const matching = block.filter((char) => !SURROGATE.test(char) && regex.test(char))
    if (matching.length > 0) return matching
  }
  return []
}

function toCharacterClass(characters: string[]): string {
  const escaped = characters.join('').replace(/[\\\]^-]/g, '\\$&')
  return `[${escaped}]`
}

function parseSet(token: string): Piece {
  const characters = charactersMatching(token)
  if (characters.length === 0) {
    // json-schema-faker handles a character above U+FFFF, such as an emoji, only in a group.
    return { kind: 'syntax', text: ONE_CODE_POINT.test(token) ? `(${token})` : '()' }
  }
  const alphanumeric = characters.filter((char) => /[a-z\d]/i.test(char))
  return {
    kind: 'set',
    readable: toCharacterClass(alphanumeric.length > 0 ? alphanumeric : characters),
    withPunctuation: toCharacterClass(characters),
  }
}

function parseToken(token: string): Piece | undefined {
  if (ANCHOR.test(token) || BACKREFERENCE.test(token)) return undefined
  // Every kind of group becomes a plain one.
  if (token.startsWith('(')) return { kind: 'syntax', text: '(' }
  if (token === ')' || token === '|') return { kind: 'syntax', text: token }
  const quantifier = parseQuantifier(token)
  return quantifier ? { kind: 'repeat', ...quantifier } : parseSet(token)
}

/** Leaves out lookarounds, anchors and backreferences, so generated text still has to be tested. */
export function parsePattern(pattern: string): Piece[] {
  const normalised = compilePattern(pattern)?.source ?? withoutInlineFlags(pattern)
  const pieces: Piece[] = []
  let lookaroundDepth = 0
  for (const token of tokensOf(normalised)) {
    if (lookaroundDepth > 0 || LOOKAROUND_START.test(token)) {
      if (token.startsWith('(')) lookaroundDepth++
      if (token === ')') lookaroundDepth--
      continue
    }
    const piece = parseToken(token)
    if (piece) pieces.push(piece)
  }
  return pieces
}
