import { capitalise, singular, wordsOf } from '../../json/names.ts'
import type { Place } from '../engine/run.ts'
import type { Maker } from '../meanings/maker.ts'
import {
  findClearMeaning,
  findConventionalMeaning,
  findVagueMeaning,
} from '../meanings/string-meanings.ts'
import { neutralWord } from './plain-text.ts'

/** Words that often stand in one list. */
const RELATED_WORDS = [
  'cat dog bird rabbit fish horse',
  'red green blue yellow black white',
  'apple banana cherry orange pear',
  'monday tuesday wednesday thursday friday saturday sunday',
  'small medium large',
  'low high',
  'active inactive pending',
  'read write admin',
  'get post put patch delete',
  'create update delete',
  'email sms push',
  'usd eur gbp jpy',
  'en de fr es',
  'us gb ca au',
  'foo bar baz',
].map((words) => words.split(' '))

const WORDS_ONLY = /^[A-Za-z]+([ _-][A-Za-z]+)*$/
const MAX_EXAMPLE_LENGTH = 200

/** Writes words with the case and the separator of an example. */
function matchStyle(example: string, text: string): string {
  const isCapitalised = /^[A-Z]/.test(example)
  const isUpperCase = example === example.toUpperCase()
  let separator = isCapitalised ? ' ' : '-'
  if (isUpperCase) separator = '_'
  const words = wordsOf(text).replaceAll(' ', /[ _-]/.exec(example)?.[0] ?? separator)
  if (isUpperCase) return words.toUpperCase()
  return isCapitalised ? capitalise(words) : words
}

function makeRelative(example: string, index: number): string | undefined {
  const word = example.toLowerCase()
  const words = RELATED_WORDS.find((members) => members.includes(word))
  return words?.[(words.indexOf(word) + index) % words.length]
}

/** Makes another value of the same kind as an example, for a later item of a list. */
export function makeVariation(example: string, { name, subject, index }: Place): Maker {
  if (example.length > MAX_EXAMPLE_LENGTH) return (values) => values.prose(2)
  if (/^https?:/.test(example)) return (values) => values.url
  if (/^[^@\s]+@\w/.test(example)) return (values) => values.email
  if (/\d/.test(example)) {
    return () => example.replace(/\d+(?=\D*$)/, (digits) => String(Number(digits) + index))
  }
  const relative = makeRelative(example, index)
  if (relative) return () => matchStyle(example, relative)

  const named = { subject, name: singular(name) }
  // The name of an artist is like an `artist`.
  const thing = { subject, name: named.name.replace(/_?name$/i, '') }
  const byName =
    findClearMeaning(named) ?? findConventionalMeaning(thing) ?? findVagueMeaning(named)
  if (WORDS_ONLY.test(example) && !/^[a-z]{2}-[A-Z]{2}$/.test(example)) {
    const isPhrase = example.includes(' ')
    return (values) => {
      const other = isPhrase ? values.label : example.replace(/[A-Za-z]+$/, neutralWord(values))
      const text = byName?.(values) ?? other
      return WORDS_ONLY.test(text) ? matchStyle(example, text) : text
    }
  }
  if (byName && !/(name|label)s?$/i.test(name)) return byName
  // In `report.pdf` or `team/app`, the first word is the one that can differ.
  return (values) => example.replace(/\p{L}{2,}/u, (word) => matchStyle(word, values.topic))
}
