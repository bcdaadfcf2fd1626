// The tables in this folder write names as a shell does: `{a,b}` is either, and `*` is any text.
// So `{,next}cursor` stands for `cursor` and `nextcursor`.

const AS_REGEXP: Record<string, string> = { '{': '(?:', '}': ')', ',': '|', '*': '.*' }

/**
 * A test for whether a whole text is one of some names.
 *
 * @example
 * const isSize = matchNames(['limit', '*perpage'])
 * isSize('itemsperpage') // true
 */
export function matchNames(names: readonly string[]): (text: string) => boolean {
  // A RegExp is slow to compile, and most tables are never asked.
  let pattern: RegExp | undefined
  return (text) => {
    pattern ??= new RegExp(
      `^(?:${names.join(',').replace(/[{},*]/g, (sign) => AS_REGEXP[sign] ?? '')})$`,
    )
    return pattern.test(text)
  }
}

/**
 * Lists of words, such as `'os, operating system'`, to find in a name that `wordsOf` has split.
 * One match in any of the lists is enough. Where a plain list would be long, a word may have:
 *
 *     {home, work} phone   either                first-name   with or without the break
 *     colo(u)r             an optional part      line [3-5]   one of a range
 *     *phone               any part of a word    ?            any one character
 *     date of **           any text
 */
export interface WordPatterns {
  /** The whole name. */
  name?: string
  /** Its last words, or all of it: `url` finds `avatarUrl`, but not `curl`. */
  ending?: string
  /** Words anywhere in it. */
  having?: string
}

const WORD_SIGN = /\[.*?\]|\*\*|, ?|[{}()*?-]/g
const WORD_SIGN_AS_REGEXP: Record<string, string> = {
  ...AS_REGEXP,
  ', ': '|',
  '(': '(?:',
  ')': ')?',
  '-': ' ?',
  '?': '[^ ]',
  '*': '[^ ]*',
  '**': '.*',
}

function compileWords({ name, ending, having }: WordPatterns): RegExp {
  const translate = (words: string): string =>
    `(?:${words.replace(WORD_SIGN, (sign) => WORD_SIGN_AS_REGEXP[sign] ?? sign)})`
  const sources: string[] = []
  if (name) sources.push(`^${translate(name)}$`)
  if (ending) sources.push(`(?:^| )${translate(ending)}$`)
  if (having) sources.push(`(?:^| )${translate(having)}(?: |$)`)
  return new RegExp(sources.join('|'))
}

/**
 * A test for the words of a name.
 *
 * @example
 * const isSystem = matchWords({ ending: 'os, operating system' })
 * isSystem('guest os') // true
 */
export function matchWords(patterns: WordPatterns): (words: string) => boolean {
  const { name = '', ending = '', having = '' } = patterns
  // A RegExp is slow to compile. Most names have none of the spelled parts, and need none.
  const parts = `${name} ${ending} ${having}`.match(/[a-z]{2,}|\d/g) ?? []
  let pattern: RegExp | undefined
  return (words) => {
    // By index, as this runs thousands of times before V8 has optimised it.
    for (let index = 0; index < parts.length; index++) {
      if (!words.includes(parts[index] as string)) continue
      pattern ??= compileWords(patterns)
      return pattern.test(words)
    }
    return false
  }
}
