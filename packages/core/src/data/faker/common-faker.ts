import { Random } from '../engine/random.ts'
import { FIRST_NAMES, LAST_NAME_PATTERNS, WORDS } from '../values/english-words.ts'

// faker is 154 kB gzipped and cannot be imported in parts. These are the generators that most
// answers need, on its English lists. A test compares each with faker for many seeds.

/** The part of faker that needs no loading. */
export interface CommonFaker {
  animal: { petName(): string }
  color: { rgb(): string }
  commerce: { department(): string; productName(): string }
  company: { buzzPhrase(): string; name(): string }
  location: {
    city(): string
    secondaryAddress(): string
    state(options?: { abbreviated: boolean }): string
    streetAddress(): string
    zipCode(): string
  }
  person: { firstName(): string; jobTitle(): string; lastName(): string }
  phone: { number(options: { style: 'international' | 'national' }): string }
}

type ListName = keyof typeof WORDS

const PLACEHOLDER = /\{\{([\w.]+)\}\}/g
const HEX_IN_BOTH_CASES = '0123456789abcdefABCDEF'
/** How much likelier a name of one sex is than one that suits both, for lists of one length. */
const OWN_NAME_WEIGHT = 3

const random = new Random()

/** A list of one uses up no random number. */
const pick = <T>(items: ArrayLike<T>): T => (items.length > 1 ? random.pick(items) : items[0]) as T

function pickByWeight<T>(choices: { value: T; weight: number }[]): T {
  const point = random.next() * choices.reduce((sum, { weight }) => sum + weight, 0)
  let reached = 0
  for (const { value, weight } of choices) {
    reached += weight
    if (point < reached) return value
  }
  return choices.at(-1)?.value as T
}

function firstName(): string {
  const own = FIRST_NAMES[pick(['female', 'male'] as const)]
  const { generic } = FIRST_NAMES
  const names = pickByWeight([
    { value: own, weight: OWN_NAME_WEIGHT * Math.sqrt(own.length) },
    { value: generic, weight: Math.sqrt(generic.length) },
  ])
  return pick(names)
}

function lastName(): string {
  // faker draws a sex, although English last names have none.
  random.next()
  return fill(pickByWeight(LAST_NAME_PATTERNS))
}

/** `#` stands for any digit, and `!` for one from 2 to 9. */
const withDigits = (pattern: string): string =>
  pattern.replace(/[#!]/g, (mark) => String(random.int(mark === '!' ? 2 : 0, 9)))

/** As `withDigits`, but a number does not start with 0. */
const withNumbers = (pattern: string): string =>
  pattern.replace(/#+/g, (marks) => random.int(1, 9) + withDigits(marks.slice(1)))

/** A word from a list, or one of its patterns filled in. */
const draw = (name: ListName): string => fill(pick(WORDS[name]))

function drawValue(name: string): string {
  if (name === 'person.firstName') return firstName()
  if (name === 'person.lastName') return lastName()
  if (name === 'location.buildingNumber') return withNumbers(draw('location.building_number'))
  return draw(name as ListName)
}

function fill(pattern: string): string {
  return pattern.includes('{{')
    ? pattern.replace(PLACEHOLDER, (_, name) => drawValue(name))
    : pattern
}

const faker: CommonFaker = {
  animal: { petName: () => draw('animal.pet_name') },
  color: { rgb: () => `#${random.chars(HEX_IN_BOTH_CASES, 6).toLowerCase()}` },
  commerce: {
    department: () => draw('commerce.department'),
    productName: () => draw('commerce.productName'),
  },
  company: {
    buzzPhrase: () =>
      `${draw('company.buzz_verb')} ${draw('company.buzz_adjective')} ${draw('company.buzz_noun')}`,
    name: () => draw('company.name'),
  },
  location: {
    city: () => draw('location.city'),
    secondaryAddress: () => withNumbers(draw('location.secondary_address')),
    state: (options) => draw(options?.abbreviated ? 'location.state_abbr' : 'location.state'),
    streetAddress: () => draw('location.street_address'),
    zipCode: () => withDigits(draw('location.postcode')),
  },
  person: { firstName, jobTitle: () => draw('person.jobTitle'), lastName },
  phone: { number: ({ style }) => withDigits(draw(`phone.${style}`)) },
}

/** All callers share it, so use it before the next call reseeds it. */
export function commonFaker(seed: number): CommonFaker {
  random.seed(seed)
  return faker
}
