import { type Maker, oneOf } from '../maker.ts'
import type { Meanings } from '../meaning.ts'
import { either, ending } from '../meaning.ts'
import { ipv4, url } from './standards.ts'

const IMAGE = 'image|img|photo|picture|thumbnail|thumb|logo|icon|banner|cover|poster'
const PERSON = [
  'user|person|customer|author|owner|member|employee|contact|profile|account holder|cardholder',
  'student|teacher|patient|admin|driver|guest|assignee|creator|sender|recipient|manager|reviewer',
  'actor|player|staff|buyer|payer|payee|billing( detail)?|shipping|\\bme',
].join('|')
const COMPANY = [
  'company|organi[sz]ation|\\borg|business|vendor|supplier|merchant|brand|manufacturer|publisher',
  'employer|store|shop|bank|carrier|seller|tenant|provider',
].join('|')

/** The name of a thing, on it or on another: `user|name`, `order|user name`, `order|user`. */
const nameOf = (kinds: string): RegExp =>
  new RegExp(`(${kinds})( [a-z]+)?\\|(display |full )?name$|\\|(.* )?(${kinds})( ?name)?$`)

/** People, companies, and where to find them. */
export const CONTACTS: Meanings<Maker> = [
  [/\|.*e ?mail( address(es)?|s)?$/, (v) => v.email],
  [
    /\|(.* )?(avatar|profile (image|picture|photo|pic)|gravatar)( ?(url|uri|src|link))?$/,
    (v) => v.image(true),
  ],
  [
    either(
      ending(`(${IMAGE})s?( ?(url|uri|src|link|href)s?)?`),
      /(image|photo|picture|thumbnail|avatar)\|(url|src)$/,
    ),
    (v) => v.image(false),
  ],
  [/\|(.* )?(website|homepage|blog)( url)?$/, (v) => `https://${v.topic}.example.com`],
  [/\|.*(url|uri|href|\blink|endpoint)s?$/, url],
  [
    /\|.*(first ?name|given ?name|forename|middle ?name|\bfname)$|name\|(first|given)$/,
    (v) => v.firstName,
  ],
  [/\|.*(last ?name|family ?name|surname|\blname)$|name\|(last|family)$/, (v) => v.lastName],
  [/\|(.* )?(user ?name|handle|nick ?name|screen ?name)$|\|login$/, (v) => v.username],
  [
    /\|(.* )?(file ?name)$|(file|attachment|document)\|name$/,
    (v) => `${v.topic}-${v.random.int(1, 99)}.${v.random.pick(['pdf', 'png', 'csv'])}`,
  ],
  [
    /\|(.* )?(country( ?(code|name|iso))?( \d)?|nationality)$|country\|(name|code)$/,
    (v) => v.country,
  ],
  [/\|(.* )?(city|town|locality)( name)?$|city\|name$/, (v) => v.faker.location.city()],
  [
    /(address|location)\|(state|region)$|\|(.* )?(province|county|state code)$/,
    (v) => v.faker.location.state({ abbreviated: v.maxLength < 14 }),
  ],
  [/\|(.* )?(zip|zip ?code|postal ?code|post ?code)$/, (v) => v.faker.location.zipCode()],
  [/\|(.* )?(ip|ip ?address|ipv 4)$/, ipv4],
  [/\|(.* )?mac( address)?$/, (v) => v.baseFaker.internet.mac()],
  [/\|(.* )?(line|address|street) 2$/, (v) => v.faker.location.secondaryAddress()],
  [/\|(.* )?(street( name| 1)?|address( 1)?|line 1)$/, (v) => v.faker.location.streetAddress()],
  [
    /\|.*(phone|mobile|\btel|\bfax|\bcell)( ?(number|no))?s?$/,
    (v) => v.faker.phone.number({ style: v.maxLength < 18 ? 'international' : 'national' }),
  ],
  [
    /\|(.* )?(job ?title|occupation|profession)$|(employee|job)\|(title|position)$/,
    (v) => v.faker.person.jobTitle(),
  ],
  [/card\|(brand|network|type)$|\|card (brand|network|type)$/, oneOf('visa', 'mastercard', 'amex')],
  [nameOf(PERSON), (v) => v.fullName],
  [/\|(full ?name|display ?name|(created|updated|modified) by)$/, (v) => v.fullName],
  [nameOf(COMPANY), (v) => v.faker.company.name()],
]
