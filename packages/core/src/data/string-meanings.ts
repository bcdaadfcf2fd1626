import { createLookup } from './meaning.ts'
import { COMPUTING } from './meanings/computing.ts'
import { CONTACTS } from './meanings/contacts.ts'
import { CONTENT } from './meanings/content.ts'
import { CORRECTIONS } from './meanings/corrections.ts'
import { EVERYDAY } from './meanings/everyday.ts'
import { GUESSES } from './meanings/guesses.ts'
import { KINDS } from './meanings/kinds.ts'
import { NOTATIONS } from './meanings/notations.ts'

/** Names that say what their value is. They also vary the items of a list that has one example. */
export const clearMeaning = createLookup([...CONTACTS, ...CONTENT])

/** Names that only hint. An example says more than these do. */
export const vagueMeaning = createLookup([...NOTATIONS, ...GUESSES])

/** Names that the two tables above would misread. */
export const correctedMeaning = createLookup([...CORRECTIONS, ...KINDS])

/** Names that the tables above do not know. A description says more than these do. */
export const conventionalMeaning = createLookup([...COMPUTING, ...EVERYDAY])
