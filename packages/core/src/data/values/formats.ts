import { toBase64 } from '../../http/bytes.ts'
import type { Maker } from '../meanings/maker.ts'
import { dateTime, duration, ipv6, regex, uuid } from '../meanings/tables/standards.ts'
import { pickInstant } from './dates.ts'
import { ALPHANUMERIC } from './text-values.ts'

const integer: Maker = ({ random }) => String(random.int(1, 9999))
const decimal: Maker = ({ random }) => (random.int(100, 99_999) / 100).toFixed(2)

const url: Maker = (values) => {
  if (values.maxLength >= 'https://example.com'.length) return values.url
  const hostLength = Math.max('e.io'.length, values.maxLength - 'http://'.length)
  return `http://${'example.io'.slice(-hostLength)}`
}

const email: Maker = (values) => {
  if (values.maxLength >= 'a@example.com'.length) return values.email
  return `${values.random.pick('abcdefg')}@b.io`
}

const MIN_LENGTH_FOR_SUBDOMAIN = 24

const hostname: Maker = ({ maxLength, topic }) => {
  if (maxLength >= MIN_LENGTH_FOR_SUBDOMAIN) return `${topic}.example.com`
  return 'example.com'.slice(-Math.max('e.com'.length, maxLength))
}

const ipv4: Maker = ({ maxLength, random }) => {
  const highest = maxLength < '192.0.2.254'.length ? 9 : 254
  return `192.0.2.${random.int(1, highest)}`
}

const base64: Maker = ({ maxLength, random }) => {
  // Base64 writes each group of 3 bytes as 4 characters.
  const groupCount = Math.min(4, Math.floor(maxLength / 4))
  return toBase64(new TextEncoder().encode(random.chars(ALPHANUMERIC, 3 * groupCount)))
}

/** Makers by `format`: those of JSON Schema and OpenAPI, and others that public specs use. */
export const FORMATS = new Map<string, Maker>(
  Object.entries({
    'date-time': dateTime,
    datetime: dateTime,
    'iso-date-time': dateTime,
    'google-datetime': dateTime,
    timestamp: dateTime,
    'date-time-local': (values) => dateTime(values).slice(0, -1),
    date: (values) => dateTime(values).slice(0, 10),
    time: (values) => dateTime(values).slice(11),
    'iso-time': (values) => dateTime(values).slice(11),
    'time-local': (values) => dateTime(values).slice(11, -1),
    'http-date': ({ place }) => new Date(pickInstant(place)).toUTCString(),
    'unix-time': ({ place }) => String(pickInstant(place) / 1000),
    duration,
    'google-duration': ({ random }) => `${random.int(1, 600)}s`,
    email,
    'idn-email': email,
    hostname,
    'idn-hostname': hostname,
    ipv4,
    ipv6,
    uri: url,
    url,
    iri: url,
    'uri-reference': url,
    'iri-reference': url,
    'uri-template': url,
    uuid,
    guid: uuid,
    'json-pointer': ({ random, topic }) => `/${topic}/${random.int(0, 9)}`,
    'json-pointer-uri-fragment': ({ topic }) => `#/${topic}`,
    'relative-json-pointer': ({ random, topic }) => `${random.int(0, 3)}/${topic}`,
    regex,
    byte: base64,
    base64,
    base64url: base64,
    binary: ({ random }) => random.chars(ALPHANUMERIC, 16),
    password: ({ random }) => random.chars(ALPHANUMERIC, 14),
    phone: ({ faker }) => faker.phone.number({ style: 'international' }),
    currency: ({ currency }) => currency,
    int32: integer,
    int64: integer,
    uint32: integer,
    uint64: integer,
    decimal,
    double: decimal,
    float: decimal,
    html: (values) => `<p>${values.prose(2)}</p>`,
    commonmark: (values) => values.prose(2),
  } satisfies Record<string, Maker>),
)
