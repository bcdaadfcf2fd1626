/** Java's names for POSIX classes, which AWS's specs use. */
const POSIX: Record<string, string> = {
  Alnum: 'A-Za-z0-9',
  Digit: '0-9',
  XDigit: '0-9A-Fa-f',
  Punct: '!-/:-@\\[-`{-~',
  Blank: ' \\t',
  Space: '\\s',
  Graph: '!-~',
  Print: ' -~',
}

/** `\w-` or `-\w`, `\p{…}` or `\u{…}`, any other escape, a `{1,2}` quantifier, or a bracket. */
const TOKEN = /\\[wdsWDS]-(?!\])|-\\[wdsWDS]|\\[pPu]\{[^}]*\}|\\[\s\S]|\{\d+(,\d*)?\}|[[\]{}]/g
const ANCHORS: Record<string, string> = { '\\A': '^', '\\Z': '$', '\\z': '$' }

/** Rewrites what other regex dialects, and JavaScript without the u flag, allow. */
function toUnicodeDialect(pattern: string): string {
  let inClass = false
  return pattern.replace(TOKEN, (token) => {
    if (token === '[' || (token === ']' && inClass)) {
      inClass = token === '['
      return token
    }
    if (token === ']' || token === '{' || token === '}') return `\\${token}`
    const name = token.startsWith('\\p') ? token.slice(3, -1) : ''
    if (Object.hasOwn(POSIX, name)) return inClass ? `${POSIX[name]}` : `[${POSIX[name]}]`
    const isHyphenBesideClass = token.length === 3 && token.includes('-')
    if (isHyphenBesideClass) return inClass ? token.replace('-', '\\-') : token
    if (/^\\[^A-Za-z0-9]$/.test(token)) return `\\u{${token.charCodeAt(1).toString(16)}}`
    return ANCHORS[token] ?? token
  })
}

function tryRegExp(pattern: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(pattern, flags)
  } catch {
    return undefined
  }
}

/** A schema's pattern as a RegExp with the u flag; undefined where JavaScript cannot read it. */
export function compilePattern(pattern: string, flags = 'u'): RegExp | undefined {
  return tryRegExp(pattern, flags) ?? tryRegExp(toUnicodeDialect(pattern), flags)
}

/** Text up to this length is quick to test against any pattern. */
export const SAFE_LENGTH = 16

/** Reduces a pattern to plain groups, `*`, `+` and `?`, with `x` for each escape and class. */
function simplify(pattern: string): string {
  return pattern
    .replace(/\\[pPu]\{[^}]*\}|\\[\s\S]/g, 'x')
    .replace(/\[[^\]]*\]/g, 'x')
    .replace(/\(\?(<\w+>|<?[:=!])/g, '(')
    .replace(/\{(\d+),(\d{2,})?\}/g, (_, least) => (Number(least) > 0 ? '+' : '*'))
    .replace(/\{(\d+)(,\d)?\}/g, (_, least) => (Number(least) > 0 ? '' : '?'))
    .replace(/([*+?])\?/g, '$1')
}

/** One repeated part among optional ones. Two required parts, as in `\w+\s+`, are unambiguous. */
const isOnlyRepetition = (branch: string): boolean => /^(.[*?])*.[*+](.[*?])*$/.test(branch)

const hasDuplicateLiteral = (branches: string[]): boolean =>
  branches.some(
    (branch, index) => branch !== '' && !branch.includes('x') && branches.indexOf(branch) < index,
  )

const INNERMOST_GROUP = /\(([^()]*)\)([*+?]?)/

/**
 * Whether a pattern repeats a group that is itself only repetition, like `(\w+\s?)*`. Such a
 * pattern takes exponential time on a near miss, and a RegExp cannot be interrupted.
 */
export function canBacktrackBadly(pattern: string): boolean {
  let text = simplify(pattern)
  for (let group = INNERMOST_GROUP.exec(text); group; group = INNERMOST_GROUP.exec(text)) {
    const [, inside = '', quantifier = ''] = group
    const branches = inside.split('|')
    const repeatsInside = branches.some(isOnlyRepetition)
    const isRepeated = quantifier === '*' || quantifier === '+'
    if (isRepeated && (repeatsInside || hasDuplicateLiteral(branches))) return true
    // The group becomes one `x`, so that the group around it is the next innermost.
    let replacement = `x${quantifier}`
    if (repeatsInside) replacement = quantifier === '?' ? 'x*' : 'x+'
    text = text.replace(INNERMOST_GROUP, replacement)
  }
  return false
}
