import { singular, wordsOf } from '../json/names.ts'
import { perText } from '../runtime/cache.ts'
import type { Place } from './run.ts'

/**
 * A table of what property names mean. Each pattern is tested against `subject|name`, both as
 * lower-case words, such as `pet|avatar url`. So `\|name$` matches exactly `name`, and `\bname$`
 * any name that ends in that word. The first matching row wins.
 */
export type Meanings<T> = readonly (readonly [RegExp, T])[]

/** Only the end of a longer name is tested, which keeps the patterns fast. */
export const MAX_NAME_LENGTH = 100
const ESCAPE_CLASS_OR_OPTIONAL_LETTER = /\\.|\[.*?\]|[a-z]\?/g

/** The letter sequences in a pattern. A row applies only to names that contain one of them. */
function literalsOf(pattern: RegExp): string[] {
  return pattern.source.replace(ESCAPE_CLASS_OR_OPTIONAL_LETTER, ' ').match(/[a-z]{2,}/g) ?? []
}

/** A pattern for names that end in one of some words, such as `os|operating system`. */
export const ending = (words: string): RegExp => new RegExp(`\\|(.* )?(${words})$`)

/** A pattern that matches what any of several do. It has the flags of the first. */
export const either = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), patterns[0]?.flags)

const nameWordsOf = perText((name) => wordsOf(name).slice(-MAX_NAME_LENGTH))
const subjectWordsOf = perText((subject) => singular(wordsOf(subject)).slice(-MAX_NAME_LENGTH))

function includesAny(text: string, literals: string[]): boolean {
  // By index, as this runs thousands of times before V8 has optimised it.
  for (let index = 0; index < literals.length; index++) {
    if (text.includes(literals[index] as string)) return true
  }
  return false
}

interface Row<T> {
  pattern: RegExp
  meaning: T
  literals: string[]
}

/** A cached function that finds the meaning of a place's name in a table. */
export function createLookup<T>(
  meanings: Meanings<T>,
): (place: Pick<Place, 'name' | 'subject'>) => T | undefined {
  let rows: Row<T>[] | undefined
  const lookupFor = perText((name) => {
    rows ??= meanings.map(([pattern, meaning]) => ({
      pattern,
      meaning,
      literals: literalsOf(pattern),
    }))
    const words = nameWordsOf(name)
    // A regex is compiled on first use, which is slow. The literals rule out most rows before that.
    const possible = rows.filter(({ literals }) => includesAny(words, literals))
    if (possible.length === 0) return undefined
    return perText((subject) => {
      const text = `${subjectWordsOf(subject)}|${words}`
      return possible.find(({ pattern }) => pattern.test(text))?.meaning
    })
  })
  return ({ subject, name }) => lookupFor(name)?.(subject)
}
