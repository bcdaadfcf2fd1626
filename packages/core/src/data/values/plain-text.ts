import { capitalise, singular, wordsOf } from '../../json/names.ts'
import { letters, type Maker } from '../meanings/maker.ts'
import { MAX_NAME_LENGTH } from '../meanings/meaning.ts'
import { HEX } from './text-values.ts'

/** Words that could be a setting or a kind of nearly anything. */
const NEUTRAL_WORDS = 'default standard general custom primary basic regular common'.split(' ')
const LONGEST_WORD = 8
/** Short words, participles and qualities: "Standard mutability" is no better than "standard". */
const NOT_A_THING = /^.{0,3}$|\d|(ed|ness|ability|able|from|with)$/

/** A lower-case word that differs from item to item. */
export const neutralWord: Maker = ({ place, random, topic }) => {
  const word = NEUTRAL_WORDS[(place.listSeed + place.index) % NEUTRAL_WORDS.length] ?? ''
  if (place.needsVariety) return `${word}-${random.chars(HEX, 4)}`
  return (place.position ?? 0) < NEUTRAL_WORDS.length ? word : `${word}-${topic}`
}

/** Text for a place that nothing is known about. */
export const anyText: Maker = (values) => {
  const { isLong, place, maxLength } = values
  if (isLong || !place.name) return values.prose(1)
  // A field this short holds a code.
  if (maxLength < LONGEST_WORD) return letters(Math.min(maxLength, 3))(values)
  const noun = singular(wordsOf(place.name.slice(-MAX_NAME_LENGTH)).split(' ').at(-1) ?? '')
  const word = neutralWord(values)
  if (place.needsVariety || NOT_A_THING.test(noun)) return word
  // Text that names its field, such as "Standard edition", reads well in a user interface.
  const phrase = `${capitalise(word)} ${noun}`
  return phrase.length <= maxLength ? phrase : word
}
