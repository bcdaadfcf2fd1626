import { either } from './either.ts'

/** Words after which a description lists what is allowed. */
const ALLOWED_CUE = either(
  /\b(one of|either|(can|must|will|may) be|always( be)?|currently only)\b/gi,
  /\b(possible|valid|allowed|supported|accepted|available) \w{1,12}\b/,
  /\b(values? (are|is|include)|options (are|available))\b/,
)
/** Words after which it gives a sample. */
const SAMPLE_CUE = either(
  /\b(e\.g\b\.?|eg\b\.?|i\.e\.|examples?\b|such as\b|for instance\b)/gi,
  /\b(defaults? (to|is)\b|default:|(the value|(if|when) set to)(?= [`"']))/,
)
const FILLER =
  /^([\s:,=(-]|\b(the following|(the )?(values?|string)|are|is|includes?|one of|either)\b){0,16}/i
const ARTICLE_BEFORE_CODE = /^ the(?= [A-Z]{2})/
const QUOTED = /^[`"'“‘]{1,2}([^`"'”’\n]{1,40})[`"'”’]{1,2}/
const BARE = /^[\w+#/][\w+:/-]{0,39}(?:\.\d{1,9}){0,3}/
/** It may start with a remark in brackets about the value before. */
const SEPARATOR = /^(?: \([^()]{0,60}\))?(?: ?[,|] ?(?:or |and )?| or | and | \/ )/
const LIST_END = /^ ?($|[),;(\n]|\.(\s|$|\)|\.)|etc)/
/** The first word of an item in a list, as in "- `open`: not done yet". */
const BULLET =
  /(?:^|\s)[*-] {1,3}(?:[`"']([^`"'\n]{1,40})[`"']|([\w-]{1,40})(?=,? ?[:\n]| [-=] |$))/g
/** The code in `1 = Yes`. */
const LEGEND = /(?:^|[\s(,;])(?:([A-Za-z\d]{1,3})|"([\w-]{1,20})") = [A-Za-z]/g
const TABLE_HEADER_END = /\| ?:?-{3}/
const FIRST_CELL = /\n\| ?`?([\w-]{1,40})`? ?\|/g
/** Such as `(json/xml)` or `(asc, desc)`. */
const BRACKETED = /\(([\w-]{1,20}(?:(?:\/|\||, | or )[\w-]{1,20}){1,12})\)/
/** Two choices that end a sentence, as in "The effect: allow or deny." */
const TRAILING_CHOICE = /(?::| [-–=]) ([\w-]{1,20})(?: or |\/)([\w-]{1,20})(?:[.)]|$)/
/** The code in `M for male`. */
const CODE_FOR = /(?:^|[\s(,;])([A-Z\d]{1,3}) for [a-z]/g
/** Such as `(Planned; Under way; Done)`. Three phrases are more than a remark. */
const BRACKETED_PHRASES = /\(([A-Z][\w -]{1,24}(?:; (?:and |or )?[A-Z][\w -]{1,24}){2,12})\)/
/** The absence of a value, placeholders, and whatever could be a real host or address. */
const UNUSABLE = either(
  /^(null|nil|empty|etc|a|an|the|and|or|\W*)$/i,
  /[<>{}*]|yyyy|hh:mm|xxx/,
  /@|\/\/|\.[a-z]{2}|(\.\d{1,3}){3}/,
)

/** The values at the start of a text, as in "`a`, `b` or `c`". */
function readList(text: string, minBareValues: number): string[] {
  let rest = text.replace(ARTICLE_BEFORE_CODE, '').replace(FILLER, '')
  const isQuoted = QUOTED.test(rest)
  const values: string[] = []
  while (true) {
    const match = (isQuoted ? QUOTED : BARE).exec(rest)
    if (!match) break
    rest = rest.slice(match[0].length)
    const separator = SEPARATOR.exec(rest)
    // Without quotes, a word that more words follow is the start of a phrase.
    if (!isQuoted && !separator && !LIST_END.test(rest)) break
    values.push(match[1] ?? match[0])
    if (!separator) break
    rest = rest.slice(separator[0].length)
  }
  return isQuoted || values.length >= minBareValues ? values : []
}

function listsAfter(cue: RegExp, description: string, minBareValues: number): string[][] {
  return [...description.matchAll(cue)].map((match) =>
    readList(description.slice(match.index + match[0].length), minBareValues),
  )
}

function captures(pattern: RegExp, description: string): string[] {
  return [...description.matchAll(pattern)].map((match) => match[1] ?? match[2] ?? '')
}

/** The values that a description lists as allowed or, failing that, gives as samples. */
export function findValues(description: string): string[] {
  const bullets = captures(BULLET, description)
  const tableStart = description.search(TABLE_HEADER_END)
  const codes = captures(CODE_FOR, description)
  const lists = [
    ...listsAfter(ALLOWED_CUE, description, 2),
    bullets.length > 1 ? bullets : [],
    captures(LEGEND, description),
    tableStart < 0 ? [] : captures(FIRST_CELL, description.slice(tableStart)),
    codes.length > 1 ? codes : [],
    TRAILING_CHOICE.exec(description)?.slice(1) ?? [],
    ...listsAfter(SAMPLE_CUE, description, 1),
    BRACKETED.exec(description)?.[1]?.split(/\/|\||, | or /) ?? [],
    BRACKETED_PHRASES.exec(description)?.[1]?.split(/; (?:and |or )?/) ?? [],
  ]
  const usable = lists.map((list) => list.filter((value) => !UNUSABLE.test(value)))
  return [...new Set(usable.find((list) => list.length > 0))]
}
