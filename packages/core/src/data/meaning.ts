import { remember } from '../json/values.ts'
import type { Place } from './run.ts'
import { singular, wordsOf } from './words.ts'

/**
 * A row's pattern is tested against `subject|name`, both as lower-case words, such as `pet|avatar url`. So `\|name$`
 * is exactly `name`, and `\bname$` is anything that ends in it. The first row that matches holds.
 */
export type Meanings<T> = readonly (readonly [RegExp, T])[]

const MAX_REMEMBERED = 20_000

export function createLookup<T>(meanings: Meanings<T>): (place: Pick<Place, 'name' | 'subject'>) => T | undefined {
  const known = new Map<string, T | undefined>()
  return ({ subject, name }) => {
    if (known.size > MAX_REMEMBERED) known.clear()
    return remember(known, `${subject}|${name}`, () => {
      const text = `${singular(wordsOf(subject))}|${wordsOf(name)}`.slice(-200)
      return meanings.find(([pattern]) => pattern.test(text))?.[1]
    })
  }
}
