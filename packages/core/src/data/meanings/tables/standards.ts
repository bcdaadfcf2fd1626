import { pickDateTime } from '../../values/dates.ts'
import { ALPHANUMERIC, HEX } from '../../values/text-values.ts'
import { digits, letters, type Maker, wordOf } from '../maker.ts'

// Kinds of text that a name, a description or a format can ask for. Addresses are reserved ones.

export const uuid: Maker = (v) => v.uuid
export const alphanumeric: Maker = (v) => letters(2)(v) + digits(6)(v)
export const url: Maker = (v) => v.url
export const email: Maker = (v) => v.email
export const host: Maker = (v) => `${v.topic}.example.com`
export const ipv4: Maker = (v) => `192.0.2.${v.random.int(1, 254)}`
export const ipv6: Maker = (v) => `2001:db8::${v.random.chars(HEX, 4)}`
export const cidr: Maker = (v) => `10.${v.random.int(0, 254)}.0.0/24`
/** Numbers from 555-0100 to 555-0199 are fictional. */
export const e164: Maker = (v) =>
  `+1${v.random.pick(['202', '415', '646'])}5550${v.random.int(100, 199)}`
export const dateTime: Maker = (v) => pickDateTime(v.place)
export const timeOfDay: Maker = (v) => pickDateTime(v.place).slice(11, 16)
export const duration: Maker = (v) => `PT${v.random.int(1, 59)}M`
export const decimal: Maker = (v) => (v.random.int(100, 9999) / 100).toFixed(2)
export const countryCode: Maker = (v) => v.countryCode(2)
export const stateCode: Maker = (v) => v.faker.location.state({ abbreviated: true })
export const airport = wordOf('JFK LHR CDG FRA SYD')
export const handle: Maker = (v) => `${v.topic}-${v.random.pick(['api', 'app', 'prod', 'main'])}`
export const token: Maker = (v) => v.random.chars(ALPHANUMERIC, 24)
export const pem =
  (label: string): Maker =>
  (v) =>
    `-----BEGIN ${label}-----\n${token(v)}${token(v)}\n-----END ${label}-----`
export const flag = wordOf('true false')
export const httpStatus: Maker = (v) => String(v.place.ancestors?.statusCode ?? 200)
export const json: Maker = (v) => `{"topic":"${v.topic}"}`
export const base64: Maker = (v) => btoa(`${v.topic} ${v.random.int(1000, 9999)}`)
export const cron: Maker = (v) => `0 ${v.random.int(0, 23)} * * *`
export const regex: Maker = (v) => `^${v.topic}-[0-9]+$`
export const path: Maker = (v) => `/${v.topic}/${v.random.int(1, 99)}`
export const username: Maker = (v) => v.username
export const fullName: Maker = (v) => v.fullName
export const company: Maker = (v) => v.faker.company.name()
export const jobTitle: Maker = (v) => v.faker.person.jobTitle()
export const street: Maker = (v) => v.faker.location.streetAddress()
export const apartment: Maker = (v) => v.faker.location.secondaryAddress()
export const city: Maker = (v) => v.faker.location.city()
export const currency: Maker = (v) => v.currency
export const topic: Maker = (v) => v.topic
export const sentence: Maker = (v) => v.prose(1)
