import { withoutWildcards } from './filter-match.ts'
import type { ItemFields } from './item-fields.ts'
import type { ListParameter } from './parameters.ts'

const SEARCH_NAME =
  /^(filter)?(q|query|search|search(term|text|string|query|phrase)|keywords?|term|text|fulltext)$/
const MAX_DEPTH = 3

export function isSearchParameter(
  { key, name, shape }: ListParameter,
  fields: ItemFields,
): boolean {
  const takesText = !shape || (shape.type !== 'boolean' && !shape.get('enum'))
  return SEARCH_NAME.test(key) && takesText && !fields.exact(name)
}

/** The words to search for. Qualifiers such as `is:open`, and query languages, are left out. */
export function searchWords(text: string): string[] {
  if (/[=<>{}()]/.test(text)) return []
  return text
    .split(/\s+/)
    .filter((word) => !word.includes(':') && word !== 'AND' && word !== 'OR')
    .map((word) => withoutWildcards(word.replaceAll('"', '')))
    .filter(Boolean)
}

function collectTexts(value: unknown, depth = 0): string[] {
  // An inline image holds nearly every short word somewhere.
  if (typeof value === 'string') return value.startsWith('data:') ? [] : [value.toLowerCase()]
  if (typeof value !== 'object' || value === null || depth >= MAX_DEPTH) return []
  return Object.values(value).flatMap((each) => collectTexts(each, depth + 1))
}

/** Whether each word stands somewhere in the item's text, in any case. */
export function matchesSearch(item: unknown, words: string[]): boolean {
  const texts = collectTexts(item)
  return words.every((word) => texts.some((text) => text.includes(word.toLowerCase())))
}
