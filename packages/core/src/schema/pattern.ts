import { RecentCache } from '../runtime/cache.ts'
import { searchLinearly } from './regex-automaton.ts'
import { countWays, parseRegex } from './regex-tree.ts'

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

/** Whether the pattern is found in a text. Undefined where that would take too long to tell. */
export type PatternTest = (text: string) => boolean | undefined

/** With up to this many ways to try, a RegExp is quicker than the automaton. */
const FEW_WAYS = 2000
const FEW_WAYS_PER_CHARACTER = 8
/** Some milliseconds of work, for what the automaton cannot tell. */
const MOST_WAYS = 5_000_000

/** A RegExp backtracks and cannot be interrupted, so it gets only what it is sure to finish. */
function createTest(regex: RegExp): PatternTest {
  const tree = parseRegex(regex)
  const isAnchored = regex.source.startsWith('^') && tree.kind === 'group' && !tree.branches[1]
  let quickLength = -1
  return (text) => {
    const { length } = text
    if (length <= quickLength) return regex.test(text)
    const ways = countWays(tree, length) * (isAnchored ? 1 : length + 1)
    if (ways <= FEW_WAYS + FEW_WAYS_PER_CHARACTER * length) {
      quickLength = length
      return regex.test(text)
    }
    return searchLinearly(tree, text) ?? (ways <= MOST_WAYS ? regex.test(text) : undefined)
  }
}

const tests = new RecentCache<PatternTest>()

/**
 * A test that takes linear time on any text. Undefined where JavaScript cannot read the pattern.
 */
export function patternTest(pattern: string, flags = 'u'): PatternTest | undefined {
  const key = `${flags}/${pattern}`
  const known = tests.get(key)
  if (known) return known
  const regex = compilePattern(pattern, flags)
  const test = regex && createTest(regex)
  if (test) tests.set(key, test, 0)
  return test
}

/** Removes flags such as `(?i)`, which other languages allow and JavaScript does not. */
export const withoutInlineFlags = (pattern: string): string => pattern.replace(/\(\?\w+\)/g, '')
