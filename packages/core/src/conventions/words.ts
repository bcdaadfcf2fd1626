// Matches the words of a name against lists of words. The lists are walked as they are: compiling
// them to regular expressions would double the time that a first answer spends on names.

/**
 * Lists of words, such as `'os, operating system'`, to find in a name that `wordsOf` has split.
 * One match in any of the lists is enough. Where a plain list would be long, it may have the signs
 * of a shell and of a dictionary:
 *
 *     {home, work} phone   either                colo(u)r     an optional part
 *     *phone               any part of a word    first-name   with or without the break
 *     date of **           any text              line [3-5]   one of a range
 *     ?                    any one character     sha [0-9]+   one or more of a range
 */
export interface WordPatterns {
  /** The whole name. */
  name?: string
  /** Its last words, or all of it: `url` finds `avatarUrl`, but not `curl`. */
  ending?: string
  /** Words anywhere in it. */
  having?: string
}

/** From `min` to `max` characters, each between `first` and `last`. */
interface Wildcard {
  first: string
  last: string
  min: number
  max: number
}

/** Alternatives, each a sequence of parts. `a, b(c)` is `[['a'], ['b', [['c'], []]]]`. */
type Choices = Part[][]
type Part = string | Wildcard | Choices

const TOKEN = /[a-z\d ]+|, ?|\*\*|\[.-.\]\+?|./g

// Names have only spaces, digits and letters, which sort in that order.
const SIGNS: Record<string, Part> = {
  '?': { first: '0', last: 'z', min: 1, max: 1 },
  '*': { first: '0', last: 'z', min: 0, max: Infinity },
  '**': { first: ' ', last: 'z', min: 0, max: Infinity },
  '-': [[' '], []],
}

function parseList(list: string): Choices {
  const tokens = list.match(TOKEN) ?? []
  let next = 0
  function parseGroup(): Choices {
    let sequence: Part[] = []
    const choices = [sequence]
    for (let token = tokens[next++]; token; token = tokens[next++]) {
      if (token === '}' || token === ')') break
      if (token[0] === ',') {
        sequence = []
        choices.push(sequence)
      } else if (token === '{') sequence.push(parseGroup())
      else if (token === '(') sequence.push([...parseGroup(), []])
      else if (token[0] === '[') {
        const max = token.endsWith('+') ? Infinity : 1
        sequence.push({ first: token.charAt(1), last: token.charAt(3), min: 1, max })
      } else sequence.push(SIGNS[token] ?? token)
    }
    return choices
  }
  return list ? parseGroup() : []
}

/** Says whether the rest of a match can follow from a position in the words. */
type Rest = (position: number) => boolean

function matchChoices(choices: Choices, words: string, start: number, rest: Rest): boolean {
  // Loops here go by index, as they run thousands of times before V8 has optimised them.
  for (let index = 0; index < choices.length; index++) {
    if (matchParts(choices[index] as Part[], 0, words, start, rest)) return true
  }
  return false
}

/** Whether the parts from `index` on stand in the words at `start`, and the rest can follow. */
function matchParts(
  parts: Part[],
  index: number,
  words: string,
  start: number,
  rest: Rest,
): boolean {
  const part = parts[index]
  if (part === undefined) return rest(start)
  if (typeof part === 'string') {
    return (
      words.startsWith(part, start) &&
      matchParts(parts, index + 1, words, start + part.length, rest)
    )
  }
  const matchLater: Rest = (position) => matchParts(parts, index + 1, words, position, rest)
  if (Array.isArray(part)) return matchChoices(part, words, start, matchLater)
  for (let length = 0; length <= part.max; length++) {
    if (length >= part.min && matchLater(start + length)) return true
    const character = words[start + length]
    if (character === undefined || character < part.first || character > part.last) break
  }
  return false
}

function matchLists([name, ending, having]: [Choices, Choices, Choices], words: string): boolean {
  const endsName: Rest = (position) => position === words.length
  const endsWord: Rest = (position) => endsName(position) || words[position] === ' '
  if (matchChoices(name, words, 0, endsName)) return true
  let start = 0
  do {
    if (matchChoices(ending, words, start, endsName)) return true
    if (matchChoices(having, words, start, endsWord)) return true
    start = words.indexOf(' ', start) + 1
  } while (start > 0)
  return false
}

/**
 * A test for the words of a name. Each pattern has to spell out two letters, or a digit.
 *
 * @example
 * const isSystem = matchWords({ ending: 'os, operating system' })
 * isSystem('guest os') // true
 */
export function matchWords(patterns: WordPatterns): (words: string) => boolean {
  const { name = '', ending = '', having = '' } = patterns
  // Most names have nothing that the lists spell out, so most lists are never parsed.
  const spelled = `${name} ${ending} ${having}`.match(/[a-z]{2,}|\d/g) ?? []
  let lists: [Choices, Choices, Choices] | undefined
  return (words) => {
    for (let index = 0; index < spelled.length; index++) {
      if (!words.includes(spelled[index] as string)) continue
      lists ??= [parseList(name), parseList(ending), parseList(having)]
      return matchLists(lists, words)
    }
    return false
  }
}

/** A test for a whole name without case, breaks or punctuation, such as `nextcursor`. */
export const matchNames = (names: readonly string[]): ((key: string) => boolean) =>
  matchWords({ name: names.join() })
