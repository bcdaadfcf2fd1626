import { singular, wordsOf } from '../json/names.ts'
import { remember } from '../json/values.ts'
import type { Place } from './run.ts'

/**
 * A row's pattern is tested against `subject|name`, both as lower-case words, such as `pet|avatar url`. So `\|name$`
 * is exactly `name`, and `\bname$` is anything that ends in it. The first row that matches holds.
 */
export type Meanings<T> = readonly (readonly [RegExp, T])[]

const MAX_REMEMBERED = 20_000

/** The runs of letters that a pattern spells out. A name that it matches has at least one of them. */
const literalsOf = ({ source }: RegExp): string[] =>
  source.replace(/\\.|\[.*?\]|[a-z]\?/g, ' ').match(/[a-z]{2,}/g) ?? []

export function createLookup<T>(
  meanings: Meanings<T>,
): (place: Pick<Place, 'name' | 'subject'>) => T | undefined {
  const known = new Map<string, T | undefined>()
  // Compiling every pattern would be the larger part of a first answer, and most can be ruled out without.
  const rows = meanings.map(([pattern, meaning]) => ({
    pattern,
    meaning,
    literals: literalsOf(pattern),
  }))
  return ({ subject, name }) => {
    if (known.size > MAX_REMEMBERED) known.clear()
    return remember(known, `${subject}|${name}`, () => {
      const words = wordsOf(name).slice(-100)
      const text = `${singular(wordsOf(subject)).slice(-100)}|${words}`
      return rows.find(
        ({ pattern, literals }) =>
          literals.some((literal) => words.includes(literal)) && pattern.test(text),
      )?.meaning
    })
  }
}
