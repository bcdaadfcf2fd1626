import type { Maker } from './maker.ts'
import { createLookup } from './meaning.ts'
import { COMPOUNDS } from './tables/compounds.ts'
import { COMPUTING } from './tables/computing.ts'
import { CONTACTS } from './tables/contacts.ts'
import { CONTENT } from './tables/content.ts'
import { EVERYDAY } from './tables/everyday.ts'
import { GUESSES } from './tables/guesses.ts'
import { KINDS } from './tables/kinds.ts'
import { NOTATIONS } from './tables/notations.ts'

/**
 * The tables for strings, in order of precedence. The first row that fits a name wins. They are in
 * four ranks, because a schema's example and description come between them.
 */
export const STRING_MEANINGS = {
  /**
   * The words before the last one decide: a `serverAddress` is no street. Not asked where there is
   * an example or a format.
   */
  specific: [...COMPOUNDS, ...KINDS],
  /** The name says what the value is. It also varies the items of a list that has one example. */
  clear: [...CONTACTS, ...CONTENT],
  /** The name only hints, so an example says more. */
  vague: [...NOTATIONS, ...GUESSES],
  /** The name has a usual value, but a description says more. */
  conventional: [...COMPUTING, ...EVERYDAY],
}

export const findSpecificMeaning = createLookup(STRING_MEANINGS.specific)
export const findClearMeaning = createLookup(STRING_MEANINGS.clear)
export const findVagueMeaning = createLookup(STRING_MEANINGS.vague)
export const findConventionalMeaning = createLookup(STRING_MEANINGS.conventional)

/** The meaning of a name where nothing else is known. */
export function findMeaning(subject: string, name: string): Maker | undefined {
  const place = { subject, name }
  return (
    findSpecificMeaning(place) ??
    findClearMeaning(place) ??
    findVagueMeaning(place) ??
    findConventionalMeaning(place)
  )
}
