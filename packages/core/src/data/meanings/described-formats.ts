import { pickDateTime, pickInstant } from '../values/dates.ts'
import { digits, letters, type Maker, wordOf } from './maker.ts'
import * as standard from './tables/standards.ts'

const DATE = '(?:yyyy|yy|mm|dd)[-/.]?(?:yyyy|yy|mm|dd)(?:[-/.]?(?:yyyy|yy|dd))?'
const TIME = 'hh:mm(?::ss)?'
/** Such as `YYYYMMDD`, `dd-MM-yyyy`, `MM/YY` or `HH:mm`. */
const DATE_LAYOUT = new RegExp(`\\b(?:${DATE}(?: ${TIME})?|${TIME})(?![\\w'[-]| ?t? ?hh)`, 'i')
const NUMBER_WORDS = 'two three four five six seven eight nine ten'.split(' ')
const LENGTH = new RegExp(`\\b([1-9]\\d?|${NUMBER_WORDS.join('|')})[- ](digit|letter)`, 'i')
const NUMERIC = /(?<!alpha.?|non.?)\b(numeric|sequential number|an integer)\b/i
export const UNIX_TIME =
  /\b(unix|epoch|posix)[- ](time|epoch|sec|milli|format)|since (the )?(unix |epoch)/i

function dateInLayout(layout: string): Maker {
  return ({ place }) => {
    const [year = '', month, day, hours, minutes, seconds] = pickDateTime(place).split(/\D/)
    const parts = {
      yyyy: year,
      yy: year.slice(2),
      ':mm': `:${minutes}`,
      mm: month,
      dd: day,
      hh: hours,
      ss: seconds,
    }
    return layout
      .toLowerCase()
      .replace(/yyyy|yy|:mm|mm|dd|hh|ss/g, (part) => parts[part as keyof typeof parts] ?? '')
  }
}

/** A way to write a time that is not ISO 8601's date and time. */
export function findTimeFormat(description: string): Maker | undefined {
  const layout = DATE_LAYOUT.exec(description)?.[0]
  // The hours and minutes may be the end of a longer layout.
  if (layout && (!/^hh/i.test(layout) || !/yy|date/i.test(description))) return dateInLayout(layout)
  if (!UNIX_TIME.test(description) || /8601|3339/.test(description)) return undefined
  const unit = /milli/i.test(description) ? 1 : 1000
  return ({ place }) => String(pickInstant(place) / unit)
}

/** A code in place of a country's name. */
export function findCountryFormat(description: string): Maker | undefined {
  if (/alpha[- ]?2|\b(two|2)[- ](letter|char)/i.test(description)) return standard.countryCode
  if (/alpha[- ]?3|\b(three|3)[- ](letter|char)/i.test(description)) return (v) => v.countryCode(3)
  return /3166|\biso\b|country code/i.test(description) ? standard.countryCode : undefined
}

const STANDARDS: [RegExp, Maker][] = [
  [/\b4217\b/, (v) => v.currency],
  [/\b639\b/, wordOf('en de fr es')],
  [/\bbcp[- ]?47/i, wordOf('en-US en-GB de-DE')],
  [/\be\.?164\b/i, standard.e164],
  [/\biata\b/i, standard.airport],
  [/\bhttp (response |error )?(status(?! (message|text))|code)/i, standard.httpStatus],
  [/\bhttp (method|verb)/i, wordOf('GET POST PUT')],
  [/\bmime[- ]?type/i, wordOf('application/json image/png application/pdf')],
  [/\bpublic key\b.{0,20}\bPEM\b/i, standard.pem('PUBLIC KEY')],
  [/\bkey\b.{0,20}\bPEM\b/i, standard.pem('PRIVATE KEY')],
  [/\bPEM\b/, standard.pem('CERTIFICATE')],
  [/\bcidr\b/i, standard.cidr],
  [/\bdtmf\b/i, (v) => `${digits(4)(v)}#`],
  [/\bcron\b/i, standard.cron],
  [/8601 duration|duration.{0,20}8601/i, standard.duration],
  [/\b(iso[- ]?8601|rfc[- ]?3339)/i, standard.dateTime],
  [/\bbase[- ]?64\b/i, standard.base64],
  [/\bjson[- ](string|encoded|formatted|object)/i, standard.json],
  [/\bhex(adecimal)? colou?r/i, (v) => v.faker.color.rgb()],
  [/\bcurrency (iso )?code|\biso currency/i, (v) => v.currency],
  [/\b(uuid|guid)\b/i, standard.uuid],
  [/\bday of (the )?week/i, wordOf('Monday Wednesday Friday')],
  [/\bin (bytes|(milli)?seconds|minutes|hours|days|met(er|re)s|pixels|cents)\b/i, digits(3)],
  [
    /^(whether|if true|true|yes if|(indicates|specifies|determines) (if|whether))\b/i,
    standard.flag,
  ],
]

/** The standard or notation that a description names. */
export function findFormat(description: string): Maker | undefined {
  if (/\b3166\b(?!-2)/.test(description)) return findCountryFormat(description)
  const maker =
    findTimeFormat(description) ?? STANDARDS.find(([name]) => name.test(description))?.[1]
  if (maker) return maker
  const isAlphanumeric = /\balpha.?numeric/i.test(description)
  return isAlphanumeric ? standard.alphanumeric : findCodeFormat(description)
}

/** Such as "a 12-digit number", "two-letter code" or "numeric id". */
export function findCodeFormat(description: string): Maker | undefined {
  const [, count, unit] = LENGTH.exec(description.toLowerCase()) ?? []
  if (count === undefined) return NUMERIC.test(description) ? digits(6) : undefined
  const length = Number(count) || NUMBER_WORDS.indexOf(count) + 2
  return unit === 'digit' ? digits(length) : letters(length)
}
