import { capitalise } from '../json/names.ts'
import { dateTimeFor } from './dates.ts'
import { createLookup } from './meaning.ts'
import { ALPHANUMERIC, DIGITS, HEX, slugify, type TextValues } from './text-values.ts'

export type Maker = (values: TextValues) => string

const oneOf =
  (...choices: string[]): Maker =>
  ({ place }) =>
    choices[(place.listSeed + place.index) % choices.length] ?? ''
const PERSON =
  'user|person|customer|author|owner|member|employee|contact|profile|account holder|cardholder|student|teacher|patient|admin|driver|guest|assignee|creator|sender|recipient|manager|reviewer|actor|player|staff|buyer|payer|payee|billing( detail)?|shipping|\\bme'
const COMPANY =
  'company|organi[sz]ation|\\borg|business|vendor|supplier|merchant|brand|manufacturer|publisher|employer|store|shop|bank|carrier|seller|tenant|provider'
const PRODUCT = 'product|item|sku|variant|line|listing|offer'
/** The name of a kind of thing, on that thing or on another: `user|name`, `order|user name`, `order|user`. */
const nameOf = (kinds: string): RegExp =>
  new RegExp(`(${kinds})( [a-z]+)?\\|(display |full )?name$|\\|(.* )?(${kinds})( ?name)?$`)

/** Names that say what their value is. These also give variety where a list's items share one example. */
export const clearMeaning = createLookup<Maker>([
  [/\|.*e ?mail( address(es)?|s)?$/, (v) => v.email],
  [
    /\|(.* )?(avatar|profile (image|picture|photo|pic)|gravatar)( ?(url|uri|src|link))?$/,
    (v) => v.image(true),
  ],
  [
    /\|(.* )?(image|img|photo|picture|thumbnail|thumb|logo|icon|banner|cover|poster)s?( ?(url|uri|src|link|href)s?)?$|(image|photo|picture|thumbnail|avatar)\|(url|src)$/,
    (v) => v.image(false),
  ],
  [/\|(.* )?(website|homepage|blog)( url)?$/, (v) => `https://${v.topic}.example.com`],
  [/\|.*(url|uri|href|\blink|endpoint)s?$/, (v) => v.url],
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
  [/\|(.* )?(ip|ip ?address|ipv 4)$/, (v) => `192.0.2.${v.random.int(1, 254)}`],
  [/\|(.* )?mac( address)?$/, (v) => v.faker.internet.mac()],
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
  [/(pet|dog|cat|animal)\|name$|\|pet name$/, (v) => v.faker.animal.petName()],
  [/book\|(title|name)$/, (v) => v.lengthen(v.faker.book.title())],
  [/(song|track|album)\|(title|name)$/, (v) => v.lengthen(v.faker.music.songName())],
  [
    new RegExp(`(${PRODUCT})\\|(name|title)$|\\|(product|item)( name| title)?$`),
    (v) => v.lengthen(v.product),
  ],
  [
    /product\|description$/,
    (v) =>
      `${v.product} by ${v.faker.company.name()}. ${v.isLong ? v.prose(1) : 'Made to last, and ships in two days.'}`,
  ],
  [
    /(category|department)\|(name|title)$|\|(.* )?(category|categories|department)( name)?$/,
    (v) => v.faker.commerce.department(),
  ],
  [/product\|(tag|label)s?$/, oneOf('new', 'bestseller', 'sale', 'gift', 'limited')],
  [
    /(review|rating|feedback)\|(comment|body|content|text)$/,
    (v) =>
      v.isLong
        ? v.prose(1)
        : oneOf(
            'Just as described, and it arrived early.',
            'Good value. I would buy it again.',
            'Does the job, though it is smaller than I expected.',
          )(v),
  ],
  [/(tag|label|topic)\|name$|\|(tag|keyword|topic)s?$|\|labels$/, (v) => v.topic],
  [/\|(.* )?(title|subject|headline|heading|caption)$/, (v) => v.title],
  [
    /\|(.* )?(bio|biography|about)$/,
    (v) =>
      `${v.faker.person.jobTitle()} at ${v.faker.company.name()}.${v.isLong ? ` ${v.prose(1)}` : ''}`,
  ],
  [/\|(.* )?(description|summary|comment|notes?|excerpt|remarks?|memo)$/, (v) => v.prose(1)],
  [/\|(body|content|text|review)$/, (v) => v.prose(2)],
  [/(product|item)\|slug$/, (v) => slugify(v.product)],
  [/\|(.* )?slug$/, (v) => slugify(v.title)],
  [/\|(.* )?isbn( 13)?$/, (v) => v.faker.commerce.isbn({ separator: '' })],
  [/\|(.* )?iban$/, (v) => v.faker.finance.iban()],
  [/\|(.* )?(bic|swift)( code)?$/, (v) => v.faker.finance.bic()],
  [/\|(.* )?last ?(4|four)$/, (v) => v.random.chars(DIGITS, 4)],
])

/** Names that only hint. An example says more than these do. */
export const vagueMeaning = createLookup<Maker>([
  [/\|(.* )?(uuid|guid)s?$/, (v) => v.uuid],
  [
    /\|(.* )?(id|uid|sid|identifier)s?$/,
    (v) => (v.maxLength >= 36 ? v.uuid : v.random.chars(HEX, Math.min(v.maxLength, 16))),
  ],
  [
    /\|(.* )?(date|dob|birthday|birthdate|day)$|\|date of /,
    (v) => dateTimeFor(v.place).slice(0, 10),
  ],
  [
    /\|.*( at|ed on|time|timestamp|\b(created|updated|modified|expires|expiry|expiration))$|\|(date |(crea|upda)tedat$)/,
    (v) => dateTimeFor(v.place),
  ],
  [/\|last (login|seen|active|used|sync)$/, (v) => dateTimeFor(v.place)],
  [/\|token type$/, oneOf('Bearer')],
  [/\|(industry|sector)$/, oneOf('Retail', 'Healthcare', 'Finance', 'Education')],
  [/order\|(status|state)$/, oneOf('paid', 'shipped', 'delivered')],
  [/\|(.* )?currency( code)?$/, (v) => v.currency],
  [
    /\|(.* )?(price|amount|cost|total|subtotal|balance|fee|tax)$/,
    (v) => `${v.random.int(5, 400)}.${v.random.pick(['00', '50', '99'])}`,
  ],
  [/\|(.* )?(lat|latitude)$/, (v) => (v.random.int(-600_000, 700_000) / 10_000).toString()],
  [
    /\|(.* )?(lng|lon|longitude)$/,
    (v) => (v.random.int(-1_800_000, 1_800_000) / 10_000).toString(),
  ],
  [
    /\|(.* )?(time ?zone|tz)$/,
    oneOf('Europe/London', 'America/New_York', 'Asia/Tokyo', 'Europe/Berlin'),
  ],
  [/\|(.* )?locale$/, oneOf('en-US', 'en-GB', 'de-DE', 'fr-FR')],
  [/\|(.* )?(language|lang)( code)?s?$/, oneOf('en', 'de', 'fr', 'es')],
  [/\|(.* )?colou?r$/, (v) => v.faker.color.rgb()],
  [/\|(.* )?(gender|sex)$/, oneOf('female', 'male')],
  [/\|(.* )?(password|passphrase)$/, (v) => v.random.chars(ALPHANUMERIC, 14)],
  [
    /\|(.* )?(token|secret|api ?key|key|signature|nonce|cursor|fingerprint)$/,
    (v) => v.random.chars(ALPHANUMERIC, Math.min(v.maxLength, 24)),
  ],
  [
    /\|(.* )?(sha( \d+)?|hash|checksum|digest|commit)$/,
    (v) => v.random.chars(HEX, Math.min(v.maxLength, 40)),
  ],
  [/\|e ?tag$/, (v) => `"${v.random.chars(HEX, 16)}"`],
  [/\|(.* )?version$/, (v) => `${v.random.int(1, 4)}.${v.random.int(0, 12)}.${v.random.int(0, 9)}`],
  [
    /\|(.* )?(mime|content|media) ?type$/,
    oneOf('application/json', 'image/png', 'application/pdf'),
  ],
  [/\|(.* )?user ?agent$/, (v) => v.faker.internet.userAgent()],
  [/\|(.* )?(domain|host|host ?name)( name)?$/, (v) => `${v.topic}.example.com`],
  [/\|(.* )?path$/, (v) => `/${v.topic}/${v.random.int(1, 99)}`],
  [/\|(.* )?(quantity|qty|count)$/, (v) => String(v.random.int(1, 5))],
  [/\|(.* )?(percent|percentage|rate|score)$/, (v) => String(v.random.int(5, 25))],
  [/\|(area code|extension)$/, (v) => String(v.random.int(201, 989))],
  [/\|(.* )?card number$|card\|number$/, oneOf('4242424242424242', '5555555555554444')],
  [/\|(.* )?(cvv|cvc)$/, (v) => v.random.chars(DIGITS, 3)],
  [/\|(.* )?payment method$/, oneOf('card', 'bank_transfer', 'wallet')],
  [/\|(.* )?(status|state)$/, oneOf('active', 'pending', 'completed')],
  [/\|(.* )?roles?$/, oneOf('admin', 'editor', 'viewer')],
  [/\|(.* )?(permission|scope)s?$/, oneOf('read', 'write', 'admin')],
  [/\|(.* )?(priority|severity|level|size)$/, oneOf('low', 'medium', 'high')],
  [/\|(.* )?(type|kind|tier|plan|mode)$/, oneOf('standard', 'premium', 'basic')],
  [/\|(.* )?(unit|uom)$/, oneOf('kg', 'cm', 'pcs')],
  [/\|(.* )?(location|place|destination|origin|region)$/, (v) => v.faker.location.city()],
  [
    /\|(.* )?(sku|code|reference|ref|coupon)$/,
    (v) => `${v.random.chars('ABCDEFGHJKLMNPRSTUVWXYZ', 3)}-${v.random.int(1000, 9999)}`,
  ],
  [/\|(.* )?(number|no|num)$/, (v) => String(v.random.int(10_000_000, 99_999_999))],
  [
    /(error|problem|fault|exception).*\|(message|detail|reason)$|\|(.* )?(error|failure)( message| reason)?$/,
    oneOf('The request could not be completed.'),
  ],
  [/\|(.* )?(message|details?|reason|instructions)$/, (v) => v.prose(1)],
  [/\|(.* )?(name|label)s?$/, (v) => v.label],
])

export const anyText: Maker = (v) =>
  v.isLong || !v.place.name ? v.prose(1) : capitalise(v.faker.company.buzzNoun())
