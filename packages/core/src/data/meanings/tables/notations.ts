import { selectDateNames } from '../../../conventions/dates.ts'
import { pickDateTime } from '../../values/dates.ts'
import { ALPHANUMERIC, DIGITS, HEX } from '../../values/text-values.ts'
import { between, type Maker, oneOf, wordOf } from '../maker.ts'
import type { Meaning } from '../meaning.ts'
import { currency, dateTime, host, path, uuid } from './standards.ts'

const day: Maker = (v) => pickDateTime(v.place).slice(0, 10)
const cardNumber = oneOf('4242424242424242', '5555555555554444')

/** Ids, dates, amounts and other values that have a usual notation. */
export const NOTATIONS: Meaning<Maker>[] = [
  { ending: 'uuid(s), guid(s)', example: 'uuid', value: uuid },
  {
    ending: 'id(s), uid(s), sid(s), identifier(s)',
    example: 'id',
    value: (v) => (v.maxLength >= 36 ? v.uuid : v.random.chars(HEX, Math.min(v.maxLength, 16))),
  },
  { ...selectDateNames(({ text }) => text === 'day'), example: 'date', value: day },
  { ...selectDateNames(({ text }) => text === 'time'), example: 'paidAt', value: dateTime },
  { name: 'token type', example: 'tokenType', value: oneOf('Bearer') },
  {
    name: 'industry, sector',
    example: 'industry',
    value: wordOf('Retail Healthcare Finance Education'),
  },
  {
    of: '*order',
    name: 'status, state',
    example: 'order.status',
    value: wordOf('paid shipped delivered'),
  },
  { ending: 'currency, currency code', example: 'currency', value: currency },
  {
    ending: 'price, amount, cost, total, subtotal, balance, fee, tax',
    example: 'price',
    value: (v) => `${v.random.int(5, 400)}.${v.random.pick(['00', '50', '99'])}`,
  },
  {
    ending: 'lat, latitude',
    example: 'lat',
    value: (v) => (v.random.int(-600_000, 700_000) / 10_000).toString(),
  },
  {
    ending: 'lng, lon, longitude',
    example: 'lng',
    value: (v) => (v.random.int(-1_800_000, 1_800_000) / 10_000).toString(),
  },
  {
    ending: 'time-zone, tz',
    example: 'timezone',
    value: wordOf('Europe/London America/New_York Asia/Tokyo Europe/Berlin'),
  },
  { ending: 'locale', example: 'locale', value: wordOf('en-US en-GB de-DE fr-FR') },
  { ending: '{language, lang}( code)(s)', example: 'language', value: wordOf('en de fr es') },
  { ending: 'color, colour', example: 'color', value: (v) => v.faker.color.rgb() },
  { ending: 'gender, sex', example: 'gender', value: wordOf('female male') },
  {
    ending: 'password, passphrase',
    example: 'password',
    value: (v) => v.random.chars(ALPHANUMERIC, 14),
  },
  {
    ending: 'token, secret, apikey, key, signature, nonce, cursor, fingerprint',
    example: 'token',
    value: (v) => v.random.chars(ALPHANUMERIC, Math.min(v.maxLength, 24)),
  },
  {
    ending: 'sha, sha [0-9]+, hash, checksum, digest, commit',
    example: 'hash',
    value: (v) => v.random.chars(HEX, Math.min(v.maxLength, 40)),
  },
  { name: 'e-tag', example: 'etag', value: (v) => `"${v.random.chars(HEX, 16)}"` },
  {
    ending: 'version',
    example: 'version',
    value: (v) => `${v.random.int(1, 4)}.${v.random.int(0, 12)}.${v.random.int(0, 9)}`,
  },
  {
    ending: '{mime, content, media}-type',
    example: 'contentType',
    value: wordOf('application/json image/png application/pdf'),
  },
  { ending: 'user-agent', example: 'userAgent', value: (v) => v.baseFaker.internet.userAgent() },
  { ending: '{domain, host, host-name}( name)', example: 'domain', value: host },
  { ending: 'path', example: 'path', value: path },
  { ending: 'quantity, qty, count', example: 'quantity', value: between(1, 5) },
  { ending: 'percent, percentage, rate, score', example: 'rate', value: between(5, 25) },
  { name: 'area code, extension', example: 'extension', value: between(201, 989) },
  { ending: 'card number', example: 'cardNumber', value: cardNumber },
  { of: '*card', name: 'number', example: 'card.number', value: cardNumber },
  { ending: 'cvv, cvc', example: 'cvv', value: (v) => v.random.chars(DIGITS, 3) },
  {
    ending: 'payment method',
    example: 'paymentMethod',
    value: wordOf('card bank_transfer wallet'),
  },
]
