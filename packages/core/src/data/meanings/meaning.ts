import { matchWords, type WordPatterns } from '../../conventions/words.ts'
import { singular, wordsOf } from '../../json/names.ts'
import { perText } from '../../runtime/cache.ts'
import type { Place } from '../engine/run.ts'

/**
 * One row of a table that says what property names mean. `name`, `ending` and `having` say which
 * names it is for; conventions/words.ts explains them. `of`, `within` or `about` limits it to some
 * subjects. The subject is the thing that has the property, in the singular.
 *
 * @example
 * { ending: 'zip, postal code', example: 'billingZip', value: zipCode }
 * { of: 'book', name: 'title', example: 'book.title', value: bookTitle }
 */
export interface Meaning<T> extends WordPatterns {
  /** The subject's last words. */
  of?: string
  /** Words anywhere in the subject. */
  within?: string
  /** As `of`, but the words may also stand before the `name`: `fuel.type` and `car.fuelType`. */
  about?: string
  /** A `name` or a `subject.name`. A test checks that this row is the one that answers it. */
  example: string
  value: T
}

/** Only the end of a longer name is read, which keeps the patterns fast. */
export const MAX_NAME_LENGTH = 100

const splitName = perText((name) => wordsOf(name).slice(-MAX_NAME_LENGTH))
const splitSubject = perText((subject) => singular(wordsOf(subject)).slice(-MAX_NAME_LENGTH))

/** Examples are for readers and tests. The build leaves them out. */
type Row<T> = Omit<Meaning<T>, 'example'>

/** A row as tests of words. Without `fitsSubject`, any subject will do. */
interface Rule<T> {
  fitsName: (words: string) => boolean
  fitsSubject?: (words: string) => boolean
  value: T
}

function createRules<T>(rows: readonly Row<T>[]): Rule<T>[] {
  const rules: Rule<T>[] = []
  for (const row of rows) {
    const { name, about, of = about, within, value } = row
    const fitsSubject = of || within ? matchWords({ ending: of, having: within }) : undefined
    rules.push({ fitsName: matchWords(row), fitsSubject, value })
    if (about) rules.push({ fitsName: matchWords({ ending: `{${about}} {${name}}` }), value })
  }
  return rules
}

/** A function that gives the value of the first row that fits a property. */
export function createLookup<T>(
  rows: readonly Row<T>[],
): (place: Pick<Place, 'name' | 'subject'>) => T | undefined {
  let rules: Rule<T>[] | undefined
  // Answers are remembered by name first, as most names fit no row whatever their subject.
  const lookUpName = perText((name) => {
    rules ??= createRules(rows)
    const words = splitName(name)
    const candidates: Rule<T>[] = []
    for (const rule of rules) {
      if (!rule.fitsName(words)) continue
      candidates.push(rule)
      if (!rule.fitsSubject) break
    }
    if (candidates.length === 0) return undefined
    return perText((subject) => {
      const subjectWords = splitSubject(subject)
      return candidates.find(({ fitsSubject }) => fitsSubject?.(subjectWords) ?? true)?.value
    })
  })
  return ({ subject, name }) => lookUpName(name)?.(subject)
}
