// The words by which a path, an operationId or a summary says what an operation does.

/**
 * - `read` changes nothing, `create` adds an item, `update` changes one and `remove` deletes one.
 * - `save` writes in a way that the word does not tell.
 * - `derive` answers with another item of the same kind, or with a trial.
 */
type Meaning = 'read' | 'create' | 'update' | 'remove' | 'save' | 'derive'

const VERBS: Record<Meaning, string[]> = {
  read: [
    'search',
    'query',
    'find',
    'list',
    'lookup',
    'filter',
    'count',
    'get',
    'fetch',
    'validate',
    'preview',
  ],
  create: ['create', 'add', 'new', 'generate', 'upload', 'import', 'invite', 'register', 'signup'],
  update: ['update', 'edit'],
  remove: ['delete', 'destroy'],
  save: ['save', 'insert', 'upsert', 'set'],
  derive: [
    'clone',
    'copy',
    'duplicate',
    'fork',
    'preview',
    'validate',
    'test',
    'search',
    'compare',
    'retry',
  ],
}

/** Whether a word in lower case is a verb with one of some meanings. */
export const verbMeans = (word: string, ...meanings: Meaning[]): boolean =>
  meanings.some((meaning) => VERBS[meaning].includes(word))

/** The same for a word that starts with the verb, as `copyto` does. */
export const startsWithVerb = (word: string, meaning: Meaning): boolean =>
  VERBS[meaning].some((verb) => word.startsWith(verb))

/** Whether a verb of reading may also name a thing that is stored. */
export const isAlsoNoun = (word: string): boolean =>
  ['query', 'list', 'filter', 'count', 'preview'].includes(word)
