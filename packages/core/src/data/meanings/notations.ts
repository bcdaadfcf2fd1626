import { dateTimeFor } from '../dates.ts'
import { type Maker, oneOf } from '../maker.ts'
import type { Meanings } from '../meaning.ts'
import { either } from '../meaning.ts'
import { ALPHANUMERIC, DIGITS, HEX } from '../text-values.ts'
import { host, path } from './standards.ts'

/** Ids, dates, amounts and other values that have a usual notation. */
export const NOTATIONS: Meanings<Maker> = [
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
    either(
      /\|.*( at|ed on|time|timestamp|\b(created|updated|modified|expires|expiry|expiration))$/,
      /\|(date |(crea|upda)tedat$)/,
    ),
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
  [/\|(.* )?user ?agent$/, (v) => v.baseFaker.internet.userAgent()],
  [/\|(.* )?(domain|host|host ?name)( name)?$/, host],
  [/\|(.* )?path$/, path],
  [/\|(.* )?(quantity|qty|count)$/, (v) => String(v.random.int(1, 5))],
  [/\|(.* )?(percent|percentage|rate|score)$/, (v) => String(v.random.int(5, 25))],
  [/\|(area code|extension)$/, (v) => String(v.random.int(201, 989))],
  [/\|(.* )?card number$|card\|number$/, oneOf('4242424242424242', '5555555555554444')],
  [/\|(.* )?(cvv|cvc)$/, (v) => v.random.chars(DIGITS, 3)],
  [/\|(.* )?payment method$/, oneOf('card', 'bank_transfer', 'wallet')],
]
