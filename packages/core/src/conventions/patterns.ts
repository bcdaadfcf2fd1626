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
