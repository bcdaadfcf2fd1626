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

/** Rewrites what other regex dialects, and JavaScript without the u flag, allow. */
function toUnicodeDialect(pattern: string): string {
  let inClass = false
  return pattern.replace(
    /\\[wdsWDS]-(?!\])|-\\[wdsWDS]|\\[pPu]\{[^}]*\}|\\[\s\S]|\{\d+(,\d*)?\}|[[\]{}]/g,
    (token) => {
      if (token === '[' || (token === ']' && inClass)) {
        inClass = token === '['
        return token
      }
      if (/^[\]{}]$/.test(token)) return `\\${token}`
      const name = token.startsWith('\\p') ? token.slice(3, -1) : ''
      if (Object.hasOwn(POSIX, name)) return inClass ? `${POSIX[name]}` : `[${POSIX[name]}]`
      if (token.length === 3 && token.includes('-'))
        return inClass ? token.replace('-', '\\-') : token
      if (/^\\[^A-Za-z0-9]$/.test(token)) return `\\u{${token.charCodeAt(1).toString(16)}}`
      return { '\\A': '^', '\\Z': '$', '\\z': '$' }[token] ?? token
    },
  )
}

/** A schema's pattern as a RegExp with the u flag; undefined where JavaScript cannot read it. */
export function compilePattern(pattern: string, flags = 'u'): RegExp | undefined {
  for (const rewrite of [String, toUnicodeDialect]) {
    try {
      return new RegExp(rewrite(pattern), flags)
    } catch {}
  }
  return undefined
}

/** Text up to this length is quick to test against any pattern. */
export const SAFE_LENGTH = 16

/**
 * Whether a pattern repeats a group that is itself only repetition, like `(\w+\s?)*`. Such a pattern takes exponential
 * time on a near miss, and a RegExp cannot be interrupted.
 */
export function canBacktrackBadly(pattern: string): boolean {
  let text = pattern
    .replace(/\\[pPu]\{[^}]*\}|\\[\s\S]/g, 'x')
    .replace(/\[[^\]]*\]/g, 'x')
    .replace(/\(\?(<\w+>|<?[:=!])/g, '(')
    .replace(/\{(\d+),(\d{2,})?\}/g, (_, least) => (Number(least) > 0 ? '+' : '*'))
    .replace(/\{(\d+)(,\d)?\}/g, (_, least) => (Number(least) > 0 ? '' : '?'))
    .replace(/([*+?])\?/g, '$1')
  const innermost = /\(([^()]*)\)([*+?]?)/
  for (let group = innermost.exec(text); group; group = innermost.exec(text)) {
    const [, inside = '', quantifier = ''] = group
    const branches = inside.split('|')
    // Parts that must both appear, as in `(\w+\s+)*`, pin each other down.
    const isElastic = (branch: string): boolean => /^(.[*?])*.[*+](.[*?])*$/.test(branch)
    const overlaps = branches.some(
      (branch, index) => branch !== '' && !branch.includes('x') && branches.indexOf(branch) < index,
    )
    if (/[*+]/.test(quantifier) && (branches.some(isElastic) || overlaps)) return true
    text = text.replace(
      innermost,
      branches.some(isElastic) ? (quantifier ? 'x*' : 'x+') : `x${quantifier}`,
    )
  }
  return false
}
