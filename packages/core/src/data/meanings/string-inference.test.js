import { faker } from '@faker-js/faker/locale/en_HK'
import { describe, expect, test } from 'vitest'
import { ajvErrors } from '../../../test/support.js'
import { generateFromSchema } from '../index.ts'

const string = { type: 'string' }
const UUID = /^[\da-f]{8}-[\da-f]{4}-4/

function textFor(name, schema = {}, siblings = {}) {
  return generateFromSchema({ properties: { [name]: { ...string, ...schema }, ...siblings } })[name]
}

describe('a name', () => {
  test.each([
    ['dns', /^192\.0\.2\.\d+$/],
    ['IPv6Address', /^2001:db8::/],
    ['duration', /^PT\d+M$/],
    ['httpMethod', /^(GET|POST|PUT)$/],
    ['pictureFileName', /^[a-z-]+\.png$/],
    ['stateCode', /^[A-Z]{2}$/],
    ['fqdn', /^[a-z]+\.example\.com$/],
    ['batchid', UUID],
    ['timestamp_utc', /^\d{4}-\d\d-\d\dT/],
    ['fuelType', /^(petrol|diesel|electric)$/],
    ['commentable_type', /^(User|Project|Order)$/],
    ['vehicleColour', /^[A-Z][a-z]+$/],
    ['shirtSize', /^(S|M|L|XL)$/],
    ['vatNumber', /^DE\d{9}$/],
    ['db_user', /^[a-z.]+$/],
    ['schedule_interval', /^0 \d+ \* \* \*$/],
    ['priceWithoutLabel', /^\d+\.\d\d$/],
    ['SKUIDs', UUID],
    ['edition', /^[A-Z][a-z]+ edition$/],
  ])('%s gives %s', (name, pattern) => {
    expect(textFor(name)).toMatch(pattern)
  })

  test('yields to an example', () => {
    expect(textFor('dns', { example: 'resolver' })).toBe('resolver')
  })

  test('is not followed if its text would have to be cut', () => {
    expect(textFor('gateway', { maxLength: 3 })).toMatch(/^[A-Z]{3}$/)
  })

  test('is not followed in a locale that has no data for it', () => {
    const { postcodes } = generateFromSchema(
      { properties: { postcodes: string } },
      { locale: faker },
    )
    expect(postcodes).toMatch(/^[A-Z][a-z]+ postcode$/)
  })

  test('gives as many unique items as the schema requires', () => {
    const schema = {
      properties: { protocols: { type: 'array', items: string, minItems: 40, uniqueItems: true } },
      required: ['protocols'],
    }
    expect(ajvErrors(schema, generateFromSchema(schema))).toEqual([])
  })
})

describe('a description', () => {
  test.each([
    ['Possible values are `on` and `off`.', /^(on|off)$/],
    ['One of: hot, warm or cold', /^(hot|warm|cold)$/],
    ['The phase:\n- `new`: just made\n- `old`: made earlier', /^(new|old)$/],
    ['One of:\n- LOW,\n- HIGH\n', /^LOW$/],
    ['One of the WEB, KIOSK.', /^WEB$/],
    ['Valid values are <strong>tcp</strong> and <strong>udp</strong>.', /^tcp$/],
    ['Codes:\n| Value | Meaning |\n|---|---|\n| BUSY | Try later |', /^BUSY$/],
    ['The effect - allow or deny.', /^allow$/],
    ['S for small, L for large', /^S$/],
    ['The stage (Planned; Under way; Done)', /^Planned$/],
    ['With the value `self`, it stays.', /^self$/],
    ['The wait, in seconds.', /^\d+$/],
    ['The key, in PEM format.', /^-----BEGIN PRIVATE KEY-----\n/],
    ['LinkedIn page URL', /^https:/],
    ['The engine, e.g. "v8".', /^v8$/],
    ['The URL to call when done.', /^https:\/\/example\.com\//],
    ['Id of the parent.', UUID],
    ['The number of rooms.', /^\d{1,3}$/],
    ['A 6-digit code.', /^\d{6}$/],
    ['An ISO 4217 code.', /^USD$/],
    ['Written as dd/MM/yyyy.', /^\d\d\/\d\d\/20\d\d$/],
    ['The city of birth.', /^[A-Z]/],
  ])('%j gives %s', (description, pattern) => {
    expect(textFor('zork', { description })).toMatch(pattern)
  })

  test('outranks a vague name', () => {
    expect(textFor('status', { description: 'Either `up` or `down`.' })).toMatch(/^(up|down)$/)
  })

  test('does not change the value for a clear name', () => {
    expect(textFor('firstName', { description: 'For example "Ada".' })).toBe(textFor('firstName'))
  })

  test('turns a country into its code', () => {
    expect(textFor('country', { description: 'ISO 3166-1 alpha-2' })).toBe(textFor('countryCode'))
  })

  test('of a list applies to its items', () => {
    const zorks = { type: 'array', items: string, description: 'Allowed values: a1, b2' }
    expect(generateFromSchema({ properties: { zorks } }).zorks.toSorted()).toEqual(['a1', 'b2'])
  })

  test('never lends a real host', () => {
    expect(textFor('server', { description: 'Such as `db.acme.io`.' })).toMatch(/\.example\.com$/)
  })

  test('is read only at its start', () => {
    const description = `${'Words and more. '.repeat(100_000)}One of \`x\`.`
    expect(textFor('zork', { description })).toBe(textFor('zork'))
  })
})

describe('siblings', () => {
  test('make the state beside a city a place', () => {
    expect(textFor('state', {}, { name: string, city: string })).toMatch(/^[A-Z][a-z]+/)
  })

  test('make each property of links a URL', () => {
    const { links } = generateFromSchema({ properties: { links: { properties: { up: string } } } })
    expect(links.up).toMatch(/^https:\/\/example\.com\//)
  })
})

test.each([
  ['plantState', 'The state in which the plant is located.', /^[A-Z]{2}$/],
  ['code', 'The error code.', /^[a-z]+_[a-z]+$/],
  ['reason', 'Why it was refused. Alpha-numeric.', / /],
])('the vague name %s with the description %j gives %s', (name, description, pattern) => {
  expect(textFor(name, { description })).toMatch(pattern)
})
