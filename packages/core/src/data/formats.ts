import { toBase64 } from '../http/bytes.ts'
import { dateTimeFor, instantFor } from './dates.ts'
import type { Maker } from './string-meanings.ts'
import { ALPHANUMERIC, HEX } from './values.ts'

const dateTime: Maker = (v) => dateTimeFor(v.place)
const url: Maker = (v) =>
  v.room < 19 ? `http://${'example.io'.slice(-Math.max(4, v.room - 7))}` : v.url
const email: Maker = (v) => (v.room < 13 ? `${v.random.pick('abcdefg')}@b.io` : v.email)
const hostname: Maker = (v) =>
  v.room < 24 ? 'example.com'.slice(-Math.max(5, v.room)) : `${v.topic}.example.com`
const integer: Maker = (v) => String(v.random.int(1, 9999))
const decimal: Maker = (v) => (v.random.int(100, 99_999) / 100).toFixed(2)
const base64: Maker = (v) =>
  toBase64(
    new TextEncoder().encode(v.random.chars(ALPHANUMERIC, 3 * Math.min(4, Math.floor(v.room / 4)))),
  )

/** Generators for strings by `format`: those of JSON Schema and OpenAPI, and others that public specs use. */
export const FORMATS = new Map<string, Maker>(
  Object.entries({
    'date-time': dateTime,
    datetime: dateTime,
    'iso-date-time': dateTime,
    'google-datetime': dateTime,
    timestamp: dateTime,
    'date-time-local': (v) => dateTime(v).slice(0, -1),
    date: (v) => dateTime(v).slice(0, 10),
    time: (v) => dateTime(v).slice(11),
    'iso-time': (v) => dateTime(v).slice(11),
    'time-local': (v) => dateTime(v).slice(11, -1),
    'http-date': (v) => new Date(instantFor(v.place)).toUTCString(),
    'unix-time': (v) => String(instantFor(v.place) / 1000),
    duration: (v) => `PT${v.random.int(1, 59)}M`,
    'google-duration': (v) => `${v.random.int(1, 600)}s`,
    email,
    'idn-email': email,
    hostname,
    'idn-hostname': hostname,
    ipv4: (v) => `192.0.2.${v.random.int(1, v.room < 11 ? 9 : 254)}`,
    ipv6: (v) => `2001:db8::${v.random.chars(HEX, 4)}`,
    uri: url,
    url,
    iri: url,
    'uri-reference': url,
    'iri-reference': url,
    'uri-template': url,
    uuid: (v) => v.uuid,
    guid: (v) => v.uuid,
    'json-pointer': (v) => `/${v.topic}/${v.random.int(0, 9)}`,
    'json-pointer-uri-fragment': (v) => `#/${v.topic}`,
    'relative-json-pointer': (v) => `${v.random.int(0, 3)}/${v.topic}`,
    regex: (v) => `^${v.topic}-[0-9]+$`,
    byte: base64,
    base64,
    base64url: base64,
    binary: (v) => v.random.chars(ALPHANUMERIC, 16),
    password: (v) => v.random.chars(ALPHANUMERIC, 14),
    phone: (v) => v.faker.phone.number({ style: 'international' }),
    currency: (v) => v.currency,
    int32: integer,
    int64: integer,
    uint32: integer,
    uint64: integer,
    decimal,
    double: decimal,
    float: decimal,
    html: (v) => `<p>${v.prose(2)}</p>`,
    commonmark: (v) => v.prose(2),
  } satisfies Record<string, Maker>),
)
