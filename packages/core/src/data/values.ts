import type { Faker } from '@faker-js/faker'
import { capitalise, singular, wordsOf } from '../json/names.ts'
import { hash, Random } from './random.ts'
import type { Place, Run } from './run.ts'

export const HEX = '0123456789abcdef'
export const DIGITS = '0123456789'
export const ALPHANUMERIC = 'abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ0123456789'

const COUNTRIES = [
  ['United States', 'US', 'USA'],
  ['United Kingdom', 'GB', 'GBR'],
  ['Germany', 'DE', 'DEU'],
  ['France', 'FR', 'FRA'],
  ['Canada', 'CA', 'CAN'],
  ['Australia', 'AU', 'AUS'],
  ['Japan', 'JP', 'JPN'],
  ['Brazil', 'BR', 'BRA'],
  ['Netherlands', 'NL', 'NLD'],
  ['Sweden', 'SE', 'SWE'],
  ['Spain', 'ES', 'ESP'],
  ['India', 'IN', 'IND'],
]
const TOPICS = [
  'onboarding',
  'billing',
  'design',
  'mobile',
  'search',
  'reporting',
  'security',
  'support',
  'launch',
  'research',
]
const KINDS = [
  'overview',
  'plan',
  'review',
  'pilot',
  'workspace',
  'essentials',
  'update',
  'toolkit',
]
const SENTENCES = [
  'Covers the main points of the # work and what comes next.',
  'Shared with the # team for a last review.',
  'A short summary of this quarter’s # results.',
  'Updated after feedback from the # meeting.',
  'Everything needed to get started with #.',
  'Keeps # simple, with fewer steps than before.',
  'Follows up on last week’s questions about #.',
  'Ready to go once # signs off.',
]

export const slugify = (text: string): string =>
  wordsOf(text.normalize('NFD').replace(/[\u0300-\u036f']/g, '')).replaceAll(' ', '-')

/** The makings of believable text at one place. Values of one object that belong together come from its seed. */
export class Values {
  readonly random: Random
  readonly place: Place
  private readonly run: Run
  /** The most characters that the schema allows, and whether it needs a URL to be http(s). */
  readonly room: number
  readonly needsHttp: boolean

  constructor(run: Run, place: Place, room: number, needsHttp: boolean) {
    this.run = run
    this.place = place
    this.room = room
    this.needsHttp = needsHttp
    this.random = new Random(place.seed)
  }

  get faker(): Faker {
    return this.run.faker(this.place.seed)
  }

  get isLong(): boolean {
    return this.run.settings.size === 'maximal'
  }

  /** `billingEmail` and `billingName` are one person's; `name` beside them is another's. */
  private shared(topic: string): number {
    const qualifier =
      /^(billing|shipping|owner|author|sender|recipient|contact|manager|from|to|cc)/i.exec(
        this.place.name,
      )?.[0]
    return hash(this.place.owner, topic + (qualifier?.toLowerCase() ?? ''))
  }

  get firstName(): string {
    return this.run.faker(this.shared('first')).person.firstName()
  }

  get lastName(): string {
    const name = this.run.faker(this.shared('last')).person.lastName()
    return this.isLong ? `${name}-${this.run.faker(this.shared('other')).person.lastName()}` : name
  }

  get fullName(): string {
    return `${this.firstName} ${this.lastName}`
  }

  get username(): string {
    const name = slugify(this.fullName).replaceAll('-', '.')
    return name.length > 2 ? name : `user${this.shared('user') % 10_000}`
  }

  get email(): string {
    return `${this.username.slice(0, Math.min(60, Math.max(1, this.room - 12))).replace(/\.$/, '')}@example.com`
  }

  get country(): string {
    // faker's English streets, states and postal codes are American.
    const isAmerican = /address/i.test(this.place.subject) && !this.run.settings.locale
    const [name = '', two = '', three = ''] = new Random(this.shared('country')).pick(
      COUNTRIES.slice(0, isAmerican ? 1 : undefined),
    )
    if (this.room === 3 || /3/.test(this.place.name)) return three
    if (this.room < 14 || /code|iso|2/i.test(this.place.name)) return two
    return this.run.settings.locale
      ? this.run.faker(this.shared('country')).location.country()
      : name
  }

  /** One for a whole body, as in a real shop. */
  get currency(): string {
    return this.run.settings.locale ? 'EUR' : 'USD'
  }

  get product(): string {
    return this.run.faker(this.shared('product')).commerce.productName()
  }

  get topic(): string {
    return TOPICS[(this.place.listSeed + this.place.index * 3) % TOPICS.length] ?? ''
  }

  get title(): string {
    const { company } = this.run.faker(this.shared('title'))
    return capitalise(
      this.isLong ? [1, 2, 3].map(() => company.buzzPhrase()).join(' and ') : company.buzzPhrase(),
    )
  }

  /** A name with a long subtitle, where long text is asked for. */
  lengthen(name: string): string {
    return this.isLong ? `${name}: ${this.title}` : name
  }

  /** A short name for a thing of any kind. */
  get label(): string {
    return this.isLong ? this.title : `${capitalise(this.topic)} ${this.random.pick(KINDS)}`
  }

  prose(sentences: number): string {
    const count = this.isLong ? 12 : sentences
    if (this.run.settings.locale) return this.faker.lorem.sentences(count)
    const start = this.place.listSeed + this.place.index * 3
    return Array.from({ length: count }, (_, index) =>
      SENTENCES[(start + index) % SENTENCES.length]?.replace('#', this.random.pick(TOPICS)),
    ).join(' ')
  }

  get uuid(): string {
    const hex = (length: number): string => this.random.chars(HEX, length)
    return `${hex(8)}-${hex(4)}-4${hex(3)}-${this.random.pick('89ab')}${hex(3)}-${hex(12)}`
  }

  /** Reserved hosts only, so that a click or a fetch reaches nobody. */
  get url(): string {
    const noun =
      slugify(this.place.name.replace(/_?(ur[li]|href|link)s?$/i, '')) ||
      slugify(singular(this.place.subject)) ||
      'page'
    return this.room < 60
      ? `https://example.com/${this.random.int(1, 999)}`.slice(0, Math.max(19, this.room))
      : `https://example.com/${noun.slice(0, 30)}/${this.random.int(1000, 9999)}`
  }

  /** A data: URL, which shows without a network, wherever the schema has room for one. */
  image(isAvatar: boolean): string {
    if (this.needsHttp || this.room < 480)
      return `https://example.com/${this.random.int(100, 999)}.png`
    const hue = this.shared('hue') % 360
    const initials = isAvatar
      ? encodeURIComponent([...this.firstName][0] + ([...this.lastName][0] ?? ''))
      : ''
    const picture = isAvatar
      ? `<text x="32" y="40" font-family="sans-serif" font-size="24" text-anchor="middle" fill="white">*</text>`
      : `<path d="M8 52l16-22 11 14 7-8 14 16zM46 14a6 6 0 100 12 6 6 0 000-12" fill="white" opacity=".7"/>`
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64"><path d="M0 0h64v64H0z" fill="hsl(${hue},45%,48%)"/>${picture}</svg>`
    // Brackets are escaped too, so that the URL is safe in CSS's url().
    return `data:image/svg+xml,${encodeURIComponent(svg).replace('(', '%28').replace(')', '%29').replace('*', initials)}`
  }
}
