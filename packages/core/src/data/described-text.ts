import { wordsOf } from '../json/names.ts'
import { remember } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { codeFormatIn, countryFormatIn, formatIn, timeFormatIn } from './described-formats.ts'
import { valuesIn } from './described-values.ts'
import { descriptionOf } from './description.ts'
import { between, type Maker } from './maker.ts'
import { createLookup, either, ending } from './meaning.ts'
import * as standard from './meanings/standards.ts'

/** What a description says about a string. */
export interface DescribedText {
  /** The values that it allows or gives as samples. */
  values: string[]
  /** Follows the standard that it names. */
  byFormat?: Maker
  /** Follows its `noun`, if that is a kind of text with one notation, such as a URL. */
  byKind?: Maker
  /** The noun phrase that it starts with: `phone number` in "The phone number to call". */
  noun: string
  /** These apply if the property's name is that of a time, a country and so on. */
  notations: Partial<Record<Notation, Maker>>
}

export type Notation = 'time' | 'country' | 'state' | 'phone' | 'address' | 'id'

const ARTICLES = 'the|an?|this|your|optional|required|(list|array) of'
const LEAD_INS = 'specifies|returns|contains|is|indicates?|string (with|containing|that)'
const OPENING = new RegExp(`^((${ARTICLES}|${LEAD_INS}) ){0,6}`)
const NOUN_END = either(
  / (of|for|to|in|on|at|by|from|with|as|that|which|where|when|if|is|are|this|the|an?)\b/,
  / (used|associated|assigned|given|identifying|representing|pointing|describing)\b/,
)
const CLAUSE_END = /[.,;:(]\s|\n|\(/
const MAX_NOUN_WORDS = 6

const kindOfNoun = createLookup<Maker>([
  [ending('(url|uri|link)s?'), standard.url],
  [ending('e ?mail address(es)?'), standard.email],
  [ending('ipv 6 ?(\\w+ )?address'), standard.ipv6],
  [ending('(ip|ipv 4) ?address(es)?'), standard.ipv4],
  [ending('(tele)?phone numbers?'), standard.e164],
  [ending('(uu|gu|u)?ids?|identifiers?'), standard.uuid],
  [ending('user ?name|login'), (v) => v.username],
  [ending('relative path'), (v) => `${v.topic}/README.md`],
  [ending('state (code|abbreviation)'), standard.stateCode],
  [ending('amount'), standard.decimal],
  [ending('path'), (v) => `/${v.topic}/${v.random.int(1, 99)}`],
  [/\|(total )?number of$|\|(.* )?count( of)?$/, between(1, 120)],
])

function nounOf(description: string): string {
  const [clause = ''] = description.trim().split(CLAUSE_END)
  const words = wordsOf(clause.replace(/['’]s\b/g, '')).replace(OPENING, '')
  const end = NOUN_END.exec(words)
  const noun = words.slice(0, end?.index)
  if (noun.split(' ').length > MAX_NOUN_WORDS) return ''
  // "The number of rooms" is a count, unlike "the account number".
  return /^(total )?number$/.test(noun) && end?.[1] === 'of' ? `${noun} of` : noun
}

function read(description: string): DescribedText {
  const values = valuesIn(description)
  const noun = nounOf(description)
  const notations = {
    time: timeFormatIn(description),
    country: countryFormatIn(description),
    state: /abbrevia|\bcode\b|(two|2)[- ]letter/i.test(description)
      ? standard.stateCode
      : undefined,
    id: /\b(uuid|guid|hex|alpha)/i.test(description) ? undefined : codeFormatIn(description),
    phone: /\be\.?164\b/i.test(description) ? standard.e164 : undefined,
    address: /\b(ip|ipv4) address/i.test(description) ? standard.ipv4 : undefined,
  }
  return {
    values,
    byFormat: formatIn(description),
    byKind: kindOfNoun({ subject: '', name: noun }),
    noun,
    notations,
  }
}

const NOTHING: DescribedText = { values: [], noun: '', notations: {} }
const cache = new WeakMap<Shape, DescribedText>()

export function describedText(shape: Shape): DescribedText {
  if (shape.get('description') === undefined) return NOTHING
  return remember(cache, shape, () => read(descriptionOf(shape)))
}
