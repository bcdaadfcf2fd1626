// Reads the source of a RegExp that JavaScript has accepted under the u flag.

export type RegexNode =
  /** A class, an escape or a literal, which matches one character. */
  | { kind: 'character'; source: string; flags: string }
  /** `^`, `$`, `\b` or `\B`. */
  | { kind: 'anchor'; source: string; flags: string }
  | { kind: 'backreference' }
  | { kind: 'group'; branches: RegexNode[][] }
  | { kind: 'repeat'; item: RegexNode; min: number; max: number }
  | { kind: 'lookaround'; item: RegexNode; isBehind: boolean; isNegated: boolean }

const CHARACTER_CLASS = /\[(?:\\[\s\S]|[^\]\\])*\]/
const SURROGATE_PAIR = /\\u[Dd][89ABab]\w\w\\u[Dd][C-Fc-f]\w\w/
const ESCAPE = /\\(?:[pPu]\{[^}]*\}|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|k<[^>]+>|c\w|\d+|[\s\S])/
/** The start of a lookaround, a named group or a non-capturing group. */
const SPECIAL_GROUP_START = /\(\?(?:<?[=!]|<[^>]+>|[\w-]*:)/
const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})\??/
const ANY_CHARACTER = /[\s\S]/
const TOKEN = new RegExp(
  [CHARACTER_CLASS, SURROGATE_PAIR, ESCAPE, SPECIAL_GROUP_START, QUANTIFIER, ANY_CHARACTER]
    .map((kind) => kind.source)
    .join('|'),
  'gu',
)

export const LOOKAROUND_START = /^\(\?<?[=!]/
export const ANCHOR = /^(\^|\$|\\[bB])$/
export const BACKREFERENCE = /^\\[k1-9]/

export const tokensOf = (source: string): string[] => source.match(TOKEN) ?? []

export function parseQuantifier(token: string): { min: number; max: number } | undefined {
  if (token.startsWith('*')) return { min: 0, max: Infinity }
  if (token.startsWith('+')) return { min: 1, max: Infinity }
  if (token.startsWith('?')) return { min: 0, max: 1 }
  const braces = /^\{(\d+)(,)?(\d+)?/.exec(token)
  if (!braces) return undefined
  const [, min, comma, max = Infinity] = braces
  return { min: Number(min), max: Number(comma ? max : min) }
}

/** The flags inside a group, which a start such as `(?i-s:` changes. */
function flagsInside(start: string, flags: string): string {
  const [, added = '', removed = ''] = /^\(\?(\w*)-?(\w*):$/.exec(start) ?? []
  return [...new Set(flags + added)].filter((flag) => !removed.includes(flag)).join('')
}

/** Takes tokens from the end of `reversed`, up to the `)` that closes the group. */
function parseGroup(reversed: string[], flags: string): RegexNode {
  let sequence: RegexNode[] = []
  const branches = [sequence]
  for (let token = reversed.pop(); token && token !== ')'; token = reversed.pop()) {
    const quantifier = parseQuantifier(token)
    if (token === '|') {
      sequence = []
      branches.push(sequence)
    } else if (quantifier) {
      sequence.push({ kind: 'repeat', item: sequence.pop() as RegexNode, ...quantifier })
    } else if (LOOKAROUND_START.test(token)) {
      const item = parseGroup(reversed, flags)
      const [isBehind, isNegated] = [token.includes('<'), token.includes('!')]
      sequence.push({ kind: 'lookaround', item, isBehind, isNegated })
    } else if (token.startsWith('(')) {
      sequence.push(parseGroup(reversed, flagsInside(token, flags)))
    } else if (BACKREFERENCE.test(token)) {
      sequence.push({ kind: 'backreference' })
    } else {
      sequence.push({ kind: ANCHOR.test(token) ? 'anchor' : 'character', source: token, flags })
    }
  }
  return { kind: 'group', branches }
}

export const parseRegex = ({ source, flags }: RegExp): RegexNode =>
  parseGroup(tokensOf(source).reverse(), flags)

/** Whether a node matches the empty text wherever it stands, which an anchor does not. */
export function mayBeEmpty(node: RegexNode): boolean {
  if (node.kind === 'repeat') return node.min === 0 || mayBeEmpty(node.item)
  return node.kind === 'group' && node.branches.some((sequence) => sequence.every(mayBeEmpty))
}

/** An upper bound on the ways in which a backtracking engine can try a node on a text. */
export function countWays(node: RegexNode, textLength: number): number {
  if (node.kind === 'lookaround') return countWays(node.item, textLength)
  if (node.kind === 'repeat') {
    const optional = Math.min(node.max - node.min, textLength)
    return (optional + 1) * countWays(node.item, textLength) ** (node.min + optional)
  }
  if (node.kind !== 'group') return 1
  const ofBranches = node.branches.map((sequence) =>
    sequence.reduce((product, each) => product * countWays(each, textLength), 1),
  )
  return ofBranches.reduce((sum, ways) => sum + ways)
}
