import { wordsOf } from '../../json/names.ts'
import { remember } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'
import {
  findCodeFormat,
  findCountryFormat,
  findFormat,
  findTimeFormat,
} from './described-formats.ts'
import { findValues } from './described-values.ts'
import { getDescription } from './description.ts'
import { either } from './either.ts'
import { between, digits, type Maker, oneOf } from './maker.ts'
import { createLookup, type Meaning } from './meaning.ts'
import * as standard from './tables/standards.ts'

export type Notation = 'time' | 'country' | 'state' | 'phone' | 'address' | 'id'

const ARTICLES = 'the|an?|this|your|optional|required|(list|array) of'
const LEAD_INS = 'specifies|returns|contains|is|indicates?|string (with|containing|that)'
const OPENING = new RegExp(`^((${ARTICLES}|${LEAD_INS}) ){0,6}`)
const NOUN_END = either(
  / (of|for|to|in|on|at|by|from|with|as|that|which|where|when|if|is|are|this|the|an?)\b/,
  / (used|associated|assigned|given|identifying|representing|pointing|describing)\b/,
)
const CLAUSE_END = /[.,;:(]\s|\n|\(/
const ABOUT_PLACE = /\b(located|province|resides|address|u\.?s\.? state)\b/i
const MAX_NOUN_WORDS = 6

/** Kinds of text that the first noun of a description can name. */
export const NOUNS: Meaning<Maker>[] = [
  { ending: 'sip uri, sip url', example: 'SIP URI', value: standard.e164 },
  { ending: 'url(s), uri(s), link(s)', example: 'link', value: standard.url },
  { ending: 'e-mail address(es)', example: 'email address', value: standard.email },
  { ending: 'ipv 6-(* )address', example: 'ipv6 address', value: standard.ipv6 },
  { ending: '{ip, ipv 4}-address(es)', example: 'ip address', value: standard.ipv4 },
  { ending: '{phone, telephone} number(s)', example: 'phone number', value: standard.e164 },
  { ending: '{id, uuid, guid, uid, identifier}(s)', example: 'identifier', value: standard.uuid },
  { ending: '{classification, category} code', example: 'category code', value: digits(4) },
  { ending: 'gid, pid', example: 'pid', value: digits(5) },
  {
    ending: '{text, writing, language} direction( code)',
    example: 'text direction',
    value: oneOf('ltr'),
  },
  { ending: 'user-name, login', example: 'login', value: standard.username },
  { ending: 'relative path', example: 'relative path', value: (v) => `${v.topic}/README.md` },
  {
    ending: '{destination, caller, calling, called} number',
    example: 'caller number',
    value: standard.e164,
  },
  { ending: 'state code, state abbreviation', example: 'state code', value: standard.stateCode },
  { ending: 'amount', example: 'amount', value: standard.decimal },
  { ending: 'path', example: 'path', value: standard.path },
  { name: '(total )number of', ending: 'count( of)', example: 'number of', value: between(1, 120) },
]
const findKind = createLookup(NOUNS)

const toLowerCase = (text: string): string => text.toLowerCase()

function findNoun(description: string): string {
  const [clause = ''] = description.trim().split(CLAUSE_END)
  // In lower case first, or the `In` of `LinkedIn` would end the noun.
  const text = clause.replace(/['’]s\b/g, '').replace(/(?<=[a-z])(In|On|At|By|To)\b/g, toLowerCase)
  const words = wordsOf(text).replace(OPENING, '')
  const end = NOUN_END.exec(words)
  const noun = words.slice(0, end?.index)
  if (noun.split(' ').length > MAX_NOUN_WORDS) return ''
  if (/^time of (the )?(year|day)/.test(words)) return ''
  // "The number of rooms" is a count, unlike "the account number".
  return /^(total )?number$/.test(noun) && end?.[1] === 'of' ? `${noun} of` : noun
}

const NOTATIONS: Record<Notation, (description: string) => Maker | undefined> = {
  time: findTimeFormat,
  country: findCountryFormat,
  state: (text) =>
    /abbrevia|\bcode\b|(two|2)[- ]letter/i.test(text) ? standard.stateCode : undefined,
  id: (text) => (/\b(uuid|guid|hex|alpha)/i.test(text) ? undefined : findCodeFormat(text)),
  phone: (text) => (/\be\.?164\b/i.test(text) ? standard.e164 : undefined),
  address: (text) => (/\b(ip|ipv4) address/i.test(text) ? standard.ipv4 : undefined),
}

/** What a description says about a string. Each part is read when it is first needed. */
export class DescribedText {
  private readonly description: string
  private readonly known = new Map<unknown, unknown>()

  constructor(description: string) {
    this.description = description
  }

  /** The values that it allows or gives as samples. */
  get values(): string[] {
    return this.read(findValues) ?? []
  }

  /** Follows the standard that it names. */
  get byFormat(): Maker | undefined {
    return this.read(findFormat)
  }

  /** Follows its `noun`, if that is a kind of text with one notation, such as a URL. */
  get byKind(): Maker | undefined {
    return findKind({ subject: '', name: this.noun })
  }

  /** The noun phrase that it starts with: `phone number` in "The phone number to call". */
  get noun(): string {
    return this.read(findNoun) ?? ''
  }

  /** Whether it speaks of where something is. A `state` is then no status. */
  get isAboutPlace(): boolean {
    return ABOUT_PLACE.test(this.description)
  }

  /** Applies if the property's name is that of a time, a country and so on. */
  byNotation(notation: Notation): Maker | undefined {
    return this.read(NOTATIONS[notation])
  }

  private read<T>(reader: (description: string) => T): T | undefined {
    if (!this.description) return undefined
    return remember(this.known, reader, () => reader(this.description)) as T
  }
}

export const describedText = perShape((shape) => new DescribedText(getDescription(shape)))
